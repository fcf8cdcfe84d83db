package org.pound.engine.solver.internal.step;

import org.pound.engine.solver.Integrator;

/** A way to take a cluster through one segment of time. */
interface Stepper {
    static Stepper of(Integrator integrator) {
        return integrator instanceof Integrator.Alpha alpha ? new AlphaMethod(alpha) : new DormandPrince();
    }

    /** Whether a building that neither touches nor yields may take its exact step instead. */
    boolean allowsFlight();

    /**
     * Takes the segment in hand from its start, whose accelerations are known, to an event or to no later than the
     * given time. It leaves the end, and then the middle, evaluated and sampled; a crowd's has no middle.
     *
     * @return whether the segment ends at an event
     */
    boolean advance(Cluster cluster, double from, double until);
}
