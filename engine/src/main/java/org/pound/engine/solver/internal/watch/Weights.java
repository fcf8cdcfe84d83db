package org.pound.engine.solver.internal.watch;

import java.util.Arrays;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.internal.body.Vectors;

/** The few rows of one building that a displacement is made of, and the direction in which its ground counts. */
record Weights(int[] rows, double[] factors, int freedoms, Point ground) {
    static final Weights WALL = new Weights(new int[0], new double[0], Integer.MAX_VALUE, Point.ORIGIN);

    static Weights of(double[] dense, Point direction) {
        int[] rows = new int[dense.length];
        double[] factors = new double[dense.length];
        int count = 0;
        for (int i = 0; i < dense.length; i++) {
            rows[count] = i;
            factors[count] = dense[i];
            count += dense[i] == 0 ? 0 : 1;
        }
        return new Weights(Arrays.copyOf(rows, count), Arrays.copyOf(factors, count), dense.length, direction);
    }

    /** See {@link Stretch#largest(int, boolean)}. */
    double bound(Stretch side, boolean withGround, boolean exact) {
        double bound = withGround && side.count() > freedoms ? side.largest(freedoms) + side.largest(freedoms + 1) : 0;
        for (int i = 0; i < rows.length; i++) {
            bound += Math.abs(factors[i]) * side.largest(rows[i], exact);
        }
        return bound;
    }

    /** See {@link Crests#overshoot}. */
    double overshoot(Stretch side) {
        double most = side.count() > freedoms ? side.overshoot(freedoms) + side.overshoot(freedoms + 1) : 0;
        for (int i = 0; i < rows.length; i++) {
            most += Math.abs(factors[i]) * side.overshoot(rows[i]);
        }
        return most;
    }

    void addTo(double[] series, Stretch side, boolean withGround) {
        for (int i = 0; i < rows.length; i++) {
            Vectors.add(series, factors[i], side.row(rows[i]), series.length);
        }
        if (withGround && side.count() > freedoms) {
            Vectors.add(series, ground.x(), side.row(freedoms), series.length);
            Vectors.add(series, ground.y(), side.row(freedoms + 1), series.length);
        }
    }
}
