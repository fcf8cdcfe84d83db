package org.pound.engine.solver;

import java.util.Arrays;

/** Columns of values at shared times. Times never fall, may be unevenly spaced, and repeat at a jump. */
public final class Table {
    private final double[] times;
    private final double[][] columns;

    /** Copies the times, and columns of the same length. */
    public Table(double[] times, double[][] columns) {
        this.times = times.clone();
        this.columns = Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
        if (times.length == 0 || Arrays.stream(columns).anyMatch(column -> column.length != times.length)) {
            throw new IllegalArgumentException("a history needs at least one time, and a value for each");
        }
    }

    public double[] times() {
        return times.clone();
    }

    public int width() {
        return columns.length;
    }

    public double[] column(int index) {
        return columns[index].clone();
    }

    /** A column's value at any time, by linear interpolation; beyond the ends it is the nearest sample. */
    public double at(int index, double time) {
        int found = Arrays.binarySearch(times, time);
        int after = found >= 0 ? found : -found - 1;
        if (found >= 0 || after == 0 || after == times.length) {
            return columns[index][Math.min(after, times.length - 1)];
        }
        double share = (time - times[after - 1]) / (times[after] - times[after - 1]);
        return columns[index][after - 1] + share * (columns[index][after] - columns[index][after - 1]);
    }
}
