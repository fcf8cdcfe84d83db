package org.pound.engine.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * A part of an outline that can touch: a straight side, an arc, or a convex corner, which is an arc of no radius. The
 * slab lies to the left of the way from {@code start} to {@code end}.
 *
 * @param radius below zero for a hollow arc
 * @param normal the outward normal at the start
 * @param span the angle through which the normal turns; zero for a straight side
 * @param before the side that leads here; a corner has the two that it joins
 * @param turnBefore the angle through which the outline turns at the start, below zero if re-entrant
 * @param sides the numbers of the side before it, of its own, and of the one after it; see {@link #sideAt}
 */
record Piece(Point start, Point end, Point centre, double radius, Point normal, double span, Edge before, Edge after,
        double turnBefore, double turnAfter, List<Integer> sides) {
    private static final double SMOOTH = 1e-9;

    /** The pieces of the cleaned outline. */
    static List<Piece> of(Outline outline) {
        List<Piece> pieces = new ArrayList<>();
        int first = 0;
        for (Ring ring : outline.cleaned().rings()) {
            List<Edge> edges = ring.edges();
            int count = edges.size();
            if (count == 2 && sameCircle(edges.get(0), edges.get(1))) {
                Edge half = edges.get(0);
                pieces.add(side(half, half, half, Math.copySign(2 * Math.PI, half.sweep()), 0, 0,
                        List.of(first, first, first)));
            } else {
                addAll(pieces, edges, new Sides(edges, outline), first);
            }
            first += 2 * count;
        }
        return pieces;
    }

    private static void addAll(List<Piece> pieces, List<Edge> edges, Sides sides, int first) {
        int count = edges.size();
        for (int i = 0; i < count; i++) {
            Edge before = edges.get((i + count - 1) % count);
            Edge edge = edges.get(i);
            double turn = sides.turn(i);
            int previous = first + sides.of(i - 1);
            int own = first + sides.of(i);
            if (turn > SMOOTH) {
                pieces.add(new Piece(edge.from(), edge.from(), edge.from(), 0, outward(before.heading(1)), turn, before,
                        edge, 0, 0, List.of(previous, first + count + i, own)));
            }
            pieces.add(side(edge, before, edges.get((i + 1) % count), edge.sweep(), turn, sides.turn(i + 1),
                    sides.rounding(i) ? List.of(previous, own, first + sides.of(i + 1)) : List.of(own, own, own)));
        }
    }

    private static Piece side(Edge edge, Edge before, Edge after, double span, double turnBefore, double turnAfter,
            List<Integer> sides) {
        return new Piece(edge.from(), edge.to(), edge.curved() ? edge.centre() : edge.from(),
                edge.curved() ? Math.copySign(edge.radius(), span) : 0, outward(edge.heading(0)), span, before, after,
                turnBefore, turnAfter, sides);
    }

    private static boolean sameCircle(Edge first, Edge second) {
        return first.sweep() * second.sweep() > 0 && first.centre().distance(second.centre()) <= Tolerances.ROUNDING;
    }

    private static Point outward(Point heading) {
        return heading.left().times(-1);
    }

    boolean straight() {
        return span == 0;
    }

    boolean corner() {
        return span != 0 && radius == 0;
    }

    boolean hollow() {
        return span < 0;
    }

    boolean fullCircle() {
        return Math.abs(span) >= 2 * Math.PI;
    }

    /**
     * The point by which a corner or an arc is followed, where it has an outward normal. An arc's ends turn with its
     * slab, so it is followed at its surface, as the pieces next to it are; a whole circle has no ends.
     */
    Face.Anchor anchor(Point outward) {
        return fullCircle() ? anchorAtCentre() : new Face.Anchor(centre.plus(outward.times(radius)), 0);
    }

    Face.Anchor anchorAtCentre() {
        return new Face.Anchor(centre, radius);
    }

    /** The angle from the first normal to a direction, taken within half a turn of the middle normal. */
    double angleTo(Point direction) {
        return span / 2 + Point.withinHalfATurn(normal.angleTo(direction) - span / 2);
    }

    /** The side that touches with the given normal. A corner belongs to a side next to it that faces that way. */
    int sideAt(Point direction) {
        double angle = angleTo(direction);
        double past = Math.abs(angle);
        double ahead = Math.abs(span - angle);
        return sides.get(Math.min(past, ahead) > Sides.FACET ? 1 : past <= ahead ? 0 : 2);
    }

    double curvature() {
        return straight() ? 0 : 1 / radius;
    }

    double length() {
        return straight() ? start.distance(end) : radius * span;
    }

    /** The outward normal at a distance along the piece. */
    Point normalAt(double along) {
        return straight() ? normal : normal.turned(along / radius);
    }

    Point pointAt(double along) {
        return straight() ? start.plus(normal.left().times(along)) : centre.plus(normalAt(along).times(radius));
    }

    /** The distance along the piece, carried on past its ends, at which it is nearest to a point. */
    double abreastOf(Point point) {
        return straight() ? point.minus(start).dot(normal.left())
                : radius * angleTo(point.minus(centre).times(Math.signum(radius)));
    }

    /** A circle about {@link #centre} that holds the whole piece. */
    double extent() {
        return straight() ? start.distance(end) : Math.abs(radius);
    }

    /** How far the outline turns, without a curve in between, before it reaches the given normal. */
    double kinkBefore(Point direction) {
        if (corner()) {
            return angleTo(direction);
        }
        return straight() || Math.abs(angleTo(direction)) < SMOOTH ? turnBefore : 0;
    }

    /** The same after it has left the given normal. */
    double kinkAfter(Point direction) {
        if (corner()) {
            return span - angleTo(direction);
        }
        return straight() || Math.abs(span - angleTo(direction)) < SMOOTH ? turnAfter : 0;
    }
}
