package org.pound.versus;

import java.util.Locale;

/**
 * A model that {@code releng/opensees} states for both programs. Its tuned step is the longest at which OpenSees safely
 * keeps displacements within 1 % and forces within 2 % under El Centro 1940.
 */
enum Model {
    SHEAR(0.004, false, "A and B"),
    TORSION(0.0056, true, "A and B"),
    ROW(0.005, true, "A1 and B2"),
    YIELDING(0.004, false, "A and B");

    private final double tunedStep;
    private final boolean twists;
    private final String variedJoint;

    Model(double tunedStep, boolean twists, String variedJoint) {
        this.tunedStep = tunedStep;
        this.twists = twists;
        this.variedJoint = variedJoint;
    }

    double tunedStep() {
        return tunedStep;
    }

    /** If so, a roof has a twist too, and an interface has a contact at each of its two ends. */
    boolean twists() {
        return twists;
    }

    String variedJoint() {
        return variedJoint;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
