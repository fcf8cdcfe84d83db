package org.pound.engine.contact;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Indentation and force through one impact, at times that never fall. */
public final class ImpactTrace {
    private final double[] times;
    private final double[] indentations;
    private final double[] forces;

    public ImpactTrace(double[] times, double[] indentations, double[] forces) {
        if (indentations.length != times.length || forces.length != times.length) {
            throw new IllegalArgumentException("a trace needs an indentation and a force for each time");
        }
        this.times = times.clone();
        this.indentations = indentations.clone();
        this.forces = forces.clone();
    }

    public double[] times() {
        return times.clone();
    }

    public double[] indentations() {
        return indentations.clone();
    }

    public double[] forces() {
        return forces.clone();
    }

    /** Collects samples. */
    public static final class Builder {
        private double[] samples = new double[96];
        private int size;

        public void add(double time, double indentation, double force) {
            if (3 * size == samples.length) {
                samples = Arrays.copyOf(samples, 2 * samples.length);
            }
            samples[3 * size] = time;
            samples[3 * size + 1] = indentation;
            samples[3 * size + 2] = force;
            size++;
        }

        public int size() {
            return size;
        }

        /** Forgets all but the first samples. */
        public void truncate(int kept) {
            size = Math.min(size, kept);
        }

        public ImpactTrace build() {
            return new ImpactTrace(column(0), column(1), column(2));
        }

        private double[] column(int offset) {
            return IntStream.range(0, size).mapToDouble(i -> samples[3 * i + offset]).toArray();
        }
    }
}
