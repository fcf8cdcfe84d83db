package org.pound.engine.solver.internal.body;

import java.util.Arrays;

/**
 * Weights on a run of a body's {@link Slabs}. The run is mostly short, and that part of it is written out, since a loop
 * over so few costs more than its work.
 */
final class Lever {
    /** The degrees of freedom of two slabs. */
    static final int SHORT = 6;

    private int first;
    private double[] weights;

    /** Takes weights on the degrees of freedom, and on the ground if it counts. */
    Lever(double[] all) {
        int end = all.length;
        while (end > 0 && all[end - 1] == 0) {
            end--;
        }
        while (first < end && all[first] == 0) {
            first++;
        }
        weights = Arrays.copyOfRange(all, first, Math.max(end, first + SHORT));
    }

    Lever(Lever other) {
        first = other.first;
        weights = other.weights.clone();
    }

    /** Becomes a p + b q. Either may be this one. */
    void mix(double a, Lever p, double b, Lever q) {
        int from = Math.min(p.first, q.first);
        int length = Math.max(p.first + p.weights.length, q.first + q.weights.length) - from;
        double[] mixed = from == first && length == weights.length ? weights : new double[length];
        for (int i = 0; i < length; i++) {
            mixed[i] = a * p.at(from + i) + b * q.at(from + i);
        }
        first = from;
        weights = mixed;
    }

    private double at(int freedom) {
        return freedom >= first && freedom < first + weights.length ? weights[freedom - first] : 0;
    }

    double of(double[] values) {
        double[] w = weights;
        int at = first;
        double sum = w[0] * values[at] + w[1] * values[at + 1] + w[2] * values[at + 2]
                + (w[3] * values[at + 3] + w[4] * values[at + 4] + w[5] * values[at + 5]);
        for (int i = SHORT; i < w.length; i++) {
            sum += w[i] * values[at + i];
        }
        return sum;
    }

    /** Adds a factor times each weight and mobility to a target. */
    void push(double factor, double[] mobilities, double[] target) {
        double[] w = weights;
        int at = first;
        target[at] += factor * w[0] * mobilities[at];
        target[at + 1] += factor * w[1] * mobilities[at + 1];
        target[at + 2] += factor * w[2] * mobilities[at + 2];
        target[at + 3] += factor * w[3] * mobilities[at + 3];
        target[at + 4] += factor * w[4] * mobilities[at + 4];
        target[at + 5] += factor * w[5] * mobilities[at + 5];
        for (int i = SHORT; i < w.length; i++) {
            target[at + i] += factor * w[i] * mobilities[at + i];
        }
    }
}
