package org.pound.engine.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * The faces between two pieces that are each a corner or an arc.
 *
 * <p>They can touch along any direction that is an outward normal of {@code one} and an inward normal of {@code other}.
 * Such directions are given as angles from x, anticlockwise. The face is an arc about the difference of the two
 * centres, and its radius is the sum of theirs: above zero if both bulge, and below zero if one lies in a hollow.
 */
record RoundFaces(Piece one, Piece other) {
    private static final double TURN = 2 * Math.PI;
    /** Radians. A range of normals that is narrower is rounding error. */
    private static final double NO_ANGLE = 1e-9;
    /** Metres. Centres that are closer have no direction from one to the other. */
    private static final double CONCENTRIC = 1e-8;
    /** Metres. On a smaller circle a slanted border would cut across the face itself. */
    private static final double LARGE_RADIUS = 1;

    /** The two ends of a range of normals, and the sense of the turn that leads from each into the range. */
    private enum End {
        FROM(1), TO(-1);

        private final int intoRange;

        End(int intoRange) {
            this.intoRange = intoRange;
        }
    }

    /** Each is a patch of its own. Two long arcs may share two separate ranges of normals. */
    List<Face> faces() {
        if (!canMeet()) {
            return List.of();
        }
        double ownFrom = leastAngle(one, 0);
        double otherFrom = leastAngle(other, Math.PI);
        double ownSpan = Math.abs(one.span());
        double otherSpan = Math.abs(other.span());
        if (one.fullCircle() || other.fullCircle()) {
            double from = one.fullCircle() ? otherFrom : ownFrom;
            return List.of(curved(from, from + Math.min(ownSpan, otherSpan)));
        }
        List<Face> faces = new ArrayList<>();
        double offset = Point.withinHalfATurn(otherFrom - ownFrom);
        for (int turns = -1; turns <= 1; turns++) {
            // The part that the two ranges have in common, counted from the start of the one's.
            double start = Math.max(0, offset + TURN * turns);
            double end = Math.min(ownSpan, offset + TURN * turns + otherSpan);
            if (one.corner() && other.corner()) {
                if (end - start > Tolerances.TWIST) {
                    faces.add(tip(Point.direction(ownFrom + (start + end) / 2)));
                }
            } else if (end - start > NO_ANGLE) {
                faces.add(curved(ownFrom + start, ownFrom + end));
            }
        }
        return faces;
    }

    /** A hollow takes only what bulges, and is more sharply curved than itself. */
    private boolean canMeet() {
        if (one.hollow() == other.hollow()) {
            return !one.hollow();
        }
        return one.radius() + other.radius() <= -Tolerances.TOUCH;
    }

    /** Where a piece's range of normals begins, once they are turned. Along a hollow they run clockwise. */
    private static double leastAngle(Piece piece, double turned) {
        return piece.normal().angle() + turned + Math.min(0, piece.span());
    }

    /** A face of no length, which stands a little proud so that it is met before the two faces that it joins. */
    private Face tip(Point normal) {
        Point apart = other.centre().minus(one.centre());
        double drawn = Face.touching(apart.dot(normal));
        double gap = drawn > 0 ? Math.max(0, drawn - 2 * Tolerances.TOUCH) : drawn;
        double slide = apart.dot(normal.left());
        return new Face(normal, new Face.Anchor(one.centre(), 0), new Face.Anchor(other.centre(), 0), gap, 0,
                Point.ORIGIN, new Border(-slide, 0, 1), new Border(slide, 0, -1), false, apart, Face.Kind.TIP);
    }

    /** The circular face whose normals run between two angles. */
    private Face curved(double from, double to) {
        Point apart = other.centre().minus(one.centre());
        double drawnRadius = one.radius() + other.radius();
        Point normal = nearestNormal(apart, Math.signum(drawnRadius), from, to);
        double drawnGap = Math.copySign(apart.length(), drawnRadius) - drawnRadius;
        double gap = Face.touching(drawnGap);
        // What the gap was rounded by goes into the radius, so that the two still agree.
        double radius = drawnRadius + (drawnGap - gap);
        Circle circle = new Circle(normal, inPlane(apart, normal), radius);
        boolean whole = to - from >= TURN - NO_ANGLE;
        Border lower = whole ? Border.NONE : border(circle, End.FROM, from);
        Border upper = whole ? Border.NONE : border(circle, End.TO, to);
        // What fills more than half of a hollow can be touched far around.
        boolean snug = radius < 0 && -radius < Math.max(one.radius(), other.radius());
        Face.Anchor first = snug ? one.anchorAtCentre() : one.anchor(normal);
        Face.Anchor second = snug ? other.anchorAtCentre() : other.anchor(normal.times(-1));
        return new Face(normal, first, second, gap, radius, circle.centre, lower, upper, to - from > Math.PI,
                apart.minus(normal.times(radius)), Face.Kind.LONE);
    }

    /**
     * The normal of a range along which the pieces are nearest.
     *
     * @param bulge 1 if both bulge, so that they are nearest toward the other's centre; -1 in a hollow, away from it
     */
    private static Point nearestNormal(Point apart, double bulge, double from, double to) {
        double middle = (from + to) / 2;
        double toNearest = apart.length() < CONCENTRIC ? 0 : Point.direction(middle).angleTo(apart.times(bulge));
        return Point.direction(Math.max(from, Math.min(to, middle + toNearest)));
    }

    /** A circular face without its borders. Its centre is given as (closure, slide). */
    private record Circle(Point normal, Point centre, double radius) {
    }

    private Border border(Circle circle, End end, double angle) {
        Point outward = Point.direction(angle);
        Point back = outward.times(-1);
        // The normals of a bulge turn anticlockwise along its outline, and those of a hollow clockwise.
        boolean atOutlineStart = (end == End.FROM) == (circle.radius > 0);
        double kink = atOutlineStart ? Math.min(one.kinkBefore(outward), other.kinkBefore(back))
                : Math.min(one.kinkAfter(outward), other.kinkAfter(back));
        Point normal = inPlane(outward, circle.normal);
        Point place = circle.centre.minus(normal.times(circle.radius));
        // The place is the centre less radius times normal, so it moves against the normal's own turn.
        Point inward = normal.left().times(-end.intoRange * Math.signum(circle.radius));
        boolean gentle = Math.abs(circle.radius) > Math.max(LARGE_RADIUS, place.length());
        return Border.ending(place, inward, normal, gentle ? kink : 0);
    }

    /** A vector of the site as (closure, slide), for a face with a normal. */
    private static Point inPlane(Point vector, Point normal) {
        return new Point(vector.dot(normal), vector.dot(normal.left()));
    }
}
