package org.pound.engine.assessment.internal.sway;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.spectrum.EurocodeSpectrum;
import org.pound.engine.motion.spectrum.ScaledSpectrum;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.structure.Bearing;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Member;

/**
 * An isolated building with each bearing replaced by its secant stiffness at the design displacement, and by a dashpot
 * that loses as much in a cycle: the equivalent linear model of EN 1998-1, 10.9.2. The displacement is that of the
 * slab's centre of mass in the worst direction, and is iterated.
 *
 * @param damping the bearings' own effective ratio
 * @param misfit why the code does not allow the model here, as a clause
 */
public record EquivalentIsolators(Building building, double displacement, double damping, Optional<String> misfit) {
    /** The least rise of the force over the second half of the displacement, as a share of the weight. */
    private static final double LEAST_RESTORING_SHARE = 0.025;
    private static final double FIRST_GUESS = 0.2;
    private static final double SETTLED = 1e-3;
    private static final int MOST_ROUNDS = 60;

    public static EquivalentIsolators of(Building stated, Spectrum spectrum, double scale) {
        double next = FIRST_GUESS;
        for (int round = 1;; round++) {
            double displacement = next;
            Building building = linear(stated, displacement);
            next = response(building, spectrum, scale);
            boolean settled = Math.abs(next - displacement) <= SETTLED * displacement;
            if (settled || round == MOST_ROUNDS || next == 0) {
                double damping = sum(stated, bearing -> loss(bearing, stated, displacement))
                        / (2 * Math.PI * secant(stated, displacement) * displacement * displacement);
                return new EquivalentIsolators(building, displacement, damping, settled
                        ? misfit(stated, displacement, damping, isEurocode(spectrum))
                        : Optional.of("their displacement does not settle"));
            }
        }
    }

    private static boolean isEurocode(Spectrum spectrum) {
        return spectrum instanceof ScaledSpectrum scaled ? isEurocode(scaled.original())
                : spectrum instanceof EurocodeSpectrum;
    }

    /** The conditions of EN 1998-1, 10.9.2(5). Where it asks for half, ASCE 7-16, 17.4.1 asks for a third. */
    private static Optional<String> misfit(Building stated, double displacement, double damping, boolean eurocode) {
        double whole = secant(stated, displacement);
        if (damping > ModalCombination.MOST_ADDED_DAMPING) {
            return Optional.of("their effective damping is " + Math.round(100 * damping) + " %, which is above 30 %");
        }
        if (whole < secant(stated, displacement / 5) / (eurocode ? 2 : 3)) {
            return Optional.of("their secant stiffness is less than " + (eurocode ? "half" : "a third")
                    + " of that at a fifth of their displacement");
        }
        double restoring = (whole - secant(stated, displacement / 2) / 2) * displacement;
        return damping > 0 && restoring < LEAST_RESTORING_SHARE * IntensityMeasures.GRAVITY * stated.mass()
                ? Optional.of("their force rises by less than 2.5 % of the weight over the second half of their "
                        + "displacement") : Optional.empty();
    }

    private static double sum(Building stated, ToDoubleFunction<Bearing> figure) {
        return stated.isolators().stream().map(Member.Isolator::bearing).mapToDouble(figure).sum();
    }

    private static double secant(Building stated, double displacement) {
        return sum(stated, bearing -> secant(bearing, stated, displacement));
    }

    private static double secant(Bearing bearing, Building stated, double displacement) {
        double initial = bearing.stiffness(stated.weightOnIsolator());
        return bearing.yielding(stated.weightOnIsolator()).map(limit -> Math.min(initial,
                limit.hardening() * initial + (1 - limit.hardening()) * limit.force() / displacement)).orElse(initial);
    }

    /** The area of one loop. */
    private static double loss(Bearing bearing, Building stated, double displacement) {
        double initial = bearing.stiffness(stated.weightOnIsolator());
        return bearing.yielding(stated.weightOnIsolator()).map(limit -> 4 * (1 - limit.hardening()) * limit.force()
                * Math.max(0, displacement - limit.force() / initial)).orElse(0.0);
    }

    private static Building linear(Building stated, double displacement) {
        double frequency = linear(stated, displacement, Double.POSITIVE_INFINITY).modes().frequency(0);
        return linear(stated, displacement, frequency);
    }

    private static Building linear(Building stated, double displacement, double frequency) {
        return stated.withMembers(member -> {
            if (!(member instanceof Member.Isolator isolator)) {
                return List.of(member);
            }
            double dashpot = loss(isolator.bearing(), stated, displacement)
                    / (Math.PI * frequency * displacement * displacement);
            return List.of(new Member.Isolator(isolator.at(),
                    new Bearing.Rubber(secant(isolator.bearing(), stated, displacement), Optional.empty())),
                    new Member.Damper(isolator.at(), 0, dashpot),
                    new Member.Damper(isolator.at(), Math.PI / 2, dashpot));
        });
    }

    private static double response(Building building, Spectrum spectrum, double scale) {
        ModalCombination combination = new ModalCombination(List.of(building), spectrum, scale,
                spectrum.mostDamping());
        return IntStream.range(0, building.planar() ? 1 : 12).mapToDouble(step -> {
            double angle = step * Math.PI / 12;
            return combination.peak(building.modes().project(building.driftAt(building.centre(1), 1,
                    Point.direction(angle)))).along(angle);
        }).max().orElseThrow();
    }
}
