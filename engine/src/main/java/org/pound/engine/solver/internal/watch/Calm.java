package org.pound.engine.solver.internal.watch;

import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.step.Mover;

/**
 * Shows which of a body's peaks an exact step cannot raise, in one pass over the modes and without the step's middle.
 * Each quantity stays below the larger of its ends plus how far it can sag from their chord, and the bound on a mode's
 * acceleration bounds every sag.
 */
final class Calm {
    /** The kinds of peak, as bits. */
    static final int DISPLACEMENTS = 1;
    static final int VELOCITIES = 2;
    static final int ACCELERATIONS = 4;
    static final int SHEARS = 8;

    private final Body body;
    private final double[] load;
    private final double[] onDisplacement;
    private final double[] onElastic;
    private final double[] onVelocity;
    private final double[] onAcceleration;
    /** Each mode's 1 / ω², and the sag of its absolute acceleration under a unit bound. */
    private final double[] flexibility;
    private final double[] sag;

    Calm(Mover mover, ElasticPart elastic, PeakWatch displacements, PeakWatch shears, PeakWatch velocities,
            PeakWatch accelerations) {
        body = mover.body();
        load = mover.elements().load();
        onDisplacement = displacements.weights();
        onElastic = shears == displacements ? new double[0] : shears.weights();
        onVelocity = velocities.weights();
        onAcceleration = accelerations.weights();
        flexibility = elastic.flexibility();
        sag = body.system().sag();
    }

    /** The kinds of peak that the body's trial path, which is an exact step, may raise. */
    int stirred() {
        State start = body.path().now();
        State end = body.path().end(0);
        double[] surge = body.surge();
        double h = body.step();
        double displacement = 0;
        double velocity = 0;
        double acceleration = 0;
        for (int j = 0; j < sag.length; j++) {
            displacement += onDisplacement[j] * (twiceLarger(start.q()[j], end.q()[j]) + h * h / 4 * surge[j]);
            velocity += onVelocity[j] * (Math.abs(start.v()[j] + end.v()[j]) + h * surge[j]);
            acceleration += onAcceleration[j]
                    * (twiceLarger(start.absolute()[j], end.absolute()[j]) + 2 * sag[j] * surge[j]);
        }
        double elastic = 0;
        for (int i = 0; i < onElastic.length; i++) {
            int j = i < sag.length ? i : i - sag.length;
            double rest = i < sag.length ? load[j] * flexibility[j] : 0;
            elastic += onElastic[i] * (twiceLarger(start.q()[j] - rest, end.q()[j] - rest) + h * h / 4 * surge[j]);
        }
        return (displacement <= 2 ? 0 : DISPLACEMENTS) | (velocity <= 2 ? 0 : VELOCITIES)
                | (acceleration <= 2 ? 0 : ACCELERATIONS) | (elastic <= 2 ? 0 : SHEARS);
    }

    private static double twiceLarger(double one, double other) {
        return Math.abs(one + other) + Math.abs(one - other);
    }
}
