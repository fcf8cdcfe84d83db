package org.pound.engine.solver.internal.step;

/** Watches the accepted steps of a {@link Simulation}, and changes nothing. */
public interface Observer {
    /** The bodies' paths through the grid step are final, and about to be committed. */
    default void beforeCommit() {
    }

    /** In place of that: the bodies are about to glide through so many steps of their courses. */
    void beforeGlide(int steps);

    default void afterCommit() {
    }
}
