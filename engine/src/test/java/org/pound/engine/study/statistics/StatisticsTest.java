package org.pound.engine.study.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.motion.Motions;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Shaking;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Site;
import org.pound.engine.study.Factor;
import org.pound.engine.study.Study;

/** The expected values are worked by hand. */
class StatisticsTest {
    private static final double NONE = Double.NaN;

    private static Study study(Factor... factors) {
        Floor floor = new Floor(3, 1e5, Outline.of(Ring.rectangle(Point.ORIGIN, new Point(10, 10))), List.of());
        Building building = Building.named("A", List.of(floor), new Damping.Modal(0.05)).planar(true).period(1).build();
        return new Study(Analysis.of(new Site(List.of(building), List.of()), Shaking.of(Motions.harmonic(1, 1, 1)),
                Optional.empty()), List.of(factors));
    }

    @Test
    void meansKeepSomeFactorsApartAndLeaveOutWhatIsMissing() {
        Study study = study(Factor.scale(List.of(1.0, 3.0)), Factor.period("A", List.of(0.5, 0.7)),
                Factor.direction(List.of(0.0, 1.0, 2.0)));
        Means means = new Means(study, 0, List.of(1));
        for (int run = 0; run < 9; run++) {
            means.add(run, new double[] {run * run, run == 4 ? NONE : run});
        }
        assertEquals((9 + 16 + 25) / 3.0, means.of(List.of(1), 0, 0));
        assertEquals(4, means.of(List.of(1), 0, 1));
        assertEquals(7, means.of(List.of(0), 1, 1));
        assertEquals(3, means.place(List.of(0), 1));
        assertEquals(NONE, means.of(List.of(1), 1, 0));
        assertEquals(OptionalInt.of(1), means.peak(List.of(0), 0));
        assertEquals(OptionalInt.of(0), means.peak(List.of(1), 0));
        assertTrue(means.averages());
        assertFalse(new Means(study, 0, List.of(1, 2)).averages());
    }

    @Test
    void manyLevelsShareBins() {
        Means means = new Means(study(Factor.scale(Factor.range(1, 600, 1))), 0, List.of());
        for (int run = 0; run < 600; run++) {
            means.add(run, new double[] {10.0 * run});
        }
        assertEquals(200, means.bins());
        assertEquals(599, means.place(List.of(), 199));
        assertEquals(5980, means.of(List.of(), 199, 0));
        assertTrue(means.averages());
    }

    @Test
    void aSampleLeavesOutFailuresAndGivesNothingForAFigureThatARunLacks() {
        Sample sample = new Sample(2);
        for (double value : new double[] {2, 4, 4, 4, 5, 5, 7, 9}) {
            sample.add(new double[] {value, value == 7 ? NONE : 1}, value > 5);
        }
        sample.addFailure();
        assertEquals(List.of(1, 2), List.of(sample.failed(), sample.pounding()));
        assertEquals(0.25, sample.sharePounding());
        assertEquals(5, sample.mean(0), 1e-14);
        assertEquals(Math.sqrt(32.0 / 7), sample.deviation(0), 1e-14);
        assertEquals(9, sample.maximum(0));
        assertEquals(List.of(NONE, NONE, NONE), List.of(sample.mean(1), sample.deviation(1), sample.maximum(1)));
    }

    @Test
    void extremesNameTheFirstRunThatReachedThem() {
        Extremes extremes = new Extremes(2);
        double[][] rows = {{1, NONE}, {5, 2}, {5, 3}, {NONE, 1}};
        for (int run = 0; run < rows.length; run++) {
            extremes.add(run, rows[run]);
        }
        assertEquals(List.of(5.0, 3.0), List.of(extremes.largest(0), extremes.largest(1)));
        assertEquals(List.of(1, 2), List.of(extremes.run(0), extremes.run(1)));
        assertEquals(2, extremes.beside(0, 1));
    }
}
