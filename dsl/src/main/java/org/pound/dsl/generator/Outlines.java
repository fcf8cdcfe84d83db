package org.pound.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import org.pound.dsl.model.CircleShape;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.Corner;
import org.pound.dsl.model.Plan;
import org.pound.dsl.model.PolygonShape;
import org.pound.dsl.model.RectangleShape;
import org.pound.dsl.model.Shape;
import org.pound.dsl.units.Quantities;
import org.pound.engine.geometry.Edge;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;

/** Turns coordinates and shapes into the engine's, in metres. */
public final class Outlines {
    private Outlines() {
    }

    public static Point point(Coordinates point) {
        return new Point(point.getX(), point.getY()).times(Quantities.coordinateUnit(point));
    }

    public static Ring ring(Shape shape) {
        if (shape instanceof RectangleShape rectangle) {
            return Ring.rectangle(point(rectangle.getFrom()), point(rectangle.getTo()));
        }
        if (shape instanceof CircleShape circle) {
            return Ring.circle(point(circle.getCentre()), Quantities.si(circle.getRadius()));
        }
        List<Corner> corners = ((PolygonShape) shape).getCorners();
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Corner corner = corners.get(i);
            Point from = point(corner.getAt());
            Point to = point(corners.get((i + 1) % corners.size()).getAt());
            boolean closesAgain = i == corners.size() - 1 && from.equals(to);
            if (corner.getVia() != null) {
                edges.add(Edge.arcThrough(from, point(corner.getVia()), to));
            } else if (!closesAgain) {
                edges.add(Edge.straight(from, to));
            }
        }
        return new Ring(edges);
    }

    public static Outline outline(Plan plan) {
        return new Outline(ring(plan.getShape()), plan.getHoles().stream().map(Outlines::ring).toList());
    }
}
