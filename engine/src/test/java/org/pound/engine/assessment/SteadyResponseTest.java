package org.pound.engine.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.motion.Motions;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Solver;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Wall;

/** Tran and Kasai's system of section 4.2: T = 1 s, ξ = 0.02 and κ = 4, under 0.6 g. */
class SteadyResponseTest {
    private static final double MASS = 1e5;
    private static final double OMEGA = 2 * Math.PI;
    private static final double AMPLITUDE = 0.6 * 9.80665;
    private static final Contact SPRING = Contact.of(Law.LINEAR, 3 * MASS * OMEGA * OMEGA, 1);

    private static SteadyResponse steady(double gap, Contact contact, double period, double duration, double scale) {
        Building building = Building.named("A", List.of(new Floor(4, MASS, strip(0, 10), List.of())),
                new Damping.Modal(0.02)).planar(true).period(1).build();
        Site site = new Site(List.of(building), List.of(new Wall("W", strip(10 + gap, 20), OptionalDouble.empty())));
        Analysis analysis = Analysis.of(site,
                Shaking.of(Motions.harmonic(AMPLITUDE, period, duration)).withScale(scale), Optional.of(contact));
        return SteadyResponse.of(analysis, new Solver().run(analysis, true, Progress.NONE), AMPLITUDE, period);
    }

    private static Outline strip(double from, double to) {
        return Outline.of(Ring.rectangle(new Point(from, 0), new Point(to, 10)));
    }

    @Test
    void clearOfTheWallBothTheRunAndTheEstimateAreTheClosedForm() {
        double ratio = 1 / 0.7;
        double exact = 2 * AMPLITUDE / (OMEGA * OMEGA) / Math.hypot(1 - ratio * ratio, 0.04 * ratio);
        SteadyResponse steady = steady(4, SPRING, 0.7, 100, -2);
        assertEquals(exact, steady.sways().get(0), 5e-4 * exact);
        assertEquals(exact, steady.peaks().orElseThrow().left(), 5e-4 * exact);
        assertEquals(exact, steady.estimate().orElseThrow().freeDisplacement(), 1e-9);
        assertEquals(0, steady.force());
        assertEquals(List.of(), steady.warnings());
    }

    @Test
    void theSubharmonicAtOneWallMatchesASeparateIntegration() {
        double step = 2e-5;
        double u = 0;
        double v = 0;
        double right = 0;
        double left = 0;
        for (double t = 0; t < 80; t += step) {
            v -= step * (0.04 * OMEGA * v + OMEGA * OMEGA * (u + 3 * Math.max(0, u))
                    + AMPLITUDE * Math.sin(2 * Math.PI * t / 0.375));
            u += step * v;
            right = t < 64 ? 0 : Math.max(right, u);
            left = t < 64 ? 0 : Math.max(left, -u);
        }
        SteadyResponse steady = steady(0, SPRING, 0.375, 80, 1);
        // Pound promises 1 % in a displacement and 2 % in a force.
        assertEquals(right, steady.peaks().orElseThrow().right(), 0.01 * right);
        assertEquals(left, steady.peaks().orElseThrow().left(), 0.01 * left);
        assertEquals(1, steady.force() / (3 * MASS * OMEGA * OMEGA * right), 0.02);
    }

    @Test
    void whatIsNotSteadyOrHasNoEstimateSaysSo() {
        assertTrue(steady(4, SPRING, 1, 15, 1).warnings().get(0).contains("not steady"));
        assertTrue(steady(4, SPRING, 1, 9, 1).warnings().get(0).contains("9 cycles, too few"));
        SteadyResponse impulses = steady(0.5, Contact.impulse(0.5), 0.9, 40, 1);
        assertTrue(impulses.warnings().get(0).contains("no estimate"), impulses.warnings().toString());
        assertEquals(Optional.empty(), impulses.estimate());
        assertEquals(Double.NaN, impulses.force());
    }
}
