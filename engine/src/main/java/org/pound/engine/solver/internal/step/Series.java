package org.pound.engine.solver.internal.step;

import java.util.List;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.solver.internal.force.Instant;

/**
 * Steps by Taylor's series, for a cluster that is linear until its next event. Each derivative follows from the two
 * before it, and the step is chosen once they are known, so none is ever taken back.
 */
final class Series implements Stepper {
    /** The highest derivative of the displacements that counts. */
    static final int ORDER = 9;

    /**
     * The errors allowed, as shares of the highest speed that the buildings' energy stands for: of the series, and of
     * the quintic that stands for it in a {@link Cut}.
     */
    private static final double TOLERANCE = 1e-5;
    private static final double CUT_TOLERANCE = 1e-4;
    /** The last term of the velocities' series has h⁸ / 8!, and the quintic's velocities miss 0.054 h⁵ / 6!. */
    private static final double LAST_TERM = 1 / 40_320.0;
    private static final double MISSED = 0.054 / 720;
    /** The fewest steps through an impact, for the sake of its peaks. */
    private static final double STEPS_PER_IMPACT = 3.3;

    @Override
    public boolean allowsFlight() {
        return true;
    }

    @Override
    public boolean advance(Cluster cluster, double from, double until) {
        List<Mover> movers = cluster.movers();
        for (int order = 3; order <= ORDER; order++) {
            cluster.derive(order);
        }
        double sixth = 0;
        double last = 0;
        for (int i = 0; i < movers.size(); i++) {
            Mover mover = movers.get(i);
            sixth = Math.max(sixth, size(mover, 6));
            last = Math.max(last, size(mover, ORDER));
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
            sum(movers.get(i), h);
        }
        cluster.evaluate(Instant.END, from + h);
        return Cut.atFirstEvent(cluster, from, h);
    }

    /** The square of one derivative of a floor's motion. */
    private static double size(Mover mover, int order) {
        double[] derivative = mover.derivative(order);
        return Vectors.dot(derivative, derivative, mover.body().count()) / mover.body().floorMass();
    }

    private static void sum(Mover mover, double h) {
        State start = mover.body().path().nextStart();
        double[] d0 = start.q();
        double[] d1 = start.v();
        double[] d2 = start.a();
        double[] d3 = mover.derivative(3);
        double[] d4 = mover.derivative(4);
        double[] d5 = mover.derivative(5);
        double[] d6 = mover.derivative(6);
        double[] d7 = mover.derivative(7);
        double[] d8 = mover.derivative(8);
        double[] d9 = mover.derivative(9);
        double h2 = h * h / 2;
        double h3 = h2 * h * (1.0 / 3);
        double h4 = h3 * h / 4;
        double h5 = h4 * h * 0.2;
        double h6 = h5 * h * (1.0 / 6);
        double h7 = h6 * h * (1.0 / 7);
        double h8 = h7 * h / 8;
        double h9 = h8 * h * (1.0 / 9);
        double[] q = mover.body().path().nextEnd().q();
        double[] v = mover.body().path().nextEnd().v();
        for (int j = 0; j < q.length; j++) {
            q[j] = d0[j] + (h * d1[j] + h2 * d2[j] + h3 * d3[j] + h4 * d4[j]
                    + (h5 * d5[j] + h6 * d6[j] + h7 * d7[j] + h8 * d8[j] + h9 * d9[j]));
            v[j] = d1[j] + (h * d2[j] + h2 * d3[j] + h3 * d4[j] + h4 * d5[j]
                    + (h5 * d6[j] + h6 * d7[j] + h7 * d8[j] + h8 * d9[j]));
        }
    }
}
