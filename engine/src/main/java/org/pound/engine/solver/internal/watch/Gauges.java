package org.pound.engine.solver.internal.watch;

/** Finds the gauges that only repeat another. */
final class Gauges {
    /** Rows that are multiples of each other to within this share differ by rounding error. */
    static final double ALIKE = 1e-10;

    private Gauges() {
    }

    /**
     * How many times another's size a gauge always has; NaN unless each is one row, and those are multiples. The first
     * mode weighs most in any response, so the others are measured against it.
     */
    static double factor(double[][] gauge, double[][] other) {
        double[] row = gauge[0];
        double[] unit = other[0];
        double room = ALIKE * Math.abs(row[0] * unit[0]);
        boolean alike = gauge.length == 1 && other.length == 1 && room > 0;
        for (int j = 1; alike && j < row.length; j++) {
            alike = Math.abs(row[j] * unit[0] - unit[j] * row[0]) < room;
        }
        return alike ? Math.abs(row[0] / unit[0]) : Double.NaN;
    }
}
