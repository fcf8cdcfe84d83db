package org.pound.dsl.importing.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.text.TextException;

/** The line that one entity draws in plan. */
final class Traces {
    /** The share of its length in plan by which a line may rise and still be level. */
    private static final double LEVEL = 0.01;
    private static final int SPLINE_PIECES = 16;
    private static final int HIGHEST_DEGREE = 10;
    private static final int MOST_CONTROLS = 2000;

    private Traces() {
    }

    /** None if the entity is of another kind, or does not lie level. */
    static Optional<Trace> of(Entity entity) throws TextException {
        boolean upright = Math.abs(entity.get(210, 0)) + Math.abs(entity.get(220, 0)) > LEVEL;
        return switch (entity.type()) {
            case "LINE" -> level(entity, List.of(point(entity, 10), point(entity, 11)),
                    new double[] {entity.get(30, 0), entity.get(31, 0)});
            case "SPLINE" -> spline(entity);
            case "POLYLINE" -> entity.hasFlag(16 | 64) || upright ? Optional.empty() : polyline(entity);
            case "ELLIPSE" -> upright ? Optional.empty() : Optional.of(ellipse(entity));
            case "LWPOLYLINE" -> upright ? Optional.empty() : lightweight(entity).map(own -> seen(entity, own));
            case "ARC", "CIRCLE" -> upright ? Optional.empty() : Optional.of(seen(entity, arc(entity)));
            default -> Optional.empty();
        };
    }

    static Point point(Entity entity, int code) throws TextException {
        Point point = new Point(entity.get(code, Double.NaN), entity.get(code + 10, Double.NaN));
        if (Double.isNaN(point.x() + point.y())) {
            throw lacking(entity);
        }
        return point;
    }

    private static TextException lacking(Entity entity) {
        return new TextException(entity.line(), "this " + entity.type() + " lacks a coordinate; save the drawing "
                + "again");
    }

    /** An entity whose own z points down, as after a mirror, has its own x to the west. */
    static Trace seen(Entity entity, Trace own) {
        return entity.get(230, 1) < 0 ? own.mapped(point -> new Point(-point.x(), point.y()), 0, -1) : own;
    }

    private static Optional<Trace> level(Entity entity, List<Point> points, double[] heights) {
        double low = Arrays.stream(heights).min().orElse(0);
        double reach = points.stream().mapToDouble(points.get(0)::distance).max().orElse(0);
        return Arrays.stream(heights).max().orElse(0) - low > LEVEL * reach ? Optional.empty()
                : Optional.of(Trace.straight(entity.handle(), points, low, entity.get(39, 0)));
    }

    private static Optional<Trace> lightweight(Entity entity) throws TextException {
        List<Point> points = points(entity, 10);
        List<Double> bulges = new ArrayList<>();
        for (int i = 0; i < entity.size(); i++) {
            if (entity.code(i) == 10) {
                bulges.add(0.0);
            } else if (entity.code(i) == 42 && !bulges.isEmpty()) {
                bulges.set(bulges.size() - 1, entity.value(i));
            }
        }
        return joined(entity, points, bulges, entity.get(38, 0));
    }

    private static List<Point> points(Entity entity, int code) throws TextException {
        double[] x = entity.all(code);
        double[] y = entity.all(code + 10);
        if (x.length != y.length) {
            throw lacking(entity);
        }
        return new ArrayList<>(IntStream.range(0, x.length).mapToObj(i -> new Point(x[i], y[i])).toList());
    }

    private static Optional<Trace> joined(Entity entity, List<Point> points, List<Double> bulges, double elevation) {
        if (points.size() < 2) {
            return Optional.empty();
        }
        if (entity.hasFlag(1)) {
            points.add(points.get(0));
        }
        return Optional.of(new Trace(entity.handle(), points, bulges.subList(0, points.size() - 1), elevation,
                entity.get(39, 0)));
    }

