package org.pound.engine.geometry;

/** A shape that is no proper outline. */
public final class ShapeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final double x;
    private final double y;

    ShapeException(String message, Point where) {
        super(message);
        x = where.x();
        y = where.y();
    }

    /** The place of the fault. */
    public Point where() {
        return new Point(x, y);
    }
}
