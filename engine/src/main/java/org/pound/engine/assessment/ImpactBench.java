package org.pound.engine.assessment;

import org.pound.engine.contact.Contact;
import org.pound.engine.contact.ForceLaw;
import org.pound.engine.contact.FreeImpact;
import org.pound.engine.contact.ImpactTrace;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Table;

/**
 * One mass that strikes a fixed face, for comparing contact laws with each other and with tests.
 *
 * @param mass the effective mass
 * @param push a steady force into the contact, such as a falling ball's weight (Mahmoud, eq. 3.3)
 * @param spring a stiffness that holds the mass back, such as a pendulum's m g / l (eq. 3.4)
 */
public record ImpactBench(double mass, double speed, double push, double spring) {
    private static final int MOST_FITS = 200;
    /** A peak force is the largest of some hundred samples, and so is itself known to a few millionths. */
    private static final double FIT_TOLERANCE = 2e-5;

    public ImpactBench {
        if (!(mass > 0 && speed > 0 && Double.isFinite(mass * speed * speed) && push >= 0 && spring >= 0)) {
            throw new IllegalArgumentException("an impact needs a mass, and a velocity or a drop, above zero");
        }
    }

    public static ImpactBench free(double mass, double speed) {
        return new ImpactBench(mass, speed, 0, 0);
    }

    public static ImpactBench dropped(double mass, double height) {
        return new ImpactBench(mass, Math.sqrt(2 * IntensityMeasures.GRAVITY * height), mass
                * IntensityMeasures.GRAVITY, 0);
    }

    public static ImpactBench pendulum(double mass, double speed, double length) {
        if (!(length > 0)) {
            throw new IllegalArgumentException("a pendulum needs a length above zero");
        }
        return new ImpactBench(mass, speed, 0, mass * IntensityMeasures.GRAVITY / length);
    }

    /** The impact under a law. The impulse law takes no time and has no force, so its forces are NaN. */
    public FreeImpact strike(Contact contact) {
        if (contact.law().hasStiffness()) {
            ForceLaw law = contact.forceLaw(mass, speed);
            if (contact.law() == Law.KELVIN_VOIGT && law.damping() >= 1) {
                throw new IllegalArgumentException("the dashpot is " + Figures.of(100 * law.damping(), 4) + " % of "
                        + "critical for this mass and stiffness, and law kelvin_voigt does not rebound from 100 % on");
            }
            return FreeImpact.of(law, mass, speed, push, spring);
        }
        double e = contact.restitutionAt(speed);
        return new FreeImpact(e, Double.NaN, Double.NaN, 0, 0, (1 + e) * mass * speed,
                mass * speed * speed * (1 - e * e) / 2, new ImpactTrace.Builder().build());
    }

    /** The contact with the stiffness that gives a measured peak force. */
    public Contact fitted(Contact contact, double peakForce) {
        if (!contact.law().hasStiffness() || !(peakForce > 2 * push)) {
            throw new IllegalArgumentException("a stiffness can be fitted only for a force law, and to a peak force "
                    + "above "
                    + (push > 0 ? "twice the weight" : "zero"));
        }
        // In a free impact the peak force grows exactly as the stiffness to the power 1/2, or 2/5 under a Hertz law.
        // Beside a stated dashpot it grows more slowly, and the fit takes more rounds.
        double power = contact.law().hertzian() ? 2.5 : 2;
        double stiffness = contact.stiffnessFor(mass);
        for (int i = 0; i < MOST_FITS; i++) {
            Contact trial = contact.withStiffness(stiffness);
            double ratio = peakForce / strike(trial).peakForce();
            if (Math.abs(ratio - 1) < FIT_TOLERANCE) {
                return trial;
            }
            stiffness *= StrictMath.pow(ratio, power);
        }
        throw new IllegalArgumentException("no stiffness of law " + contact.law().keyword() + " gives that peak force");
    }

    /** ‖F − F̄‖ / ‖F‖ at the measured times, which count from first touch (Mahmoud, eq. 3.1). */
    public static double normalisedError(ImpactTrace computed, double[] times, double[] forces) {
        double[] own = computed.times();
        if (own.length == 0) {
            return Double.NaN;
        }
        Table history = new Table(own, new double[][] {computed.forces()});
        double misfit = 0;
        double size = 0;
        for (int i = 0; i < times.length; i++) {
            double force = times[i] < own[0] || times[i] > own[own.length - 1] ? 0 : history.at(0, times[i]);
            misfit += (forces[i] - force) * (forces[i] - force);
            size += forces[i] * forces[i];
        }
        return Math.sqrt(misfit / size);
    }
}
