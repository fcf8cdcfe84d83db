package org.pound.engine.solver.internal.watch;

import org.pound.engine.solver.internal.body.Vectors;

/** The peaks of a series of half steps, on the parabola through each grid step's three samples. */
final class Crests {
    /** A parabola rises above its samples by at most this share of their spread. */
    private static final double OVERSHOOT = 0.125;

    private Crests() {
    }

    static double highest(double[] series) {
        double lowest = series[0];
        double highest = lowest;
        for (double value : series) {
            if (value > highest) {
                highest = value;
            } else if (value < lowest) {
                lowest = value;
            }
        }
        double near = highest - 2 * OVERSHOOT * (highest - lowest);
        for (int t = 1; t < series.length; t += 2) {
            if (series[t] >= near || series[t - 1] >= near || series[t + 1] >= near) {
                highest = Math.max(highest, Vectors.crest(series[t - 1], series[t], series[t + 1]));
            }
        }
        return highest;
    }

    /** The largest size, or a higher floor. */
    static double largest(double[] series, double floor) {
        double largest = Math.max(floor, Vectors.largest(series, 0, series.length));
        double near = largest / (1 + 2 * OVERSHOOT);
        for (int t = 1; t < series.length; t += 2) {
            if (Math.abs(series[t]) > near || Math.abs(series[t - 1]) > near || Math.abs(series[t + 1]) > near) {
                largest = Math.max(largest, Vectors.size(series[t - 1], series[t], series[t + 1]));
            }
        }
        return largest;
    }
}
