package org.pound.engine.contact;

import org.pound.engine.contact.internal.law.Formula;
import org.pound.engine.contact.internal.law.Pad;

/** The force of one interface. It has no memory: the caller keeps the speed at first touch. */
public final class ForceLaw {
    private final Formula formula;
    private final Pad pad;
    private final double exponent;
    private final double mass;

    /** Takes a force law, its damping as {@link Law#damping} defines it, and the interface's effective mass. */
    public ForceLaw(Law law, double stiffness, double damping, double mass) {
        if (!law.hasStiffness()) {
            throw new IllegalArgumentException("law " + law.keyword() + " has no force");
        }
        formula = law.implementation();
        pad = new Pad(law.hertzian(), stiffness, damping, 2 * damping * Math.sqrt(stiffness * mass));
        exponent = law.hertzian() ? 1.5 : 1;
        this.mass = mass;
    }

    public double stiffness() {
        return pad.stiffness();
    }

    /** As {@link Law#damping} defines it. */
    public double damping() {
        return pad.damping();
    }

    /** The force between slabs that touch. */
    public double force(double indentation, double rate, double firstSpeed) {
        return force(indentation, rate, firstSpeed, rate > 0);
    }

    /**
     * The force in one phase, continued smoothly past that phase's ends so that an integrator can step across them
     * and then locate them.
     */
    double force(double indentation, double rate, double firstSpeed, boolean closing) {
        return formula.force(pad, indentation, rate, firstSpeed, closing);
    }

    /** The spring's part of the force. */
    public double elastic(double indentation) {
        return pad.elastic(indentation);
    }

    /** The energy in the spring. */
    public double stored(double indentation) {
        return elastic(indentation) * indentation / (exponent + 1);
    }

    /** The peak indentation of a free impact at a speed, were there no damping. */
    public double undampedIndentation(double speed) {
        return StrictMath.pow((exponent + 1) * mass * speed * speed / (2 * stiffness()), 1 / (exponent + 1));
    }

    /** Roughly how long a free impact at a speed lasts. */
    public double duration(double speed) {
        return Math.PI * (pad.hertzian() ? undampedIndentation(speed) / speed : Math.sqrt(mass / stiffness()));
    }
}
