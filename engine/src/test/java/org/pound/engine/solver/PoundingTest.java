package org.pound.engine.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joints;
import org.pound.engine.contact.Law;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.Motions;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Wall;
import org.pound.engine.structure.Yield;

/** Whole earthquakes: against other integrators, and under changes that must change nothing. */
class PoundingTest {
    private static final Accelerogram RECORD = Motions.synthetic(7, 4, 8);
    private static final Shaking SHAKING = Shaking.of(RECORD);
    private static final Contact LINEAR = Contact.of(Law.LINEAR, 5e9, 1);

    private static RunResult run(Site site, Shaking shaking, Contact contact) {
        return new Solver().run(Analysis.of(site, shaking, Optional.of(contact)));
    }

    private static double hardest(RunResult result) {
        return result.impacts().stream().mapToDouble(impact -> impact.peakForce().orElse(impact.impulse())).max()
                .orElseThrow();
    }

    /** The largest relative difference in what does not depend on the axes. */
    private static double difference(RunResult expected, RunResult actual) {
        double worst = Math.abs(hardest(actual) / hardest(expected) - 1);
        for (BuildingResult building : expected.buildings()) {
            FloorPeaks one = building.roof().peaks();
            FloorPeaks other = actual.buildings().stream().filter(named -> named.name().equals(building.name()))
                    .findFirst().orElseThrow().roof().peaks();
            worst = Math.max(worst, Math.abs(other.drift() / one.drift() - 1));
            worst = Math.max(worst, Math.abs(other.rotation() - one.rotation()) / Math.max(1e-9, one.rotation()));
        }
        return Math.max(worst, Math.abs(actual.joints().get(0).requiredGap() / expected.joints().get(0)
                .requiredGap() - 1));
    }

    static Stream<Site> sites() {
        Optional<Yield> limit = Optional.of(new Yield(1e6, 0.1));
        List<Member> springs = Stream.of(new Point(0, 0), new Point(24, 0), new Point(12, 18))
                .<Member>map(at -> new Member.Spring(at, 3e8, 2e8, 0.3, limit)).toList();
        Building twisting = Sites.tower("A1", 4, 3.4, 5e5, 4e5, Sites.rectangle(0, 0, 24, 18), springs).build();
        List<Member> walls = List.of(new Member.ShearWall(new Point(0, 0), new Point(5, 0), 0.25, 30e9, 0.2, 0.5),
                new Member.ShearWall(new Point(0, 18), new Point(4, 18), 0.25, 30e9, 0.2, 0.5),
                new Member.ShearWall(new Point(9, 4), new Point(9, 10), 0.25, 30e9, 0.2, 0.5));
        Building stiff = Building.named("A1", Collections.nCopies(6, new Floor(3, 2e5, Sites.rectangle(0, 0, 24, 18),
                walls)), new Damping.Modal(0.02)).build();
        return Stream.of(Sites.shear(3.5, false), Sites.shear(3, true), Sites.row(3, point -> point),
                Sites.torsion().with(twisting), Sites.torsion().with(stiff));
    }

    /** A tenth of the promised accuracy for displacements and forces, and 2 % for accelerations, which are rougher. */
    @ParameterizedTest
    @MethodSource("sites")
    void agreesWithAPlainIntegratorAtAVerySmallStep(Site site) {
        RunResult result = run(site, SHAKING, LINEAR);
        PlainIntegrator plain = new PlainIntegrator(site, 5e9);
        PlainIntegrator.Peaks expected = plain.run(RECORD, 2e-5);
        assertEquals(1, hardest(result) / expected.force(), 0.002);
        for (int i = 0; i < site.buildings().size(); i++) {
            Building building = site.buildings().get(i);
            for (FloorResult floor : result.buildings().get(i).floors()) {
                int u = plain.offset(i) + (floor.floor() - 1) * building.freedomsPerFloor();
                assertEquals(1, floor.peaks().u() / expected.displacements()[u], 0.001);
                double along = expected.accelerations()[u];
                double across = building.planar() ? 0 : expected.accelerations()[u + 1];
                double found = floor.peaks().acceleration();
                assertTrue(found > 0.98 * along && found < 1.02 * Math.hypot(along, across), found + " for " + along);
            }
        }
    }

    static Stream<Contact> contacts() {
        return Stream.of(LINEAR, Contact.impulse(0.5), Contact.of(Law.JANKOWSKI, 5e10, 0.6).withFriction(0.4));
    }

    /** Rounding differs between the variants and can change a step's length, so they agree to the steps' accuracy. */
    @ParameterizedTest
    @MethodSource("contacts")
    void turningShiftingMirroringAndReorderingChangeNothing(Contact contact) {
        Site site = Sites.torsion();
        Shaking shaking = SHAKING.withDirection(0.3);
        RunResult original = run(site, shaking, contact);
        Point survey = new Point(4_512_345.678, 5_412_345.678);
        List<RunResult> variants = List.of(
                run(Sites.row(2, point -> point.turned(2).plus(survey)), shaking.withDirection(2.3), contact),
                run(Sites.row(2, point -> new Point(point.x(), -point.y())), shaking.withDirection(-0.3), contact),
                run(Sites.site(site.buildings().get(1), site.buildings().get(0)), shaking, contact));
        for (RunResult variant : variants) {
            assertEquals(0, difference(original, variant), 1e-4);
            assertEquals(original.impacts().size(), variant.impacts().size());
        }
    }

