package org.pound.engine.solver.internal.watch;

import java.util.Arrays;
import org.pound.engine.solver.internal.body.Vectors;

/** Segments that are put by, to be swept together with time along the rows. */
final class Batch implements Samples {
    private static final int MOST_STEPS = 96;

    private final int modes;
    /** By mode, the ends of the steps. A segment that does not start where the last ended takes two of them. */
    private final double[][] rows;
    /** Step by step, all the modes. */
    private final double[] middles;
    private final boolean[] spanned = new boolean[MOST_STEPS];
    /** By mode, the largest size at the ends, and the largest sag. */
    private final double[] largest;
    private final double[] sags;
    private final double[] last;
    private int held;

    Batch(int modes) {
        this.modes = modes;
        rows = Vectors.rows(modes, MOST_STEPS + 1);
        middles = new double[modes * MOST_STEPS];
        largest = new double[modes];
        sags = new double[modes];
        last = new double[modes];
    }

    /** Takes the vector at the start, the middle and the end of a segment, and says whether there is room for more. */
    boolean add(double[] start, double[] middle, double[] end) {
        if (held == 0 || Arrays.mismatch(last, 0, modes, start, 0, modes) >= 0) {
            for (int j = 0; j < modes; j++) {
                rows[j][held] = start[j];
                if (Math.abs(start[j]) > largest[j]) {
                    largest[j] = Math.abs(start[j]);
                }
            }
            spanned[Math.max(0, held++ - 1)] = false;
        }
        int place = (held - 1) * modes;
        for (int j = 0; j < modes; j++) {
            double value = end[j];
            double sag = Math.abs(middle[j] - (start[j] + value) / 2);
            rows[j][held] = value;
            last[j] = value;
            middles[place + j] = middle[j];
            if (Math.abs(value) > largest[j]) {
                largest[j] = Math.abs(value);
            }
            if (sag > sags[j]) {
                sags[j] = sag;
            }
        }
        spanned[held++ - 1] = true;
        return held < MOST_STEPS;
    }

    boolean isEmpty() {
        return held == 0;
    }

    void clear() {
        held = 0;
        Arrays.fill(largest, 0);
        Arrays.fill(sags, 0);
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
        return spanned[step];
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
