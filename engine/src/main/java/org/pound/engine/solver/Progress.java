package org.pound.engine.solver;

/** Hears how far a run has come, and can stop it. */
@FunctionalInterface
public interface Progress {
    Progress NONE = share -> true;

    /** Takes the share that is done, from 0 to 1. On false the run ends in a {@code CancellationException}. */
    boolean proceed(double share);
}
