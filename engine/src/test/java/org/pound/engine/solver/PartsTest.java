package org.pound.engine.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pound.engine.contact.Buffer;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joints;
import org.pound.engine.contact.Law;
import org.pound.engine.geometry.Edge;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.Motions;
import org.pound.engine.structure.Bearing;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Facade;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Foundation;
import org.pound.engine.structure.Impedance;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Yield;

/** Isolators, dampers, links, P-delta and struck columns, against answers in closed form. */
class PartsTest {
    private static final double G = 9.80665;
    private static final double MASS = 1e5;
    private static final Outline SQUARE = Sites.rectangle(-5, -5, 5, 5);

    private static Building.Builder storey(String name, Outline outline, Member... members) {
        return Building.named(name, List.of(new Floor(3, MASS, outline, List.of(members))), new Damping.Modal(0));
    }

    private static RunResult released(Site site, SlabMotion from, SlabMotion speed, double seconds) {
        return new Solver().run(new Analysis(site, Optional.empty(), Optional.empty(), OptionalDouble.of(seconds),
                Integrator.AUTOMATIC, List.of(new InitialState("A", 1, from, speed))), true, Progress.NONE);
    }

    private static RunResult pushed(Site site, double alongX, double alongY, double seconds) {
        return released(site, new SlabMotion(0, 0, 0), new SlabMotion(alongX, alongY, 0), seconds);
    }

    /** ½ m v² = ½ (W / R) d² + μ W (d − 0.25 mm), in whatever direction. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, Math.PI / 4})
    void aSlabOnPendulumsSlidesAsFarInEveryDirection(double angle) {
        Member[] bearings = SQUARE.outer().corners().stream()
                .map(corner -> new Member.Isolator(corner, new Bearing.Pendulum(2, 0.05))).toArray(Member[]::new);
        RunResult result = pushed(Sites.site(storey("A", SQUARE, bearings).build()), Math.cos(angle), Math.sin(angle),
                1);
        double far = -0.1 + Math.sqrt(0.01 + 2 / G + 4 * 0.05 * 2.5e-4);
        DeviceResult isolators = result.devices().get(0);
        assertEquals(1, isolators.peakDeformation() / far, 1e-4);
        assertEquals(1, isolators.peakForce() / (MASS * G * (0.05 + far / 2)), 1e-4);
        assertEquals(0, result.energy().error(), 1e-4);
    }

    /** Under c √v, a mass with no spring stops after 2 m v^1.5 / 3c. */
    @Test
    void aDamperWithAnExponentStopsAMassWhereItsLawSays() {
        RunResult result = pushed(Sites.site(storey("A", SQUARE, new Member.Storey(10, Optional.empty()),
                new Member.Damper(Point.ORIGIN, 0, 2e5, 0.5, OptionalDouble.of(1e11))).planar(true).build()), 1, 0, 2);
        assertEquals(2 * MASS / (3 * 2e5), result.buildings().get(0).roof().peaks().u(), 1e-4);
        assertEquals(1, result.devices().get(0).energyLost() / (MASS / 2), 1e-3);
        assertEquals(1, result.energy().damping() / (MASS / 2), 1e-3);
        assertEquals(0, result.buildings().get(0).roof().peaks().shear(), 10, "a damper is no member");
    }

    /** Two equal oscillators: their mean swings on undamped, and their difference with k + 2 kₗ and 2 cₗ. */
    @Test
    void aLinkDampsTheDifferenceAndLeavesTheMean() {
        Member spring = new Member.Storey(4e6, Optional.empty());
        Site site = new Site(List.of(storey("A", SQUARE, spring).planar(true).build(),
                storey("B", Sites.rectangle(6, -5, 16, 5), spring).planar(true).build()), List.of(),
                List.of(new Link("L", "B", "A", 3, new Point(7, 0), new Point(4, 0), 3e6, 5e4)));
        RunResult result = released(site, new SlabMotion(0.1, 0, 0), new SlabMotion(0, 0, 0), 20);
        double swing = Math.sqrt(100 - 0.25);
        for (double t : new double[] {0.5, 2, 7}) {
            double difference = 0.1 * Math.exp(-t / 2) * (Math.cos(swing * t) + Math.sin(swing * t) / (2 * swing));
            assertEquals((0.1 * Math.cos(Math.sqrt(40) * t) - difference) / 2,
                    result.histories().orElseThrow().buildings().get(1).displacementAt(1, t).u(), 1e-10);
            assertEquals(-difference, result.histories().orElseThrow().loops().get(0).table().at(0, t), 1e-10);
        }
        assertEquals(1, result.devices().get(0).energyLost() / (1e7 * 0.01 / 4), 1e-4);
        assertEquals(1, result.energy().damping() / (1e7 * 0.01 / 4), 1e-6);
    }

