package org.pound.engine.solver;

/** The terms of {@link Energy} through time, as the columns named here. */
public record EnergyHistory(Table table) {
    public static final int INPUT = 0;
    public static final int KINETIC = 1;
    public static final int STRAIN = 2;
    public static final int DAMPING = 3;
    public static final int HYSTERETIC = 4;
    public static final int CONTACT = 5;
}
