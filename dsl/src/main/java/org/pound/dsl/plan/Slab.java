package org.pound.dsl.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.pound.dsl.generator.Outlines;
import org.pound.dsl.generator.StatedFloor;
import org.pound.dsl.model.Body;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.Plan;
import org.pound.dsl.model.Shape;
import org.pound.dsl.model.WallBlock;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.ShapeException;
import org.pound.engine.geometry.Tolerances;

/**
 * One floor of a building with the storey under it, or a whole wall.
 *
 * @param stated the blocks that describe it; none for a wall
 * @param top its elevation; without bound for a wall as tall as its neighbours
 */
public record Slab(Body body, StatedFloor stated, double bottom, double top, Contour contour) {
    /**
     * An outline as it is drawn.
     *
     * @param outline none if it is no proper outline
     * @param fault where it crosses itself, or is otherwise wrong
     */
    public record Contour(Plan plan, List<List<Point>> rings, Optional<Outline> outline, Optional<Point> fault) {
        static Contour of(Plan plan) {
            List<Shape> shapes = Shapes.rings(plan);
            List<List<Point>> rings = shapes.stream().map(Shapes::drawn).toList();
            try {
                return new Contour(plan, rings, rings.stream().anyMatch(List::isEmpty) ? Optional.empty()
                        : Optional.of(Outlines.outline(plan)), Optional.empty());
            } catch (ShapeException improper) {
                return new Contour(plan, rings, Optional.empty(), Optional.of(improper.where()));
            }
        }

        /** A point in the middle. */
        public Point middle() {
            return outline.map(Outline::centroid).orElseGet(() -> {
                Bounds bounds = Bounds.of(rings.get(0));
                return bounds.low().toward(bounds.high(), 0.5);
            });
        }

        /** Whether a point is inside, by the even-odd rule. */
        public boolean contains(Point point) {
            boolean inside = false;
            for (List<Point> ring : rings) {
                for (int i = 0; i < ring.size(); i++) {
                    Point from = ring.get(i).minus(point);
                    Point to = ring.get((i + 1) % ring.size()).minus(point);
                    inside ^= from.y() > 0 != to.y() > 0 && from.cross(to) > 0 == to.y() > from.y();
                }
            }
            return inside;
        }
    }

    public String name() {
        return body.getName();
    }

    public int floor() {
        return stated.number();
    }

    public boolean isWall() {
        return body instanceof WallBlock;
    }

    /** Whether the slab itself lies at an elevation, and not only its storey. */
    public boolean liesAt(double elevation) {
        return isWall() || Math.abs(top - elevation) <= Tolerances.LEVEL;
    }

    /** The lines of the members under it. */
    public List<EObject> memberLines() {
        return stated.memberLines();
    }

    /** The points that a line of members states. */
    public static List<Coordinates> points(EObject line) {
        return EcoreUtil2.typeSelect(line.eContents(), Coordinates.class);
    }

    /** Everything of it that can be picked, the body itself first. */
    public List<Spot> spots() {
        List<Spot> spots = new ArrayList<>(List.of(new Spot(Handle.body(name(), floor()), contour.rings.get(0).get(0),
                body)));
        List<Shape> shapes = Shapes.rings(contour.plan);
        for (int ring = 0; ring < shapes.size(); ring++) {
            spots.addAll(Shapes.spots(shapes.get(ring), name(), floor(), ring));
        }
        List<EObject> lines = memberLines();
        for (int line = 0; line < lines.size(); line++) {
            List<Coordinates> points = points(lines.get(line));
            for (int i = 0; i < points.size(); i++) {
                spots.add(new Spot(new Handle(Handle.Kind.MEMBER, name(), floor(), line, i),
                        Outlines.point(points.get(i)), points.get(i)));
            }
        }
        stated.get(FloorBlock::getCentre).ifPresent(centre -> spots.add(
                new Spot(new Handle(Handle.Kind.CENTRE, name(), floor(), 0, 0), Outlines.point(centre), centre)));
        return spots;
    }
}
