package org.pound.engine.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** The plan of a slab or a wall: one outer ring, less any holes. */
public final class Outline {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    private final Ring outer;
    private final List<Ring> holes;
    private final double area;
    private final Point centroid;
    private final double gyration;
    private final Bounds bounds;

    /** Refuses rings that cross themselves or each other, or that enclose nothing. */
    public Outline(Ring outer, List<Ring> holes) {
        this.outer = outer;
        this.holes = List.copyOf(holes);
        Point reference = outer.edges().get(0).from();
        bounds = Bounds.of(outer.flattened(Tolerances.TOUCH / 2));
        if (!(bounds.size().length() <= Tolerances.WIDEST)) {
            throw new ShapeException("the outline is more than 10 km across; check its coordinates", reference);
        }
        checkValid(reference);
        Moments moments = boundary().stream().map(ring -> Moments.of(ring, reference)).reduce(Moments::plus)
                .orElseThrow();
        area = moments.area();
        if (!(area > Tolerances.TOUCH * bounds.size().length())) {
            throw new ShapeException("the outline has no area; its corners lie on one line", reference);
        }
        Point offset = moments.first().times(1 / area);
        centroid = reference.plus(offset);
        gyration = Math.sqrt(moments.polar() / area - offset.dot(offset));
    }

    private Outline(Outline original, Point shift) {
        outer = original.outer.moved(shift);
        holes = original.holes.stream().map(hole -> hole.moved(shift)).toList();
        area = original.area;
        centroid = original.centroid.plus(shift);
        gyration = original.gyration;
        bounds = new Bounds(original.bounds.low().plus(shift), original.bounds.high().plus(shift));
    }

    public static Outline of(Ring outer) {
        return new Outline(outer, List.of());
    }

    public Ring outer() {
        return outer;
    }

    public List<Ring> holes() {
        return holes;
    }

    public double area() {
        return area;
    }

    public Point centroid() {
        return centroid;
    }

    /** The polar radius of gyration about the centroid. */
    public double gyration() {
        return gyration;
    }

    public Bounds bounds() {
        return bounds;
    }

    public Outline moved(Point shift) {
        return new Outline(this, shift);
    }

    /** The least coordinate of the outline along a unit direction, counted from a point. */
    public double nearSide(Point from, Point direction) {
        return outer.flattened(Tolerances.TOUCH).stream().mapToDouble(point -> point.minus(from).dot(direction)).min()
                .orElseThrow();
    }

    /** A point inside both outlines, if they overlap by more than touching. */
    public Optional<Point> overlap(Outline other) {
        if (bounds.distance(other.bounds) > 0) {
            return Optional.empty();
        }
        Geometry common = OverlayNGRobust.overlay(shape(centroid).buffer(-Tolerances.TOUCH),
                other.shape(centroid).buffer(0), OverlayNG.INTERSECTION);
        if (!(common.getArea() > 0)) {
            return Optional.empty();
        }
        Coordinate inside = common.getInteriorPoint().getCoordinate();
        return Optional.of(centroid.plus(new Point(inside.x, inside.y)));
    }

    /** The distance from the outline's area to the straight line between two points; zero if they meet. */
    public double distance(Point from, Point to) {
        Coordinate[] ends = {coordinate(from, centroid), coordinate(to, centroid)};
        return shape(centroid).distance(SHAPES.createLineString(ends));
    }

    /** The rings, each wound so that the slab lies on its left. */
    List<Ring> boundary() {
        return Stream.concat(Stream.of(outer.wound(true)), holes.stream().map(hole -> hole.wound(false))).toList();
    }

    private void checkValid(Point reference) {
        TopologyValidationError fault = new IsValidOp(shape(reference)).getValidationError();
        if (fault == null) {
            return;
        }
        Point where = reference.plus(new Point(fault.getCoordinate().x, fault.getCoordinate().y));
        throw new ShapeException(switch (fault.getErrorType()) {
            case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "the hole at " + where + " lies outside the outline";
            case TopologyValidationError.NESTED_HOLES -> "the hole at " + where + " lies inside another hole";
            case TopologyValidationError.DISCONNECTED_INTERIOR -> "the holes cut the slab in two at " + where;
            default -> "the outline crosses or touches itself at " + where + "; list the corners in order around it";
        }, where);
    }

    private Geometry shape(Point origin) {
        return SHAPES.createPolygon(linear(outer, origin),
                holes.stream().map(hole -> linear(hole, origin)).toArray(LinearRing[]::new));
    }

    private static LinearRing linear(Ring ring, Point origin) {
        List<Point> points = ring.flattened(Tolerances.TOUCH / 2);
        Coordinate[] closed = new Coordinate[points.size() + 1];
        Arrays.setAll(closed, i -> coordinate(points.get(i % points.size()), origin));
        return SHAPES.createLinearRing(closed);
    }

    private static Coordinate coordinate(Point point, Point origin) {
        return new Coordinate(point.x() - origin.x(), point.y() - origin.y());
    }

    @Override
    public boolean equals(Object other) {
        return other == this || other instanceof Outline that && outer.equals(that.outer) && holes.equals(that.holes);
    }

    @Override
    public int hashCode() {
        return outer.edges().get(0).hashCode();
    }
}
