package org.pound.results.plan;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.solver.SlabMotion;

/** Moves the points of one building by the motions of its floors. */
record Sway(List<Point> centres, List<Double> elevations, IntFunction<SlabMotion> motion) {
    /** Takes the elevations from a plan, the base first. */
    static List<Double> elevations(Layout plan, String body) {
        List<? extends SlabLayout> slabs = plan.slabs().filter(slab -> slab.name().equals(body)).toList();
        return Stream.concat(slabs.stream().limit(1).map(SlabLayout::bottom), slabs.stream().map(SlabLayout::top))
                .toList();
    }

    /** The displacement of a point, which between two floors is their linear interpolation. */
    Point at(double elevation, Point point) {
        int upper = 1;
        while (upper < centres.size() && elevations.get(upper) < elevation - Tolerances.LEVEL) {
            upper++;
        }
        double bottom = elevations.get(upper - 1);
        double share = Math.max(0, Math.min(1, (elevation - bottom) / (elevations.get(upper) - bottom)));
        return ofFloor(upper - 1, point).toward(ofFloor(upper, point), share);
    }

    private Point ofFloor(int floor, Point point) {
        return floor == 0 ? Point.ORIGIN : motion.apply(floor).at(point.minus(centres.get(floor - 1)));
    }
}
