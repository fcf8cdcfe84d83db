package org.pound.engine.solver.internal.body;

import java.util.Arrays;

/**
 * Plots the {@link Course} of a body whose modes move apart, one mode at a time through all the steps. The steps and
 * their bounds are those of {@link Flight}, with each term taken at its largest.
 */
final class Plotter {
    private final ModalSystem system;
    private final Course course;
    private final Ground ground;
    private final StepTable.Responses whole;
    private final StepTable.Responses half;
    /** By component of the shaking: its acceleration at each step's start, its rate, and each mode's load from it. */
    private final double[][] values;
    private final double[][] rates;
    private final double[][] shares;
    private final double[] largestValues;
    private final double[] largestRates;
    /** One mode's load and its rate are a factor times these rows. */
    private double[] pushes;
    private double[] rises;
    private double factor;
    private final double[][] spare = new double[2][Course.MOST_STEPS + 1];
    private final double[] weights;
    private double[] load = new double[0];

    Plotter(ModalSystem system, Course course, Ground ground) {
        this.system = system;
        this.course = course;
        this.ground = ground;
        whole = system.table().whole();
        half = system.table().half();
        int components = Math.max(1, ground.components());
        values = new double[components][Course.MOST_STEPS];
        rates = new double[components][Course.MOST_STEPS];
        shares = new double[components][system.count()];
        largestValues = new double[components];
        largestRates = new double[components];
        for (int i = 0; i < ground.components(); i++) {
            Vectors.add(shares[i], -ground.axis(i).x(), system.alongX(), system.count());
            Vectors.add(shares[i], -ground.axis(i).y(), system.alongY(), system.count());
        }
        pushes = values[0];
        rises = rates[0];
        weights = new double[system.count()];
    }

    /** Fills and bounds the modes of a course that has begun, under the ground and a steady load. */
    void plot(int index, int steps, double[] steadyLoad) {
        load = steadyLoad;
        for (int i = 0; i < ground.components(); i++) {
            ground.sample(i, index, steps, values[i], rates[i]);
            largestValues[i] = Vectors.largest(values[i], steps);
            largestRates[i] = Vectors.largest(rates[i], steps);
        }
        for (int j = 0; j < weights.length; j++) {
            drive(j, steps);
            plot(j, steps);
        }
    }

    private void drive(int j, int steps) {
        if (shares.length == 1) {
            factor = shares[0][j];
            return;
        }
        factor = 1;
        pushes = spare[0];
        rises = spare[1];
        Vectors.mix(pushes, steps, 0, shares[0][j], values[0], shares[1][j], values[1]);
        Vectors.mix(rises, steps, 0, shares[0][j], rates[0], shares[1][j], rates[1]);
    }

    private void plot(int j, int steps) {
        double[] qs = course.displacements().row(j);
        double[] vs = course.velocities().row(j);
        double[] push = pushes;
        double[] rise = rises;
        double k = system.stiffness()[j];
        double e0 = whole.e0()[j];
        double e1 = whole.e1()[j];
        double e2 = whole.e2()[j];
        double qByQ = 1 - k * e2;
        double vByQ = -k * e1;
        double qByPush = e2 * factor;
        double qByRise = whole.e3()[j] * factor;
        double vByPush = e1 * factor;
        // The steps are taken about the place of rest, where the steady load drops out.
        double rest = load[j] / k;
        double q = qs[0] - rest;
        double v = vs[0];
        double lowest = q;
        double highest = q;
        double fastest = Math.abs(v);
        for (int t = 0; t < steps; t++) {
            double next = qByPush * push[t] + qByRise * rise[t] + e1 * v + qByQ * q;
            v = vByPush * push[t] + qByPush * rise[t] + e0 * v + vByQ * q;
            q = next;
            qs[t + 1] = q + rest;
            vs[t + 1] = v;
            if (q < lowest) {
                lowest = q;
            } else if (q > highest) {
                highest = q;
            }
            if (Math.abs(v) > fastest) {
                fastest = Math.abs(v);
            }
        }
        bound(j, lowest, highest, fastest);
    }

