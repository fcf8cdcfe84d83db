package org.pound.engine.solver.internal.watch;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.pound.engine.solver.internal.body.Vectors;

/**
 * Keeps the peaks of many gauges on one modal vector. One weighted sum shows that most segments can raise no peak. The
 * others are put by, and are then worked through together, with time along the rows so that the loops vectorise.
 */
final class PeakWatch {
    /** A peak below this share of the largest, each over its gauge's norm, is rounding error and is not followed. */
    private static final double NEGLIGIBLE = 1e-11;
    /** Three for each segment that is put by. */
    private static final int SAMPLES = 3 * 32;

    private final double[][][] gauges;
    private final Map<double[][], Integer> places;
    private final double[] peaks;
    private final double[] norms;
    /** For each mode, the most that a unit of it moves any gauge, in units of that gauge's peak. */
    private final double[] weights;
    /** By mode: the start, middle and end of each segment that is put by, and a bound on all of them. */
    private final double[][] samples;
    private final double[] largest;
    /** By mode, a bound on the segment that is being looked at. */
    private final double[] bounds;
    private final double[] x = new double[SAMPLES];
    private final double[] y = new double[SAMPLES];
    private int held;

    PeakWatch(List<double[][]> watched, int modes) {
        gauges = watched.toArray(double[][][]::new);
        places = new IdentityHashMap<>(gauges.length);
        peaks = new double[gauges.length];
        weights = new double[modes];
        samples = new double[modes][SAMPLES];
        bounds = new double[modes];
        largest = new double[modes];
        norms = new double[gauges.length];
        for (int i = 0; i < gauges.length; i++) {
            places.put(gauges[i], i);
            for (double[] row : gauges[i]) {
                norms[i] += Math.sqrt(Vectors.dot(row, row));
            }
        }
        weigh();
    }

    /** Looks at one segment, through which the modal vector is taken as a parabola. */
    void observe(double[] start, double[] middle, double[] end) {
        double reach = 0;
        for (int j = 0; j < weights.length; j++) {
            bounds[j] = twiceBound(start[j], middle[j], end[j]) / 2;
            reach += weights[j] * bounds[j];
        }
        if (reach > 1) {
            putBy(start, middle, end);
        }
    }

    /** A modal vector whose sizes, so weighted, add up to 1 or less raises no peak. The array is kept up to date. */
    double[] weights() {
        return weights;
    }

    /** The peak of one of the watched gauges, over all segments so far. */
    double peak(double[][] gauge) {
        if (held > 0) {
            workThrough();
        }
        return peaks[places.get(gauge)];
    }

    /** Twice a bound on the size of a parabola: its larger end, and how far it sags from the chord. */
    private static double twiceBound(double start, double middle, double end) {
        double sum = start + end;
        return Math.abs(sum) + Math.abs(end - start) + Math.abs(2 * middle - sum);
    }

    private void putBy(double[] start, double[] middle, double[] end) {
        for (int j = 0; j < samples.length; j++) {
            double[] row = samples[j];
            row[held] = start[j];
            row[held + 1] = middle[j];
            row[held + 2] = end[j];
            if (bounds[j] > largest[j]) {
                largest[j] = bounds[j];
            }
        }
        held += 3;
        if (held == SAMPLES) {
            workThrough();
        }
    }

    private void workThrough() {
        boolean raised = false;
        for (int i = 0; i < gauges.length; i++) {
            double[][] gauge = gauges[i];
            double square = 0;
            for (double[] row : gauge) {
                double bound = 0;
                for (int j = 0; j < row.length; j++) {
                    bound += Math.abs(row[j]) * largest[j];
                }
                square += bound * bound;
            }
            double former = peaks[i];
            if (square > former * former) {
                Vectors.combine(gauge[0], samples, x);
                if (gauge.length > 1) {
                    Vectors.combine(gauge[1], samples, y);
                }
                peaks[i] = gauge.length > 1 ? planCrest(former) : crest(former);
                raised |= peaks[i] > former;
            }
        }
        held = 0;
        Arrays.fill(largest, 0);
        if (raised) {
            weigh();
        }
    }

    /** The largest size of x, or a higher floor. A rising series is read from its end, which rules the rest out. */
    private double crest(double floor) {
        double peak = floor;
        for (int t = held - 3; t >= 0; t -= 3) {
            if (twiceBound(x[t], x[t + 1], x[t + 2]) > 2 * peak) {
                peak = Math.max(peak, Math.max(Vectors.crest(x[t], x[t + 1], x[t + 2]),
                        Vectors.crest(-x[t], -x[t + 1], -x[t + 2])));
            }
        }
        return peak;
    }

    /** The same for the vector (x, y): in each segment its crest along its direction at the middle, or an end. */
    private double planCrest(double floor) {
        double peak = floor * floor;
        for (int t = held - 3; t >= 0; t -= 3) {
            double alongX = twiceBound(x[t], x[t + 1], x[t + 2]);
            double alongY = twiceBound(y[t], y[t + 1], y[t + 2]);
            if (alongX * alongX + alongY * alongY > 4 * peak) {
                double square = product(t + 1, t + 1);
                double crest = Vectors.crest(product(t, t + 1), square, product(t + 2, t + 1));
                peak = Math.max(Math.max(peak, square == 0 ? 0 : crest / square * crest),
                        Math.max(product(t, t), product(t + 2, t + 2)));
            }
        }
        return Math.max(floor, Math.sqrt(peak));
    }

    private double product(int one, int other) {
        return x[one] * x[other] + y[one] * y[other];
    }

    private void weigh() {
        double least = 0;
        for (int i = 0; i < gauges.length; i++) {
            least = peaks[i] > 0 ? Math.max(least, NEGLIGIBLE * peaks[i] / norms[i]) : least;
        }
        Arrays.fill(weights, 0);
        for (int i = 0; i < gauges.length; i++) {
            double scale = Math.max(Math.max(1e-100, least * norms[i]), peaks[i]);
            double[] first = gauges[i][0];
            double[] last = gauges[i][gauges[i].length - 1];
            double factor = 1 / (scale * scale * (first == last ? 2 : 1));
            for (int j = 0; j < weights.length; j++) {
                double weight = (first[j] * first[j] + last[j] * last[j]) * factor;
                weights[j] = weight > weights[j] ? weight : weights[j];
            }
        }
        for (int j = 0; j < weights.length; j++) {
            weights[j] = Math.sqrt(weights[j]);
        }
    }
}
