package org.pound.engine.solver.internal.body;

import java.util.Optional;

/**
 * A {@link Baseline} through some steps of the grid, with bounds on each part of them. Time runs along its rows, so
 * that whole rows are combined in loops that vectorise. It never changes, and its arrays are only to be read.
 */
public final class Leg {
    /** The steps in every leg but the last. */
    public static final int STEPS = 128;
    /** The steps that have one bound together. */
    private static final int PART = 32;

    private final ModalSystem system;
    private final int first;
    private final int steps;
    /** By component of the shaking: its acceleration at each step's start, its rate, and each mode's load from it. */
    private final double[][] values;
    private final double[][] rates;
    private final double[][] shares;
    /** By mode. */
    private final double[][] displacements;
    private final double[][] velocities;
    /** By the first part and the last that they hold for. */
    private final Bounds[][] bounds;
    /** The ground's work in each step. */
    private final double[] work;

    /** The largest sizes at the whole steps: by mode, and by component of the shaking. */
    record Bounds(double[] farthest, double[] fastest, double[] values, double[] rates) {
        Bounds with(Bounds other) {
            return new Bounds(larger(farthest, other.farthest), larger(fastest, other.fastest),
                    larger(values, other.values), larger(rates, other.rates));
        }

        private static double[] larger(double[] one, double[] other) {
            double[] larger = new double[one.length];
            for (int i = 0; i < larger.length; i++) {
                larger[i] = Math.max(one[i], other[i]);
            }
            return larger;
        }
    }

    /** Plots so many steps from one of the grid on, after the leg before. */
    Leg(ModalSystem system, Ground ground, int first, int steps, Optional<Leg> before) {
        this.system = system;
        this.first = first;
        this.steps = steps;
        int count = system.count();
        int parts = (steps + PART - 1) / PART;
        shares = before.map(leg -> leg.shares).orElseGet(() -> ground.shares(system));
        values = Vectors.rows(shares.length, steps);
        rates = Vectors.rows(shares.length, steps);
        displacements = Vectors.rows(count, steps + 1);
        velocities = Vectors.rows(count, steps + 1);
        bounds = new Bounds[parts][parts];
        for (int part = 0; part < parts; part++) {
            bounds[part][part] = new Bounds(new double[count], new double[count], new double[shares.length],
                    new double[shares.length]);
        }
        work = new double[steps];
        sample(ground);
        for (int j = 0; before.isPresent() && j < count; j++) {
            displacements[j][0] = before.get().displacements[j][STEPS];
            velocities[j][0] = before.get().velocities[j][STEPS];
        }
        double[][] spare = Vectors.rows(2, steps + 1);
        plot(spare);
        for (int i = 0; i < shares.length; i++) {
            addWork(i, spare[0], spare[1]);
        }
        for (int from = 0; from < parts; from++) {
            for (int to = from + 1; to < parts; to++) {
                bounds[from][to] = bounds[from][to - 1].with(bounds[to][to]);
            }
        }
    }

    private void sample(Ground ground) {
        for (int i = 0; i < ground.components(); i++) {
            ground.sample(i, first, steps, values[i], rates[i]);
            for (int part = 0; part < bounds.length; part++) {
                int end = Math.min(steps, (part + 1) * PART);
                bounds[part][part].values[i] = Vectors.largest(values[i], part * PART, end);
                bounds[part][part].rates[i] = Vectors.largest(rates[i], part * PART, end);
            }
        }
    }

    private void plot(double[][] spare) {
        for (int j = 0; j < displacements.length; j++) {
            if (shares.length == 1) {
                plot(j, shares[0][j], values[0], rates[0]);
            } else {
                Vectors.mix(spare[0], steps, 0, shares[0][j], values[0], shares[1][j], values[1]);
                Vectors.mix(spare[1], steps, 0, shares[0][j], rates[0], shares[1][j], rates[1]);
                plot(j, 1, spare[0], spare[1]);
            }
        }
    }

