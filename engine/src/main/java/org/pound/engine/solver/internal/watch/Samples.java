package org.pound.engine.solver.internal.watch;

import org.pound.engine.solver.internal.body.Leg;

/** A modal vector at the ends of a run of steps and at their middles, with bounds on it, for a {@link Sweep}. */
interface Samples {
    /** At most {@link Leg#STEPS}. */
    int steps();

    /** A bound on the size of a weighted sum plus an offset, all through them. */
    double most(double[] weights, double offset);

    /** Makes that bound closer, if that is worth its cost and has not been done, and says whether it did. */
    boolean tighten();

    /** How far that sum can be, at the middle of a step, from the mean of its ends. */
    double sag(double[] weights);

    /** Writes it from the start to the end of the last step. */
    void combine(double[] weights, double[] series);

    /** Whether the vector moves on through a step, and does not skip from one time to another. */
    boolean spans(int step);

    /** If so, the sum at its middle. */
    double middle(double[] weights, int step);
}
