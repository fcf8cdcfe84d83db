package org.pound.engine.geometry;

import java.util.Arrays;
import java.util.List;

/** Sorts the edges of a ring into sides: chains that are nearly straight or smoothly curved. */
final class Sides {
    /** Radians. A side that kinks by no more than this is nearly straight. */
    private static final double KINK = Math.toRadians(10);
    /** Radians. Corners up to this, in a row and alike, draw a curve; a circle of twelve edges is one. */
    static final double FACET = Math.toRadians(31);

    private final List<Edge> edges;
    private final double tolerance;
    private final double gyration;
    private final int[] numbers;
    private final double[] turns;

    Sides(List<Edge> edges, Outline outline) {
        this.edges = edges;
        tolerance = outline.tolerance();
        gyration = outline.gyration();
        numbers = new int[edges.size()];
        Arrays.setAll(numbers, i -> i);
        turns = new double[edges.size()];
        Arrays.setAll(turns, i -> edge(i - 1).heading(1).angleTo(edge(i).heading(0)));
        for (int i = 0; i < edges.size(); i++) {
            if (smooth(i) && !rounding(i - 1) && !rounding(i)) {
                unite(i - 1, i);
            } else if (edge(i).length() <= 4 * tolerance
                    && Math.abs(edge(i - 1).heading(1).angleTo(edge(i + 1).heading(0))) <= KINK) {
                unite(i - 1, i + 1);
            }
        }
    }

    /** The side of an edge, as the number of one of its edges. */
    int of(int edge) {
        return numbers[Math.floorMod(edge, numbers.length)];
    }

    /** Whether an edge is an arc so tight that it is a rounded corner between two sides. */
    boolean rounding(int index) {
        return edges.size() > 2 && edge(index).curved() && edge(index).radius() < gyration / 3;
    }

    /** The angle through which the ring turns at the start of an edge, below zero if re-entrant. */
    double turn(int index) {
        return turns[Math.floorMod(index, turns.length)];
    }

    private boolean smooth(int index) {
        double turn = turn(index);
        return Math.abs(turn) <= KINK
                || Math.abs(turn) <= FACET && (alike(turn, turn(index - 1)) || alike(turn, turn(index + 1)));
    }

    private static boolean alike(double turn, double other) {
        return other / turn > 0.4 && other / turn < 2.5;
    }

    private void unite(int one, int other) {
        int kept = of(one);
        int lost = of(other);
        Arrays.setAll(numbers, i -> numbers[i] == lost ? kept : numbers[i]);
    }

    private Edge edge(int index) {
        return edges.get(Math.floorMod(index, edges.size()));
    }
}
