package org.pound.engine.solver;

/**
 * A building's displacements at a run of instants: a row for each degree of freedom, then two for its ground if the
 * shaking reaches it late. Time runs along the rows, so that whole rows are combined in loops that vectorise.
 *
 * @param largest each row's largest absolute value
 */
record Stretch(double[][] rows, double[] largest, int length) {
    /** Turns modal rows into physical ones. */
    static Stretch of(double[][] modal, int length, ModalSystem system) {
        double[][] rows = new double[system.freedoms + modal.length - system.count][length];
        double[] largest = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            if (i < system.freedoms) {
                combine(system.shapes[i], modal, rows[i]);
            } else {
                System.arraycopy(modal[i - system.freedoms + system.count], 0, rows[i], 0, length);
            }
            for (double value : rows[i]) {
                largest[i] = Math.abs(value) > largest[i] ? Math.abs(value) : largest[i];
            }
        }
        return new Stretch(rows, largest, length);
    }

    /** Adds the weighted sum of rows to a target, over the target's length. */
    private static void combine(double[] weights, double[][] rows, double[] target) {
        int j = 0;
        for (; j + 2 < weights.length; j += 3) {
            if (weights[j] != 0 || weights[j + 1] != 0 || weights[j + 2] != 0) {
                addThree(target, weights[j], rows[j], weights[j + 1], rows[j + 1], weights[j + 2], rows[j + 2]);
            }
        }
        for (; j < weights.length; j++) {
            if (weights[j] != 0) {
                Vectors.add(target, weights[j], rows[j], target.length);
            }
        }
    }

    private static void addThree(double[] target, double a, double[] p, double b, double[] q, double c, double[] r) {
        for (int t = 0; t < target.length; t++) {
            target[t] += a * p[t] + b * q[t] + c * r[t];
        }
    }

    long bytes() {
        return 8L * rows.length * length;
    }
}
