package org.pound.engine.solver.internal.body;

import java.util.Arrays;
import java.util.List;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Site;

/**
 * A link between two buildings of a group, which are numbered within it. It says nothing of where they stand, so runs
 * that only move them can share their work.
 *
 * @param onFirst the weights on the first building's degrees of freedom that lengthen it
 * @param direction that in which the second building's ground lengthens it
 */
public record Strut(int first, int second, List<Double> onFirst, List<Double> onSecond, Point direction,
        double stiffness, double damping) {
    /** Lever arms are rounded to this many parts of a metre, so that moving a building leaves them as they are. */
    private static final double PARTS = 1e8;

    public static Strut of(Link link, Site group) {
        int first = group.indexOf(link.first());
        int second = group.indexOf(link.second());
        return new Strut(first, second, rounded(link.stretching(group.buildings().get(first))),
                rounded(link.stretching(group.buildings().get(second))), link.direction(), link.stiffness(),
                link.damping());
    }

    private static List<Double> rounded(double[] weights) {
        return Arrays.stream(weights).map(weight -> Math.rint(weight * PARTS) / PARTS + 0.0).boxed().toList();
    }

    /** The weights on one building of the group, which are none if it has no end there. */
    public double[] on(int building) {
        return (building == first ? onFirst : building == second ? onSecond : List.<Double>of()).stream()
                .mapToDouble(Double::doubleValue).toArray();
    }

    /** Its lengthening, given the group's bodies. */
    public Row row(List<Body> bodies) {
        return Row.between(bodies.get(first), on(first), bodies.get(second), on(second), direction.times(-1));
    }
}
