package org.pound.engine.motion.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.math3.util.FastMath;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.Motions;
import org.pound.engine.motion.Processing;
import org.pound.engine.motion.text.Figures;

/**
 * A seeded artificial motion whose spectrum is within 10 % of a target over a range of periods, and which ends at rest.
 *
 * <p>A synthetic motion is first shaped in the frequency domain. Then each oscillator's peak is corrected in the time
 * domain by adding its own impulse response, reversed in time and ending at that peak (the idea of Lilhanand and Tseng,
 * 1988), with all corrections solved together by damped least squares.
 */
public record MatchedMotion(Accelerogram accelerogram, SpectrumFit fit) {
    /** The misfit that is promised. */
    public static final double TOLERANCE = 0.10;
    private static final double AIM = 0.06;
    private static final double SHORTEST_PERIOD = 0.05;
    private static final double LONGEST_DURATION = 120;
    private static final double LEAST_CYCLES = 4;
    private static final int SHAPINGS = 6;
    private static final int CORRECTIONS = 40;
    private static final int ATTEMPTS = 4;
    private static final double REGULARISATION = 0.03;
    private static final double RELAXATION = 0.8;
    /** An impulse response is cut where it has decayed by e to this power. */
    private static final double DECAYED = 5;

    public static MatchedMotion of(Spectrum target, double damping, double from, double to, long seed,
            double duration) {
        if (!(from >= SHORTEST_PERIOD && to > from && duration >= LEAST_CYCLES * to && duration <= LONGEST_DURATION)) {
            throw new IllegalArgumentException("a matched motion needs a rising range of periods from "
                    + SHORTEST_PERIOD
                    + " s up, and a duration from four times the longest period to 120 s");
        }
        if (!(damping >= 0.01 && damping <= 0.3)) {
            throw new IllegalArgumentException("a motion is matched at a damping from 1 % to 30 %");
        }
        double spacing = Math.min(0.03, 0.9 * damping);
        double[] periods = Spectrum.periods(from, to, (int) Math.ceil(StrictMath.log(to / from) / spacing) + 1);
        double[] wanted = Arrays.stream(periods).map(period -> target.displacement(period, damping)).toArray();
        Matching matching = new Matching(periods, wanted, damping);
        double best = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Accelerogram motion = matching.match(Motions.synthetic(seed + ((long) attempt << 32), 1, duration));
            SpectrumFit fit = SpectrumFit.of(List.of(motion), target, from, to, damping);
            if (fit.misfit() <= TOLERANCE) {
                return new MatchedMotion(motion, fit);
            }
            best = Math.min(best, fit.misfit());
        }
        throw new IllegalArgumentException("no motion came within 10 % of the spectrum (the best was off by "
                + Figures.of(100 * best, 2) + " %); lengthen the motion, narrow the periods, or smooth the spectrum");
    }

    /** The displacements wanted at the periods that are controlled. */
    private record Matching(double[] periods, double[] wanted, double damping) {
        Accelerogram match(Accelerogram start) {
            Accelerogram motion = start;
            for (int i = 0; i < SHAPINGS; i++) {
                motion = shaped(motion);
            }
            Accelerogram best = motion;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < CORRECTIONS && least > AIM; i++) {
                List<Oscillator.Peak> peaks = peaks(motion);
                double misfit = IntStream.range(0, periods.length)
                        .mapToDouble(k -> Math.abs(Math.abs(peaks.get(k).displacement()) / wanted[k] - 1))
                        .max().orElse(0);
                if (misfit < least) {
                    least = misfit;
                    best = motion;
                }
                motion = corrected(motion, peaks);
            }
            return best;
        }

        private List<Oscillator.Peak> peaks(Accelerogram motion) {
            return Arrays.stream(periods).mapToObj(period -> Oscillator.peak(motion, period, damping)).toList();
        }

        /** Multiplies each Fourier amplitude by the ratio of the wanted to the present response at its period. */
        private Accelerogram shaped(Accelerogram motion) {
            List<Oscillator.Peak> peaks = peaks(motion);
            int size = motion.size();
            int padded = 4 * Integer.highestOneBit(size);
            double[][] parts = {Arrays.copyOf(motion.samples(), padded), new double[padded]};
            FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int k = 1; k < padded; k++) {
                int found = Arrays.binarySearch(periods, padded * motion.step() / Math.min(k, padded - k));
                int at = Math.min(periods.length - 1, found >= 0 ? found : -found - 1);
                double ratio = wanted[at] / Math.abs(peaks.get(at).displacement());
                parts[0][k] *= ratio;
                parts[1][k] *= ratio;
            }
            FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
            double[] samples = new double[size];
            Arrays.setAll(samples, i -> parts[0][i] * Math.min(1, 20 * Motions.envelope(i / (size - 1.0))));
            return Processing.baselineCorrected(new Accelerogram(motion.step(), samples));
        }

        private Accelerogram corrected(Accelerogram motion, List<Oscillator.Peak> peaks) {
            int count = periods.length;
            double[] samples = motion.samples();
            double[] weight = new double[samples.length];
            Arrays.setAll(weight, i -> Math.sqrt(Motions.envelope(i / (samples.length - 1.0))));
            List<Wavelet> wavelets = IntStream.range(0, count)
                    .mapToObj(k -> Wavelet.of(periods[k], damping, peaks.get(k).time(), motion.step(), weight))
                    .toList();
            double[][] overlap = new double[count][count];
            double[] shortfall = new double[count];
            for (int k = 0; k < count; k++) {
                double reached = peaks.get(k).displacement();
                shortfall[k] = RELAXATION * (Math.copySign(wanted[k], reached) - reached) / wavelets.get(k).norm();
                for (int other = 0; other < k; other++) {
                    overlap[k][other] = wavelets.get(k).overlap(wavelets.get(other));
                    overlap[other][k] = overlap[k][other];
                }
                overlap[k][k] = 1 + REGULARISATION;
            }
            double[] amounts = new CholeskyDecomposition(new Array2DRowRealMatrix(overlap, false)).getSolver()
                    .solve(new ArrayRealVector(shortfall, false)).toArray();
            for (int k = 0; k < count; k++) {
                Wavelet wavelet = wavelets.get(k);
                for (int i = 0; i < wavelet.shape().length; i++) {
                    samples[wavelet.first() + i] += amounts[k] * wavelet.shape()[i] * weight[wavelet.first() + i];
                }
            }
            return Processing.baselineCorrected(new Accelerogram(motion.step(), samples));
        }
    }

    /** How much each sample from a first one on adds to an oscillator's peak, weighted, as a unit vector and a norm. */
    private record Wavelet(int first, double[] shape, double norm) {
        static Wavelet of(double period, double damping, double time, double step, double[] weight) {
            double omega = 2 * Math.PI / period;
            double damped = omega * Math.sqrt(1 - damping * damping);
            int first = (int) Math.max(0, (time - DECAYED / (damping * omega)) / step);
            double[] shape = new double[Math.min(weight.length - 1, (int) (time / step)) - first + 1];
            double squares = Double.MIN_NORMAL;
            for (int i = 0; i < shape.length; i++) {
                double before = time - (first + i) * step;
                shape[i] = -FastMath.exp(-damping * omega * before) * FastMath.sin(damped * before) / damped * step
                        * weight[first + i];
                squares += shape[i] * shape[i];
            }
            double norm = Math.sqrt(squares);
            Arrays.setAll(shape, i -> shape[i] / norm);
            return new Wavelet(first, shape, norm);
        }

        double overlap(Wavelet other) {
            double sum = 0;
            int end = Math.min(first + shape.length, other.first + other.shape.length);
            for (int i = Math.max(first, other.first); i < end; i++) {
                sum += shape[i - first] * other.shape[i - other.first];
            }
            return sum;
        }
    }
}
