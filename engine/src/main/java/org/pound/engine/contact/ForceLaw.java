package org.pound.engine.contact;

import java.util.Optional;
import org.pound.engine.contact.internal.law.Formula;
import org.pound.engine.contact.internal.law.Pad;

/** The force of one interface. It has no memory: the caller keeps the speed at first touch, and any crush. */
public final class ForceLaw {
    private final Formula formula;
    private final Pad pad;
    private final double exponent;
    private final double mass;

    /** Takes a force law, its damping as {@link Law#damping} defines it, and the interface's effective mass. */
    public ForceLaw(Law law, double stiffness, double damping, double mass) {
        this(law, stiffness, damping, mass, Optional.empty());
    }

    ForceLaw(Law law, double stiffness, double damping, double mass, Optional<Buffer> buffer) {
        if (!law.hasStiffness()) {
            throw new IllegalArgumentException("law " + law.keyword() + " has no force");
        }
        formula = law.implementation();
        double knee = Double.POSITIVE_INFINITY;
        double beyond = stiffness;
        if (buffer.isPresent() && buffer.get() instanceof Buffer.Bottoming bumper) {
            knee = bumper.depth();
            beyond = bumper.stiffness();
        } else if (buffer.isPresent() && buffer.get() instanceof Buffer.Crushing filling) {
            knee = filling.force() / stiffness;
            beyond = 0;
        }
        pad = new Pad(law.hertzian(), stiffness, damping, 2 * damping * Math.sqrt(stiffness * mass), knee, beyond);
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

    /** The indentation at which a buffer bottoms out or crushes; infinite for any other law. */
    public double knee() {
        return pad.knee();
    }

    /** A buffer's force on one side of its knee, continued smoothly so that an integrator can step across that. */
    public double onBranch(double indentation, boolean pastKnee) {
        return pad.onBranch(indentation, pastKnee);
    }

    /** Whether what is pressed beyond the {@link #knee} is crushed, and never comes back. */
    public boolean crushes() {
        return pad.beyond() == 0;
    }

    /** The energy in the spring. Beyond the knee of a filling, it is the work that has been done on it. */
    public double stored(double indentation) {
        return pad.work(indentation);
    }

    /** The peak indentation of a free impact at a speed, were there no damping. */
    public double undampedIndentation(double speed) {
        return StrictMath.pow((exponent + 1) * mass * speed * speed / (2 * stiffness()), 1 / (exponent + 1));
    }

    /** Roughly how long a free impact at a speed lasts; on a bumper, its part beyond the knee. */
    public double duration(double speed) {
        return Math.PI * (pad.hertzian() ? undampedIndentation(speed) / speed
                : Math.sqrt(mass / Math.max(stiffness(), pad.beyond())));
    }
}
