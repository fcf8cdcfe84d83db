package org.pound.engine.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pound.engine.solver.Sites.rectangle;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.Sites;

/** Periods against closed forms. All are exact, so the tolerance is only rounding. */
class ModesTest {
    private static final Outline PLAN = rectangle(0, 0, 12, 6);
    private static final double MASS = 1e5;
    private static final double HEIGHT = 3;
    private static final double MODULUS = 30e9;
    private static final Section COLUMN = Section.rectangle(0.4, 0.5);
    private static final List<Point> BAY = List.of(new Point(0, 0), new Point(6, 0));

    private static Building.Builder stack(int floors, Member... members) {
        return Building.named("A", Collections.nCopies(floors, new Floor(HEIGHT, MASS, PLAN, List.of(members))),
                new Damping.Modal(0.05));
    }

    /** The roof's displacement under a unit force there. */
    private static double roofFlexibility(Building.Builder builder) {
        Modes modes = builder.planar(true).build().modes();
        return IntStream.range(0, modes.count())
                .mapToDouble(mode -> Math.pow(modes.shape(mode)[modes.count() - 1] / modes.frequency(mode), 2)).sum();
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * Math.abs(expected));
    }

    @Test
    void aUniformShearBuildingHasItsTextbookFrequencies() {
        Modes modes = stack(9, new Member.Storey(4e7, Optional.empty())).planar(true).build().modes();
        for (int mode = 0; mode < 9; mode++) {
            assertClose(2 * Math.sqrt(4e7 / MASS) * Math.sin((2 * mode + 1) * Math.PI / 38), modes.frequency(mode));
        }
    }

    @Test
    void anEccentricStoreyCouplesSwayAndTwist() {
        Modes modes = stack(1, new Member.Spring(new Point(6, 0), 3e7), new Member.Spring(new Point(6, 6), 1e7)).build()
                .modes();
        double sway = 4e7 / MASS;
        double twist = 4e7 * 9 / (MASS * 15);
        double root = Math.sqrt(Math.pow((sway - twist) / 2, 2) + 6e7 * 6e7 / (MASS * MASS * 15));
        assertClose(Math.sqrt((sway + twist) / 2 - root), modes.frequency(0));
        assertClose(Math.sqrt(sway), modes.frequency(1));
        assertClose(Math.sqrt((sway + twist) / 2 + root), modes.frequency(2));
        assertClose(-1.5, modes.stiffnessOffset(1).y());
    }

    @Test
    void modesOfOneFrequencyAreSwayAlongXThenAlongYThenTwist() {
        Floor floor = new Floor(HEIGHT, MASS, Sites.polygon(-12.5, 15, -4, 16.5, -3, 5.5, -9.5, 0), List.of());
        Modes modes = Building.named("A", Collections.nCopies(5, floor), new Damping.Modal(0)).period(0.5).build()
                .modes();
        for (int mode = 0; mode < 15; mode++) {
            for (int part = 0; part < 3; part++) {
                assertEquals(mode % 3 == part, Math.abs(modes.shape(mode)[12 + part]) > 1e-12, "mode " + mode);
            }
        }
    }

    @Test
    void aPortalFrameFollowsItsClosedForm() {
        Section beam = Section.rectangle(0.3, 0.6).cracked(0.5);
        double ratio = (beam.inertia() / 6) / (2 * COLUMN.inertia() / HEIGHT);
        double stiffness = 24 * MODULUS * COLUMN.inertia() / 27 * (12 * ratio + 1) / (12 * ratio + 4);
        assertClose(1 / stiffness, roofFlexibility(stack(1,
                new Member.Frame(BAY, COLUMN, Optional.of(beam), MODULUS))));
    }

    @Test
    void framesLieBetweenCantileversAndShearBuildings() {
        double rigidity = 2 * MODULUS * COLUMN.inertia();
        DoubleUnaryOperator flexibility = inertia -> roofFlexibility(stack(4,
                new Member.Frame(BAY, COLUMN, Optional.of(new Section(inertia, inertia)), MODULUS)));
        double shearing = 4 * 27 / (12 * rigidity);
        assertEquals(1, flexibility.applyAsDouble(1e-12) / (12 * 12 * 12 / (3 * rigidity)), 1e-6);
        assertEquals(1, flexibility.applyAsDouble(1e6) / shearing, 1e-6);
        assertClose(shearing, roofFlexibility(stack(4, new Member.Frame(BAY, COLUMN, Optional.empty(), MODULUS))));
        assertClose(2 * shearing, roofFlexibility(stack(4, new Member.Column(Point.ORIGIN, COLUMN, 0, MODULUS))));
    }

    @Test
    void aFrameMayBeGivenFromEitherEndInEachStorey() {
        Optional<Section> beam = Optional.of(Section.rectangle(0.3, 0.4));
        Member forward = new Member.Frame(BAY, COLUMN, beam, MODULUS);
        Member backward = new Member.Frame(List.of(BAY.get(1), BAY.get(0)), COLUMN, beam, MODULUS);
        List<Floor> floors = Stream.of(forward, backward).map(frame -> new Floor(HEIGHT, MASS, PLAN, List.of(frame)))
                .toList();
        assertClose(roofFlexibility(stack(2, forward)),
                roofFlexibility(Building.named("A", floors, new Damping.Modal(0))));
    }

    @Test
    void aFrameGivenBayByBayIsOneFrame() {
        Optional<Section> beam = Optional.of(Section.rectangle(0.3, 0.4));
        Point far = new Point(12, 0);
        assertClose(roofFlexibility(stack(3, new Member.Frame(List.of(BAY.get(0), BAY.get(1), far), COLUMN, beam,
                MODULUS))), roofFlexibility(stack(3, new Member.Frame(BAY, COLUMN, beam, MODULUS),
                        new Member.Frame(List.of(far, BAY.get(1)), COLUMN, beam, MODULUS))));
    }

    @Test
    void aShearWallIsATimoshenkoCantilever() {
        double bending = Math.pow(15, 3) / (3 * MODULUS * 0.2 * 216 / 12);
        double shear = 15 / (MODULUS / 2.4 * 0.2 * 6 * 5 / 6);
        assertClose((bending + shear) / 0.5,
                roofFlexibility(stack(5, new Member.ShearWall(BAY.get(0), BAY.get(1), 0.2, MODULUS, 0.2, 0.5))));
    }

    @Test
    void aGivenMatrixActsLikeItsSpringsUnderAccidentalEccentricity() {
        Member[] springs = {new Member.Spring(new Point(6, 0), 3e7), new Member.Spring(new Point(6, 6), 1e7)};
        StiffnessMatrix matrix = new StiffnessMatrix(new double[][] {{4e7, 0, 6e7}, {0, 4e7, 0}, {6e7, 0, 36e7}});
        Modes expected = stack(1, springs).eccentricity(0.05, -0.1).build().modes();
        Modes given = stack(1).matrix(matrix).eccentricity(0.05, -0.1).build().modes();
        IntStream.range(0, 3).forEach(mode -> assertClose(expected.period(mode), given.period(mode)));
    }

    @Test
    void badMatricesAreRefusedWithTheReason() {
        Map.of("not symmetric", new double[][] {{2, 1}, {0, 2}}, "not positive definite", new double[][] {{1, 2}, {2,
                1}},
                "not square", new double[][] {{1, 2}}).forEach((reason, entries) -> assertTrue(
                        assertThrows(IllegalArgumentException.class, () -> new StiffnessMatrix(entries)).getMessage()
                                .contains(reason)));
        assertThrows(StructureException.class, stack(2).matrix(new StiffnessMatrix(new double[][] {{1}}))::build);
    }

    @Test
    void aMechanismNamesItsStoreyAndItsFreedom() {
        Map.of("storey 1 is free to twist about (2, 1)", new Member.Spring(new Point(2, 1), 1e7),
                "storey 1 is free to slide along y", new Member.Frame(BAY, COLUMN, Optional.empty(), MODULUS))
                .forEach((words, member) -> assertTrue(
                        assertThrows(StructureException.class, stack(2, member).build()::modes).getMessage()
                                .contains(words)));
    }

    @Test
    void rayleighDampingMeetsItsTwoModesAndPeriodScalesTheStiffness() {
        Modes modes = Building.named("A", stack(5).build().floors(), new Damping.Rayleigh(0.05, 1, 3)).planar(true)
                .period(0.6).build().modes();
        assertClose(0.6, modes.period(0));
        assertClose(0.05, modes.dampingRatio(0));
        assertClose(0.05, modes.dampingRatio(2));
        assertTrue(modes.dampingRatio(1) < 0.05 && modes.warning().isEmpty());
        assertTrue(stack(5).period(19).build().modes().warning().isPresent());
    }
}
