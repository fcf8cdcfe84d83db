package org.pound.engine.motion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MotionsTest {
    @Test
    void measuresOfASineMatchTheirClosedForms() {
        IntensityMeasures measures = IntensityMeasures.of(Motions.harmonic(2, 0.5, 10));
        assertEquals(2, measures.peakAcceleration(), 1e-9);
        assertEquals(2 * 2 / (4 * Math.PI), measures.peakVelocity(), 1e-4);
        assertEquals(Math.PI / (2 * 9.80665) * 4 * 10 / 2, measures.ariasIntensity(), 1e-3);
        assertEquals(9, measures.significantDuration(), 0.05);
    }

    @Test
    void aSyntheticMotionRepeatsAndEndsAtRest() {
        Accelerogram motion = Motions.synthetic(1, 3, 20);
        assertArrayEquals(motion.samples(), Motions.synthetic(1, 3, 20).samples());
        assertNotEquals(motion.sample(500), Motions.synthetic(2, 3, 20).sample(500));
        assertEquals(3, motion.peak(), 1e-12);
        assertEquals(0, IntensityMeasures.of(motion).finalVelocity(), 1e-12);
    }

    @Test
    void aBaselineCorrectionLeavesNoDrift() {
        double[] samples = new Random(1).doubles(500).toArray();
        Accelerogram corrected = Processing.baselineCorrected(new Accelerogram(0.01, samples));
        double velocity = 0;
        double displacement = 0;
        double h = 1e-5;
        for (double time = h / 2; time < corrected.duration(); time += h) {
            displacement += (velocity + corrected.at(time) * h / 2) * h;
            velocity += corrected.at(time) * h;
        }
        assertEquals(0, velocity, 1e-7);
        assertEquals(0, displacement, 1e-7);
    }

    @Test
    void aWindowKeepsBothEnds() {
        Accelerogram record = new Accelerogram(0.1, new double[] {0, 1, 2, 3, 4});
        assertArrayEquals(new double[] {1, 2, 3}, Processing.window(record, 0.1, 0.3).samples());
        assertThrows(IllegalArgumentException.class, () -> Processing.window(record, 0.1, 2));
    }

    @Test
    void aCommonStepLosesNoPeak() {
        Random random = new Random(2);
        Accelerogram first = new Accelerogram(0.02, random.doubles(50, -1, 1).toArray());
        for (double step : new double[] {0.02, 0.005, 0.008, 0.00731}) {
            Accelerogram second = new Accelerogram(step, random.doubles(70, -1, 1).toArray());
            List<Accelerogram> both = Processing.commonStep(first, second);
            assertEquals(both.get(0).size(), both.get(1).size());
            assertEquals(first.peak(), both.get(0).peak(), 1e-12);
            assertEquals(second.peak(), both.get(1).peak(), 1e-12);
            assertEquals(first.at(0.333), both.get(0).at(0.333), 1e-9);
        }
    }

    @Test
    void aSweptSineSpendsTheSameTimeInEachOctave() {
        // From 0.5 Hz to 4 Hz is three octaves of 20 s. One from f to 2f holds 20 f / ln 2 cycles.
        Accelerogram motion = Motions.swept(3, 2, 0.25, 60);
        int[] crossings = new int[3];
        for (int i = 2; i < motion.size(); i++) {
            crossings[(int) ((i - 0.5) * motion.step() / 20)] += motion.sample(i) * motion.sample(i - 1) < 0 ? 1 : 0;
        }
        for (int octave = 0; octave < crossings.length; octave++) {
            assertEquals(2 * 20 * 0.5 * (1 << octave) / Math.log(2), crossings[octave], 1);
        }
        assertEquals(3, motion.peak(), 1e-4);
        assertEquals(60, motion.duration(), 1e-9);
        assertThrows(IllegalArgumentException.class, () -> Motions.swept(3, 1, 1, 60));
    }
}
