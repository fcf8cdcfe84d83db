package org.pound.engine.motion;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.pound.engine.motion.text.Figures;

/** Ground motions made from a formula or a seed. None of them is a recording. */
public final class Motions {
    /** The most samples in one component of a motion. */
    public static final int MOST_SAMPLES = 2_000_000;
    /** The time step of a seeded motion, in seconds. */
    public static final double SYNTHETIC_STEP = 0.01;
    /** Straight lines between this many samples a cycle keep a sine's amplitude within 0.01 %. */
    private static final int SAMPLES_PER_CYCLE = 200;
    private static final double SHORTEST_SYNTHETIC = 2;
    private static final double LONGEST_SYNTHETIC = 600;
    // Kanai-Tajimi filter for firm ground, and Clough and Penzien's second filter, which removes the drift.
    private static final double GROUND_FREQUENCY = 15;
    private static final double LOW_CUT_FREQUENCY = 1.5;
    private static final double FILTER_DAMPING = 0.6;
    private static final double HIGHEST_HERTZ = 25;
    // The envelope, in shares of the duration: a parabolic rise, a plateau, then a decay to a twentieth.
    private static final double RISE_END = 0.12;
    private static final double PLATEAU_END = 0.5;
    private static final double FADE_START = 0.95;
    private static final double DECAY = 3;

    private Motions() {
    }

    /** amplitude · sin(2πt / period), with the amplitude in m/s². */
    public static Accelerogram harmonic(double amplitude, double period, double duration) {
        requirePositive(period, "period");
        requirePositive(duration, "duration");
        double steps = Math.max(1, Math.ceil(duration / period * SAMPLES_PER_CYCLE - 1e-9));
        requireSamples(steps + 1);
        double step = duration / steps;
        double[] samples = new double[(int) steps + 1];
        Arrays.setAll(samples, i -> amplitude * StrictMath.sin(2 * Math.PI * i * step / period));
        return new Accelerogram(step, samples);
    }

    /**
     * A sine of constant amplitude whose period passes from one value to another, spending the same time in each
     * octave. Its frequency is f₀ r^(t / duration) with r = firstPeriod / lastPeriod, and its phase is the integral.
     */
    public static Accelerogram swept(double amplitude, double firstPeriod, double lastPeriod, double duration) {
        requirePositive(firstPeriod, "period");
        requirePositive(lastPeriod, "period");
        requirePositive(duration, "duration");
        if (firstPeriod == lastPeriod) {
            throw new IllegalArgumentException("a sweep needs two different periods; for one, use harmonic");
        }
        double steps = Math.max(1, Math.ceil(duration / Math.min(firstPeriod, lastPeriod) * SAMPLES_PER_CYCLE - 1e-9));
        requireSamples(steps + 1);
        double step = duration / steps;
        double rate = StrictMath.log(firstPeriod / lastPeriod) / duration;
        double[] samples = new double[(int) steps + 1];
        Arrays.setAll(samples, i -> amplitude
                * StrictMath.sin(2 * Math.PI * StrictMath.expm1(rate * i * step) / (rate * firstPeriod)));
        return new Accelerogram(step, samples);
    }

    /** Filtered noise under an envelope, as on firm ground. It has the given peak in m/s² and ends at rest. */
    public static Accelerogram synthetic(long seed, double peak, double duration) {
        requirePositive(peak, "peak acceleration");
        if (!(duration >= SHORTEST_SYNTHETIC && duration <= LONGEST_SYNTHETIC)) {
            throw new IllegalArgumentException("the duration of a synthetic motion must be from "
                    + Figures.of(SHORTEST_SYNTHETIC) + " to " + Figures.of(LONGEST_SYNTHETIC) + " s");
        }
        int size = (int) Math.round(duration / SYNTHETIC_STEP) + 1;
        int padded = 2 * Integer.highestOneBit(size);
        // The first draws of Random barely differ between neighbouring seeds, so the seed is spread first.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double[][] parts = new double[2][padded];
        for (int k = 1; k < padded * SYNTHETIC_STEP * HIGHEST_HERTZ; k++) {
            double amplitude = filter(2 * Math.PI * k / (padded * SYNTHETIC_STEP));
            double phase = 2 * Math.PI * random.nextDouble();
            parts[0][k] = amplitude * StrictMath.cos(phase);
            parts[1][k] = amplitude * StrictMath.sin(phase);
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] samples = new double[size];
        Arrays.setAll(samples, i -> parts[0][i] * envelope(i / (size - 1.0)));
        return Processing.scaledToPeak(Processing.baselineCorrected(new Accelerogram(SYNTHETIC_STEP, samples)), peak);
    }

    /** The strength of a seeded motion, from 0 to 1, at a share of its duration. */
    public static double envelope(double share) {
        if (share < RISE_END) {
            return share * share / (RISE_END * RISE_END);
        }
        return StrictMath.exp(-DECAY * Math.max(0, share - PLATEAU_END) / (1 - PLATEAU_END))
                * Math.min(1, (1 - share) / (1 - FADE_START));
    }

    private static double filter(double frequency) {
        double ground = frequency * frequency / (GROUND_FREQUENCY * GROUND_FREQUENCY);
        double low = frequency * frequency / (LOW_CUT_FREQUENCY * LOW_CUT_FREQUENCY);
        double damping = 4 * FILTER_DAMPING * FILTER_DAMPING;
        return Math.sqrt((1 + damping * ground) / ((1 - ground) * (1 - ground) + damping * ground)
                * low * low / ((1 - low) * (1 - low) + damping * low));
    }

    /** Refuses a motion of more than {@link #MOST_SAMPLES}. */
    public static void requireSamples(double count) {
        if (count > MOST_SAMPLES) {
            throw new IllegalArgumentException("the motion would have " + Figures.of(count, 9)
                    + " samples, above the limit of " + MOST_SAMPLES + "; shorten it");
        }
    }

    static void requirePositive(double value, String name) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException("the " + name + " must be above zero");
        }
    }
}
