package org.pound.engine.solver.internal.body;

import java.util.Arrays;

/** The few operations on modal vectors. */
public final class Vectors {
    private Vectors() {
    }

    /** The product over the length of the first. */
    public static double dot(double[] weights, double[] values) {
        return dot(weights, values, weights.length);
    }

    /** Two sums run side by side, since each addition has to wait for the one before it. */
    public static double dot(double[] weights, double[] values, int count) {
        double even = count % 2 == 0 ? 0 : weights[count - 1] * values[count - 1];
        double odd = 0;
        for (int i = 1; i < count; i += 2) {
            even += weights[i - 1] * values[i - 1];
            odd += weights[i] * values[i];
        }
        return even + odd;
    }

    /** Adds the products with two vectors to two sums. */
    public static void addDots(double[] weights, double[] one, double[] other, double[] sums) {
        double withOne = 0;
        double withOther = 0;
        for (int i = 0; i < weights.length; i++) {
            withOne += weights[i] * one[i];
            withOther += weights[i] * other[i];
        }
        sums[0] += withOne;
        sums[1] += withOther;
    }

    /** Writes the product of each of some equally long rows with a vector. Four sums run side by side. */
    public static void dots(double[][] rows, double[] values, double[] products) {
        int last = rows.length - 1;
        for (int i = 0; i <= last; i += 4) {
            double[] first = rows[i];
            double[] second = rows[Math.min(last, i + 1)];
            double[] third = rows[Math.min(last, i + 2)];
            double[] fourth = rows[Math.min(last, i + 3)];
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int j = 0; j < first.length; j++) {
                a += first[j] * values[j];
                b += second[j] * values[j];
                c += third[j] * values[j];
                d += fourth[j] * values[j];
            }
            products[i] = a;
            products[Math.min(last, i + 1)] = b;
            products[Math.min(last, i + 2)] = c;
            products[Math.min(last, i + 3)] = d;
        }
    }

    public static void add(double[] sum, double factor, double[] term, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += factor * term[i];
        }
    }

    /** Sets a target to the weighted sum of rows, over the target's length. */
    public static void combine(double[] weights, double[][] rows, double[] target) {
        combine(weights, weights.length, rows, target);
    }

    /** The same for the first so many weights. */
    static void combine(double[] weights, int count, double[][] rows, double[] target) {
        combine(weights, count, rows, target, target.length);
    }

    /** The same over a length. */
    public static void combine(double[] weights, int count, double[][] rows, double[] target, int length) {
        Arrays.fill(target, 0, length, 0);
        addAll(weights, count, rows, target, length);
    }

    /** Adds that sum to the target. */
    static void addAll(double[] weights, int count, double[][] rows, double[] target, int length) {
        int j = 0;
        for (; j + 2 < count; j += 3) {
            if (weights[j] != 0 || weights[j + 1] != 0 || weights[j + 2] != 0) {
                addThree(target, length, weights[j], rows[j], weights[j + 1], rows[j + 1], weights[j + 2], rows[j + 2]);
            }
        }
        if (j + 1 < count) {
            addTwo(target, length, 0, weights[j], rows[j], weights[j + 1], rows[j + 1]);
        } else if (j < count && weights[j] != 0) {
            add(target, weights[j], rows[j], length);
        }
    }

    private static void addThree(double[] target, int length, double a, double[] p, double b, double[] q, double c,
            double[] r) {
        for (int t = 0; t < length; t++) {
            target[t] += a * p[t] + b * q[t] + c * r[t];
        }
    }

    /** Sets a target to a constant plus a p + b q. */
    static void mix(double[] target, int length, double constant, double a, double[] p, double b, double[] q) {
        for (int t = 0; t < length; t++) {
            target[t] = constant + a * p[t] + b * q[t];
        }
    }

    /** Adds the same. */
    static void addTwo(double[] target, int length, double constant, double a, double[] p, double b, double[] q) {
        for (int t = 0; t < length; t++) {
            target[t] += constant + a * p[t] + b * q[t];
        }
    }

    /** Rows of zeros. Java makes them faster one by one than as an array of two dimensions. */
    public static double[][] rows(int count, int length) {
        double[][] rows = new double[count][];
        for (int i = 0; i < count; i++) {
            rows[i] = new double[length];
        }
        return rows;
    }

    /** The largest size among the values from one place up to another. */
    public static double largest(double[] values, int from, int to) {
        double most = 0;
        for (int i = from; i < to; i++) {
            if (Math.abs(values[i]) > most) {
                most = Math.abs(values[i]);
            }
        }
        return most;
    }

    /** The upper half of the bits of a number's size. Ranks are in the order of sizes, and compare with no branch. */
    public static int rank(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> Integer.SIZE) & Integer.MAX_VALUE;
    }

    /** A bound, to a millionth, on the sizes of a rank. */
    public static double above(int rank) {
        return rank == 0 ? 0 : Double.longBitsToDouble(rank + 1L << Integer.SIZE);
    }

    /** Σ |weight| · size. */
    public static double spread(double[] weights, double[] sizes) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += Math.abs(weights[i]) * sizes[i];
        }
        return sum;
    }

    /** Σ weight · |to − from|. */
    public static double travel(double[] weights, double[] from, double[] to) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * Math.abs(to[i] - from[i]);
        }
        return sum;
    }

    /** The largest value of the parabola through three evenly spaced values, between the outer two. */
    public static double crest(double start, double middle, double end) {
        double slope = (end - start) / 2;
        double bend = start + end - 2 * middle;
        return Math.abs(slope) < -bend ? middle - slope * slope / (2 * bend) : Math.max(start, end);
    }

    /** The largest size of that parabola. */
    public static double size(double start, double middle, double end) {
        return Math.max(crest(start, middle, end), crest(-start, -middle, -end));
    }

    /** The same for a plan vector, squared: its crest along its direction at the middle, or an end. */
    public static double planSquare(double startX, double startY, double x, double y, double endX, double endY) {
        double square = x * x + y * y;
        double crest = crest(startX * x + startY * y, square, endX * x + endY * y);
        return Math.max(square == 0 ? 0 : crest / square * crest,
                Math.max(startX * startX + startY * startY, endX * endX + endY * endY));
    }
}
