package org.pound.engine.solver.internal.force;

/** The three instants of a segment. */
public enum Instant {
    START, MIDDLE, END
}
