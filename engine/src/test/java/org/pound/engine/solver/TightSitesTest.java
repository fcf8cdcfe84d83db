package org.pound.engine.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.Motions;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Wall;

/** Buildings that are wedged in, or that are small beside the sway of others. */
class TightSitesTest {
    private static final Accelerogram RECORD = Motions.synthetic(3, 3, 4);

    private static Building house(String name, double height, double from, double period) {
        return Sites.tower(name, 3, height, 1e5, 1e5, Sites.rectangle(from, 0, from + 8, 12 + from / 8), List.of())
                .period(period).build();
    }

    private static Analysis lagged(Site site, Contact contact) {
        return Analysis.of(site, new Shaking(RECORD, Optional.empty(), 1, 0.3, Map.of("B", 0.05)),
                Optional.of(contact));
    }

    private static Site betweenWalls() {
        return new Site(List.of(house("A", 3, 0, 0.4), house("B", 3.7, 8, 0.2)),
                List.of(new Wall("West", Sites.rectangle(-4, 0, 0, 15), OptionalDouble.empty()),
                        new Wall("East", Sites.rectangle(16, 0, 20, 15), OptionalDouble.empty())));
    }

    @Test
    void aHouseWedgedBetweenOthersUnderALagMovesAsOnStiffPads() {
        Site site = Sites.site(house("A", 3, 0, 0.5), house("B", 3.4, 8, 0.2), house("C", 3, 16, 0.35));
        RunResult result = new Solver().run(lagged(site, Contact.impulse(0.05)));
        RunResult padded = new Solver().run(lagged(site, Contact.of(Law.KELVIN_VOIGT, 1e11, 0.05)));
        for (int i = 0; i < 3; i++) {
            double expected = padded.buildings().get(i).roof().peaks().u();
            assertEquals(expected, result.buildings().get(i).roof().peaks().u(), 0.02 * expected);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.65, 1})
    void slabsThatALagJamsAreRefusedUnderTheImpulseLaw(double restitution) {
        String message = assertThrows(AnalysisException.class,
                () -> new Solver().run(lagged(betweenWalls(), Contact.impulse(restitution)))).getMessage();
        assertTrue(message.contains("the time lag jams A, B") && message.contains("use a force law"), message);
    }

    @Test
    void theSameSlabsRunUnderAForceLaw() {
        RunResult result = new Solver().run(lagged(betweenWalls(), Contact.of(Law.KELVIN_VOIGT, 1e9, 0.65)));
        assertFalse(result.impacts().isEmpty());
        assertEquals(0, result.energy().error(), 1e-3);
    }

    @Test
    void smallOutlinesAreNotStruckOnTheirFarSides() {
        Building plain = Sites.oscillator("Plain", around(0, 12, angle -> 0.15), 4, 0.12, 0.03).build();
        Building fluted = Sites.oscillator("Fluted", around(0.302, 64, angle -> 0.144 + 0.006 * Math.cos(8 * angle)),
                5, 0.27, 0.03).build();
        Building far = Sites.oscillator("Far", Sites.rectangle(50, 0, 60, 10), 4, 4, 0.01).build();
        Optional<Contact> contact = Optional.of(Contact.of(Law.KELVIN_VOIGT, 5e5, 0.6));
        Shaking shaking = Shaking.of(RECORD).withDirection(0.6).withScale(2);
        RunResult alone = new Solver().run(Analysis.of(Sites.site(plain, fluted), shaking, contact));
        RunResult beside = new Solver().run(Analysis.of(Sites.site(plain, fluted, far), shaking, contact));
        assertFalse(alone.impacts().isEmpty());
        assertTrue(beside.impacts().stream().allMatch(impact -> impact.peakIndentation() < 0.005));
        for (int i = 0; i < 2; i++) {
            double expected = alone.buildings().get(i).roof().peaks().u();
            assertEquals(expected, beside.buildings().get(i).roof().peaks().u(), 0.01 * expected);
        }
    }

    private static Outline around(double x, int corners, DoubleUnaryOperator radius) {
        return Outline.of(Ring.polygon(IntStream.range(0, corners).mapToDouble(i -> 2 * Math.PI * i / corners)
                .mapToObj(angle -> Point.direction(angle).times(radius.applyAsDouble(angle)).plus(new Point(x, 0)))
                .toList()));
    }
}
