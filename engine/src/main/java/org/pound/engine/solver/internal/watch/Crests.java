package org.pound.engine.solver.internal.watch;

import org.pound.engine.solver.internal.body.Vectors;

/** The peaks of a series of half steps, on the parabola through each grid step's three samples. */
final class Crests {
    private Crests() {
    }

    /** The highest value, or a higher floor, given how far a parabola can rise above its samples. */
    static double highest(double[] series, double overshoot, double floor) {
        double top = floor - overshoot;
        for (double value : series) {
            if (value > top) {
                top = value;
            }
        }
        double highest = floor;
        for (int t = 0; top > floor - overshoot && t < series.length; t++) {
            if (series[t] >= top - overshoot) {
                highest = Math.max(highest, around(series, t, 1));
            }
        }
        return highest;
    }

    /** The same for its size. */
    static double largest(double[] series, double overshoot, double floor) {
        double top = Vectors.largest(series, 0, series.length);
        double largest = floor;
        for (int t = 0; top + overshoot > floor && t < series.length; t++) {
            if (Math.abs(series[t]) >= top - overshoot) {
                largest = Math.max(largest, Math.max(around(series, t, 1), around(series, t, -1)));
            }
        }
        return largest;
    }

    /** The highest of sign · series in the steps that hold a sample. */
    private static double around(double[] series, int t, double sign) {
        double highest = sign * series[t];
        for (int middle = t % 2 == 1 ? t : Math.max(1, t - 1); middle <= t + 1 && middle + 1 < series.length;
                middle += 2) {
            double crest = Vectors.crest(sign * series[middle - 1], sign * series[middle], sign * series[middle + 1]);
            highest = crest > highest ? crest : highest;
        }
        return highest;
    }

    /** How far any of those parabolas can rise above its samples, or fall below them. */
    static double overshoot(double[] series) {
        double most = 0;
        for (int t = 1; t + 1 < series.length; t += 2) {
            double bend = Math.abs(series[t - 1] + series[t + 1] - 2 * series[t]);
            if (bend > most) {
                most = bend;
            }
        }
        return most / 8;
    }
}
