package org.pound.engine.solver.internal.watch;

import java.util.Arrays;
import org.pound.engine.solver.internal.body.Leg;
import org.pound.engine.solver.internal.body.Vectors;

/**
 * Finds the peaks of gauges among {@link Samples}. Bounds rule most gauges out. The others are worked out at the ends
 * of the steps, and on the parabola through the middle of only those steps that come within their sag of the peak.
 */
final class Sweep {
    private final double[] x = new double[Leg.STEPS + 1];
    private final double[] y = new double[Leg.STEPS + 1];
    /** The ends at which the gauge in hand comes near its peak, in order. */
    private final int[] near = new int[Leg.STEPS + 1];
    private double[][] rows = {};

    /** Room for at least so many rows of samples. */
    double[][] rows(int count) {
        if (rows.length < count) {
            rows = Vectors.rows(count, Leg.STEPS + 1);
        }
        return rows;
    }

    /** The largest size of a gauge, or a higher floor. */
    double peak(Samples samples, double[][] gauge, double floor) {
        return gauge.length == 1 ? peak(samples, gauge[0], 0, floor) : peak(samples, gauge[0], 0, gauge[1], 0, floor);
    }

    /** The same for a gauge on the vector of an {@link ElasticPart}, given the displacements that it leaves out. */
    double elasticPeak(Samples samples, double[][] gauge, double[] rest, double floor) {
        double[] first = folded(gauge[0], rest.length);
        double offset = -Vectors.dot(rest, gauge[0]);
        return gauge.length == 1 ? peak(samples, first, offset, floor)
                : peak(samples, first, offset, folded(gauge[1], rest.length), -Vectors.dot(rest, gauge[1]), floor);
    }

    /** Adds any weights on the whole displacements to those on the elastic ones. */
    private static double[] folded(double[] row, int modes) {
        if (row.length == modes) {
            return row;
        }
        double[] sum = new double[modes];
        Arrays.setAll(sum, j -> row[j] + row[modes + j]);
        return sum;
    }

    private double peak(Samples samples, double[] row, double offset, double floor) {
        do {
            if (samples.most(row, offset) <= floor) {
                return floor;
            }
        } while (samples.tighten());
        int steps = samples.steps();
        double sag = samples.sag(row);
        samples.combine(row, x);
        double peak = floor;
        double low = peak - sag;
        int count = 0;
        for (int t = 0; t <= steps; t++) {
            double size = Math.abs(x[t] + offset);
            if (size > low) {
                near[count++] = t;
                if (size > peak) {
                    peak = size;
                    low = peak - sag;
                }
            }
        }
        int done = 0;
        for (int i = 0; i < count; i++) {
            if (Math.abs(x[near[i]] + offset) + sag > peak) {
                for (int t = Math.max(done, near[i] - 1); t < steps && t <= near[i]; t++) {
                    if (samples.spans(t)) {
                        double size = Vectors.size(x[t] + offset, samples.middle(row, t) + offset, x[t + 1] + offset);
                        peak = size > peak ? size : peak;
                    }
                }
                done = near[i] + 1;
            }
        }
        return peak;
    }

    private double peak(Samples samples, double[] along, double offsetX, double[] across, double offsetY,
            double floor) {
        do {
            if (length(samples.most(along, offsetX), samples.most(across, offsetY)) <= floor) {
                return floor;
            }
        } while (samples.tighten());
        int steps = samples.steps();
        double sag = length(samples.sag(along), samples.sag(across));
        samples.combine(along, x);
        samples.combine(across, y);
        double square = floor * floor;
        for (int t = 0; t <= steps; t++) {
            x[t] += offsetX;
            y[t] += offsetY;
            if (x[t] * x[t] + y[t] * y[t] > square) {
                square = x[t] * x[t] + y[t] * y[t];
            }
        }
        double low = Math.max(0, Math.sqrt(square) - sag);
        for (int t = 0; t < steps; t++) {
            if ((x[t] * x[t] + y[t] * y[t] >= low * low || x[t + 1] * x[t + 1] + y[t + 1] * y[t + 1] >= low * low)
                    && samples.spans(t)) {
                square = Math.max(square, Vectors.planSquare(x[t], y[t], samples.middle(along, t) + offsetX,
                        samples.middle(across, t) + offsetY, x[t + 1], y[t + 1]));
            }
        }
        return Math.max(floor, Math.sqrt(square));
    }

    private static double length(double one, double other) {
        return Math.sqrt(one * one + other * other);
    }
}
