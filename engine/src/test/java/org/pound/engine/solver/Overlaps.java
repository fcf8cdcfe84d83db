package org.pound.engine.solver;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.structure.Site;

/** Checks a run's histories against the real outlines, moved as rigid bodies, without any use of the solver's faces. */
final class Overlaps {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    private Overlaps() {
    }

    /** The first time at which two outlines overlap by more than a depth, if there is one. */
    static OptionalDouble firstDeeperThan(double depth, Site site, RunResult result) {
        double[] times = result.histories().orElseThrow().energy().table().times();
        for (int first = 0; first < site.buildings().size(); first++) {
            for (int second = first + 1; second < site.size(); second++) {
                for (double level : site.sharedLevels(first, second)) {
                    Geometry one = shape(site.outlineAt(first, level).orElseThrow()).buffer(-depth);
                    Geometry other = shape(site.outlineAt(second, level).orElseThrow());
                    for (int t = 0; t < times.length; t += 3) {
                        if (moved(one, site, result, first, level, times[t])
                                .intersects(moved(other, site, result, second, level, times[t]))) {
                            return OptionalDouble.of(times[t]);
                        }
                    }
                }
            }
        }
        return OptionalDouble.empty();
    }

    private static Geometry moved(Geometry shape, Site site, RunResult result, int index, double level, double time) {
        return site.building(index).map(building -> {
            Table table = result.histories().orElseThrow().buildings().get(index).displacement();
            double[] state = IntStream.range(0, table.width()).mapToDouble(column -> table.at(column, time)).toArray();
            Point centre = building.centre(1);
            return AffineTransformation
                    .rotationInstance(Vectors.dot(building.rotationAt(level), state), centre.x(), centre.y())
                    .translate(Vectors.dot(building.displacementAt(centre, level, Point.X), state),
                            Vectors.dot(building.displacementAt(centre, level, Point.Y), state))
                    .transform(shape);
        }).orElse(shape);
    }

    private static Geometry shape(Outline outline) {
        return SHAPES.createPolygon(ring(outline.outer()),
                outline.holes().stream().map(Overlaps::ring).toArray(LinearRing[]::new));
    }

    private static LinearRing ring(Ring ring) {
        List<Point> points = ring.flattened(3e-4);
        return SHAPES.createLinearRing(IntStream.rangeClosed(0, points.size())
                .mapToObj(i -> points.get(i % points.size()))
                .map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new));
    }
}
