package org.pound.engine.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.NamedPoint;

/**
 * The results of a building as weights on its modes. A gauge is one row, or two for the size of a plan vector.
 */
final class FloorGauges {
    /** Each degree of freedom, then each storey's drift, then u and v of each named point. */
    final double[][][] displacements;
    /** Each storey's shear, from the modes' elastic displacements. */
    final double[][][] shears;
    /** Each floor's acceleration, from the modes' absolute accelerations. */
    final double[][][] accelerations;

    FloorGauges(ModalSystem system) {
        Building building = system.building;
        double[][] shapes = system.shapes;
        double[] stiffness = system.stiffness;
        int floors = building.floors().size();
        boolean sideways = !building.planar() && IntStream.range(0, floors)
                .anyMatch(floor -> Vectors.dot(shapes[3 * floor + 1], shapes[3 * floor + 1]) > 0
                || building.centre(floor + 1).x() != building.centre(1).x());
        List<Point> axes = sideways ? List.of(Point.X, Point.Y) : List.of(Point.X);
        List<double[][]> gauges = new ArrayList<>();
        Arrays.stream(shapes).forEach(row -> gauges.add(new double[][] {row}));
        IntStream.rangeClosed(1, floors).forEach(floor -> gauges.add(axes.stream()
                .map(axis -> system.project(building.driftAt(building.centre(floor), floor, axis), system.count))
                .toArray(double[][]::new)));
        for (NamedPoint point : building.points()) {
            for (Point axis : List.of(Point.X, Point.Y)) {
                gauges.add(new double[][] {system.project(building.floorAt(point.at(), point.floor(), axis),
                        system.count)});
            }
        }
        displacements = gauges.toArray(double[][][]::new);
        shears = new double[floors][axes.size()][stiffness.length];
        accelerations = new double[floors][axes.size()][];
        for (int floor = floors - 1; floor >= 0; floor--) {
            for (int axis = 0; axis < axes.size(); axis++) {
                double[] row = shapes[floor * building.freedomsPerFloor() + axis];
                accelerations[floor][axis] = row;
                for (int mode = 0; mode < row.length; mode++) {
                    shears[floor][axis][mode] = building.floor(floor + 1).mass() * row[mode] * stiffness[mode]
                            + (floor + 1 < floors ? shears[floor + 1][axis][mode] : 0);
                }
            }
        }
    }
}
