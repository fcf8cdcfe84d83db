package org.pound.engine.solver.internal.step;

import java.util.Arrays;
import java.util.List;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.solver.internal.force.Contacts;

/**
 * Even steps by Verlet's method for a crowd of buildings that strike each other too often to stop them all at each
 * event. It is of second order, and rounds events to its steps; see {@link Contacts#roundTo}.
 */
final class Leapfrog implements Stepper {
    /** Radians that a body's first mode, and its last, may turn through in a step; and the longest step in seconds. */
    private static final double FIRST_MODE_TURN = 0.035;
    private static final double LAST_MODE_TURN = 0.4;
    private static final double LONGEST = 0.001;
    /** The share of a mode's speed that its damping may take in a step. */
    private static final double SLOWING = 0.4;

    /** The longest step that a body allows by itself; zero if it has parts that need their error controlled. */
    static double longestStep(Mover mover) {
        ModalSystem system = mover.body().system();
        double[] stiffness = system.stiffness();
        double[] damping = system.damping();
        double slowing = system.classical() ? Vectors.largest(damping, 0, damping.length)
                : Arrays.stream(damping).sum();
        return mover.elements().variables().length > 0 ? 0 : Math.min(Math.min(LONGEST, SLOWING / slowing),
                Math.min(FIRST_MODE_TURN / Math.sqrt(stiffness[0]),
                        LAST_MODE_TURN / Math.sqrt(stiffness[stiffness.length - 1])));
    }

    @Override
    public boolean allowsFlight() {
        return true;
    }

    @Override
    public boolean advance(Cluster cluster, double from, double until) {
        double h = cluster.evenStep(from, until - from);
        List<Mover> movers = cluster.movers();
        boolean yields = false;
        for (int i = 0; i < movers.size(); i++) {
            drift(movers.get(i).body(), h);
            yields |= movers.get(i).elements().present();
        }
        cluster.evaluateRounded(from + h, h);
        for (int i = 0; i < movers.size(); i++) {
            kick(movers.get(i).body(), h);
        }
        return yields || cluster.contacts().impulsive();
    }

    /** Finds the displacements at the end, and the velocities there closely enough for the forces. */
    private static void drift(Body body, double h) {
        State start = body.path().nextStart();
        State end = body.path().nextEnd();
        double[] q0 = start.q();
        double[] v0 = start.v();
        double[] a0 = start.a();
        double[] q = end.q();
        double[] v = end.v();
        for (int j = 0; j < q.length; j++) {
            double gain = h * a0[j];
            q[j] = q0[j] + h * (v0[j] + gain / 2);
            v[j] = v0[j] + gain;
        }
        body.moveTo(end);
        body.wander(h);
    }

    private static void kick(Body body, double h) {
        State start = body.path().nextStart();
        State end = body.path().nextEnd();
        double[] v0 = start.v();
        double[] a0 = start.a();
        double[] v = end.v();
        double[] a = end.a();
        for (int j = 0; j < v.length; j++) {
            v[j] = v0[j] + h / 2 * (a0[j] + a[j]);
        }
    }
}
