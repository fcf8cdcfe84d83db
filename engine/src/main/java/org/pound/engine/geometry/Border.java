package org.pound.engine.geometry;

/**
 * A straight limit of a {@link Face}, in the plane of the relative displacement.
 *
 * @param offset the distance inside the limit at rest
 * @param perClosure how that distance grows with the closure
 * @param perSlide how it grows with the slide
 */
public record Border(double offset, double perClosure, double perSlide) {
    /** A limit that is never reached. */
    static final Border NONE = new Border(Double.MAX_VALUE / 4, 0, 0);
    /** Half of the commonest kink, a square corner. */
    private static final Point HALF_SQUARE = Point.direction(Math.PI / 4);

    /**
     * The limit through the end of a face. It halves the angle to the next face, so that whichever is indented less
     * takes over and the indentation does not jump. Vectors are given as (closure, slide).
     *
     * @param inward the direction along the face, away from this end
     * @param kink the angle between the two faces' normals
     */
    static Border at(Point end, Point inward, Point normal, double kink) {
        Point half = kink == Math.PI / 2 ? HALF_SQUARE : Point.direction(kink / 2);
        Point gradient = inward.times(half.x()).minus(normal.times(half.y()));
        return new Border(-gradient.dot(end), gradient.x(), gradient.y());
    }

    /** The same, but at a re-entrant end both faces push together, so this one runs on under its neighbour. */
    static Border ending(Point end, Point inward, Point normal, double kink) {
        boolean reEntrant = kink < -Tolerances.TWIST;
        return reEntrant ? at(end.minus(inward.times(Tolerances.RE_ENTRANT)), inward, normal, 0)
                : at(end, inward, normal, kink);
    }

    /** The same limit for a face that is met later by the given closure. */
    Border later(double closure) {
        return new Border(offset - perClosure * closure, perClosure, perSlide);
    }

    /** The distance inside the limit; below zero beyond it. */
    public double margin(double closure, double slide) {
        return offset + perClosure * closure + perSlide * slide;
    }
}
