package org.pound.engine.structure;

/** A spring beside a dashpot: in N/m and N·s/m, or for a rotation in N·m/rad and N·m·s/rad. */
public record Impedance(double stiffness, double damping) {
    public Impedance {
        Require.positive(stiffness, "a foundation cannot stand without springs: each stiffness");
        Require.within(damping, 0, Double.MAX_VALUE, "a foundation's damping cannot be negative");
    }
}
