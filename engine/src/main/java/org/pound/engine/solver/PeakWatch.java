package org.pound.engine.solver;

import java.util.Arrays;

/**
 * Keeps the peaks of many gauges on one modal vector, without evaluating most of them. An odometer bounds how far any
 * gauge has moved, in units of its own peak, and a gauge is next looked at when it could have reached that peak again.
 */
final class PeakWatch {
    /** A peak below this share of the largest, each over its gauge's norm, is rounding error and is not followed. */
    private static final double NEGLIGIBLE = 1e-11;
    /** Segments between two renewals of the odometer's weights. */
    private static final int PATIENCE = 24;

    final double[] peaks;

    private final double[][][] gauges;
    private final double[] norms;
    private final double[] weights;
    private final double[] scales;
    private final double[] due;
    private double odometer;
    private double soonest;
    private boolean outgrown = true;
    private int age = PATIENCE;

    PeakWatch(double[][][] gauges, int modes) {
        this.gauges = gauges;
        peaks = new double[gauges.length];
        scales = new double[gauges.length];
        due = new double[gauges.length];
        weights = new double[modes];
        norms = new double[gauges.length];
        for (int i = 0; i < gauges.length; i++) {
            for (double[] row : gauges[i]) {
                norms[i] += Math.sqrt(Vectors.dot(row, row));
            }
        }
    }

    /** Notes a jump of the modal vector between two segments. */
    void jump(double[] from, double[] to) {
        odometer += Vectors.travel(weights, from, to);
    }

    /** Looks at one segment, through which the modal vector is taken as a parabola. */
    void observe(double[] start, double[] middle, double[] end) {
        if (++age > PATIENCE && outgrown) {
            renew();
        }
        double moved = 0;
        double twiceSag = 0;
        double size = 0;
        for (int j = 0; j < weights.length; j++) {
            double sum = start[j] + end[j];
            moved += weights[j] * Math.abs(end[j] - start[j]);
            twiceSag += weights[j] * Math.abs(2 * middle[j] - sum);
            size += weights[j] * Math.abs(sum);
        }
        double before = odometer;
        odometer += moved;
        double sag = twiceSag / 2;
        double reach = odometer + sag;
        if (reach < soonest || (size + moved) / 2 + sag < 1) {
            return;
        }
        double first = Double.MAX_VALUE;
        for (int i = 0; i < due.length; i++) {
            if (due[i] <= reach) {
                double scale = scales[i];
                double top = peaks[i] > scale ? peaks[i] : scale;
                double last = size(gauges[i], end);
                // The most that the gauge can have been at the start, by the odometer and by its value at the end.
                double former = top - scale * (due[i] - before);
                former = former < last + scale * moved ? former : last + scale * moved;
                if ((former > last ? former : last) + scale * sag > peaks[i]) {
                    top = raise(i, last > former + 4 * scale * sag ? last : crest(gauges[i], start, middle, end));
                }
                due[i] = odometer + (top - last) / scale;
            }
            first = due[i] < first ? due[i] : first;
        }
        soonest = first;
    }

    /** Notes a value of a gauge, and gives the level that the gauge has to pass to matter again. */
    private double raise(int i, double value) {
        peaks[i] = value > peaks[i] ? value : peaks[i];
        outgrown |= peaks[i] > 1.5 * scales[i];
        return peaks[i] > scales[i] ? peaks[i] : scales[i];
    }

    private static double size(double[][] gauge, double[] values) {
        double[] first = gauge[0];
        if (gauge.length == 1) {
            return Math.abs(Vectors.dot(first, values));
        }
        double[] second = gauge[1];
        double x = 0;
        double y = 0;
        for (int j = 0; j < first.length; j++) {
            x += first[j] * values[j];
            y += second[j] * values[j];
        }
        return Math.sqrt(x * x + y * y);
    }

    /** The crest of the gauge along its own direction at the middle, or an end if that is larger. */
    private static double crest(double[][] gauge, double[] start, double[] middle, double[] end) {
        double x0 = Vectors.dot(gauge[0], start);
        double xm = Vectors.dot(gauge[0], middle);
        double x1 = Vectors.dot(gauge[0], end);
        if (gauge.length == 1) {
            return Math.max(Vectors.crest(x0, xm, x1), Vectors.crest(-x0, -xm, -x1));
        }
        double y0 = Vectors.dot(gauge[1], start);
        double ym = Vectors.dot(gauge[1], middle);
        double y1 = Vectors.dot(gauge[1], end);
        double square = xm * xm + ym * ym;
        double ends = Math.sqrt(Math.max(x0 * x0 + y0 * y0, x1 * x1 + y1 * y1));
        return square == 0 ? ends
                : Math.max(ends, Vectors.crest(x0 * xm + y0 * ym, square, x1 * xm + y1 * ym) / Math.sqrt(square));
    }

    private void renew() {
        double least = 0;
        for (int i = 0; i < gauges.length; i++) {
            least = peaks[i] > 0 ? Math.max(least, NEGLIGIBLE * peaks[i] / norms[i]) : least;
        }
        Arrays.fill(weights, 0);
        for (int i = 0; i < gauges.length; i++) {
            scales[i] = Math.max(Math.max(1e-100, least * norms[i]), peaks[i]);
            double[] x = gauges[i][0];
            double[] y = gauges[i][gauges[i].length - 1];
            double factor = 1 / (scales[i] * scales[i] * (x == y ? 2 : 1));
            for (int j = 0; j < weights.length; j++) {
                double weight = (x[j] * x[j] + y[j] * y[j]) * factor;
                weights[j] = weight > weights[j] ? weight : weights[j];
            }
        }
        Arrays.setAll(weights, j -> Math.sqrt(weights[j]));
        Arrays.fill(due, 0);
        odometer = 0;
        soonest = 0;
        outgrown = false;
        age = 0;
    }
}
