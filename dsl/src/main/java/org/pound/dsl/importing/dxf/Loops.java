package org.pound.dsl.importing.dxf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.kdtree.KdNode;
import org.locationtech.jts.index.kdtree.KdTree;
import org.pound.dsl.importing.draft.Plans;
import org.pound.engine.geometry.Point;

/** The closed lines of one level: those drawn closed, and loose ones whose ends meet within a tolerance. */
final class Loops {
    /** Where loose lines branch or cross, finding what they enclose takes time with the square of their number. */
    private static final int MOST_TANGLED = 500;

    private record Piece(Trace trace, End from, End to) {
    }

    /** A place where loose lines end. */
    private static final class End {
        private final List<Integer> pieces = new ArrayList<>();
        private final int number;

        End(int number) {
            this.number = number;
        }
    }

    private final List<Trace> loops = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final double tolerance;
    private int ends;
    private int unused;
    private boolean merged;

    Loops(List<Trace> traces, double tolerance) {
        this.tolerance = tolerance;
        KdTree places = new KdTree(tolerance);
        Set<List<Long>> seen = new HashSet<>();
        // Lines in the order of a drawing would make the tree a list.
        List<Trace> mixed = new ArrayList<>(traces);
        Collections.shuffle(mixed, new Random(1));
        for (Trace trace : mixed) {
            if (trace.start().distance(trace.end()) > tolerance) {
                Piece piece = new Piece(trace, end(places, trace.start()), end(places, trace.end()));
                // A line that is drawn twice counts once.
                if (piece.from() != piece.to() && seen.add(key(piece))) {
                    piece.from().pieces.add(pieces.size());
                    piece.to().pieces.add(pieces.size());
                    pieces.add(piece);
                }
            }
        }
        traces.stream().filter(trace -> trace.start().distance(trace.end()) <= tolerance && trace.points().size() > 2)
                .forEach(loops::add);
        join();
    }

    private End end(KdTree places, Point point) {
        KdNode node = places.insert(new Coordinate(point.x(), point.y()), new End(ends++));
        return (End) node.getData();
    }

    private List<Long> key(Piece piece) {
        Trace trace = piece.from().number < piece.to().number ? piece.trace() : piece.trace().reversed();
        Point middle = trace.points().size() > 2 ? trace.points().get(trace.points().size() / 2) : Point.ORIGIN;
        return List.of((long) Math.min(piece.from().number, piece.to().number), (long) Math.max(piece.from().number,
                piece.to().number), Math.round(middle.x() / tolerance), Math.round(middle.y() / tolerance),
                Math.round(1000 * trace.bulges().get(0)));
    }

    private void join() {
        Set<Integer> left = new LinkedHashSet<>();
        for (int i = 0; i < pieces.size(); i++) {
            left.add(i);
        }
        for (int i = 0; i < pieces.size(); i++) {
            prune(pieces.get(i).from());
            prune(pieces.get(i).to());
        }
        Set<Integer> walked = new HashSet<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (!walked.contains(i) && pieces.get(i).from().pieces.contains(i)) {
                walk(i, walked).forEach(left::remove);
            }
        }
        List<Trace> rest = left.stream().map(i -> pieces.get(i).trace()).toList();
        List<Polygon> enclosed = rest.size() > MOST_TANGLED ? List.of() : Plans.parts(Plans.enclosed(rest.stream()
                .map(trace -> Plans.line(trace.flattened().points())).toList(), tolerance));
        for (Polygon area : enclosed) {
            List<Point> border = new ArrayList<>(Plans.rings(area).get(0));
            border.add(border.get(0));
            loops.add(Trace.straight("", border, rest.get(0).elevation(), 0));
            merged = true;
        }
        unused = (int) rest.stream().filter(trace -> enclosed.stream()
                .noneMatch(area -> area.isWithinDistance(Plans.line(trace.points()), tolerance))).count();
    }

    /** Takes away the lines that lead to a free end. */
    private void prune(End free) {
        End end = free;
        while (end.pieces.size() == 1) {
            Integer index = end.pieces.remove(0);
            end = pieces.get(index).from() == end ? pieces.get(index).to() : pieces.get(index).from();
            end.pieces.remove(index);
        }
    }

    /** Follows a line round. If it comes back without a branch, it is a loop, and its pieces are returned. */
    private List<Integer> walk(int first, Set<Integer> walked) {
        List<Integer> taken = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        List<Double> bulges = new ArrayList<>();
        End at = pieces.get(first).from();
        int index = first;
        while (walked.add(index)) {
            Piece piece = pieces.get(index);
            Trace trace = piece.from() == at ? piece.trace() : piece.trace().reversed();
            at = piece.from() == at ? piece.to() : piece.from();
            if (at.pieces.size() != 2) {
                return List.of();
            }
            taken.add(index);
            points.addAll(trace.points().subList(0, trace.bulges().size()));
            bulges.addAll(trace.bulges());
            index = at.pieces.get(at.pieces.get(0) == index ? 1 : 0);
        }
        if (index != first) {
            return List.of();
        }
        points.add(points.get(0));
        Trace one = pieces.get(first).trace();
        loops.add(new Trace(taken.stream().map(i -> pieces.get(i).trace().handle()).sorted().findFirst().orElse(""),
                points, bulges, one.elevation(), one.thickness()));
        return taken;
    }

    List<Trace> loops() {
        return loops;
    }

    /** The number of lines that close nothing. */
    int unused() {
        return unused;
    }

    /** Whether lines that branch or cross were taken as the one outline round them. */
    boolean merged() {
        return merged;
    }
}
