package org.pound.engine.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomSiteTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("pound.sites", 60));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyRunEndsKeepsItsEnergyAndKeepsSlabsApart(int seed) {
        check(RandomSite.analysis(seed));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void soDoesEveryRunWithIsolatorsDampersLinksBuffersAndSoil(int seed) {
        check(RandomSite.fitted(seed));
    }

    private static void check(Analysis analysis) {
        RunResult result = new Solver().run(analysis, true, Progress.NONE);
        assertEquals(0, result.energy().error(), 0.005);
        assertTrue(result.energy().contact() > -1e-4 * result.energy().input(), "contact added energy");
        boolean tooNarrow = result.joints().stream().anyMatch(joint -> joint.requiredGap() > joint.gap() + 1e-4);
        assertTrue(!tooNarrow || !result.impacts().isEmpty(), "a joint is too narrow, but nothing struck");
        // Histories are relative to each building's own ground, so they do not show where a lag has put the slabs.
        if (analysis.shaking().orElseThrow().lags().isEmpty()) {
            // A millimetre covers the chords that stand in for arcs, and the second-order effects of twist.
            double indented = result.impacts().stream().mapToDouble(Impact::peakIndentation).max().orElse(0);
            // Contact takes a polygon of a hundred edges for its circle, which the drawn corners stand out from.
            double stray = analysis.site().buildings().stream().mapToDouble(one -> one.floor(1).outline().stray()).max()
                    .orElseThrow();
            assertEquals(OptionalDouble.empty(), Overlaps.firstDeeperThan(1.5 * indented + 1e-3 + 2 * stray,
                    analysis.site(), result));
        }
    }
}
