package org.pound.engine.solver.internal.watch;

import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.solver.internal.body.Vectors;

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

    public long bytes() {
        return 8L * rows.length * length;
    }
}
