package org.pound.engine.contact;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How slabs meet.
 *
 * @param stiffness that of one interface, in N/m or N/m^1.5; with none, {@link #stiffnessFor} chooses it
 * @param restitution the one asked for; 1 for a law that has none
 * @param calibrated whether the damping is solved for, so that a free impact rebounds at exactly that restitution
 * @param friction Coulomb's coefficient, or zero
 */
public record Contact(Law law, OptionalDouble stiffness, double restitution, boolean calibrated, double friction) {
    /** The least restitution of a law with a damper. Toward zero the damping grows without bound. */
    public static final double LEAST_DAMPED_RESTITUTION = 0.05;
    /** Seconds that an undamped impact lasts when no stiffness is given. */
    public static final double DEFAULT_DURATION = 0.02;
    /** The approach speed in m/s at which a Hertz law lasts {@link #DEFAULT_DURATION}. */
    public static final double DEFAULT_SPEED = 0.5;

    /** A law misses its restitution by much when it is off by more than this. */
    private static final double LARGE_MISS = 0.03;
    /** A Hertz impact lasts this many times its peak indentation over its approach speed. */
    private static final double HERTZ_DURATION = 2.9433;
    /** Far above any real contact. A stiffer one would carry its force on less than the solver resolves. */
    private static final double MOST_STIFFNESS = 1e14;
    private static final double MOST_FRICTION = 2;

    public Contact {
        String name = "law " + law.keyword();
        if (stiffness.isPresent() && !law.hasStiffness()) {
            throw new IllegalArgumentException(name + " has no stiffness; remove it, or choose a force law");
        }
        if (!(stiffness.orElse(1) >= 1 && stiffness.orElse(1) <= MOST_STIFFNESS)) {
            throw new IllegalArgumentException("the contact stiffness must be from 1 to 1e14 in SI units");
        }
        if (!(restitution >= 0 && restitution <= 1)) {
            throw new IllegalArgumentException("restitution must be from 0 to 1");
        }
        if (!law.hasRestitution() && restitution != 1) {
            throw new IllegalArgumentException(name + " loses no energy, so it takes no restitution");
        }
        if (law.hasDamper() && restitution < LEAST_DAMPED_RESTITUTION) {
            throw new IllegalArgumentException(name + " needs a restitution of at least " + LEAST_DAMPED_RESTITUTION
                    + "; law impulse goes down to 0");
        }
        if (calibrated && !law.hasDamper()) {
            throw new IllegalArgumentException(name + " has no damper to calibrate; remove calibrated");
        }
        if (!(friction >= 0 && friction <= MOST_FRICTION)) {
            throw new IllegalArgumentException("the friction coefficient must be from 0 to 2");
        }
    }

    public static Contact impulse(double restitution) {
        return new Contact(Law.IMPULSE, OptionalDouble.empty(), restitution, false, 0);
    }

    /** A force law as published, without friction. */
    public static Contact of(Law law, double stiffness, double restitution) {
        return new Contact(law, OptionalDouble.of(stiffness), restitution, false, 0);
    }

    public Contact withFriction(double coefficient) {
        return new Contact(law, stiffness, restitution, calibrated, coefficient);
    }

    /** The stated stiffness, or else the one with which an effective mass rebounds in {@link #DEFAULT_DURATION}. */
    public double stiffnessFor(double mass) {
        if (stiffness.isPresent()) {
            return stiffness.getAsDouble();
        }
        if (!law.hertzian()) {
            return mass * Math.PI * Math.PI / (DEFAULT_DURATION * DEFAULT_DURATION);
        }
        double indentation = DEFAULT_SPEED * DEFAULT_DURATION / HERTZ_DURATION;
        return 1.25 * mass * DEFAULT_SPEED * DEFAULT_SPEED / StrictMath.pow(indentation, 2.5);
    }

    /** The damping in use, as {@link Law#damping} defines it: the published one, or the calibrated one. */
    public double damping() {
        return calibrated ? Calibration.damping(law, restitution) : law.damping(restitution);
    }

    /** The restitution of one free impact, which depends on neither mass, stiffness nor speed. */
    public double deliveredRestitution() {
        return calibrated || !law.hasDamper() ? restitution : Calibration.delivered(law, damping());
    }

    /** A warning, with the figure, if the law as published misses the restitution asked for by much. */
    public Optional<String> warning() {
        double delivered = deliveredRestitution();
        if (Math.abs(delivered - restitution) <= LARGE_MISS) {
            return Optional.empty();
        }
        return Optional.of(String.format(Locale.ROOT, "law %s as published rebounds at %.3f, not at the restitution "
                + "%.3f asked for; add calibrated to get that", law.keyword(), delivered, restitution));
    }

    /** The force law of an interface with an effective mass. */
    public ForceLaw forceLaw(double mass) {
        return new ForceLaw(law, stiffnessFor(mass), damping(), mass);
    }
}
