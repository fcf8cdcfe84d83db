package org.pound.engine.contact;

/** The force of one interface. It has no memory: the caller keeps the speed at first touch. */
public final class ForceLaw {
    private final boolean hertzian;
    private final Law.Damper damper;
    private final double exponent;
    private final double stiffness;
    private final double damping;
    private final double dashpot;
    private final double mass;

    /** Takes a force law, its damping as {@link Law#damping} defines it, and the interface's effective mass. */
    public ForceLaw(Law law, double stiffness, double damping, double mass) {
        if (!law.hasStiffness()) {
            throw new IllegalArgumentException("law " + law.keyword() + " has no force");
        }
        hertzian = law.hertzian();
        damper = law.damper();
        exponent = law.exponent();
        this.stiffness = stiffness;
        this.damping = damping;
        this.mass = mass;
        dashpot = 2 * damping * Math.sqrt(stiffness * mass);
    }

    public double stiffness() {
        return stiffness;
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
        double elastic = elastic(indentation);
        if (damper == Law.Damper.NONE || damper == Law.Damper.APPROACH && !closing) {
            return elastic;
        }
        if (damper == Law.Damper.HYSTERESIS) {
            return elastic * Math.max(0, 1 + damping * rate / firstSpeed);
        }
        return elastic + dashpot * rate * (hertzian ? Math.sqrt(Math.sqrt(Math.max(0, indentation))) : 1);
    }

    /** The spring's part of the force. */
    public double elastic(double indentation) {
        return hertzian ? stiffness * indentation * Math.sqrt(Math.max(0, indentation)) : stiffness * indentation;
    }

    /** The energy in the spring. */
    public double stored(double indentation) {
        return elastic(indentation) * indentation / (exponent + 1);
    }

    /** The peak indentation of a free impact at a speed, were there no damping. */
    public double undampedIndentation(double speed) {
        return StrictMath.pow((exponent + 1) * mass * speed * speed / (2 * stiffness), 1 / (exponent + 1));
    }

    /** Roughly how long a free impact at a speed lasts. */
    public double duration(double speed) {
        return Math.PI * (hertzian ? undampedIndentation(speed) / speed : Math.sqrt(mass / stiffness));
    }
}
