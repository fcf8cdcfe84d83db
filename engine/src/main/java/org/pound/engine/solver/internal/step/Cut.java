package org.pound.engine.solver.internal.step;

import java.util.List;
import org.pound.engine.solver.internal.body.Path;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.force.Instant;

/** Ends a step at its first event, along the quintic through its two ends, and fills in its middle. */
final class Cut {
    /** Seconds. A shorter segment cannot be interpolated, and cannot hide an event either. */
    private static final double INSTANT = 1e-7;

    private Cut() {
    }

    /** Takes a step whose end has been evaluated, and says whether it now ends at an event. */
    static boolean atFirstEvent(Cluster cluster, double from, double h) {
        double share = h < INSTANT ? Cluster.NO_EVENT : cluster.firstEvent();
        double reached = Math.min(1, share);
        List<Mover> movers = cluster.movers();
        for (int i = 0; i < movers.size(); i++) {
            Path path = movers.get(i).body().path();
            State end = path.nextEnd();
            interpolate(path.nextStart(), end, h, reached / 2, path.nextMiddle());
            if (reached < 1) {
                interpolate(path.nextStart(), end, h, reached, end);
            }
        }
        if (reached < 1) {
            cluster.evaluate(Instant.END, from + h * reached);
        }
        cluster.evaluate(Instant.MIDDLE, from + h * reached / 2);
        return share <= 1 || h < INSTANT;
    }

    /** The displacement and velocity at a share of a step. The target may be the end itself. */
    private static void interpolate(State start, State end, double h, double share, State target) {
        double t = share;
        double r = 1 - t;
        double byShift = t * t * t * (10 - 15 * t + 6 * t * t);
        double byStartRate = h * t * r * r * r * (1 + 3 * t);
        double byEndRate = -h * t * t * t * r * (4 - 3 * t);
        double byStartSurge = h * h * t * t * r * r * r / 2;
        double byEndSurge = h * h * t * t * t * r * r / 2;
        double rateByShift = h < INSTANT ? 0 : 30 * t * t * r * r / h;
        double rateByStartRate = h < INSTANT ? r : r * r * (1 + 2 * t - 15 * t * t);
        double rateByEndRate = h < INSTANT ? t : t * t * (-12 + 28 * t - 15 * t * t);
        double rateByStartSurge = h * t * r * r * (2 - 5 * t) / 2;
        double rateByEndSurge = h * t * t * r * (3 - 5 * t) / 2;
        for (int j = 0; j < start.q().length; j++) {
            double shift = end.q()[j] - start.q()[j];
            double endRate = end.v()[j];
            target.q()[j] = start.q()[j] + byShift * shift + byStartRate * start.v()[j] + byEndRate * endRate
                    + byStartSurge * start.a()[j] + byEndSurge * end.a()[j];
            target.v()[j] = rateByShift * shift + rateByStartRate * start.v()[j] + rateByEndRate * endRate
                    + rateByStartSurge * start.a()[j] + rateByEndSurge * end.a()[j];
        }
    }
}