    /** Takes the range of a mode's displacement from its place of rest, and its largest speed. */
    private void bound(int j, double lowest, double highest, double fastest) {
        double k = system.stiffness()[j];
        double c = system.damping()[j];
        double force = k * Math.max(-lowest, highest);
        double rate = 0;
        for (int i = 0; i < shares.length; i++) {
            force += Math.abs(shares[i][j]) * largestValues[i];
            rate += Math.abs(shares[i][j]) * largestRates[i];
        }
        double acceleration = force + c * fastest;
        course.surge()[j] = acceleration + (rate + c * acceleration + k * fastest) * system.table().swing()[j];
        double byForce = Math.abs(half.e1()[j] - whole.e1()[j] / 2);
        double byRate = Math.abs(half.e2()[j] - whole.e2()[j] / 2);
        double sag = byForce * fastest + byRate * force + Math.abs(half.e3()[j] - whole.e3()[j] / 2) * rate;
        double lag = Math.abs(half.e0()[j] - (1 + whole.e0()[j]) / 2) * fastest + byForce * force + byRate * rate;
        course.displacements().bound(j, lowest + load[j] / k, highest + load[j] / k, sag);
        course.velocities().bound(j, -fastest, fastest, lag);
        course.accelerations().bound(j, -k * highest - c * fastest, -k * lowest + c * fastest, k * sag + c * lag);
    }

    /** Fills in the accelerations and the ground's work, for the steps that are taken. */
    void complete(int steps) {
        double[] stiffness = system.stiffness();
        for (int j = 0; j < weights.length; j++) {
            Vectors.mix(course.accelerations().row(j), steps + 1, load[j], -stiffness[j],
                    course.displacements().row(j), -system.damping()[j], course.velocities().row(j));
        }
        Arrays.fill(course.work(), 0, steps, 0);
        for (int i = 0; i < ground.components(); i++) {
            addWork(i, steps);
        }
    }

    /** One component's load at a step's end times the shift, less its rate times the integral of the shift. */
    private void addWork(int component, int steps) {
        double[] share = shares[component];
        double[] moved = spare[0];
        double[] swept = spare[1];
        course.displacements().combine(share, steps, moved);
        double steady = 0;
        for (int j = 0; j < weights.length; j++) {
            weights[j] = -share[j] * whole.e3()[j] * system.stiffness()[j];
            steady += share[j] * whole.e3()[j] * load[j];
        }
        course.displacements().combine(weights, steps, swept);
        for (int j = 0; j < weights.length; j++) {
            weights[j] = share[j] * whole.e2()[j];
        }
        course.velocities().addTo(weights, steps, swept);
        for (int other = 0; other < shares.length; other++) {
            double byValue = 0;
            double byRate = 0;
            for (int j = 0; j < weights.length; j++) {
                byValue += share[j] * whole.e3()[j] * shares[other][j];
                byRate += share[j] * whole.e4()[j] * shares[other][j];
            }
            Vectors.add(swept, byValue, values[other], steps);
            Vectors.add(swept, byRate, rates[other], steps);
        }
        double[] value = values[component];
        double[] rate = rates[component];
        double[] work = course.work();
        double step = system.table().step();
        for (int t = 0; t < steps; t++) {
            work[t] += (value[t] + rate[t] * step) * (moved[t + 1] - moved[t]) - rate[t] * (swept[t] + steady);
        }
    }

    /** Writes one mode's displacement at the middle and the end of each step in turn, from a place in a row on. */
    void halves(int j, int steps, double[] row, int place) {
        drive(j, steps);
        double[] qs = course.displacements().row(j);
        double[] vs = course.velocities().row(j);
        double[] push = pushes;
        double[] rise = rises;
        double byQ = 1 - system.stiffness()[j] * half.e2()[j];
        double byV = half.e1()[j];
        double byPush = half.e2()[j] * factor;
        double byRise = half.e3()[j] * factor;
        double steady = half.e2()[j] * load[j];
        for (int t = 0; t < steps; t++) {
            row[place + 2 * t] = steady + byPush * push[t] + byRise * rise[t] + byV * vs[t] + byQ * qs[t];
            row[place + 2 * t + 1] = qs[t + 1];
        }
    }
}
