package org.pound.engine.geometry;

import java.util.function.ToDoubleFunction;

/**
 * A straight or circular side of an outline.
 *
 * @param sweep the angle through which the edge turns, positive anticlockwise, and zero for a straight edge
 */
public record Edge(Point from, Point to, double sweep) {
    public Edge {
        if (!onEarth(from) || !onEarth(to)) {
            throw new ShapeException("a coordinate is beyond 100,000 km; check its unit", Point.ORIGIN);
        }
        if (from.distance(to) < Tolerances.TOUCH) {
            throw new ShapeException("the corner " + from + " is given twice in a row; remove one", from);
        }
        if (!(Math.abs(sweep) < 2 * Math.PI)) {
            throw new ShapeException("the arc from " + from + " must sweep less than a full turn", from);
        }
        sweep = Math.abs(sweep) < Tolerances.STRAIGHT ? 0 : sweep;
    }

    private static boolean onEarth(Point end) {
        return Math.abs(end.x()) <= Tolerances.FARTHEST && Math.abs(end.y()) <= Tolerances.FARTHEST;
    }

    public static Edge straight(Point from, Point to) {
        return new Edge(from, to, 0);
    }

    /** The arc through three points. */
    public static Edge arcThrough(Point from, Point via, Point to) {
        double turn = via.minus(from).angleTo(to.minus(via));
        if (Math.min(via.distance(from), via.distance(to)) < Tolerances.TOUCH
                || Math.abs(turn) > Math.PI - Tolerances.STRAIGHT) {
            throw new ShapeException("no arc leads from " + from + " through " + via + " to " + to, via);
        }
        return new Edge(from, to, 2 * turn);
    }

    public boolean curved() {
        return sweep != 0;
    }

    /** The centre of an arc. */
    public Point centre() {
        return from.toward(to, 0.5).plus(to.minus(from).left().times(0.5 / StrictMath.tan(sweep / 2)));
    }

    /** The radius of an arc. */
    public double radius() {
        return from.distance(to) / (2 * Math.abs(StrictMath.sin(sweep / 2)));
    }

    /** The point at the given share of the edge's length. */
    public Point at(double share) {
        if (!curved()) {
            return from.toward(to, share);
        }
        Point centre = centre();
        return centre.plus(from.minus(centre).turned(sweep * share));
    }

    /** The unit direction of travel at the given share of the edge's length. */
    public Point heading(double share) {
        Point chord = to.minus(from).unit();
        return curved() ? chord.turned(sweep * (share - 0.5)) : chord;
    }

    double length() {
        return curved() ? radius() * Math.abs(sweep) : from.distance(to);
    }

    /** The distance of any point from the edge. */
    ToDoubleFunction<Point> distances() {
        Point chord = to.minus(from);
        if (!curved()) {
            return point -> point.distance(
                    from.toward(to, Math.max(0, Math.min(1, point.minus(from).dot(chord) / chord.dot(chord)))));
        }
        Point centre = centre();
        double radius = radius();
        Point middle = at(0.5).minus(centre).unit();
        double cosine = StrictMath.cos(sweep / 2);
        return point -> point.minus(centre).dot(middle) >= cosine * point.distance(centre)
                ? Math.abs(point.distance(centre) - radius) : Math.min(point.distance(from), point.distance(to));
    }

    Edge reversed() {
        return new Edge(to, from, -sweep);
    }

    Edge moved(Point shift) {
        return new Edge(from.plus(shift), to.plus(shift), sweep);
    }
}
