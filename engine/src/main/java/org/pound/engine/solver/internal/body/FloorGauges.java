package org.pound.engine.solver.internal.body;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Gravity;

/**
 * The results of a building as weights on its modes. A gauge is one row, or two for the size of a plan vector.
 *
 * @param freedoms each degree of freedom
 * @param drifts each storey's drift
 * @param points u and v of each named point
 * @param shears each storey's shear, from the modes' elastic displacements. With both P-delta and elements, weights on
 *        their whole displacements follow
 * @param centres the motion of each floor's centre of mass
 */
public record FloorGauges(List<double[][]> freedoms, List<double[][]> drifts, List<double[][]> points,
        List<double[][]> shears, List<double[][]> centres) {
    static FloorGauges of(ModalSystem system) {
        Building building = system.building();
        double[][] shapes = system.shapes();
        int floors = building.floors().size();
        boolean sideways = !building.planar() && IntStream.range(0, floors)
                .anyMatch(floor -> Vectors.dot(shapes[3 * floor + 1], shapes[3 * floor + 1]) > 0
                || building.centre(floor + 1).x() != building.centre(1).x());
        List<Point> axes = sideways ? List.of(Point.X, Point.Y) : List.of(Point.X);
        List<double[][]> drifts = IntStream.rangeClosed(1, floors).mapToObj(floor -> axes.stream()
                .map(axis -> system.project(building.driftAt(building.centre(floor), floor, axis), system.count()))
                .toArray(double[][]::new)).toList();
        List<double[][]> points = building.points().stream().flatMap(point -> Stream.of(Point.X, Point.Y)
                .map(axis -> system.project(building.floorAt(point.at(), point.floor(), axis), system.count())))
                .map(row -> new double[][] {row}).toList();
        List<double[][]> centres = IntStream.range(0, floors).map(floor -> floor * building.freedomsPerFloor())
                .mapToObj(u -> Arrays.copyOfRange(shapes, u, u + axes.size())).toList();
        return new FloorGauges(Arrays.stream(shapes).map(row -> new double[][] {row}).toList(), drifts, points,
                shears(system, centres), centres);
    }

    /** A storey carries the elastic forces of all the floors from its own upward. */
    private static List<double[][]> shears(ModalSystem system, List<double[][]> centres) {
        double[] stiffness = system.stiffness();
        int floors = centres.size();
        double[][][] shears = new double[floors][centres.get(0).length][stiffness.length];
        for (int floor = floors - 1; floor >= 0; floor--) {
            for (int axis = 0; axis < shears[floor].length; axis++) {
                double[] row = centres.get(floor)[axis];
                for (int mode = 0; mode < row.length; mode++) {
                    shears[floor][axis][mode] = system.building().floor(floor + 1).mass() * row[mode] * stiffness[mode]
                            + (floor + 1 < floors ? shears[floor + 1][axis][mode] : 0);
                }
            }
        }
        system.building().modes().gravity().ifPresent(gravity -> addGravity(shears, system, gravity));
        return List.of(shears);
    }

    /** The modes' forces are the members' less the push of gravity. */
    private static void addGravity(double[][][] shears, ModalSystem system, Gravity gravity) {
        int count = system.count();
        int first = system.building().modes().linear() ? 0 : count;
        for (int floor = 0; floor < shears.length; floor++) {
            for (int axis = 0; axis < shears[floor].length; axis++) {
                double[] row = Arrays.copyOf(shears[floor][axis], first + count);
                double[] push = system.project(gravity.push(floor + 1, axis), count);
                for (int mode = 0; mode < count; mode++) {
                    row[first + mode] += push[mode];
                }
                shears[floor][axis] = row;
            }
        }
    }
}
