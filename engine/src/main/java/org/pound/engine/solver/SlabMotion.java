package org.pound.engine.solver;

import org.pound.engine.geometry.Point;

/** A slab's displacement, velocity or acceleration at its centre of mass; the rotation is anticlockwise. */
public record SlabMotion(double u, double v, double rotation) {
    public static final SlabMotion NONE = new SlabMotion(0, 0, 0);

    /** The motion of the point at an offset from the centre of mass, for small rotations. */
    public Point at(Point offset) {
        return new Point(u, v).plus(offset.left().times(rotation));
    }
}