    static Stream<Site> coupled() {
        return Stream.of(Cures.linked(), Cures.damped(false), Cures.onSoil(Sites.torsion()),
                Cures.withPDelta(Sites.shear(3, true)), Cures.onPendulums());
    }

    /** The α method shares no step with the default solver, and books each energy on its own. */
    @ParameterizedTest
    @MethodSource("coupled")
    void theCoupledExactStepAgreesWithNewmarksMethod(Site site) {
        Analysis analysis = Analysis.of(site, Shaking.of(Motions.synthetic(5, 6, 3)).withDirection(0.5),
                Optional.of(Contact.of(Law.LINEAR, 2e9, 1)));
        RunResult exact = new Solver().run(analysis);
        RunResult stepped = new Solver().run(analysis.withIntegrator(new Integrator.Alpha(0, 2.5e-4)));
        for (int i = 0; i < site.buildings().size(); i++) {
            for (int floor = 0; floor < site.buildings().get(i).floors().size(); floor++) {
                FloorResult one = exact.buildings().get(i).floors().get(floor);
                FloorResult other = stepped.buildings().get(i).floors().get(floor);
                assertEquals(1, one.peaks().u() / other.peaks().u(), 2e-3);
                assertEquals(1, one.free().shear() / other.free().shear(), 2e-3);
                assertEquals(1, one.free().acceleration() / other.free().acceleration(), 0.01);
            }
        }
        for (int i = 0; i < exact.devices().size(); i++) {
            assertEquals(1, exact.devices().get(i).peakForce() / stepped.devices().get(i).peakForce(), 5e-3);
        }
        assertEquals(1, exact.energy().input() / stepped.energy().input(), 2e-3);
        assertEquals(1, exact.energy().damping() / stepped.energy().damping(), 2e-3);
    }

    /** Blows on other floors set a tie ringing far faster than any mode of the buildings. */
    @Test
    void aTieThatRingsHasItsPeakForce() {
        Site pair = Joints.withGap(Sites.shear(3, false), "A", "B", 0.001);
        Analysis analysis = Analysis.of(new Site(pair.buildings(), List.of(), List.of(new Link("Tie", "A", "B", 21,
                new Point(23, 5), new Point(25, 5), 1e12, 0))), Shaking.of(Motions.synthetic(5, 4, 2)),
                Optional.of(Contact.of(Law.LINEAR, 5e9, 1)));
        RunResult exact = new Solver().run(analysis);
        RunResult stepped = new Solver().run(analysis.withIntegrator(new Integrator.Alpha(0, 2e-5)));
        assertFalse(exact.impacts().isEmpty());
        assertEquals(1, exact.devices().get(0).peakForce() / stepped.devices().get(0).peakForce(), 0.01);
    }

    private static Site leaning() {
        return Sites.site(storey("A", SQUARE, new Member.Storey(1e7, Optional.of(new Yield(1e5, 0)))).planar(true)
                .pDelta(true).build());
    }

    /** It has no strength left at F h / W, and takes ½ F (F h / W − F / k) to get there. */
    @Test
    void aStoreyFallsOnceItHasTheEnergyToPassItsLastStrength() {
        double limit = 1e5 * 3 / (MASS * G);
        double speed = Math.sqrt(1e5 * (limit - 0.01) / MASS);
        RunResult stands = pushed(leaning(), 0.995 * speed, 0, 10);
        assertEquals(Optional.empty(), stands.instability());
        assertEquals(1e5, stands.buildings().get(0).roof().peaks().shear(), 1, "the members' shear, without gravity");
        RunResult falls = pushed(leaning(), 1.005 * speed, 0, 10);
        Instability fall = falls.instability().orElseThrow();
        assertEquals(limit, fall.drift(), 0.002);
        assertEquals(fall.time(), falls.duration(), 1e-9);
        assertTrue(falls.warnings().get(0).startsWith("storey 1 of A becomes unstable at"), falls.warnings().get(0));
    }

