package org.pound.engine.solver;

import java.util.Arrays;
import java.util.List;
import org.pound.engine.geometry.Point;

/**
 * The motion of one building's slabs. The three tables share their times, which are closer during contact. Each has the
 * columns u, v and φ floor by floor, or u alone if the building is planar. Those of a foundation follow; see
 * {@link org.pound.engine.structure.Building#freedoms}.
 *
 * @param centres each floor's centre of mass
 * @param displacement relative to the ground
 * @param velocity relative to the ground
 * @param acceleration absolute
 */
public record BuildingHistory(String name, boolean planar, List<Point> centres, Table displacement, Table velocity,
        Table acceleration) {
    public BuildingHistory {
        centres = List.copyOf(centres);
    }

    /** One of this building's tables at a floor, from 1: component 0 is u, 1 is v and 2 is φ. */
    public double[] ofFloor(Table table, int floor, int component) {
        if (planar) {
            return component == 0 ? table.column(floor - 1) : new double[table.times().length];
        }
        return table.column(3 * (floor - 1) + component);
    }

    /** One of this building's tables at a point of a floor, along a unit direction. */
    public double[] ofPoint(Table table, int floor, Point at, Point direction) {
        double[] u = ofFloor(table, floor, 0);
        double[] v = ofFloor(table, floor, 1);
        double[] rotation = ofFloor(table, floor, 2);
        double arm = at.minus(centres.get(floor - 1)).cross(direction);
        Arrays.setAll(u, i -> u[i] * direction.x() + v[i] * direction.y() + rotation[i] * arm);
        return u;
    }

    /** A floor's displacement at any time. */
    public SlabMotion displacementAt(int floor, double time) {
        if (planar) {
            return new SlabMotion(displacement.at(floor - 1, time), 0, 0);
        }
        int first = 3 * (floor - 1);
        return new SlabMotion(displacement.at(first, time), displacement.at(first + 1, time),
                displacement.at(first + 2, time));
    }
}
