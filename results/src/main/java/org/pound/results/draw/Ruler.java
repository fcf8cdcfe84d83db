package org.pound.results.draw;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pound.engine.motion.text.Figures;
import org.pound.results.sheet.Axis;

/** The range of an axis and its round ticks. */
record Ruler(Span span, List<Double> ticks) {
    private static final int MOST_DECADES_WITH_MINOR_TICKS = 3;

    /** A ruler over the values with about so many ticks. A snug one ends at the values instead of at a tick. */
    static Ruler over(Axis axis, DoubleStream values, int wanted, boolean snug) {
        DoubleSummaryStatistics range = values.filter(axis::shows).summaryStatistics();
        double low = range.getCount() == 0 ? 1 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        if (axis.scale() == Axis.Scale.LOGARITHMIC) {
            double margin = snug && high > low ? 1 : 1.2;
            return along(new Span(low / margin, high * margin, true), wanted);
        }
        if (axis.scale() == Axis.Scale.FROM_ZERO) {
            low = Math.min(0, low);
            high = Math.max(0, high);
        }
        if (high - low <= 1e-9 * Math.abs(high) + 1e-200) {
            double margin = Math.abs(high) < 1e-100 ? 1 : Math.abs(high) / 10;
            low -= low == 0 ? 0 : margin;
            high += margin;
        }
        double step = step(high - low, wanted);
        // A line that overshoots zero by a rounding error must not cost a whole step of the axis.
        Span span = snug ? new Span(low, high, false)
                : new Span(step * Math.floor(low / step + 0.01), step * Math.ceil(high / step - 0.01), false);
        return new Ruler(span, multiples(span, step));
    }

    /** A ruler that shows just this span. */
    static Ruler along(Span span, int wanted) {
        List<Double> powers = span.logarithmic() ? powers(span) : List.of();
        return new Ruler(span, powers.size() < 2 ? multiples(span, step(span.high() - span.low(), wanted)) : powers);
    }

    private static double step(double length, int wanted) {
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(length / wanted)));
        double rough = length / wanted / decade;
        return decade * (rough > 7 ? 10 : rough > 3 ? 5 : rough > 1.4 ? 2 : 1);
    }

    private static List<Double> multiples(Span span, double step) {
        List<Double> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(span.low() / step - 1e-6); i <= span.high() / step + 1e-6; i++) {
            if (i > 0 || !span.logarithmic()) {
                ticks.add(i * step);
            }
        }
        return ticks;
    }

    private static List<Double> powers(Span span) {
        double first = StrictMath.log10(span.low());
        double last = StrictMath.log10(span.high());
        List<Double> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(first); power <= last + 1e-9; power++) {
            for (int digit : last - first <= MOST_DECADES_WITH_MINOR_TICKS ? new int[] {1, 2, 5} : new int[] {1}) {
                double tick = digit * StrictMath.pow(10, power);
                if (tick >= span.low() * (1 - 1e-9) && tick <= span.high() * (1 + 1e-9)) {
                    ticks.add(tick);
                }
            }
        }
        return ticks;
    }

    /** A tick in words, with figures enough to tell it from the next in the closest zoom. */
    static String label(double tick) {
        return Figures.of(tick, 10);
    }
}
