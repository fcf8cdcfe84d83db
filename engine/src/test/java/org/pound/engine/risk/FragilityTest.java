package org.pound.engine.risk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FragilityTest {
    private static Fragility.Stripe stripe(double intensity, int events) {
        return new Fragility.Stripe(intensity, events, 20);
    }

    /** The expected values were found apart from Pound, by direct search and by probit regression. */
    @Test
    void stripesGiveTheWorkedFit() {
        Fragility fit = Fragility.ofStripes(List.of(stripe(0.1, 0), stripe(0.15, 2), stripe(0.2, 6), stripe(0.3, 13),
                stripe(0.4, 17), stripe(0.6, 20)));
        assertEquals(0.25359, fit.median(), 1e-5);
        assertEquals(0.38999, fit.dispersion(), 1e-5);
    }

    /** 4000 draws find each figure to about 0.006, so three deviations are allowed. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void sampledOutcomesGiveTheirFragilityBack(long seed) {
        Random random = new Random(seed);
        double[] firsts = DoubleStream.generate(() -> 3 * Math.exp(0.35 * random.nextGaussian())).limit(4000).toArray();
        List<Fragility.Stripe> stripes = IntStream.range(0, 4).mapToObj(i -> new Fragility.Stripe(2 + 0.7 * i,
                (int) Arrays.stream(firsts).filter(first -> first < 2 + 0.7 * i).count(), firsts.length)).toList();
        double[] cut = Arrays.stream(firsts).map(first -> first < 3.3 ? first : Double.POSITIVE_INFINITY).toArray();
        for (Fragility fit : List.of(Fragility.ofFirsts(firsts, 100), Fragility.ofFirsts(cut, 3.3),
                Fragility.ofStripes(stripes))) {
            assertEquals(0, Math.log(fit.median() / 3), 0.02);
            assertEquals(0.35, fit.dispersion(), 0.02);
        }
    }

    @Test
    void outcomesThatAllowNoFitAreRefusedWithTheReason() {
        Map<String, Executable> refused = Map.of(
                "overlap in no range", () -> Fragility.ofStripes(List.of(stripe(1, 0), stripe(2, 9), stripe(3, 20))),
                "stronger stripes", () -> Fragility.ofStripes(List.of(stripe(1, 0), stripe(2, 0))),
                "weaker stripes", () -> Fragility.ofStripes(List.of(stripe(1, 20), stripe(2, 20))),
                "does not rise", () -> Fragility.ofStripes(List.of(stripe(1, 12), stripe(2, 5))),
                "no dispersion", () -> Fragility.ofFirsts(new double[] {2, 2, 2}, 9),
                "only one of the 2", () -> Fragility.ofFirsts(new double[] {2, Double.POSITIVE_INFINITY}, 9));
        refused.forEach((reason, attempt) -> assertTrue(
                assertThrows(IllegalArgumentException.class, attempt).getMessage().contains(reason), reason));
    }
}