    private static Optional<Trace> polyline(Entity entity) throws TextException {
        // A spline's frame is not on the line.
        List<Entity> vertices = entity.parts().stream().filter(vertex -> !vertex.hasFlag(16)).toList();
        List<Point> points = new ArrayList<>();
        for (Entity vertex : vertices) {
            points.add(point(vertex, 10));
        }
        double[] heights = vertices.stream().mapToDouble(vertex -> vertex.get(30, 0)).toArray();
        double elevation = entity.get(30, 0) != 0 || heights.length == 0 ? entity.get(30, 0) : heights[0];
        return joined(entity, points, vertices.stream().map(vertex -> vertex.get(42, 0)).toList(), elevation)
                .flatMap(own -> entity.hasFlag(8) ? level(entity, own.points(), heights)
                        : Optional.of(seen(entity, own)));
    }

    private static Trace arc(Entity entity) throws TextException {
        Point centre = point(entity, 10);
        double from = Math.toRadians(entity.get(50, 0));
        double sweep = sweep(from, Math.toRadians(entity.get(51, 360)));
        int pieces = sweep > 1.5 * Math.PI ? 2 : 1;
        return new Trace(entity.handle(), IntStream.rangeClosed(0, pieces).mapToObj(i -> centre.plus(Point.direction(
                from + i * sweep / pieces).times(entity.get(40, 0)))).toList(),
                Collections.nCopies(pieces, StrictMath.tan(sweep / pieces / 4)), entity.get(30, 0), entity.get(39, 0));
    }

    /** Anticlockwise, above zero and up to a full turn. */
    private static double sweep(double from, double to) {
        double turns = (to - from) / (2 * Math.PI);
        return Math.abs(turns - Math.rint(turns)) < 1e-9 ? 2 * Math.PI : 2 * Math.PI * (turns - Math.floor(turns));
    }

    private static Trace ellipse(Entity entity) throws TextException {
        Point centre = point(entity, 10);
        Point major = point(entity, 11);
        Point minor = major.left().times(entity.get(40, 1) * Math.signum(entity.get(230, 1)));
        double from = entity.get(41, 0);
        double sweep = sweep(from, entity.get(42, 2 * Math.PI));
        return Trace.straight(entity.handle(), IntStream.rangeClosed(0, Trace.PIECES)
                .mapToObj(i -> Point.direction(from + sweep * i / Trace.PIECES))
                .map(on -> centre.plus(major.times(on.x())).plus(minor.times(on.y()))).toList(), entity.get(30, 0), 0);
    }

    /** A rational B-spline by de Boor's algorithm. One that has only fit points is not drawn. */
    private static Optional<Trace> spline(Entity entity) throws TextException {
        List<Point> controls = points(entity, 10);
        double[] knots = entity.all(40);
        double[] weights = entity.all(41);
        int degree = (int) entity.get(71, 3);
        if (degree < 1 || degree > HIGHEST_DEGREE || controls.size() <= degree || controls.size() > MOST_CONTROLS
                || knots.length != controls.size() + degree + 1) {
            return Optional.empty();
        }
        List<Point> points = new ArrayList<>();
        for (int span = degree; span < controls.size(); span++) {
            for (int piece = points.isEmpty() ? 0 : 1; piece <= SPLINE_PIECES && knots[span + 1] > knots[span];
                    piece++) {
                double at = knots[span] + (knots[span + 1] - knots[span]) * piece / SPLINE_PIECES;
                Point[] blend = new Point[degree + 1];
                double[] weight = new double[degree + 1];
                for (int j = 0; j <= degree; j++) {
                    weight[j] = weights.length == controls.size() ? weights[span - degree + j] : 1;
                    blend[j] = controls.get(span - degree + j).times(weight[j]);
                }
                for (int round = 1; round <= degree; round++) {
                    for (int j = degree; j >= round; j--) {
                        double low = knots[span - degree + j];
                        double share = (at - low) / (knots[span + 1 + j - round] - low);
                        blend[j] = blend[j - 1].toward(blend[j], share);
                        weight[j] = weight[j - 1] + (weight[j] - weight[j - 1]) * share;
                    }
                }
                points.add(blend[degree].times(1 / weight[degree]));
            }
        }
        return points.isEmpty() ? Optional.empty() : level(entity, points, entity.all(30));
    }
}
