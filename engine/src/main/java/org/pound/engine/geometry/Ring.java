package org.pound.engine.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A closed chain of edges, in the order that it was given. */
public record Ring(List<Edge> edges) {
    private static final int MOST_CHORDS = 8192;

    public Ring {
        edges = List.copyOf(edges);
        if (edges.size() < 2 || edges.size() == 2 && edges.stream().noneMatch(Edge::curved)) {
            throw new ShapeException("an outline needs at least three corners",
                    edges.isEmpty() ? Point.ORIGIN : edges.get(0).from());
        }
        for (int i = 0; i < edges.size(); i++) {
            Point end = edges.get(i).to();
            if (!end.equals(edges.get((i + 1) % edges.size()).from())) {
                throw new ShapeException("the outline is open at " + end, end);
            }
        }
    }

    /** The ring through the given corners. The first may be repeated at the end. */
    public static Ring polygon(List<Point> corners) {
        int count = corners.size();
        if (count > 1 && corners.get(0).equals(corners.get(count - 1))) {
            count--;
        }
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; count > 1 && i < count; i++) {
            edges.add(Edge.straight(corners.get(i), corners.get((i + 1) % count)));
        }
        return new Ring(edges);
    }

    /** The rectangle with two opposite corners, and sides along x and y. */
    public static Ring rectangle(Point from, Point to) {
        if (Math.abs(from.x() - to.x()) < Tolerances.TOUCH || Math.abs(from.y() - to.y()) < Tolerances.TOUCH) {
            throw new ShapeException("the rectangle has no area; its corners must differ in both x and y", to);
        }
        return polygon(List.of(from, new Point(to.x(), from.y()), to, new Point(from.x(), to.y())));
    }

    public static Ring circle(Point centre, double radius) {
        if (!(radius >= Tolerances.ROUNDING)) {
            throw new ShapeException("the radius of a circle must be at least 1 mm", centre);
        }
        Point east = centre.plus(new Point(radius, 0));
        Point west = centre.minus(new Point(radius, 0));
        return new Ring(List.of(new Edge(east, west, Math.PI), new Edge(west, east, Math.PI)));
    }

    /** The start of each edge. */
    public List<Point> corners() {
        return edges.stream().map(Edge::from).toList();
    }

    /** The corners, with each arc replaced by chords that stray from it by at most the given distance. */
    public List<Point> flattened(double stray) {
        List<Point> points = new ArrayList<>();
        for (Edge edge : edges) {
            points.add(edge.from());
            if (edge.curved()) {
                double chords = Math.ceil(Math.abs(edge.sweep()) * Math.sqrt(edge.radius() / (8 * stray)));
                int count = (int) Math.max(4, Math.min(MOST_CHORDS, chords));
                for (int i = 1; i < count; i++) {
                    points.add(edge.at((double) i / count));
                }
            }
        }
        return points;
    }

    public Ring moved(Point shift) {
        Edge[] moved = new Edge[edges.size()];
        Arrays.setAll(moved, i -> edges.get(i).moved(shift));
        return new Ring(List.of(moved));
    }

    static List<Ring> moved(List<Ring> rings, Point shift) {
        Ring[] moved = new Ring[rings.size()];
        Arrays.setAll(moved, i -> rings.get(i).moved(shift));
        return List.of(moved);
    }

    /** The same ring, wound as asked. */
    Ring wound(boolean anticlockwise) {
        if (Moments.of(this, edges.get(0).from()).area() > 0 == anticlockwise) {
            return this;
        }
        List<Edge> reversed = new ArrayList<>(edges.stream().map(Edge::reversed).toList());
        Collections.reverse(reversed);
        return new Ring(reversed);
    }
}
