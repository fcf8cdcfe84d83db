package org.pound.engine.solver.internal.watch;

import java.util.Arrays;
import org.pound.engine.solver.internal.body.Vectors;

/** Segments that are put by, to be swept together. They are kept as they come, and then turned to run along rows. */
final class Batch implements Samples {
    /** The steps that it holds: fewer of many modes, for the sake of memory. */
    private static final int MOST_STEPS = 96;
    private static final int LEAST_STEPS = 24;
    private static final int ROOM = 2000;

    private final int modes;
    /** Step by step, all the modes. A segment that does not start where the last ended takes two steps. */
    private final double[] ends;
    private final double[] middles;
    /** 1 for a step that is a segment, and 0 for one that skips to the next. */
    private final double[] spanned;
    /** By mode: the ends, their largest size, and the largest sag. */
    private double[][] rows = {};
    private final double[] largest;
    private final double[] sags;
    private int held;

    Batch(int modes) {
        this.modes = modes;
        spanned = new double[Math.max(LEAST_STEPS, Math.min(MOST_STEPS, ROOM / modes))];
        ends = new double[modes * (spanned.length + 1)];
        middles = new double[modes * spanned.length];
        largest = new double[modes];
        sags = new double[modes];
    }

    /** Takes the vector at the start, the middle and the end of a segment, and says whether there is room for more. */
    boolean add(double[] start, double[] middle, double[] end) {
        if (held == 0 || Arrays.mismatch(ends, (held - 1) * modes, held * modes, start, 0, modes) >= 0) {
            System.arraycopy(start, 0, ends, held * modes, modes);
            spanned[Math.max(0, held++ - 1)] = 0;
        }
        System.arraycopy(middle, 0, middles, (held - 1) * modes, modes);
        System.arraycopy(end, 0, ends, held * modes, modes);
        spanned[held++ - 1] = 1;
        return held < spanned.length;
    }

    boolean isEmpty() {
        return held == 0;
    }

    /** Gets ready to be swept, in a row for each mode. */
    void turn(double[][] room) {
        rows = room;
        for (int j = 0; j < modes; j++) {
            double[] row = room[j];
            double before = ends[j];
            int far = Vectors.rank(before);
            int sag = 0;
            row[0] = before;
            for (int t = 1, place = j; t < held; t++, place += modes) {
                double value = ends[place + modes];
                row[t] = value;
                far = Math.max(far, Vectors.rank(value));
                sag = Math.max(sag, Vectors.rank(spanned[t - 1] * (2 * middles[place] - before - value)));
                before = value;
            }
            largest[j] = Vectors.above(far);
            sags[j] = Vectors.above(sag) / 2;
        }
    }

    void clear() {
        held = 0;
    }

    @Override
    public int steps() {
        return held - 1;
    }

    @Override
    public double most(double[] weights, double offset) {
        double most = Math.abs(offset);
        for (int j = 0; j < weights.length; j++) {
            most += Math.abs(weights[j]) * (largest[j] + sags[j]);
        }
        return most;
    }

    @Override
    public boolean tighten() {
        return false;
    }

    @Override
    public double sag(double[] weights) {
        return Vectors.spread(weights, sags);
    }

    @Override
    public void combine(double[] weights, double[] series) {
        Vectors.combine(weights, modes, rows, series, held);
    }

    @Override
    public boolean spans(int step) {
        return spanned[step] > 0;
    }

    @Override
    public double middle(double[] weights, int step) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * middles[step * modes + j];
        }
        return sum;
    }
}
