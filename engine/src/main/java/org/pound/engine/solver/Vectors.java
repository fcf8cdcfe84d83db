package org.pound.engine.solver;

/** The few operations on modal vectors. */
final class Vectors {
    private Vectors() {
    }

    /** The product over the length of the first. */
    static double dot(double[] weights, double[] values) {
        return dot(weights, values, weights.length);
    }

    static double dot(double[] weights, double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += weights[i] * values[i];
        }
        return sum;
    }

    static void add(double[] sum, double factor, double[] term, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += factor * term[i];
        }
    }

    /** Σ weight · |to − from|. */
    static double travel(double[] weights, double[] from, double[] to) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * Math.abs(to[i] - from[i]);
        }
        return sum;
    }

    /** The largest value of the parabola through three evenly spaced values, between the outer two. */
    static double crest(double start, double middle, double end) {
        double slope = (end - start) / 2;
        double bend = start + end - 2 * middle;
        return Math.abs(slope) < -bend ? middle - slope * slope / (2 * bend) : Math.max(start, end);
    }
}
