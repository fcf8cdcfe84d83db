package org.pound.engine.motion.spectrum;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.Motions;

class SpectraTest {
    private static final Spectrum EUROCODE = EurocodeSpectrum.recommended(1, "C", 2);

    @Test
    void aSuddenLoadOvershootsAsTheClosedFormSaysEvenBetweenSamples() {
        Spectrum spectrum = new ResponseSpectrum(new Accelerogram(5, new double[] {1, 1, 1}));
        for (double damping : new double[] {0, 0.02, 0.3, 0.9}) {
            for (double period : new double[] {0.37, 1, 4.1}) {
                double overshoot = Math.exp(-Math.PI * damping / Math.sqrt(1 - damping * damping));
                assertEquals(1 + overshoot, spectrum.acceleration(period, damping), 1e-4);
            }
        }
        assertEquals(1, spectrum.acceleration(0.5, 1), 1e-9);
        assertEquals(1, spectrum.acceleration(0, 0.05));
        assertEquals(50, spectrum.displacement(1e5, 0), 1e-4);
    }

    @Test
    void resonanceReachesTheSteadyAmplitude() {
        assertEquals(10, new ResponseSpectrum(Motions.harmonic(1, 1, 60)).acceleration(1, 0.05), 0.002);
    }

    @Test
    void codeSpectraFollowTheirBranches() {
        assertArrayEquals(new double[] {2.3, 4.025, 5.75, 3.45, 5.75 * 1.2 / 9},
                DoubleStream.of(0, 0.1, 0.4, 1, 3).map(period -> EUROCODE.acceleration(period, 0.05)).toArray(), 1e-12);
        assertEquals(5.75 * 0.55, EUROCODE.acceleration(0.4, 0.5), 1e-12);
        Spectrum asce = new AsceSpectrum(10, 6, 8);
        assertArrayEquals(new double[] {4, 7, 10, 3, 0.48},
                DoubleStream.of(0, 0.06, 0.5, 2, 10).map(period -> asce.acceleration(period, 0.05)).toArray(), 1e-12);
    }

    @Test
    void aTableKeepsAHyperbolaAndIsNotExtended() {
        Spectrum table = new TabulatedSpectrum(new double[] {0, 0.5, 4}, new double[] {2, 8, 1}, 0.05);
        assertEquals(5, table.acceleration(0.25, 0.05), 1e-12);
        assertEquals(2, table.acceleration(2, 0.05), 1e-12);
        assertThrows(IllegalArgumentException.class, () -> table.acceleration(5, 0.05));
    }

    @Test
    void scalingMeetsTheTargetAtAPeriod() {
        Accelerogram record = Motions.synthetic(3, 1, 10);
        double factor = SpectrumFit.of(List.of(record), EUROCODE, 1, 1, 0.05).factor();
        assertEquals(3.45, new ResponseSpectrum(record.scaled(factor)).acceleration(1, 0.05), 1e-9);
    }

    @Test
    void matchedMotionsFitAtAnyPeriodInTheRangeAndEndAtRest() {
        Random random = new Random(4);
        for (int seed = 1; seed <= 4; seed++) {
            double damping = seed % 2 == 0 ? 0.02 : 0.05;
            Accelerogram motion = MatchedMotion.of(EUROCODE, damping, 0.1, 4, seed, 25).accelerogram();
            for (double period : random.doubles(60, 0.1, 4).toArray()) {
                assertEquals(1, new ResponseSpectrum(motion).acceleration(period, damping)
                        / EUROCODE.acceleration(period, damping), MatchedMotion.TOLERANCE);
            }
            assertEquals(0, IntensityMeasures.of(motion).finalVelocity(), 1e-9);
        }
    }
}
