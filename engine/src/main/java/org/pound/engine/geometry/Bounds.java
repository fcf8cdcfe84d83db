package org.pound.engine.geometry;

import java.util.List;

/** The smallest rectangle along x and y that holds a shape. */
public record Bounds(Point low, Point high) {
    /** The bounds of one or more points. */
    public static Bounds of(List<Point> points) {
        return points.stream().map(point -> new Bounds(point, point)).reduce(Bounds::with).orElseThrow();
    }

    public Bounds with(Bounds other) {
        return new Bounds(new Point(Math.min(low.x(), other.low.x()), Math.min(low.y(), other.low.y())),
                new Point(Math.max(high.x(), other.high.x()), Math.max(high.y(), other.high.y())));
    }

    /** The width along x and along y. */
    public Point size() {
        return high.minus(low);
    }

    /** The clear distance to other bounds, or zero if they meet. */
    public double distance(Bounds other) {
        double x = Math.max(0, Math.max(low.x() - other.high.x(), other.low.x() - high.x()));
        double y = Math.max(0, Math.max(low.y() - other.high.y(), other.low.y() - high.y()));
        return new Point(x, y).length();
    }
}
