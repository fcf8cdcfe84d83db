package org.pound.engine.solver.internal.force;

import org.pound.engine.geometry.Border;

/**
 * A quantity through one segment, as the polynomial in the share τ that matches its value and two rates at each end.
 */
final class Quintic {
    /** How closely a crossing is located, in the quantity's own unit. */
    private static final double CLOSE = 1e-12;
    /** A bump narrower than 2⁻²⁴ of a segment is below rounding error. */
    private static final int DEEPEST = 24;
    private static final double NONE = -1;

    private final double[] c = new double[6];
    private double bend;
    private double sign;
    private double level;

    void fit(double y0, double rate0, double surge0, double y1, double rate1, double surge1, double h) {
        c[0] = y0;
        c[1] = rate0 * h;
        c[2] = surge0 * h * h / 2;
        double gap = y1 - y0 - c[1] - c[2];
        double slope = rate1 * h - c[1] - 2 * c[2];
        double curve = surge1 * h * h - 2 * c[2];
        c[3] = 10 * gap - 4 * slope + curve / 2;
        c[4] = -15 * gap + 7 * slope - curve;
        c[5] = 6 * gap - 3 * slope + curve / 2;
    }

    /** Fits an element's displacement along an axis, measured from an origin. */
    void fit(Motion start, Motion end, int axis, double origin, double h) {
        fit(start.displacement(axis) - origin, start.velocity(axis), start.acceleration(axis),
                end.displacement(axis) - origin, end.velocity(axis), end.acceleration(axis), h);
    }

    /** Becomes the margin to a border, given the closure and the slide. */
    void margin(Border border, Quintic closure, Quintic slide) {
        for (int i = 0; i < c.length; i++) {
            c[i] = border.perClosure() * closure.c[i] + border.perSlide() * slide.c[i];
        }
        c[0] += border.offset();
    }

    /** Becomes its own rate, for a segment of the given length. */
    void differentiate(double h) {
        for (int i = 1; i < c.length; i++) {
            c[i - 1] = i * c[i] / h;
        }
        c[5] = 0;
    }

    double at(double share) {
        return c[0] + share * (c[1] + share * (c[2] + share * (c[3] + share * (c[4] + share * c[5]))));
    }

    private double slopeAt(double share) {
        return c[1] + share * (2 * c[2] + share * (3 * c[3] + share * (4 * c[4] + share * 5 * c[5])));
    }

    /**
     * The first share at which sign · value has just risen through a level. The search splits the segment wherever a
     * bound on the curvature cannot rule a crossing out, so it misses no bump.
     *
     * @param before only earlier crossings count; this is returned if there is none, and may exceed 1
     */
    double firstRise(double factor, double threshold, double from, double before) {
        if (staysBelow(factor, threshold)) {
            return before;
        }
        sign = factor;
        level = threshold;
        bend = 2 * Math.abs(c[2]) + 6 * Math.abs(c[3]) + 12 * Math.abs(c[4]) + 20 * Math.abs(c[5]);
        double to = Math.min(1, before);
        double found = search(from, excess(from), to, excess(to), 0);
        return found == NONE ? before : found;
    }

    /** Whether its coefficients in Bernstein's basis, between which it lies, show that sign · value does. */
    private boolean staysBelow(double factor, double threshold) {
        double room = threshold - factor * c[0];
        double one = factor * c[1] * 0.2;
        double two = factor * c[2] * 0.1;
        double three = factor * c[3] * 0.1;
        double four = factor * c[4] * 0.2;
        return 0 < room && one < room && 2 * one + two < room && 3 * (one + two) + three < room
                && 4 * (one + three) + 6 * two + four < room
                && 5 * (one + four) + 10 * (two + three) + factor * c[5] < room;
    }

    private double excess(double share) {
        return sign * at(share) - level;
    }

    private double search(double low, double lowExcess, double high, double highExcess, int depth) {
        double sag = bend * (high - low) * (high - low);
        if (!(Math.max(lowExcess, highExcess) + sag / 8 > 0) || Math.min(lowExcess, highExcess) - sag / 8 > 0) {
            return NONE;
        }
        if (Math.abs(highExcess - lowExcess) > sag / 2 || depth == DEEPEST || sag < CLOSE) {
            return lowExcess <= 0 && highExcess > 0 ? locate(low, high) : NONE;
        }
        double middle = (low + high) / 2;
        double middleExcess = excess(middle);
        double found = search(low, lowExcess, middle, middleExcess, depth + 1);
        return found == NONE ? search(middle, middleExcess, high, highExcess, depth + 1) : found;
    }

    /** Newton's method, kept inside the bracket and aimed just past the crossing. */
    private double locate(double from, double to) {
        double low = from;
        double high = to;
        double share = (low + high) / 2;
        while (high - low > 1e-15) {
            double excess = excess(share);
            if (excess > 0 && excess <= CLOSE) {
                return share;
            }
            low = excess > 0 ? low : share;
            high = excess > 0 ? share : high;
            share -= (excess - CLOSE / 2) / (sign * slopeAt(share));
            share = share > low && share < high ? share : (low + high) / 2;
        }
        return high;
    }
}