    /** Takes one mode through the steps of {@link ExactStep}. Its load and that load's rate are a factor times rows. */
    private void plot(int j, double factor, double[] push, double[] rise) {
        StepTable.Responses whole = system.table().whole();
        double[] qs = displacements[j];
        double[] vs = velocities[j];
        double e0 = whole.e0()[j];
        double e1 = whole.e1()[j];
        double qByQ = 1 - system.stiffness()[j] * whole.e2()[j];
        double vByQ = -system.stiffness()[j] * e1;
        double qByPush = whole.e2()[j] * factor;
        double qByRise = whole.e3()[j] * factor;
        double vByPush = e1 * factor;
        double q = qs[0];
        double v = vs[0];
        for (int part = 0; part < bounds.length; part++) {
            int far = Vectors.rank(q);
            int fast = Vectors.rank(v);
            int end = Math.min(steps, (part + 1) * PART);
            for (int t = part * PART; t < end; t++) {
                double next = qByPush * push[t] + qByRise * rise[t] + qByQ * q + e1 * v;
                v = vByPush * push[t] + qByPush * rise[t] + e0 * v + vByQ * q;
                q = next;
                qs[t + 1] = q;
                vs[t + 1] = v;
                far = Math.max(far, Vectors.rank(q));
                fast = Math.max(fast, Vectors.rank(v));
            }
            bounds[part][part].farthest[j] = Vectors.above(far);
            bounds[part][part].fastest[j] = Vectors.above(fast);
        }
    }

    /** One component's load at a step's end times the shift, less its rate times the integral of the shift. */
    private void addWork(int component, double[] moved, double[] swept) {
        StepTable.Responses whole = system.table().whole();
        double[] share = shares[component];
        double[] weights = new double[share.length];
        Vectors.combine(share, displacements, moved);
        for (int j = 0; j < weights.length; j++) {
            weights[j] = -share[j] * whole.e3()[j] * system.stiffness()[j];
        }
        Vectors.combine(weights, displacements, swept);
        addResponse(share, whole.e2(), whole.e3(), whole.e4(), swept);
        double[] value = values[component];
        double[] rate = rates[component];
        double step = system.table().step();
        for (int t = 0; t < steps; t++) {
            work[t] += (value[t] + rate[t] * step) * (moved[t + 1] - moved[t]) - rate[t] * swept[t];
        }
    }

    /** Adds to each step a weighted sum of the modes' responses to their velocity, their load and its rate. */
    private void addResponse(double[] weights, double[] byVelocity, double[] byLoad, double[] byRate, double[] sum) {
        double[] factors = new double[weights.length];
        for (int j = 0; j < factors.length; j++) {
            factors[j] = weights[j] * byVelocity[j];
        }
        Vectors.addAll(factors, factors.length, velocities, sum, steps);
        for (int i = 0; i < shares.length; i++) {
            double onValue = 0;
            double onRate = 0;
            for (int j = 0; j < weights.length; j++) {
                onValue += weights[j] * shares[i][j] * byLoad[j];
                onRate += weights[j] * shares[i][j] * byRate[j];
            }
            Vectors.addTwo(sum, steps, 0, onValue, values[i], onRate, rates[i]);
        }
    }

    /** A weighted sum of the modes' displacements at every half step, from the start on. */
    public double[] halves(double[] weights) {
        StepTable.Responses half = system.table().half();
        double[] ends = new double[steps + 1];
        double[] middles = new double[steps];
        double[] factors = new double[weights.length];
        for (int j = 0; j < factors.length; j++) {
            factors[j] = weights[j] * (1 - system.stiffness()[j] * half.e2()[j]);
        }
        Vectors.combine(weights, displacements, ends);
        Vectors.combine(factors, displacements, middles);
        addResponse(weights, half.e1(), half.e2(), half.e3(), middles);
        double[] series = new double[2 * steps + 1];
        for (int t = 0; t < steps; t++) {
            series[2 * t] = ends[t];
            series[2 * t + 1] = middles[t];
        }
        series[2 * steps] = ends[steps];
        return series;
    }

    public ModalSystem system() {
        return system;
    }

    /** Its first step on the grid. */
    int first() {
        return first;
    }

    public int steps() {
        return steps;
    }

    double[] values(int component) {
        return values[component];
    }

    double[] rates(int component) {
        return rates[component];
    }

    double[] displacements(int mode) {
        return displacements[mode];
    }

    double[] velocities(int mode) {
        return velocities[mode];
    }

    double[] work() {
        return work;
    }

    /** Bounds through so many steps from one of its own on. */
    Bounds bounds(int from, int length) {
        return bounds[from / PART][(from + length - 1) / PART];
    }
}
