package org.pound.engine.structure;

import java.util.OptionalDouble;
import org.pound.engine.geometry.Point;

/** One direction of one yielding spring. */
public final class Bilinear {
    private final int floor;
    private final Point direction;
    private final double stiffness;
    private final Yield limit;
    private final double[] drift;

    Bilinear(int floor, Point direction, double stiffness, Yield limit, double[] drift) {
        this.floor = floor;
        this.direction = direction;
        this.stiffness = stiffness;
        this.limit = limit;
        this.drift = drift;
    }

    public int floor() {
        return floor;
    }

    public Point direction() {
        return direction;
    }

    /** The stiffness before yield. */
    public double stiffness() {
        return stiffness;
    }

    /** The stiffness that is lost at yield. */
    public double lostStiffness() {
        return stiffness * (1 - limit.hardening());
    }

    public double yieldDrift() {
        return limit.force() / stiffness;
    }

    /** The weights that turn the building's degrees of freedom into the spring's deformation. */
    public double[] drift() {
        return drift.clone();
    }

    double deformation(double[] displacement) {
        return Matrices.dot(drift, displacement);
    }

    /** β, if it degrades; see {@link Yield}. */
    public OptionalDouble unloading() {
        return limit.unloading();
    }

    /** The same spring in a building that has more floors or degrees of freedom below it. */
    Bilinear raised(int floors, double[] weights) {
        return new Bilinear(floor + floors, direction, stiffness, limit, weights);
    }

    Bilinear stiffened(double factor) {
        return new Bilinear(floor, direction, stiffness * factor, limit, drift);
    }
}
