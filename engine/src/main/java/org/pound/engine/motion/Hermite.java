package org.pound.engine.motion;

/** The cubic through two values and their slopes, which finds a peak that lies between two samples. */
public final class Hermite {
    private Hermite() {
    }

    /** The value at a share of the way, with the slopes taken over the whole way. */
    public static double at(double from, double fromSlope, double to, double toSlope, double share) {
        double rise = to - from;
        return from + share * (fromSlope + share * (3 * rise - 2 * fromSlope - toSlope
                + share * (fromSlope + toSlope - 2 * rise)));
    }
}
