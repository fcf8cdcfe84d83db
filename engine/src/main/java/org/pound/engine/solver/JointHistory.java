package org.pound.engine.solver;

/**
 * A joint at one level. Its table has the columns {@link #OPENING}, {@link #FREE_OPENING} and {@link #FORCE}.
 */
public record JointHistory(String first, String second, double elevation, Table table) {
    /** The least clearance between the outlines, below zero while they are indented. */
    public static final int OPENING = 0;
    /** The same when the buildings swing freely. */
    public static final int FREE_OPENING = 1;
    /** The sum of the normal forces at this level; zero under the impulse law. */
    public static final int FORCE = 2;
}
