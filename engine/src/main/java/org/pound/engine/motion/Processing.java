package org.pound.engine.motion;

import java.util.Arrays;
import java.util.List;
import org.pound.engine.motion.text.Figures;

/** Changes to a record. Each gives a new accelerogram. */
public final class Processing {
    /** Steps that differ by less than this share are the same step. */
    private static final double SAME = 1e-6;
    private static final int MOST_DIVISIONS = 20;

    private Processing() {
    }

    public static Accelerogram scaledToPeak(Accelerogram record, double peak) {
        if (record.peak() == 0) {
            throw new IllegalArgumentException("the record is zero throughout, so it cannot be scaled to a peak");
        }
        return record.scaled(peak / record.peak());
    }

    /** The samples from one time to another, of which the first becomes t = 0. */
    public static Accelerogram window(Accelerogram record, double from, double to) {
        double first = Math.ceil(from / record.step() - SAME);
        double last = Math.floor(to / record.step() + SAME);
        if (!(first >= 0 && last > first && last <= record.size())) {
            throw new IllegalArgumentException("the window must run forward and lie within the record, from 0 to "
                    + Figures.of(record.duration()) + " s");
        }
        return new Accelerogram(record.step(),
                Arrays.copyOfRange(record.samples(), (int) first, Math.min(record.size(), (int) last + 1)));
    }

    /**
     * Subtracts the half sine and the full sine, each as long as the record, that bring the ground's velocity and
     * displacement to zero at the end. The first and last samples keep their values.
     */
    public static Accelerogram baselineCorrected(Accelerogram record) {
        int size = record.size();
        if (size < 4) {
            throw new IllegalArgumentException("a baseline correction needs at least four samples");
        }
        double[] half = new double[size];
        double[] full = new double[size];
        Arrays.setAll(half, i -> StrictMath.sin(Math.PI * i / (size - 1)));
        Arrays.setAll(full, i -> StrictMath.sin(2 * Math.PI * i / (size - 1)));
        double[] samples = record.samples();
        double[] drift = endState(samples);
        double[] ofHalf = endState(half);
        // A full sine adds no velocity, so the half sine alone removes it.
        double halves = drift[0] / ofHalf[0];
        double fulls = (drift[1] - halves * ofHalf[1]) / endState(full)[1];
        Arrays.setAll(samples, i -> samples[i] - halves * half[i] - fulls * full[i]);
        return new Accelerogram(record.step(), samples);
    }

    /** The final velocity and displacement for a step of 1. */
    private static double[] endState(double[] samples) {
        double velocity = 0;
        double displacement = 0;
        for (int i = 1; i < samples.length; i++) {
            displacement += velocity + samples[i - 1] / 3 + samples[i] / 6;
            velocity += (samples[i - 1] + samples[i]) / 2;
        }
        return new double[] {velocity, displacement};
    }

    /**
     * Two components on one step and of one length; the shorter is followed by zeros. The step divides both steps
     * where a twentieth of the finer one or more does, and then neither motion changes. Otherwise it is a twentieth of
     * the finer step, and each sample that is a local peak is kept at the nearest new time.
     */
    public static List<Accelerogram> commonStep(Accelerogram first, Accelerogram second) {
        double fine = Math.min(first.step(), second.step());
        double ratio = Math.max(first.step(), second.step()) / fine;
        int divisions = 1;
        while (divisions < MOST_DIVISIONS && Math.abs(ratio * divisions - Math.rint(ratio * divisions)) > SAME) {
            divisions++;
        }
        double step = fine / divisions;
        double size = Math.ceil(Math.max(first.duration(), second.duration()) / step - 0.01) + 1;
        Motions.requireSamples(size);
        return List.of(resampled(first, step, (int) size), resampled(second, step, (int) size));
    }

    private static Accelerogram resampled(Accelerogram record, double step, int size) {
        double[] samples = new double[size];
        Arrays.setAll(samples, i -> record.at(i * step));
        for (int i = 0; i < record.size(); i++) {
            int nearest = (int) Math.min(size - 1, Math.round(i * record.step() / step));
            boolean end = i == 0 || i == record.size() - 1;
            double value = record.sample(i);
            if (end || (value - record.sample(i - 1)) * (value - record.sample(i + 1)) >= 0) {
                samples[nearest] = value;
            }
        }
        return new Accelerogram(step, samples);
    }
}
