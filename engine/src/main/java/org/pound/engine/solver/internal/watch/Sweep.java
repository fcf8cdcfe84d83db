package org.pound.engine.solver.internal.watch;

import java.util.Arrays;
import java.util.function.Function;
import org.pound.engine.solver.internal.body.Course;
import org.pound.engine.solver.internal.body.Leg;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Trace;
import org.pound.engine.solver.internal.body.Vectors;

/**
 * Finds the peaks of gauges through a glide. Bounds rule most gauges out. The others are worked out at the whole steps,
 * and at the middles of only those steps that come within their sag of the peak.
 */
final class Sweep {
    private final double[] x = new double[Leg.STEPS + 1];
    private final double[] y = new double[Leg.STEPS + 1];
    /** The whole steps at which the gauge in hand comes near its peak, in order. */
    private final int[] near = new int[Leg.STEPS + 1];
    private final Course course;
    private Trace trace;
    private Function<State, double[]> part = State::q;
    private int steps;

    Sweep(Course course) {
        this.course = course;
        trace = course.displacements();
    }

    /** Turns to one of the course's traces, which is that part of its states, through its glide. */
    Sweep of(Trace next, Function<State, double[]> same) {
        trace = next;
        part = same;
        steps = course.glide().steps();
        return this;
    }

    /** A bound on the sum of the modes' sizes, so weighted. */
    double reach(double[] weights) {
        return trace.mostSizes(weights);
    }

    /** The largest size of a gauge, or a higher floor. */
    double peak(double[][] gauge, double floor) {
        return gauge.length == 1 ? peak(gauge[0], 0, floor) : peak(gauge[0], 0, gauge[1], 0, floor);
    }

    /** The same for a gauge on the vector of an {@link ElasticPart}, given the displacements that it leaves out. */
    double elasticPeak(double[][] gauge, double[] rest, double floor) {
        double[] first = folded(gauge[0], rest.length);
        return gauge.length == 1 ? peak(first, -Vectors.dot(rest, gauge[0]), floor) : peak(first,
                -Vectors.dot(rest, gauge[0]), folded(gauge[1], rest.length), -Vectors.dot(rest, gauge[1]), floor);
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

    private double peak(double[] row, double offset, double floor) {
        if (trace.most(row, offset) <= floor) {
            return floor;
        }
        double sag = trace.sag(row);
        trace.combine(row, steps, x);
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
                    double start = x[t] + offset;
                    double middle = Vectors.dot(row, part.apply(course.middle(t))) + offset;
                    double end = x[t + 1] + offset;
                    peak = Math.max(peak, Vectors.size(start, middle, end));
                }
                done = near[i] + 1;
            }
        }
        return peak;
    }

    private double peak(double[] along, double offsetX, double[] across, double offsetY, double floor) {
        if (length(trace.most(along, offsetX), trace.most(across, offsetY)) <= floor) {
            return floor;
        }
        double sag = length(trace.sag(along), trace.sag(across));
        trace.combine(along, steps, x);
        trace.combine(across, steps, y);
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
            if (x[t] * x[t] + y[t] * y[t] >= low * low || x[t + 1] * x[t + 1] + y[t + 1] * y[t + 1] >= low * low) {
                double[] middle = part.apply(course.middle(t));
                square = Math.max(square, Vectors.planSquare(x[t], y[t], Vectors.dot(along, middle) + offsetX,
                        Vectors.dot(across, middle) + offsetY, x[t + 1], y[t + 1]));
            }
        }
        return Math.max(floor, Math.sqrt(square));
    }

    private static double length(double one, double other) {
        return Math.sqrt(one * one + other * other);
    }
}
