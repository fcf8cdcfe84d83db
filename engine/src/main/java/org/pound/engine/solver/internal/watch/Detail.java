package org.pound.engine.solver.internal.watch;

/** How much a run finds out. It changes nothing in the motion. */
public enum Detail {
    /** Every floor's peaks, and every level of a joint. */
    FULL,
    /** See {@link org.pound.engine.solver.Solver#brief}. */
    BRIEF
}
