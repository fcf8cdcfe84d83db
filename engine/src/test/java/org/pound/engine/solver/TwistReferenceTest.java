package org.pound.engine.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Foundation;
import org.pound.engine.structure.Impedance;
import org.pound.engine.structure.Member;

/** A building that twists, with P-delta and on soil, against OpenSees 3.8.0 on {@code src/test/opensees/twist.tcl}. */
class TwistReferenceTest {
    private static Accelerogram sweep(DoubleUnaryOperator acceleration) {
        return new Accelerogram(0.02, IntStream.rangeClosed(0, 600).mapToDouble(i -> 0.02 * i).map(acceleration)
                .toArray());
    }

    private static Building building(boolean gravity, boolean soil) {
        double a = 20 / Math.sqrt(12);
        double b = 12 / Math.sqrt(12);
        List<Floor> floors = Collections.nCopies(3, new Floor(4, 3e5, Sites.rectangle(-10, -6, 10, 6), List.of(
                new Member.Spring(new Point(-a, -b), 6e6), new Member.Spring(new Point(a, -b), 4.5e6),
                new Member.Spring(new Point(a, b), 2e6), new Member.Spring(new Point(-a, b), 3.5e6))));
        double first = Building.named("A", floors, new Damping.Modal(0)).build().modes().frequency(0);
        Building building = Building.named("A", floors, new Damping.Proportional(0.02 * first / 2, 1)).pDelta(gravity)
                .build();
        return !soil ? building : building.withFoundation(new Foundation(4e5, OptionalDouble.empty(), Optional.empty(),
                OptionalDouble.empty(), new Foundation.Springs(new Impedance(6e7, 4e6), new Impedance(5e7, 3e6),
                        new Impedance(3e9, 8e7), new Impedance(1.5e9, 3e7), Optional.of(new Impedance(2e9, 6e7)))));
    }

    /** A tenth of the promised accuracy. The last halving of the reference's step moved no figure by 0.02 %. */
    @ParameterizedTest
    @CsvSource({"false, false, 3.82370e-04, 2.37572e-04, 3.37826e-05, 1.63548e-04, 1.63776e-04",
        "true, false, 3.87973e-04, 3.73945e-04, 3.60587e-05, 1.72177e-04, 1.78710e-04",
        "false, true, 4.53600e-04, 3.25173e-04, 3.04888e-05, 2.06014e-04, 1.41608e-04",
        "true, true, 4.84873e-04, 2.39286e-04, 3.24200e-05, 2.23255e-04, 1.59984e-04"})
    void agreesWithRealColumnsUnderRealWeight(boolean gravity, boolean soil, double u, double v, double rotation,
            double lowest, double drift) {
        Shaking shaking = new Shaking(sweep(t -> 1e-3 * Math.sin((1 + 0.6 * t) * t)),
                Optional.of(sweep(t -> 6e-4 * Math.sin((9 - 0.3 * t) * t))), 1, 0, Map.of());
        BuildingResult result = new Solver().run(Analysis.of(Sites.site(building(gravity, soil)), shaking,
                Optional.empty())).buildings().get(0);
        FloorPeaks roof = result.roof().peaks();
        FloorPeaks first = result.floors().get(0).peaks();
        assertArrayEquals(new double[] {1, 1, 1, 1, 1}, new double[] {roof.u() / u, roof.v() / v,
            roof.rotation() / rotation, first.u() / lowest, first.drift() / drift}, 1e-3);
    }
}
