package org.pound.engine.assessment;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pound.engine.contact.FreeImpact;

/**
 * The linear spring and dashpot that lose as much energy as an impact does, by Naderpour, Khatami and Barros, "Creation
 * of a new equation of motion to calculate dissipated energy between two adjacent buildings", eq. 6 to 15.
 *
 * <p>They drive the pair through δ = δ₀ sin ωt, which draws an ellipse. To match it to an impact is our own step: δ₀ is
 * the peak indentation, k the force there over δ₀, ω the natural frequency √(k / m) as in their eq. 23, and the
 * impact is the half of the cycle in which δ is above zero.
 *
 * @param amplitude δ₀
 * @param ratio ζ, by eq. 10 and 11
 */
public record EquivalentLoop(double mass, double stiffness, double amplitude, double ratio) {
    /** None for an impact that has no indentation, as under the impulse law. */
    public static Optional<EquivalentLoop> of(FreeImpact impact, double mass) {
        double[] indentations = impact.trace().indentations();
        return IntStream.range(0, indentations.length).boxed().max(Comparator.comparingDouble(i -> indentations[i]))
                .map(turn -> {
                    double amplitude = indentations[turn];
                    double stiffness = impact.trace().forces()[turn] / amplitude;
                    double perCycle = 2 * Math.max(0, impact.energyLost());
                    return new EquivalentLoop(mass, stiffness, amplitude,
                            perCycle / (2 * Math.PI * stiffness * amplitude * amplitude));
                });
    }

    public double frequency() {
        return Math.sqrt(stiffness / mass);
    }

    /** c of eq. 12, in N·s/m. */
    public double dashpot() {
        return 2 * stiffness * ratio / frequency();
    }

    /** c of eq. 15, which they derive for damping that does not depend on the rate; NaN from a ratio of 1. */
    public double rateIndependentDashpot() {
        return ratio < 1 ? 2 * ratio * Math.sqrt(stiffness * mass) / Math.sqrt(1 - ratio) : Double.NaN;
    }

    /** δ at a phase ωt. */
    public double indentation(double phase) {
        return amplitude * StrictMath.sin(phase);
    }

    /** f_D of eq. 6, which lies on the ellipse of eq. 9. */
    public double dashpotForce(double phase) {
        return dashpot() * frequency() * amplitude * StrictMath.cos(phase);
    }

    /** The spring's and the dashpot's force together (eq. 5). */
    public double force(double phase) {
        return stiffness * indentation(phase) + dashpotForce(phase);
    }
}
