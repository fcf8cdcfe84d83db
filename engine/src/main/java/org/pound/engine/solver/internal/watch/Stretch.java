package org.pound.engine.solver.internal.watch;

import java.util.Arrays;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.structure.Building;

/**
 * A building's displacements at a run of instants: a row for each degree of freedom, then two for its ground if the
 * shaking reaches it late. Time runs along the rows, so that whole rows are combined in loops that vectorise.
 *
 * @param largest each row's largest absolute value
 */
public record Stretch(double[][] rows, double[] largest, int length) {
    /** Turns modal rows into physical ones. */
    static Stretch of(double[][] modal, int length, ModalSystem system) {
        double[][] rows = new double[system.freedoms() + modal.length - system.count()][length];
        double[] largest = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            if (i < system.freedoms()) {
                Vectors.combine(system.shapes()[i], modal, rows[i]);
            } else {
                System.arraycopy(modal[i - system.freedoms() + system.count()], 0, rows[i], 0, length);
            }
            double most = 0;
            for (double value : rows[i]) {
                if (Math.abs(value) > most) {
                    most = Math.abs(value);
                }
            }
            largest[i] = most;
        }
        return new Stretch(rows, largest, length);
    }

    /** A bound on how far any point of the building's slabs gets at these instants, its ground's lag included. */
    public double farthest(Building building) {
        double farthest = 0;
        for (int floor = 1; floor <= building.floors().size(); floor++) {
            int u = (floor - 1) * building.freedomsPerFloor();
            farthest = Math.max(farthest, building.planar() ? largest[u]
                    : BuildingPeaks.farthest(building, floor, new Point(largest[u], largest[u + 1]), largest[u + 2]));
        }
        return farthest + Arrays.stream(largest, building.freedoms(), largest.length).sum();
    }

    public long bytes() {
        return 8L * rows.length * length;
    }
}