    @ParameterizedTest
    @MethodSource("contacts")
    void theAlphaMethodConvergesOnTheDefaultSolver(Contact contact) {
        Analysis analysis = Analysis.of(Sites.torsion(), SHAKING, Optional.of(contact));
        RunResult exact = new Solver().run(analysis);
        DoubleUnaryOperator error = step -> difference(exact,
                new Solver().run(analysis.withIntegrator(new Integrator.Alpha(-0.1, step))));
        double fine = error.applyAsDouble(0.0001);
        assertTrue(fine < 0.005 && fine < error.applyAsDouble(0.005) / 4, "error " + fine);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.99, 1.01})
    void theRequiredGapIsTheLeastWithNoImpact(double factor) {
        Site site = Sites.torsion();
        double required = run(site, SHAKING, LINEAR).joints().get(0).requiredGap();
        RunResult result = run(Joints.withGap(site, "A1", "B2", factor * required), SHAKING, LINEAR);
        assertEquals(factor > 1, result.impacts().isEmpty());
        assertEquals(required, result.joints().get(0).requiredGap(), 1e-9);
    }

    @Test
    void whatASolverSharesAndWhatItKeepsChangeNoNumber() {
        Solver used = new Solver();
        Site site = Sites.torsion();
        Analysis analysis = Analysis.of(Joints.withGap(site, "A1", "B2", 0.03), SHAKING,
                Optional.of(Contact.impulse(0.6)));
        used.run(analysis.withSite(site));
        used.run(analysis.withShaking(SHAKING.withScale(2)));
        RunResult fresh = new Solver().run(analysis);
        assertEquals(fresh, used.run(analysis));
        RunResult kept = used.run(analysis, true, Progress.NONE);
        assertEquals(fresh.buildings(), kept.buildings());
        assertEquals(fresh.impacts(), kept.impacts());
    }

    @Test
    void historiesHoldThePeaks() {
        RunResult result = new Solver().run(Analysis.of(Sites.torsion(), SHAKING, Optional.of(LINEAR)), true,
                Progress.NONE);
        List<JointHistory> levels = result.histories().orElseThrow().joints();
        ToDoubleFunction<Integer> least = column -> levels.stream()
                .flatMapToDouble(level -> Arrays.stream(level.table().column(column))).min().orElseThrow();
        assertEquals(1, levels.stream().flatMapToDouble(level -> Arrays.stream(level.table()
                .column(JointHistory.FORCE)))
                .max().orElseThrow() / hardest(result), 0.02);
        assertEquals(result.joints().get(0).requiredGap(), 0.05 - least.applyAsDouble(JointHistory.FREE_OPENING), 1e-3);
        assertEquals(result.impacts().stream().mapToDouble(Impact::peakIndentation).max().orElseThrow(),
                -least.applyAsDouble(JointHistory.OPENING), 2e-4);
    }

    @Test
    void aFarNeighbourIsStillStruckByALargeSwing() {
        Building swinging = Sites.oscillator("A", Sites.rectangle(0, 0, 10, 10), 1e5, 4, 0).build();
        Wall stepped = new Wall("W", Sites.polygon(12, 0, 13, 0, 13, 12, 0, 12, 0, 10.05, 12, 10.05),
                OptionalDouble.empty());
        RunResult result = run(new Site(List.of(swinging), List.of(stepped)),
                Shaking.of(new Accelerogram(2, new double[] {-3, -3})), Contact.impulse(0.5));
        assertEquals(2, result.buildings().get(0).roof().peaks().u(), 1e-4);
    }

    /** Lasting contact on so stiff a spring takes more small steps than one step of the record has room for. */
    @Test
    void aVeryStiffContactStillCarriesItsLoad() {
        Building pressed = Building.named("A", Collections.nCopies(60,
                new Floor(3, 100, Sites.rectangle(0, 0, 10, 10), List.of())),
                new Damping.Modal(0)).period(100).planar(true).build();
        Wall wall = new Wall("W", Sites.rectangle(10, 0, 11, 10), OptionalDouble.empty());
        RunResult result = run(new Site(List.of(pressed), List.of(wall)),
                Shaking.of(new Accelerogram(0.02, new double[] {-5e4, -5e4})), Contact.of(Law.KELVIN_VOIGT, 1e14, 0.3));
        assertEquals(1, result.impacts().stream().mapToDouble(Impact::impulse).sum() / (6000 * 5e4 * 0.02), 1e-3);
    }

    @Test
    void aRunCanBeCancelledAndRefusesWhatItCannotAnswer() {
        Analysis analysis = Analysis.of(Sites.pair(), SHAKING, Optional.of(LINEAR));
        assertThrows(CancellationException.class, () -> new Solver().run(analysis, false, share -> share < 0.5));
        assertThrows(AnalysisException.class, () -> new Solver().run(analysis.withShaking(SHAKING.withScale(1e200))));
        assertThrows(AnalysisException.class, () -> new Solver().run(new Analysis(Sites.pair(), Optional.empty(),
                Optional.of(LINEAR), OptionalDouble.of(1), Integrator.AUTOMATIC,
                List.of(new InitialState("A", 1, new SlabMotion(0.1, 0, 0), SlabMotion.NONE)))));
        assertEquals(0, new Solver().run(analysis.withShaking(SHAKING.withScale(0))).energy().error());
    }
}
