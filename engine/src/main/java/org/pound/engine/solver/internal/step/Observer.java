package org.pound.engine.solver.internal.step;

/** Watches the accepted steps of a {@link Simulation}, and changes nothing. */
public interface Observer {
    /** The bodies' paths through the grid step are final, and about to be committed. */
    default void beforeCommit() {
    }

    default void afterCommit() {
    }
}
