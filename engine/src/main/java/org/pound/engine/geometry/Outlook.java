package org.pound.engine.geometry;

/**
 * Where a piece lies and which ways it faces, loosely. A few products on two of these rule out most pairs of pieces,
 * and never one that has a face.
 */
final class Outlook {
    /** Radians. Two of these exceed the most by which the normals of any face miss being opposite, in a snug row. */
    private static final double LEEWAY = 0.08;
    /** Metres. It exceeds what rounding takes off the distance of a face. */
    private static final double SLACK = 2 * Tolerances.ROUNDING;

    private final Piece piece;
    private final double extent;
    private final Bounds bounds;
    /** The middle of its normals, and half their range with the leeway, as an angle and as a unit vector. */
    private final Point middle;
    private final double half;
    private final Point spread;

    Outlook(Piece piece) {
        this.piece = piece;
        extent = piece.extent();
        Point corner = new Point(extent, extent);
        bounds = piece.straight() ? new Bounds(piece.start(), piece.start()).with(new Bounds(piece.end(), piece.end()))
                : new Bounds(piece.centre().minus(corner), piece.centre().plus(corner));
        Point turn = direction(piece.span() / 2);
        middle = piece.normal().times(turn.x()).plus(piece.normal().left().times(turn.y()));
        half = Math.abs(piece.span()) / 2 + LEEWAY;
        spread = direction(half);
    }

    /** The last bit changes no result here, so this need not be the strict one. */
    private static Point direction(double angle) {
        return new Point(Math.cos(angle), Math.sin(angle));
    }

    Piece piece() {
        return piece;
    }

    /** That of its piece. */
    double extent() {
        return extent;
    }

    /** Whether a normal of its piece can be nearly opposite to one of the other's. */
    boolean mayOppose(Outlook other) {
        return half + other.half >= Math.PI
                || -middle.dot(other.middle) >= spread.x() * other.spread.x() - spread.y() * other.spread.y();
    }

    /** Whether a single face between the two pieces, which is not one of a row, can be within a distance. */
    boolean mayBeWithin(Outlook other, double range) {
        return bounds.distance(other.bounds) <= range + SLACK;
    }
}
