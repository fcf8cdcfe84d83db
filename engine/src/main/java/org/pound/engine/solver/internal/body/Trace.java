package org.pound.engine.solver.internal.body;

/**
 * One quantity of each of a body's coordinates at a run of whole steps, with bounds on it. Time runs along the rows, so
 * that whole rows are combined in loops that vectorise.
 */
public final class Trace {
    private final double[][] rows;
    /** Each row stays within its radius of its centre, and a step's middle within the sag of the mean of its ends. */
    private final double[] centres;
    private final double[] radii;
    private final double[] sags;
    private final double[] reaches;

    Trace(int coordinates, int steps) {
        rows = new double[coordinates][steps + 1];
        centres = new double[coordinates];
        radii = new double[coordinates];
        sags = new double[coordinates];
        reaches = new double[coordinates];
    }

    /** It is only to be read, except by what plots the course. */
    public double[] row(int coordinate) {
        return rows[coordinate];
    }

    /** The middle of the range that a weighted sum of the coordinates keeps to. */
    public double centre(double[] weights) {
        return Vectors.dot(weights, centres);
    }

    /** Half the width of that range. */
    public double radius(double[] weights) {
        return Vectors.spread(weights, radii);
    }

    /** How far that sum can be, at the middle of a step, from the mean of its ends. */
    public double sag(double[] weights) {
        return Vectors.spread(weights, sags);
    }

    /** A bound on the size of that sum plus an offset, at the whole steps and between them. */
    public double most(double[] weights, double offset) {
        double centre = offset;
        double spread = 0;
        for (int j = 0; j < weights.length; j++) {
            centre += weights[j] * centres[j];
            spread += Math.abs(weights[j]) * reaches[j];
        }
        return Math.abs(centre) + spread;
    }

    /** Writes that sum from the start to the end of so many steps. */
    public void combine(double[] weights, int steps, double[] series) {
        Vectors.combine(weights, weights.length, rows, series, steps + 1);
    }

    /** Adds it. */
    void addTo(double[] weights, int steps, double[] series) {
        Vectors.addAll(weights, weights.length, rows, series, steps + 1);
    }

    /** How far one coordinate gets from a value. */
    double farthest(int coordinate, double from) {
        return Math.abs(centres[coordinate] - from) + radii[coordinate];
    }

    void bound(int coordinate, double lowest, double highest, double sag) {
        centres[coordinate] = (lowest + highest) / 2;
        radii[coordinate] = (highest - lowest) / 2;
        sags[coordinate] = sag;
        reaches[coordinate] = radii[coordinate] + sag;
    }

    /** Bounds a row by looking through it, where its middles are never asked for. */
    void measure(int coordinate, int steps) {
        double[] row = rows[coordinate];
        double lowest = row[0];
        double highest = lowest;
        for (int t = 1; t <= steps; t++) {
            if (row[t] < lowest) {
                lowest = row[t];
            } else if (row[t] > highest) {
                highest = row[t];
            }
        }
        bound(coordinate, lowest, highest, 0);
    }

    void read(int step, double[] values) {
        for (int j = 0; j < rows.length; j++) {
            values[j] = rows[j][step];
        }
    }

    void write(int step, double[] values) {
        for (int j = 0; j < rows.length; j++) {
            rows[j][step] = values[j];
        }
    }
}