    private static RunResult struck(Facade facade, Contact contact) {
        Building low = Building.named("A", List.of(new Floor(2.25, MASS, SQUARE, List.of())), new Damping.Modal(0))
                .period(1).planar(true).build();
        Building tall = storey("B", Sites.rectangle(5.01, -8, 15, 8)).period(0.3).planar(true)
                .facades(List.of(facade)).build();
        return new Solver().run(new Analysis(Sites.site(low, tall), Optional.empty(), Optional.of(contact),
                OptionalDouble.of(0.2), Integrator.AUTOMATIC,
                List.of(new InitialState("A", 1, new SlabMotion(0, 0, 0), new SlabMotion(1, 0, 0)))));
    }

    /** At three quarters of its height, a column with fixed ends carries 27/32 of the blow to its head. */
    @Test
    void aStruckColumnIsSetAgainstWhatItCanTake() {
        Facade columns = new Facade(1, OptionalDouble.of(1e6), List.of());
        RunResult result = struck(columns, Contact.of(Law.LINEAR, 1e9, 1));
        assertEquals(27.0 / 32 * result.impacts().get(0).peakForce().orElseThrow() / 1e6,
                result.struckColumns().get(0).ratio().orElseThrow(), 1e-9);
        assertTrue(result.warnings().get(0).startsWith("the columns of storey 1 of B fail"));
        RunResult sudden = struck(columns, Contact.impulse(0.5));
        assertEquals(OptionalDouble.empty(), sudden.struckColumns().get(0).ratio());
        assertTrue(sudden.warnings().get(0).contains("not checked"));
    }

    @ParameterizedTest
    @CsvSource({"6, 0", "2, 1"})
    void aWallSparesTheColumnsOnlyIfItCoversTheWholeBlow(double end, int columns) {
        RunResult result = struck(new Facade(1, OptionalDouble.empty(),
                List.of(Edge.straight(new Point(5.1, -6), new Point(5.1, end)))), Contact.of(Law.LINEAR, 1e9, 1));
        assertEquals(columns, result.struckColumns().size());
        assertEquals(columns == 1, result.impacts().get(0).struckBetweenFloors().isPresent());
    }

    @Test
    void aLinkGoesWithItsBuildingsWhenAGapIsSet() {
        Link moved = Joints.withGap(Cures.linked(), "A1", "B2", 0.55).links().get(1);
        assertEquals(0, moved.to().distance(new Point(26.5, 5)), 1e-9);
        assertEquals(new Point(22, 2), moved.from());
        assertEquals(0, moved.direction().distance(new Point(0.8, 0.6)), 1e-12);
    }

    @Test
    void whatCannotBeBuiltIsRefusedWithItsCause() {
        List<Building> pair = Sites.torsion().buildings();
        Member bearing = new Member.Isolator(Point.ORIGIN, new Bearing.Pendulum(2, 0.05));
        Member soft = new Member.Storey(3e5, Optional.empty());
        Map<String, Executable> refused = Map.of(
                "has no slab; its nearest are at 18", () -> new Site(pair, List.of(), List.of(
                        new Link("L", "A1", "B2", 20, new Point(23, 15), new Point(25, 15), 1e6, 0))),
                "off the slab of A1", () -> new Site(pair, List.of(), List.of(
                        new Link("L", "A1", "B2", 21, new Point(25, 15), new Point(23, 15), 1e6, 0))),
                "only floor 1", () -> pair.get(0).withMembers(member -> List.of(bearing)),
                "beside its isolators", () -> storey("A", SQUARE, bearing, soft).build(),
                "free to twist", () -> storey("A", SQUARE, bearing).build().modes(),
                "buckles under its own weight", () -> storey("A", SQUARE, soft).pDelta(true).build().modes(),
                "cannot stand", () -> storey("A", SQUARE, soft).foundation(new Foundation(1e5, OptionalDouble.empty(),
                        Optional.empty(), OptionalDouble.empty(), new Foundation.Springs(new Impedance(1e8, 0),
                                new Impedance(2.9e6, 0)))).build().modes(),
                "thicker than the joint", () -> new Solver().run(Analysis.of(Sites.pair(),
                        Shaking.of(Motions.synthetic(1, 1, 2)),
                        Optional.of(Contact.of(1e8, new Buffer.Bottoming(0.031, 1e9))))),
                "needs the stiffness of its brace", () -> new Member.Damper(Point.X, 0, 1e6, 0.5,
                        OptionalDouble.empty()));
        refused.forEach((cause, attempt) -> {
            String message = assertThrows(IllegalArgumentException.class, attempt).getMessage();
            assertTrue(message.contains(cause), message);
        });
    }
}
