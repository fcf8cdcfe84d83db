package org.pound.engine.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * The faces between two pieces of which at least one is a straight side: two flush edges, or a corner or an arc on an
 * edge. A face's normal points from {@code one} to {@code other}, so it is the one's outward normal.
 */
record StraightFaces(Piece one, Piece other, double tolerance) {
    /** The axes of a face's plane of relative displacement; see {@link Face}. */
    private static final Point CLOSURE = new Point(1, 0);
    private static final Point SLIDE = new Point(0, 1);

    /** They make one patch. There are none if the pieces cannot meet. */
    List<Face> faces() {
        if (one.straight() && other.straight()) {
            return opposed(one.start(), one.end(), other) ? flush() : List.of();
        }
        if (one.straight()) {
            return canRest(other, one) ? List.of(otherOnOne()) : List.of();
        }
        return canRest(one, other) ? List.of(oneOnOther()) : List.of();
    }

    /** Whether a straight edge is parallel to a side and faces it. Outlines wind alike, so it runs the other way. */
    private boolean opposed(Point from, Point to, Piece side) {
        Point along = to.minus(from);
        Point alongSide = side.normal().left();
        if (along.dot(alongSide) >= 0) {
            return false;
        }
        double length = along.length();
        double skew = Tolerances.PARALLEL + 2 * tolerance / Math.min(length, side.extent());
        return Math.abs(along.dot(side.normal())) <= length * Math.min(Tolerances.NEVER_PARALLEL, skew);
    }

    /** Whether a corner or an arc can rest on a side, at once or after some twist, other than as a flush edge's end. */
    private boolean canRest(Piece round, Piece side) {
        if (round.hollow()) {
            return false;
        }
        if (round.fullCircle()) {
            return true;
        }
        double toSide = round.angleTo(side.normal().times(-1));
        boolean facesSide = toSide >= -leeway(round.before(), round.turnBefore())
                && toSide <= round.span() + leeway(round.after(), round.turnAfter());
        return facesSide && !isFlush(round.before(), round.turnBefore(), side)
                && !isFlush(round.after(), round.turnAfter(), side);
    }

    /** Whether a round piece runs into a straight edge with no kink, as a corner does into both of its own. */
    private static boolean runsInto(Edge neighbour, double turn) {
        return !neighbour.curved() && Math.abs(turn) <= Tolerances.PARALLEL;
    }

    /** The angle beyond one of its ends from which a twist can still bring a round piece to bear. */
    private static double leeway(Edge neighbour, double turn) {
        return runsInto(neighbour, turn) ? Tolerances.TWIST : 0;
    }

    private boolean isFlush(Edge neighbour, double turn, Piece side) {
        return runsInto(neighbour, turn) && opposed(neighbour.from(), neighbour.to(), side);
    }

    /** A face at each end of the common stretch, or one in its middle if it has no length. */
    private List<Face> flush() {
        Point normal = one.normal().minus(other.normal()).unit();
        Point along = normal.left();
        // Distances from the start of the one. The other runs backward, so its end comes first.
        double from = Math.max(0, other.end().minus(one.start()).dot(along));
        double to = Math.min(one.end().minus(one.start()).dot(along), other.start().minus(one.start()).dot(along));
        double[] ends = to - from > Tolerances.ROUNDING ? new double[] {from, to} : new double[] {(from + to) / 2};
        List<Face> faces = new ArrayList<>();
        for (double end : ends) {
            Point station = one.start().plus(along.times(end));
            faces.add(face(normal, abreast(one, station, along), abreast(other, station, along), Face.Kind.FLUSH));
        }
        return faces;
    }

    private Face otherOnOne() {
        Point normal = one.normal();
        Face.Anchor round = other.anchor(normal.times(-1));
        return face(normal, abreast(one, round.at(), normal.left()), round, Face.Kind.LONE);
    }

    private Face oneOnOther() {
        Point normal = other.normal().times(-1);
        Face.Anchor round = one.anchor(normal);
        return face(normal, round, abreast(other, round.at(), normal.left()), Face.Kind.LONE);
    }

    /** The point of a side that is abreast of a station, or else its nearest end. */
    private static Face.Anchor abreast(Piece side, Point station, Point along) {
        double share = station.minus(side.start()).dot(along) / side.end().minus(side.start()).dot(along);
        return new Face.Anchor(side.start().toward(side.end(), Math.max(0, Math.min(1, share))), 0);
    }

    /** The pieces slide off each other one way where their starts pass, and the other way where their ends do. */
    private Face face(Point normal, Face.Anchor first, Face.Anchor second, Face.Kind kind) {
        Point along = normal.left();
        Point back = normal.times(-1);
        double gap = Face.touching(second.at().minus(first.at()).dot(normal) - first.radius() - second.radius());
        double mostSlide = startOf(other).minus(startOf(one)).dot(along);
        double leastSlide = endOf(other).minus(endOf(one)).dot(along);
        Border upper = Border.ending(new Point(gap, mostSlide), SLIDE.times(-1), CLOSURE,
                Math.min(one.kinkBefore(normal), other.kinkBefore(back)));
        Border lower = Border.ending(new Point(gap, leastSlide), SLIDE, CLOSURE,
                Math.min(one.kinkAfter(normal), other.kinkAfter(back)));
        double slideToTouch = Math.max(leastSlide, Math.min(mostSlide, 0));
        Point nearest = normal.times(gap).plus(along.times(slideToTouch));
        return new Face(normal, first, second, gap, 0, Point.ORIGIN, lower, upper, false, nearest, kind);
    }

    private static Point startOf(Piece piece) {
        return piece.straight() ? piece.start() : piece.centre();
    }

    private static Point endOf(Piece piece) {
        return piece.straight() ? piece.end() : piece.centre();
    }
}
