package org.pound.engine.motion.record;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.pound.engine.motion.text.Figures;

/** Tells a column of times from one of values, and finds its step in spite of the rounding of printed times. */
final class TimeColumn {
    private static final int MOST_DECIMALS = 9;
    /** Times printed to six figures, or summed in single precision, are this uncertain in proportion to their size. */
    private static final double RELATIVE_ROUNDING = 1e-5;
    /** The share of a step by which a time may always be off. */
    private static final double HARMLESS = 0.01;
    /** The share of a step that no rounding explains; a missing row is off by half a step or more. */
    private static final double NEVER_ROUNDING = 0.4;

    private TimeColumn() {
    }

    /** Whether a column runs nearly always one way, as no acceleration does. */
    static boolean looksLike(double[] column) {
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < column.length; i++) {
            rises += column[i] > column[i - 1] ? 1 : 0;
            falls += column[i] < column[i - 1] ? 1 : 0;
        }
        int most = Math.max(rises, falls);
        return most > 0 && 10 * most >= column.length - 1 && 10 * Math.min(rises, falls) <= most;
    }

    /** Whether a column counts rows: whole numbers that rise by one. */
    static boolean countsRows(double[] column) {
        return column.length > 1 && IntStream.range(0, column.length)
                .allMatch(i -> column[i] == Math.rint(column[0]) + i);
    }

    static boolean isEven(double[] times) {
        try {
            return times.length > 1 && step(times, i -> i) > 0;
        } catch (RecordException uneven) {
            return false;
        }
    }

    /** The even step of the times. The function gives the file's line for an index. */
    static double step(double[] times, IntUnaryOperator line) throws RecordException {
        int last = times.length - 1;
        double[] steps = IntStream.range(0, last).mapToDouble(i -> times[i + 1] - times[i]).toArray();
        double usual = new Median().evaluate(steps);
        double step = (times[last] - times[0]) / last;
        double resolution = resolution(times) * 1.001;
        double rounding = resolution + RELATIVE_ROUNDING * Math.abs(times[last]);
        double allowed = Math.min(NEVER_ROUNDING * step, Math.max(rounding, HARMLESS * step));
        for (int i = 1; i <= last; i++) {
            if (!(steps[i - 1] > 0 && Math.abs(steps[i - 1] - usual) <= 1.001 * allowed)) {
                throw uneven(times, i, usual, line);
            }
        }
        for (int i = 1; i <= last; i++) {
            if (Math.abs(times[i] - times[0] - i * step) > allowed) {
                throw uneven(times, i, step, line);
            }
        }
        return simplest(times, step, Math.min(allowed, resolution));
    }

    /** A round step or a round rate, if one explains the printed times as well as their mean step does. */
    private static double simplest(double[] times, double step, double allowed) {
        for (double round : new double[] {Double.parseDouble(Figures.of(step, 2)), 1 / Math.rint(1 / step)}) {
            if (IntStream.range(0, times.length).allMatch(i -> Math.abs(times[i] - times[0] - i * round) <= allowed)) {
                return round;
            }
        }
        return step;
    }

    /** The last decimal place that the times use. */
    private static double resolution(double[] times) {
        for (int decimals = 0; decimals < MOST_DECIMALS; decimals++) {
            double scale = Math.pow(10, decimals);
            if (Arrays.stream(times).allMatch(time -> Math.abs(time * scale - Math.rint(time * scale)) < 1e-5)) {
                return 1 / scale;
            }
        }
        return Math.pow(10, -MOST_DECIMALS);
    }

    private static RecordException uneven(double[] times, int at, double usual, IntUnaryOperator line) {
        return new RecordException(line.applyAsInt(at), "the times do not rise in even steps: "
                + Figures.of(times[at]) + " follows " + Figures.of(times[at - 1]) + ", but the usual step is "
                + Figures.of(usual, 4) + "; restore the missing rows, print more decimals, or resample the record");
    }
}
