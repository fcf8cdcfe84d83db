package org.pound.engine.solver.internal.step;

import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.force.Instant;

/**
 * The α method of Hilber, Hughes and Taylor with step halving, as in Žugić & Brčić (eq. 28–32): a step that passes an
 * event is halved until it ends just there. It works on all the modes, which is the same as working on the slabs, and
 * makes the effective stiffness diagonal. Contact and yielding are iterated.
 */
final class AlphaMethod implements Stepper {
    /** Seconds. An event is located to within this. */
    private static final double SHORTEST = 2e-7;
    /** The fewest steps through an impact. */
    private static final double STEPS_PER_IMPACT = 50;
    /** How fast the step may grow back after a cluster has asked for a short one. */
    private static final double GROWTH = 1.1;
    private static final int MOST_ITERATIONS = 25;
    /** The change of velocity, as a share of the cluster's speed, at which the iteration has converged. */
    private static final double CONVERGED = 1e-9;

    private final double alpha;
    private final double beta;
    private final double gamma;

    AlphaMethod(Integrator.Alpha settings) {
        alpha = settings.alpha();
        beta = (1 - alpha) * (1 - alpha) / 4;
        gamma = 0.5 - alpha;
    }

    @Override
    public boolean allowsFlight() {
        return false;
    }

    @Override
    public boolean advance(Cluster cluster, double from, double until) {
        double h = until - from;
        while (h > Math.min(cluster.step(), cluster.contacts().shortestImpact() / STEPS_PER_IMPACT)) {
            h /= 2;
        }
        cluster.suggest(Math.min(1, cluster.step() * GROWTH));
        boolean event = false;
        while (true) {
            if (attempt(cluster, from, h)) {
                event = cluster.firstEvent() <= 1;
                if (!event || h <= SHORTEST) {
                    break;
                }
            }
            h /= 2;
            cluster.spend(h);
        }
        for (Mover mover : cluster.movers()) {
            Body body = mover.body();
            State start = body.path().nextStart();
            State middle = body.path().nextMiddle();
            State end = body.path().nextEnd();
            for (int j = 0; j < body.size(); j++) {
                middle.q()[j] = (start.q()[j] + end.q()[j]) / 2
                        + h * (start.v()[j] - end.v()[j]) / 8 * resolved(body, j, h);
                middle.v()[j] = (start.v()[j] + end.v()[j]) / 2;
                end.carry()[j] = event ? 0 : end.carry()[j];
            }
        }
        cluster.evaluate(Instant.MIDDLE, from + h / 2);
        return event || h <= SHORTEST;
    }

    /** 1 for a mode that the step follows, falling to 0 for one whose velocity says nothing about its midpoint. */
    private static double resolved(Body body, int j, double h) {
        return j < body.count() ? 1 / (1 + body.system().stiffness()[j] * h * h / 4) : 1;
    }

    /** Solves a₁ = (1 + α) R₁ − α R₀ for the method's acceleration a₁, where R is the true one. */
    private boolean attempt(Cluster cluster, double from, double h) {
        for (Mover mover : cluster.movers()) {
            Body body = mover.body();
            State start = body.path().nextStart();
            System.arraycopy(start.a(), 0, mover.stage(0).a(), 0, body.size());
        }
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            for (Mover mover : cluster.movers()) {
                predict(mover, h);
            }
            cluster.evaluate(Instant.END, from + h);
            double worst = 0;
            for (Mover mover : cluster.movers()) {
                worst = Math.max(worst, correct(mover, h) / mover.body().floorMass());
            }
            if (Math.sqrt(worst) * h <= CONVERGED * cluster.speed()) {
                return true;
            }
        }
        return false;
    }

    /** Newmark's formulas. */
    private void predict(Mover mover, double h) {
        Body body = mover.body();
        State start = body.path().nextStart();
        State end = body.path().nextEnd();
        double[] guess = mover.stage(0).a();
        for (int j = 0; j < body.size(); j++) {
            double former = start.a()[j] + start.carry()[j];
            end.q()[j] = start.q()[j] + h * start.v()[j] + h * h * ((0.5 - beta) * former + beta * guess[j]);
            end.v()[j] = start.v()[j] + h * ((1 - gamma) * former + gamma * guess[j]);
        }
    }

    /** Improves the guess through the effective stiffness, and gives the squared size of the change. */
    private double correct(Mover mover, double h) {
        Body body = mover.body();
        State start = body.path().nextStart();
        State end = body.path().nextEnd();
        double[] guess = mover.stage(0).a();
        double[] damping = body.system().damping();
        double[] stiffness = body.system().stiffness();
        double sum = 0;
        for (int j = 0; j < body.size(); j++) {
            double own = j < body.count() ? gamma * h * damping[j] + beta * h * h * stiffness[j] : 0;
            double change = ((1 + alpha) * end.a()[j] - alpha * start.a()[j] - guess[j]) / (1 + (1 + alpha) * own);
            end.carry()[j] = guess[j] - end.a()[j];
            guess[j] += change;
            sum += change * change * (j < body.count() ? 1 : body.floorMass());
        }
        return sum;
    }
}
