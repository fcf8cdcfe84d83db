package org.pound.engine.contact;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How slabs meet.
 *
 * @param stiffness that of one interface, in N/m or N/m^1.5; with none, {@link #stiffnessFor} chooses it
 * @param restitution the one asked for; 1 for a law that has none, and where a {@code loss} stands in its place
 * @param calibrated whether the damping is solved for, so that a free impact rebounds at exactly that restitution
 * @param friction Coulomb's coefficient, or zero
 * @param loss a damping that is stated directly, or a restitution that depends on the speed
 * @param buffer where a bumper bottoms out, or a filling crushes
 */
public record Contact(Law law, OptionalDouble stiffness, double restitution, boolean calibrated, double friction,
        Optional<Loss> loss, Optional<Buffer> buffer) {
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
        checkStiffness(stiffness.orElse(1));
        buffer.ifPresent(stated -> checkBuffer(law, stiffness, stated));
        checkRestitution(law, restitution);
        if (!law.hasRestitution() && restitution != 1) {
            throw noRestitution(law);
        }
        loss.ifPresent(stated -> checkLoss(law, restitution, calibrated, stated));
        if (calibrated && !law.hasDamper()) {
            throw new IllegalArgumentException(name + " has no damper to calibrate; remove calibrated");
        }
        if (!(friction >= 0 && friction <= MOST_FRICTION)) {
            throw new IllegalArgumentException("the friction coefficient must be from 0 to 2");
        }
    }

    /** A contact with no buffer. */
    public Contact(Law law, OptionalDouble stiffness, double restitution, boolean calibrated, double friction,
            Optional<Loss> loss) {
        this(law, stiffness, restitution, calibrated, friction, loss, Optional.empty());
    }

    /** A contact with one restitution. */
    public Contact(Law law, OptionalDouble stiffness, double restitution, boolean calibrated, double friction) {
        this(law, stiffness, restitution, calibrated, friction, Optional.empty());
    }

    static void checkStiffness(double stiffness) {
        if (!(stiffness >= 1 && stiffness <= MOST_STIFFNESS)) {
            throw new IllegalArgumentException("the contact stiffness must be from 1 to 1e14 in SI units");
        }
    }

    private static void checkBuffer(Law law, OptionalDouble stiffness, Buffer buffer) {
        if (law != buffer.law()) {
            throw new IllegalArgumentException("law " + law.keyword() + " does not " + (buffer.law() == Law.BUMPER
                    ? "bottom out" : "crush") + "; choose law " + buffer.law().keyword());
        }
        if (stiffness.isEmpty()) {
            throw new IllegalArgumentException("law " + law.keyword() + " needs the stiffness of its material");
        }
    }

    private static void checkRestitution(Law law, double restitution) {
        if (!(restitution >= 0 && restitution <= 1)) {
            throw new IllegalArgumentException("restitution must be from 0 to 1");
        }
        if (law.hasDamper() && restitution < LEAST_DAMPED_RESTITUTION) {
            throw new IllegalArgumentException("law " + law.keyword() + " needs a restitution of at least "
                    + LEAST_DAMPED_RESTITUTION + "; law impulse goes down to 0");
        }
    }

    private static IllegalArgumentException noRestitution(Law law) {
        return new IllegalArgumentException("law " + law.keyword() + (law == Law.CRUSHING
                ? " loses energy by crushing alone" : " loses no energy") + ", so it takes no restitution");
    }

    private static void checkLoss(Law law, double restitution, boolean calibrated, Loss loss) {
        String name = "law " + law.keyword();
        if (restitution != 1) {
            throw new IllegalArgumentException("a contact takes one restitution, a table of them or a damping, and "
                    + "only one of these");
        }
        if (loss instanceof Loss.BySpeed table) {
            if (!law.hasRestitution()) {
                throw noRestitution(law);
            }
            table.restitutions().forEach(each -> checkRestitution(law, each));
        } else if (!law.hasDashpot()) {
            throw new IllegalArgumentException(name + " has no dashpot, so it takes no damping; "
                    + (law.hasRestitution() ? "state a restitution" : "choose a law such as kelvin_voigt"));
        } else if (calibrated) {
            throw new IllegalArgumentException("a stated damping is used as it is; remove calibrated");
        } else if (loss instanceof Loss.Dashpot && law.hertzian()) {
            throw new IllegalArgumentException("the dashpot of " + name + " grows with the indentation; state its "
                    + "damping as a ratio");
        } else if (loss instanceof Loss.Ratio stated && law == Law.KELVIN_VOIGT && stated.ratio() >= 1) {
            throw new IllegalArgumentException(name + " does not rebound at a damping ratio of 100 % or more");
        }
    }

    public static Contact impulse(double restitution) {
        return new Contact(Law.IMPULSE, OptionalDouble.empty(), restitution, false, 0);
    }

    /** A force law as published, without friction. */
    public static Contact of(Law law, double stiffness, double restitution) {
        return new Contact(law, OptionalDouble.of(stiffness), restitution, false, 0);
    }

    /** A bumper or a filling, without friction. */
    public static Contact of(double stiffness, Buffer buffer) {
        return new Contact(buffer.law(), OptionalDouble.of(stiffness), 1, false, 0, Optional.empty(),
                Optional.of(buffer));
    }

    public Contact withFriction(double coefficient) {
        return new Contact(law, stiffness, restitution, calibrated, coefficient, loss, buffer);
    }

    public Contact withStiffness(double other) {
        return new Contact(law, OptionalDouble.of(other), restitution, calibrated, friction, loss, buffer);
    }

    /** The same contact, with a loss in place of its restitution. */
    public Contact withLoss(Loss other) {
        return new Contact(law, stiffness, 1, calibrated, friction, Optional.of(other), buffer);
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

    /** The restitution that is asked for at an approach speed; 1 where the damping is stated instead. */
    public double restitutionAt(double speed) {
        return loss.isPresent() && loss.get() instanceof Loss.BySpeed table ? table.at(speed) : restitution;
    }

    /** Whether the damping is stated directly, so that no restitution is asked for. */
    public boolean statesDamping() {
        return loss.isPresent() && !dependsOnSpeed();
    }

    public boolean dependsOnSpeed() {
        return loss.isPresent() && loss.get() instanceof Loss.BySpeed;
    }

    /**
     * The damping in use, as {@link Law#damping} defines it: the published, the calibrated or the stated one. Under a
     * table it is that at {@link #DEFAULT_SPEED}.
     *
     * @throws IllegalStateException for a stated dashpot, whose ratio depends on the mass
     */
    public double damping() {
        if (loss.isPresent() && loss.get() instanceof Loss.Dashpot) {
            throw new IllegalStateException("the damping ratio of a dashpot depends on the mass");
        }
        return damping(1, DEFAULT_SPEED);
    }

    /** The damping in use in the impact of an effective mass at a speed. */
    public double damping(double mass, double speed) {
        if (loss.isEmpty()) {
            return calibrated ? Calibration.damping(law, restitution) : law.damping(restitution);
        }
        if (loss.get() instanceof Loss.Ratio stated) {
            return stated.ratio();
        }
        if (loss.get() instanceof Loss.Dashpot stated) {
            return stated.coefficient() / (2 * Math.sqrt(stiffnessFor(mass) * mass));
        }
        return calibrated ? Calibration.interpolated(law, restitutionAt(speed)) : law.damping(restitutionAt(speed));
    }

    /**
     * The restitution of one free impact. Without a {@link #loss} it depends on neither mass, stiffness nor speed; with
     * one it is that for {@link #damping()}.
     */
    public double deliveredRestitution() {
        return calibrated || !law.hasDamper() ? restitutionAt(DEFAULT_SPEED) : Calibration.delivered(law, damping());
    }

    /** A warning, with the figure, if the law as published misses a restitution that is asked for by much. */
    public Optional<String> warning() {
        if (calibrated || !law.hasDamper() || statesDamping()) {
            return Optional.empty();
        }
        List<Double> asked = loss.isPresent() && loss.get() instanceof Loss.BySpeed table ? table.restitutions()
                : List.of(restitution);
        double worst = Collections.max(asked, Comparator.comparingDouble(e -> Math.abs(asPublished(e) - e)));
        if (Math.abs(asPublished(worst) - worst) <= LARGE_MISS) {
            return Optional.empty();
        }
        return Optional.of(String.format(Locale.ROOT, "law %s as published rebounds at %.3f, not at the restitution "
                + "%.3f asked for; add calibrated to get that", law.keyword(), asPublished(worst), worst));
    }

    private double asPublished(double asked) {
        return Calibration.delivered(law, law.damping(asked));
    }

    /** The force law of an interface with an effective mass; under a table, at {@link #DEFAULT_SPEED}. */
    public ForceLaw forceLaw(double mass) {
        return forceLaw(mass, DEFAULT_SPEED);
    }

    /** The force law of an interface with an effective mass, for an impact that starts at a speed. */
    public ForceLaw forceLaw(double mass, double speed) {
        return new ForceLaw(law, stiffnessFor(mass), damping(mass, speed), mass, buffer);
    }
}
