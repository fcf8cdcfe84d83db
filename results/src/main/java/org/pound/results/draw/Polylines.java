package org.pound.results.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;

/** Cuts a line down to what can be seen of it. Points are in pixels. */
final class Polylines {
    private Polylines() {
    }

    /** Of the points that follow each other within one pixel's width, keeps the ends, the highest and the lowest. */
    static List<Point> thinned(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        int start = 0;
        while (start < points.size()) {
            int low = start;
            int high = start;
            int end = start;
            for (; end < points.size() && (int) points.get(end).x() == (int) points.get(start).x(); end++) {
                low = points.get(end).y() < points.get(low).y() ? end : low;
                high = points.get(end).y() > points.get(high).y() ? end : high;
            }
            IntStream.of(start, low, high, end - 1).sorted().distinct().forEach(i -> kept.add(points.get(i)));
            start = end;
        }
        return kept;
    }

    /** The pieces that lie in a box. */
    static List<List<Point>> clipped(List<Point> points, Bounds box) {
        List<List<Point>> pieces = new ArrayList<>();
        boolean unbroken = false;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            Shares across = Shares.between(from.x(), to.x(), box.low().x(), box.high().x());
            Shares down = Shares.between(from.y(), to.y(), box.low().y(), box.high().y());
            double enters = Math.max(0, Math.max(across.enters, down.enters));
            double leaves = Math.min(1, Math.min(across.leaves, down.leaves));
            if (enters <= leaves) {
                if (!unbroken) {
                    pieces.add(new ArrayList<>(List.of(from.toward(to, enters))));
                }
                pieces.get(pieces.size() - 1).add(leaves == 1 ? to : from.toward(to, leaves));
            }
            unbroken = enters <= leaves && leaves == 1;
        }
        return pieces;
    }

    /** The shares of a segment's length at which one of its coordinates enters a range, and leaves it. */
    private record Shares(double enters, double leaves) {
        static Shares between(double from, double to, double low, double high) {
            if (from == to) {
                return low <= from && from <= high ? new Shares(0, 1) : new Shares(1, 0);
            }
            double atLow = (low - from) / (to - from);
            double atHigh = (high - from) / (to - from);
            return new Shares(Math.min(atLow, atHigh), Math.max(atLow, atHigh));
        }
    }
}
