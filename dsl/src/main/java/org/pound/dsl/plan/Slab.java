package org.pound.dsl.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.pound.dsl.generator.Floors;
import org.pound.dsl.generator.Outlines;
import org.pound.dsl.generator.StatedFloor;
import org.pound.dsl.model.Body;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.DamperLine;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.FrameLine;
import org.pound.dsl.model.IsolatorLine;
import org.pound.dsl.model.Plan;
import org.pound.dsl.model.Shape;
import org.pound.dsl.model.ShearWallLine;
import org.pound.dsl.model.SpringLine;
import org.pound.dsl.model.WallBlock;
import org.pound.dsl.model.WallStretch;
import org.pound.dsl.source.Limits;
import org.pound.dsl.units.Quantities;
import org.pound.engine.geometry.Edge;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.ShapeException;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.structure.Facade;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.NamedPoint;
import org.pound.results.plan.Contour;
import org.pound.results.plan.Handle;
import org.pound.results.plan.SlabLayout;
import org.pound.results.plan.Support;

/**
 * One floor of a building with the storey under it, or a whole wall.
 *
 * @param stated the blocks that describe it; none for a wall
 * @param plan the outline in the text
 */
public record Slab(Body body, StatedFloor stated, double bottom, double top, Plan plan, Contour contour)
        implements SlabLayout {
    /** A frame with more is drawn with these, while its error is shown. */
    private static final int MOST_BAYS = 100;

    /** An outline as it is written, even where it is no proper one. */
    static Contour contour(Plan plan) {
        List<List<Point>> rings = Shapes.rings(plan).stream().map(Shapes::drawn).toList();
        try {
            return new Contour(rings, rings.stream().anyMatch(List::isEmpty) ? Optional.empty()
                    : Optional.of(Outlines.outline(plan)), Optional.empty());
        } catch (ShapeException improper) {
            return new Contour(rings, Optional.empty(), Optional.of(improper.where()));
        }
    }

    @Override
    public String name() {
        return body.getName();
    }

    @Override
    public int floor() {
        return stated.number();
    }

    @Override
    public boolean isWall() {
        return body instanceof WallBlock;
    }

    @Override
    public List<Point> corners(int ring) {
        return Shapes.corners(Shapes.rings(plan).get(ring));
    }

    @Override
    public List<Support> supports() {
        return memberLines().stream().map(Slab::support).toList();
    }

    private static Support support(EObject line) {
        List<Point> points = points(line).stream().map(Outlines::point).toList();
        if (line instanceof FrameLine frame) {
            return new Support(Support.Kind.FRAME, points, frame.getBays() == null ? points : Member.Frame.bays(
                    points.get(0), points.get(1), Math.max(1, Math.min(MOST_BAYS, frame.getBays().getValue()))));
        }
        if (line instanceof ShearWallLine || line instanceof WallStretch) {
            return new Support(line instanceof WallStretch ? Support.Kind.WALL : Support.Kind.SHEAR_WALL, points,
                    List.of());
        }
        if (line instanceof DamperLine damper) {
            return new Support(Support.Kind.DAMPER, List.of(), points,
                    Quantities.isSound(damper.getAngle()) ? Quantities.si(damper.getAngle()) : 0);
        }
        if (line instanceof IsolatorLine) {
            return new Support(Support.Kind.ISOLATOR, List.of(), points);
        }
        return new Support(line instanceof SpringLine ? Support.Kind.SPRING : Support.Kind.COLUMN, List.of(), points);
    }

    @Override
    public Optional<Point> statedCentre() {
        return stated.get(FloorBlock::getCentre).map(Outlines::point);
    }

    @Override
    public List<NamedPoint> namedPoints() {
        return body instanceof BuildingBlock block ? block.getPoints().stream()
                .filter(point -> Floors.of(point) == floor())
                .map(point -> new NamedPoint(point.getName(), floor(), Outlines.point(point.getAt()))).toList()
                : List.of();
    }

    /** The lines of the members under it, and then its stretches of wall. */
    public List<EObject> memberLines() {
        return Stream.concat(stated.memberLines().stream(), stated.lines(FloorBlock::getWalls).stream()).toList();
    }

    /** Its stretches of wall that have a length, for the engine. */
    Facade facade(int floor) {
        return new Facade(floor, OptionalDouble.empty(), supports().stream()
                .filter(support -> support.kind() == Support.Kind.WALL).map(Support::line)
                .filter(ends -> ends.get(0).distance(ends.get(1)) > Tolerances.SURVEY
                        && ends.stream().allMatch(end -> end.length() < Limits.COORDINATE))
                .map(ends -> Edge.straight(ends.get(0), ends.get(1))).toList());
    }

    /** The points that a line of members states. */
    public static List<Coordinates> points(EObject line) {
        return EcoreUtil2.typeSelect(line.eContents(), Coordinates.class);
    }

    @Override
    public List<Spot> spots() {
        List<Spot> spots = new ArrayList<>(List.of(new Spot(Handle.body(name(), floor()), contour.rings().get(0).get(0),
                body)));
        List<Shape> shapes = Shapes.rings(plan);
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
