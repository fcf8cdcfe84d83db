package org.pound.engine.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.Sites;

class SoilTest {
    private static final Soil SOIL = new Soil(1800, 200, 0.3, 0);

    private static double[] figures(Foundation.Springs springs, ToDoubleFunction<Impedance> figure) {
        return Stream.of(springs.sway(), springs.swayAcross(), springs.rockingAcross(), springs.rocking(),
                springs.twist().orElseThrow()).mapToDouble(figure).toArray();
    }

    private static void assertClose(double[] found, double unit, double... expected) {
        for (int i = 0; i < expected.length; i++) {
            assertEquals(1, found[i] / unit / expected[i], 4e-4, "figure " + i);
        }
    }

    /** A raft of 24 m by 12 m at a period of 0.5 s, worked out apart from Pound and given to four digits. */
    @Test
    void aRaftHasTheSpringsOfPaisAndKausel() {
        Point size = new Point(24, 12);
        assertClose(figures(SOIL.under(size, 0), Impedance::stiffness), 1e9, 3.321, 3.525, 159.96, 443.39, 424.30);
        Foundation.Springs shaken = SOIL.under(size, 4 * Math.PI);
        assertClose(figures(shaken, Impedance::stiffness), 1e9, 3.321, 3.525, 159.96 * 0.9681, 443.39 * 0.9148,
                424.30 * 0.9427);
        assertClose(figures(shaken, Impedance::damping), 1e6, 103.68, 103.68, 144.3, 1661, 1797);
    }

    private static Building turned(double angle) {
        return Sites.row(1, point -> point.turned(angle)).buildings().get(0).withFoundation(
                new Foundation(8e5, OptionalDouble.empty(), Optional.empty(), OptionalDouble.empty(), SOIL));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 1.2, Math.PI / 2})
    void aFoundationTurnsWithItsBuilding(double angle) {
        Modes straight = turned(0).modes();
        Modes skew = turned(angle).modes();
        for (int mode = 0; mode < straight.count(); mode++) {
            assertEquals(1, skew.period(mode) / straight.period(mode), 1e-8);
            assertEquals(straight.dampingRatio(mode), skew.dampingRatio(mode), 1e-7);
        }
    }

    /** Veletsos and Meek (1974), for a foundation with next to no mass. */
    @Test
    void swayAndRockingLengthenThePeriodAsSpringsInSeries() {
        Building building = Sites.oscillator("A", Sites.rectangle(0, 0, 10, 10), 1e5, 0.5, 0.05).planar(true)
                .foundation(new Foundation(1, OptionalDouble.of(1), Optional.empty(), OptionalDouble.empty(),
                        new Foundation.Springs(new Impedance(5e7, 0), new Impedance(4e8, 0)))).build();
        double stiffness = 1e5 * 16 * Math.PI * Math.PI;
        assertEquals(0.5 * Math.sqrt(1 + stiffness / 5e7 + stiffness * 9 / 4e8), building.modes().period(0), 1e-6);
    }
}
