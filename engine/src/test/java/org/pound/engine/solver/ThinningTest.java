package org.pound.engine.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.Motions;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

class ThinningTest {
    private static final double MASS = 75e3;

    /** An undamped oscillator beside a heavy one, and far from them enough towers to use up the budget. */
    private static RunResult run(Contact contact, int towers) {
        List<Building> buildings = new ArrayList<>(List.of(
                Sites.oscillator("A", Sites.rectangle(0, 0, 10, 10), MASS, 1, 0).planar(true).build(),
                Sites.oscillator("B", Sites.rectangle(10.002, 0, 20, 10), 4 * MASS, 0.3, 0.05).planar(true).build()));
        for (int i = 1; i <= towers; i++) {
            buildings.add(Sites.tower("T" + i, 20, 3, 1e5, 1e5, Sites.rectangle(50 * i, 0, 50 * i + 10, 10), List.of())
                    .period(1.5).build());
        }
        return new Solver().run(Analysis.of(new Site(buildings, List.of()), Shaking.of(Motions.synthetic(1, 1, 120)),
                Optional.of(contact)), true, Progress.NONE);
    }

    private static int[] during(double[] times, Impact impact) {
        return IntStream.range(0, times.length).filter(i -> times[i] > impact.time() - 1e-8
                && times[i] < impact.time() + impact.duration() + 1e-8).toArray();
    }

    @Test
    void aShortRunKeepsEveryStepAndSaysNothing() {
        RunResult result = run(Contact.of(Law.LINEAR, 1e9, 1), 0);
        assertEquals(Optional.empty(), result.histories().orElseThrow().thinning());
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void thinnedHistoriesSaySoAndHoldEachImpactsForceAndEachFloorsPeaks() {
        RunResult result = run(Contact.of(Law.LINEAR, 1e9, 1), 20);
        Histories histories = result.histories().orElseThrow();
        Thinning thinning = histories.thinning().orElseThrow();
        assertTrue(thinning.stride() > 1);
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.startsWith("the histories are thinned")
                && warning.contains("every " + Figures.of(thinning.interval(), 3) + " s")));
        assertTrue(result.impacts().stream().filter(each -> each.time() > thinning.smallStepsUntil().orElseThrow())
                .count() > 20);
        BuildingHistory light = histories.buildings().get(0);
        double[] times = light.displacement().times();
        double[] u = light.displacement().column(0);
        double[] a = light.acceleration().column(0);
        assertTrue(IntStream.range(1, times.length).allMatch(i -> times[i] >= times[i - 1]));
        for (Impact impact : result.impacts()) {
            // Newton's law gives the contact force. An impact has at least eight samples, so one is within 2 %.
            double force = Arrays.stream(during(times, impact))
                    .mapToDouble(i -> -MASS * (a[i] + 4 * Math.PI * Math.PI * u[i])).max().orElse(0);
            assertEquals(1, force / impact.peakForce().orElseThrow(), 0.02, "at " + impact.time());
        }
        for (int i = 0; i < 3; i++) {
            BuildingHistory history = histories.buildings().get(i);
            FloorResult roof = result.buildings().get(i).roof();
            assertEquals(1, largest(history.ofFloor(history.displacement(), roof.floor(), 0)) / roof.peaks().u(), 0.01);
            assertEquals(1, largest(history.ofFloor(history.acceleration(), roof.floor(), 0))
                    / roof.peaks().acceleration(), 0.02);
        }
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    @Test
    void thinnedHistoriesHoldEachImpulseAsAJumpInVelocity() {
        RunResult result = run(Contact.impulse(0.9), 30);
        Histories histories = result.histories().orElseThrow();
        double until = histories.thinning().orElseThrow().smallStepsUntil().orElseThrow();
        double[] times = histories.buildings().get(0).velocity().times();
        double[] v = histories.buildings().get(0).velocity().column(0);
        List<Impact> late = result.impacts().stream().filter(each -> each.time() > until && each.duration() == 0)
                .toList();
        assertTrue(late.size() > 10);
        for (Impact impact : late) {
            int[] sides = during(times, impact);
            assertEquals(impact.impulse(), MASS * (v[sides[0]] - v[sides[sides.length - 1]]), 1e-6 * impact.impulse());
        }
    }
}
