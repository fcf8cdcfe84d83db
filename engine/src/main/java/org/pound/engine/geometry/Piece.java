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
 */
record Piece(Point start, Point end, Point centre, double radius, Point normal, double span, Edge before, Edge after,
        double turnBefore, double turnAfter) {
    private static final double SMOOTH = 1e-9;

    static List<Piece> of(Outline outline) {
        List<Piece> pieces = new ArrayList<>();
        for (Ring ring : outline.boundary()) {
            List<Edge> edges = merged(ring.edges());
            int count = edges.size();
            if (count == 2 && sameCircle(edges.get(0), edges.get(1))) {
                Edge half = edges.get(0);
                pieces.add(side(half, half, half, Math.copySign(2 * Math.PI, half.sweep()), 0, 0));
                continue;
            }
            for (int i = 0; i < count; i++) {
                Edge before = edges.get((i + count - 1) % count);
                Edge edge = edges.get(i);
                Edge after = edges.get((i + 1) % count);
                double turn = turn(before, edge);
                if (turn > SMOOTH) {
                    pieces.add(new Piece(edge.from(), edge.from(), edge.from(), 0, outward(before.heading(1)), turn,
                            before, edge, 0, 0));
                }
                pieces.add(side(edge, before, after, edge.sweep(), turn, turn(edge, after)));
            }
        }
        return pieces;
    }

    private static Piece side(Edge edge, Edge before, Edge after, double span, double turnBefore, double turnAfter) {
        return new Piece(edge.from(), edge.to(), edge.curved() ? edge.centre() : edge.from(),
                edge.curved() ? Math.copySign(edge.radius(), span) : 0, outward(edge.heading(0)), span, before, after,
                turnBefore, turnAfter);
    }

    /** Joins edges that continue one line or one circle, so that a needless corner changes nothing. */
    private static List<Edge> merged(List<Edge> given) {
        List<Edge> edges = new ArrayList<>(given);
        int i = 0;
        while (i < edges.size() && edges.size() > 2) {
            int next = (i + 1) % edges.size();
            Edge first = edges.get(i);
            Edge second = edges.get(next);
            if (sameLine(first, second) || sameCircle(first, second)) {
                edges.set(i, new Edge(first.from(), second.to(), first.sweep() + second.sweep()));
                edges.remove(next);
                i = Math.min(i, edges.size() - 1);
            } else {
                i++;
            }
        }
        return edges;
    }

    private static boolean sameLine(Edge first, Edge second) {
        Point chord = second.to().minus(first.from()).unit();
        return !first.curved() && !second.curved() && Math.abs(turn(first, second)) <= Tolerances.PARALLEL
                && Math.abs(first.to().minus(first.from()).cross(chord)) <= Tolerances.ROUNDING;
    }

    private static boolean sameCircle(Edge first, Edge second) {
        return first.sweep() * second.sweep() > 0 && first.centre().distance(second.centre()) <= Tolerances.ROUNDING;
    }

    private static double turn(Edge from, Edge to) {
        return from.heading(1).angleTo(to.heading(0));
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

    boolean fullCircle() {
        return Math.abs(span) >= 2 * Math.PI;
    }

    /** The angle from the first normal to a direction, taken within half a turn of the middle normal. */
    double angleTo(Point direction) {
        return span / 2 + Math.IEEEremainder(normal.angleTo(direction) - span / 2, 2 * Math.PI);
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
