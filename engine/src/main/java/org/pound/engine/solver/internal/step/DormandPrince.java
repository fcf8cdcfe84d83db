package org.pound.engine.solver.internal.step;

import java.util.List;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.solver.internal.force.Instant;

/** Error-controlled steps by the Runge–Kutta pair of Dormand and Prince, of orders 5 and 4. */
final class DormandPrince implements Stepper {
    /** The error allowed in a step, as a share of the highest speed that the buildings' energy stands for. */
    private static final double TOLERANCE = 4e-5;
    /** The fewest steps through an impact. A Hertz force is not smooth at parting, which the error estimate misses. */
    private static final double STEPS_PER_IMPACT = 4;
    private static final double STEPS_PER_HERTZ_IMPACT = 12;
    /** The most that a step may grow. Early on, a Hertz force changes on the scale of its own age. */
    private static final double GROWTH = 4;
    private static final double HERTZ_GROWTH = 1.7;

    private static final double[] TIMES = {1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1};
    private static final double[][] WEIGHTS = {
        {1.0 / 5, 0, 0, 0, 0, 0},
        {3.0 / 40, 9.0 / 40, 0, 0, 0, 0},
        {44.0 / 45, -56.0 / 15, 32.0 / 9, 0, 0, 0},
        {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729, 0, 0},
        {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656, 0},
        {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}};
    private static final double[] ERRORS = {71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525,
        -1.0 / 40};
    /** The weights of the accelerations in a stage's displacement, which spares the stages' velocities. */
    private static final double[][] SQUARED = squared();

    private static double[][] squared() {
        double[][] squared = new double[6][6];
        for (int stage = 0; stage < 6; stage++) {
            for (int through = 1; through <= stage; through++) {
                Vectors.add(squared[stage], WEIGHTS[stage][through], WEIGHTS[through - 1], 6);
            }
        }
        return squared;
    }

    @Override
    public boolean allowsFlight() {
        return true;
    }

    @Override
    public boolean advance(Cluster cluster, double from, double until) {
        boolean hertzian = cluster.contacts().hertzian();
        double left = until - from;
        double wanted = Math.min(cluster.step(), cluster.contacts().shortestImpact()
                / (hertzian ? STEPS_PER_HERTZ_IMPACT : STEPS_PER_IMPACT));
        double h = left / Math.max(1, Math.ceil(left / wanted - 0.1));
        double error = attempt(cluster, from, h);
        while (!(error <= 1)) {
            h *= error < 1e30 ? Math.max(0.1, 0.85 * shrinkage(error)) : 0.1;
            cluster.spend(h);
            error = attempt(cluster, from, h);
        }
        double next = h * Math.min(hertzian ? HERTZ_GROWTH : GROWTH, 0.85 * shrinkage(error));
        cluster.suggest(h < wanted && next > h ? Math.max(next, Math.min(wanted, cluster.step())) : next);
        return Cut.atFirstEvent(cluster, from, h);
    }

    /** About the fifth root of 1 / error, from square roots alone, which give the same bits on every machine. */
    static double shrinkage(double error) {
        double eighth = Math.sqrt(Math.sqrt(Math.sqrt(error + 1e-30)));
        return 1 / (eighth * Math.sqrt(eighth));
    }

    /** Takes one step and gives its error over the one allowed. */
    private static double attempt(Cluster cluster, double from, double h) {
        List<Mover> movers = cluster.movers();
        for (int stage = 0; stage < 6; stage++) {
            for (int i = 0; i < movers.size(); i++) {
                combine(movers.get(i), stage, h);
            }
            if (stage < 5) {
                cluster.evaluate(from + TIMES[stage] * h);
            }
        }
        cluster.evaluate(Instant.END, from + h);
        double worst = 0;
        for (int i = 0; i < movers.size(); i++) {
            worst = Math.max(worst, errorEnergy(movers.get(i), h) / movers.get(i).body().floorMass());
        }
        return Math.sqrt(worst) / (TOLERANCE * cluster.speed());
    }

    private static void combine(Mover mover, int stage, double h) {
        Body body = mover.body();
        State start = body.path().nextStart();
        State target = stage < 5 ? mover.stage(stage) : body.path().nextEnd();
        double[] w = WEIGHTS[stage];
        double[] s = SQUARED[stage];
        double[] q0 = start.q();
        double[] v0 = start.v();
        double[] q = target.q();
        double[] v = target.v();
        double[] a0 = start.a();
        double[] a1 = stage > 0 ? mover.stage(0).a() : a0;
        double[] a2 = stage > 1 ? mover.stage(1).a() : a0;
        if (stage <= 2) {
            for (int j = 0; j < q.length; j++) {
                q[j] = q0[j] + h * (TIMES[stage] * v0[j] + h * (s[0] * a0[j] + s[1] * a1[j]));
                v[j] = v0[j] + h * (w[0] * a0[j] + w[1] * a1[j] + w[2] * a2[j]);
            }
        } else {
            double[] a3 = mover.stage(2).a();
            double[] a4 = stage > 3 ? mover.stage(3).a() : a0;
            double[] a5 = stage > 4 ? mover.stage(4).a() : a0;
            for (int j = 0; j < q.length; j++) {
                q[j] = q0[j] + h * (TIMES[stage] * v0[j]
                        + h * (s[0] * a0[j] + s[1] * a1[j] + s[2] * a2[j] + s[3] * a3[j] + s[4] * a4[j]));
                v[j] = v0[j] + h * (w[0] * a0[j] + w[1] * a1[j] + w[2] * a2[j] + w[3] * a3[j] + w[4] * a4[j]
                        + w[5] * a5[j]);
            }
        }
        body.moveTo(target);
    }

    /** Twice the energy of the difference between the two orders. */
    private static double errorEnergy(Mover mover, double h) {
        Body body = mover.body();
        State start = body.path().nextStart();
        State end = body.path().nextEnd();
        State third = mover.stage(1);
        State fourth = mover.stage(2);
        State fifth = mover.stage(3);
        State sixth = mover.stage(4);
        double sum = 0;
        for (int j = 0; j < body.count(); j++) {
            double q = ERRORS[0] * start.v()[j] + ERRORS[2] * third.v()[j] + ERRORS[3] * fourth.v()[j]
                    + ERRORS[4] * fifth.v()[j] + ERRORS[5] * sixth.v()[j] + ERRORS[6] * end.v()[j];
            double v = ERRORS[0] * start.a()[j] + ERRORS[2] * third.a()[j] + ERRORS[3] * fourth.a()[j]
                    + ERRORS[4] * fifth.a()[j] + ERRORS[5] * sixth.a()[j] + ERRORS[6] * end.a()[j];
            sum += body.system().stiffness()[j] * q * q + v * v;
        }
        double[] stiffness = mover.elements().variables();
        for (int i = 0; i < stiffness.length; i++) {
            int j = body.coordinates() + i;
            double off = ERRORS[0] * start.a()[j] + ERRORS[2] * third.a()[j] + ERRORS[3] * fourth.a()[j]
                    + ERRORS[4] * fifth.a()[j] + ERRORS[5] * sixth.a()[j] + ERRORS[6] * end.a()[j];
            sum += stiffness[i] * off * off;
        }
        return sum * h * h;
    }
}
