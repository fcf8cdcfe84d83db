package org.pound.engine.solver.internal.step;

import java.util.List;
import org.pound.engine.solver.internal.body.Expansion;
import org.pound.engine.solver.internal.body.Springs;
import org.pound.engine.solver.internal.force.Instant;

/**
 * Steps by Taylor's series, for a cluster that is linear until its next event. Each derivative follows from the two
 * before it, and the step is chosen once they are known, so none is ever taken back.
 */
final class Series implements Stepper {

    /**
     * The errors allowed, as shares of the highest speed that the buildings' energy stands for: of the series, and of
     * the quintic that stands for it in a {@link Cut}.
     */
    private static final double TOLERANCE = 2e-5;
    private static final double CUT_TOLERANCE = 2e-4;
    /** The last term of the velocities' series has h⁸ / 8!, and the quintic's velocities miss 0.054 h⁵ / 6!. */
    private static final double LAST_TERM = 1 / 40_320.0;
    private static final double MISSED = 0.054 / 720;
    /** The fewest steps through an impact, for the sake of its peaks. */
    private static final double STEPS_PER_IMPACT = 3.3;

    private final Springs springs = new Springs();

    @Override
    public boolean allowsFlight() {
        return true;
    }

    @Override
    public boolean advance(Cluster cluster, double from, double until) {
        List<Mover> movers = cluster.movers();
        for (int i = 0; i < movers.size(); i++) {
            movers.get(i).body().expansion().begin();
        }
        cluster.gather(springs);
        for (int order = 3; order <= Expansion.ORDER; order++) {
            springs.press();
            for (int i = 0; i < movers.size(); i++) {
                movers.get(i).body().expansion().derive(order, springs);
            }
        }
        double sixth = 0;
        double last = 0;
        for (int i = 0; i < movers.size(); i++) {
            Expansion expansion = movers.get(i).body().expansion();
            sixth = Math.max(sixth, expansion.size(6));
            last = Math.max(last, expansion.size(Expansion.ORDER));
        }
        double left = until - from;
        double fourth = left * left * left * left;
        double byCut = DormandPrince.shrinkage(Math.sqrt(sixth) * MISSED * fourth * left
                / (CUT_TOLERANCE * cluster.speed()));
        double byLast = Math.sqrt(Math.sqrt(Math.sqrt(TOLERANCE * cluster.speed()
                / (Math.sqrt(last) * LAST_TERM * fourth * fourth + 1e-300))));
        double wanted = Math.min(left * Math.min(byCut, byLast),
                cluster.contacts().shortestImpact() / STEPS_PER_IMPACT);
        double h = left / Math.max(1, Math.ceil(left / wanted - 0.1));
        if (!(h >= 1e-15)) {
            cluster.spend(0);
        }
        cluster.suggest(wanted);
        for (int i = 0; i < movers.size(); i++) {
            movers.get(i).body().expansion().sum(h);
        }
        cluster.evaluate(Instant.END, from + h);
        return Cut.atFirstEvent(cluster, from, h);
    }
}
