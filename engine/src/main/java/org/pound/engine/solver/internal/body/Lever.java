package org.pound.engine.solver.internal.body;

import java.util.Arrays;

/**
 * Weights on a run of a body's {@link Slabs}. The run is mostly short, and that part of it is written out, since a loop
 * over so few costs more than its work.
 */
final class Lever {
    /** The degrees of freedom of two slabs. */
    static final int SHORT = 6;
    private static final double[] NONE = {};

    private int first;
    private double w0;
    private double w1;
    private double w2;
    private double w3;
    private double w4;
    private double w5;
    private double[] rest = NONE;

    /** Takes weights on the degrees of freedom, and on the ground if it counts. */
    Lever(double[] all) {
        int end = all.length;
        while (end > 0 && all[end - 1] == 0) {
            end--;
        }
        int start = 0;
        while (start < end && all[start] == 0) {
            start++;
        }
        set(start, Arrays.copyOfRange(all, start, Math.max(end, start + SHORT)));
    }

    Lever(Lever other) {
        mix(1, other, 0, other);
    }

    private void set(int start, double[] weights) {
        first = start;
        w0 = weights[0];
        w1 = weights[1];
        w2 = weights[2];
        w3 = weights[3];
        w4 = weights[4];
        w5 = weights[5];
        rest = weights.length == SHORT ? NONE : Arrays.copyOfRange(weights, SHORT, weights.length);
    }

    /** Becomes a p + b q. Either may be this one. */
    void mix(double a, Lever p, double b, Lever q) {
        int start = Math.min(p.first, q.first);
        double[] mixed = new double[Math.max(p.first + p.rest.length, q.first + q.rest.length) + SHORT - start];
        p.addTo(mixed, p.first - start, a);
        q.addTo(mixed, q.first - start, b);
        set(start, mixed);
    }

    double of(double[] values) {
        int at = first;
        double sum = w0 * values[at] + w1 * values[at + 1] + w2 * values[at + 2]
                + (w3 * values[at + 3] + w4 * values[at + 4] + w5 * values[at + 5]);
        for (int i = 0; i < rest.length; i++) {
            sum += rest[i] * values[at + SHORT + i];
        }
        return sum;
    }

    private void addTo(double[] target, int at, double factor) {
        target[at] += factor * w0;
        target[at + 1] += factor * w1;
        target[at + 2] += factor * w2;
        target[at + 3] += factor * w3;
        target[at + 4] += factor * w4;
        target[at + 5] += factor * w5;
        for (int i = 0; i < rest.length; i++) {
            target[at + SHORT + i] += factor * rest[i];
        }
    }

    /** Adds a factor times each weight and mobility to a target. */
    void push(double factor, double[] mobilities, double[] target) {
        int at = first;
        target[at] += factor * w0 * mobilities[at];
        target[at + 1] += factor * w1 * mobilities[at + 1];
        target[at + 2] += factor * w2 * mobilities[at + 2];
        target[at + 3] += factor * w3 * mobilities[at + 3];
        target[at + 4] += factor * w4 * mobilities[at + 4];
        target[at + 5] += factor * w5 * mobilities[at + 5];
        for (int i = 0; i < rest.length; i++) {
            target[at + SHORT + i] += factor * rest[i] * mobilities[at + SHORT + i];
        }
    }
}
