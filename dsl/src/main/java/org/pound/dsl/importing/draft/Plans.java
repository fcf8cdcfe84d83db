package org.pound.dsl.importing.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.pound.dsl.source.Limits;
import org.pound.engine.geometry.Edge;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.motion.text.Figures;

/** Areas in plan, as JTS adds and subtracts them, and the way to and from the engine's outlines. */
public final class Plans {
    /** Metres. A corner this close to the line of its neighbours says nothing. */
    public static final double FINE = 5e-4;
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final double MITRE_LIMIT = 10;

    private Plans() {
    }

    public static Geometry point(Point point) {
        return FACTORY.createPoint(new Coordinate(point.x(), point.y()));
    }

    public static LineString line(List<Point> points) {
        return FACTORY.createLineString(points.stream().map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new));
    }

    private static LinearRing closed(List<Point> corners) {
        List<Point> points = new ArrayList<>(corners);
        while (!points.isEmpty() && (points.size() < 4 || !points.get(0).equals(points.get(points.size() - 1)))) {
            points.add(points.get(0));
        }
        return FACTORY.createLinearRing(line(points).getCoordinates());
    }

    /** The outer ring comes first. The result may be invalid. */
    public static Polygon polygon(List<List<Point>> rings) {
        return FACTORY.createPolygon(closed(rings.get(0)), rings.stream().skip(1).map(Plans::closed)
                .toArray(LinearRing[]::new));
    }

    public static Polygon polygon(Outline outline) {
        List<List<Point>> rings = new ArrayList<>(List.of(outline.outer().flattened(FINE)));
        outline.holes().forEach(hole -> rings.add(hole.flattened(FINE)));
        return polygon(rings);
    }

    /** The rings without their repeated ends, the outer first. */
    public static List<List<Point>> rings(Polygon polygon) {
        return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                .mapToObj(i -> i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1))
                .map(ring -> Arrays.stream(ring.getCoordinates(), 0, ring.getNumPoints() - 1)
                        .map(corner -> new Point(corner.x, corner.y)).toList()).toList();
    }

    /** Without its idle corners, and within the language's limit of corners. */
    public static Outline outline(Polygon polygon, String name, Notes notes) {
        double tolerance = FINE;
        Polygon plain = simplified(polygon, tolerance);
        while (rings(plain).stream().anyMatch(ring -> ring.size() > Limits.CORNERS) && tolerance < 1) {
            tolerance *= 2;
            plain = simplified(plain, tolerance);
        }
        if (tolerance > FINE) {
            notes.warn(name + " has more than " + Limits.CORNERS + " corners, so its outline is smoothed by up to "
                    + Figures.of(2000 * tolerance, 2) + " mm");
        }
        List<Ring> rings = rings(plain).stream().map(Ring::polygon).toList();
        return new Outline(rings.get(0), rings.subList(1, rings.size()));
    }

    static Polygon simplified(Polygon polygon, double tolerance) {
        return (Polygon) TopologyPreservingSimplifier.simplify(polygon, tolerance);
    }

    static Outline placed(Outline outline, Point shift, double angle) {
        return new Outline(placed(outline.outer(), shift, angle), outline.holes().stream()
                .map(hole -> placed(hole, shift, angle)).toList());
    }

    private static Ring placed(Ring ring, Point shift, double angle) {
        return new Ring(ring.edges().stream().map(edge -> new Edge(edge.from().turned(angle).plus(shift),
                edge.to().turned(angle).plus(shift), edge.sweep())).toList());
    }

    /** The polygons in a geometry, the largest first. */
    public static List<Polygon> parts(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries()).mapToObj(geometry::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty()).map(Polygon.class::cast)
                .sorted(Comparator.comparingDouble(Polygon::getArea).reversed()).toList();
    }

    private static Geometry areas(Geometry geometry) {
        return FACTORY.createMultiPolygon(parts(geometry).toArray(Polygon[]::new));
    }

    public static Geometry union(Collection<? extends Geometry> all) {
        return all.isEmpty() ? FACTORY.createPolygon() : areas(OverlayNGRobust.union(new ArrayList<Geometry>(all)));
    }

    public static Geometry minus(Geometry from, Geometry taken) {
        return areas(OverlayNGRobust.overlay(from, taken, OverlayNG.DIFFERENCE));
    }

    public static Geometry common(Geometry one, Geometry other) {
        return areas(OverlayNGRobust.overlay(one, other, OverlayNG.INTERSECTION));
    }

    /** With its sides moved outward, or inward by a negative distance, and its corners kept sharp. */
    public static Geometry offset(Geometry area, double distance) {
        BufferParameters sharp = new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE,
                MITRE_LIMIT);
        sharp.setSimplifyFactor(0);
        return BufferOp.bufferOp(area, distance, sharp);
    }

    /** With the slits and holes filled that are narrower than a width. */
    public static Geometry sealed(Geometry area, double width) {
        return offset(offset(area, width / 2), -width / 2);
    }

    /** All that some lines enclose, wherever they cross or come within a tolerance of each other. */
    public static Geometry enclosed(List<LineString> lines, double tolerance) {
        if (lines.isEmpty()) {
            return FACTORY.createPolygon();
        }
        Polygonizer faces = new Polygonizer();
        faces.add(UnaryUnionNG.union(FACTORY.buildGeometry(lines), new PrecisionModel(1 / tolerance)));
        return union(parts(faces.getGeometry()));
    }

    public static Point centroid(Geometry area) {
        return new Point(area.getCentroid().getX(), area.getCentroid().getY());
    }

    /** Such as "12 by 9 m". */
    public static String size(Envelope box) {
        return Figures.of(box.getWidth(), 4) + " by " + Figures.of(box.getHeight(), 4) + " m";
    }
}
