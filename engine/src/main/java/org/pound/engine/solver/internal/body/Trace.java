package org.pound.engine.solver.internal.body;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * One quantity of each of a body's coordinates at a run of whole steps, with bounds on it. Time runs along the rows, so
 * that whole rows are combined in loops that vectorise. A mode's row is worked out when it is first needed.
 */
public final class Trace {
    private static final double[] NO_ROOM = {};
    /** The values that are worth looking through for closer bounds, besides those of two modes. */
    private static final int LOOKED_THROUGH = 64;

    private final int modes;
    private final Source source;
    private final double[][] rows;
    private final double[][] rooms;
    private final Supplier<double[]> nextRoom = this::nextRoom;
    /** Each row stays within its radius of its centre, and a step's middle within the sag of the mean of its ends. */
    private final double[] centres;
    private final double[] radii;
    private final double[] sags;
    /** The number of modes, from the first, whose rows are there. */
    private int ready;
    private boolean tight;

    /** Gives a mode's row, which it may write to the room that it is offered. */
    interface Source {
        double[] row(int mode, Supplier<double[]> room);
    }

    /** The rows of the coordinates after the modes are written by what plots the course. */
    Trace(int modes, int coordinates, Source source) {
        this.modes = modes;
        this.source = source;
        rows = new double[coordinates][];
        rooms = new double[modes][];
        Arrays.fill(rooms, NO_ROOM);
        for (int j = modes; j < coordinates; j++) {
            rows[j] = new double[Leg.STEPS + 1];
        }
        centres = new double[coordinates];
        radii = new double[coordinates];
        sags = new double[coordinates];
    }

    void forget() {
        ready = 0;
        tight = false;
    }

    private void prepare(int count) {
        for (; ready < count; ready++) {
            rows[ready] = source.row(ready, nextRoom);
        }
    }

    private double[] nextRoom() {
        if (rooms[ready] == NO_ROOM) {
            rooms[ready] = new double[Leg.STEPS + 1];
        }
        return rooms[ready];
    }

    double[] row(int coordinate) {
        prepare(coordinate < modes ? coordinate + 1 : 0);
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
            spread += Math.abs(weights[j]) * (radii[j] + sags[j]);
        }
        return Math.abs(centre) + spread;
    }

    /** The same for the sum of the modes' sizes, with weights that are not negative. */
    public double mostSizes(double[] weights) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * (Math.abs(centres[j]) + radii[j] + sags[j]);
        }
        return sum;
    }

    /** A bound from above on a weighted sum of coordinates that may each stray by so much. */
    double highest(double[] weights, double[] strays) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * centres[j] + Math.abs(weights[j]) * (radii[j] + strays[j]);
        }
        return sum;
    }

    /** Writes a weighted sum from the start to the end of so many steps. */
    public void combine(double[] weights, int steps, double[] series) {
        prepare(modes);
        Vectors.combine(weights, weights.length, rows, series, steps + 1);
    }

    /** Adds it. */
    void addTo(double[] weights, int steps, double[] series) {
        prepare(Math.min(modes, weights.length));
        Vectors.addAll(weights, weights.length, rows, series, steps + 1);
    }

    /** Adds it without the last modes, which together move it by at most a slack. It gives the most that they add. */
    double addRoughly(double[] weights, double slack, int steps, double[] series) {
        int count = Math.min(modes, weights.length);
        double spread = 0;
        double centre = 0;
        while (count > 0 && spread + Math.abs(weights[count - 1]) * radii[count - 1] <= slack) {
            count--;
            spread += Math.abs(weights[count]) * radii[count];
            centre += weights[count] * centres[count];
        }
        prepare(count);
        Vectors.addAll(weights, count, rows, series, steps + 1);
        for (int j = modes; j < weights.length; j++) {
            Vectors.add(series, weights[j], rows[j], steps + 1);
        }
        return centre + spread;
    }

    /** How far one coordinate gets from a value. */
    double farthest(int coordinate, double from) {
        return Math.abs(centres[coordinate] - from) + radii[coordinate];
    }

    void bound(int coordinate, double centre, double radius, double sag) {
        centres[coordinate] = centre;
        radii[coordinate] = radius;
        sags[coordinate] = sag;
    }

    /**
     * Bounds the first modes by looking through their rows, which is the closer the fewer steps they have. It says
     * whether that had yet to be done.
     */
    public boolean tighten(int steps) {
        if (tight) {
            return false;
        }
        tight = true;
        int count = Math.min(modes, 2 + LOOKED_THROUGH / steps);
        prepare(count);
        for (int j = 0; j < count; j++) {
            double[] row = rows[j];
            double centre = centres[j];
            int far = 0;
            for (int t = 0; t <= steps; t++) {
                far = Math.max(far, Vectors.rank(row[t] - centre));
            }
            radii[j] = Vectors.above(far);
        }
        return true;
    }

    /** Bounds a row by looking through it. */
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
        bound(coordinate, (lowest + highest) / 2, (highest - lowest) / 2, sags[coordinate]);
    }
}
