package org.pound.dsl.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.pound.dsl.generator.Outlines;
import org.pound.dsl.model.CircleShape;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.Corner;
import org.pound.dsl.model.Plan;
import org.pound.dsl.model.PolygonShape;
import org.pound.dsl.model.RectangleShape;
import org.pound.dsl.model.Shape;
import org.pound.dsl.units.Quantities;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;

/** Reads a shape as it is written, even where it is no proper outline. */
final class Shapes {
    /** Metres by which a drawn arc may stray from the true one. */
    private static final double STRAY = 5e-4;

    private Shapes() {
    }

    static List<Shape> rings(Plan plan) {
        return Stream.concat(Stream.of(plan.getShape()), plan.getHoles().stream()).toList();
    }

    /** A rectangle's corners start at its first point and go along x. A circle has none. */
    static List<Point> corners(Shape shape) {
        if (shape instanceof RectangleShape rectangle) {
            Point from = Outlines.point(rectangle.getFrom());
            Point to = Outlines.point(rectangle.getTo());
            return List.of(from, new Point(to.x(), from.y()), to, new Point(from.x(), to.y()));
        }
        return shape instanceof PolygonShape polygon
                ? distinct(polygon).stream().map(corner -> Outlines.point(corner.getAt())).toList() : List.of();
    }

    /** A polygon's corners, without a last one that only repeats the first. */
    static List<Corner> distinct(PolygonShape polygon) {
        List<Corner> corners = polygon.getCorners();
        int last = corners.size() - 1;
        return last > 0 && Outlines.point(corners.get(last).getAt()).equals(Outlines.point(corners.get(0).getAt()))
                ? corners.subList(0, last) : corners;
    }

    static List<Point> drawn(Shape shape) {
        try {
            return shape instanceof CircleShape circle && !Quantities.isSound(circle.getRadius()) ? List.of()
                    : Outlines.ring(shape).flattened(STRAY);
        } catch (IllegalArgumentException improper) {
            return corners(shape);
        }
    }

    static List<Spot> spots(Shape shape, String body, int floor, int ring) {
        List<Spot> spots = new ArrayList<>();
        BiFunction<Handle.Kind, Integer, Handle> handle = (kind, index) -> new Handle(kind, body, floor, ring, index);
        if (shape instanceof CircleShape circle && Quantities.isSound(circle.getRadius())) {
            Point centre = Outlines.point(circle.getCentre());
            spots.add(new Spot(handle.apply(Handle.Kind.CIRCLE, 0), centre, circle.getCentre()));
            spots.add(new Spot(handle.apply(Handle.Kind.RADIUS, 0),
                    centre.plus(Point.Y.times(Quantities.si(circle.getRadius()))), circle.getRadius()));
        }
        List<Point> corners = corners(shape);
        for (int i = 0; i < corners.size(); i++) {
            spots.add(new Spot(handle.apply(Handle.Kind.CORNER, i), corners.get(i), source(shape, i)));
            Coordinates via = shape instanceof PolygonShape polygon ? polygon.getCorners().get(i).getVia() : null;
            spots.add(via != null ? new Spot(handle.apply(Handle.Kind.VIA, i), Outlines.point(via), via)
                    : new Spot(handle.apply(Handle.Kind.EDGE, i),
                            corners.get(i).toward(corners.get((i + 1) % corners.size()), 0.5), source(shape, i)));
        }
        return spots;
    }

    private static EObject source(Shape shape, int corner) {
        if (shape instanceof RectangleShape rectangle) {
            return corner % 2 == 1 ? shape : corner == 0 ? rectangle.getFrom() : rectangle.getTo();
        }
        return ((PolygonShape) shape).getCorners().get(corner).getAt();
    }
}
