package org.pound.engine.structure;

import java.util.Arrays;

/**
 * A building's lateral stiffness from another program, in SI. Rows run floor by floor from the lowest: u, v and φ at
 * each floor's centre of mass (before any accidental eccentricity), or u alone for a planar building.
 */
public final class StiffnessMatrix {
    /** Printed matrices keep about five digits; a larger difference is not rounding. */
    private static final double ASYMMETRY = 1e-4;

    private final double[][] entries;

    /** Refuses a matrix that is not square, not symmetric or not positive definite. */
    public StiffnessMatrix(double[][] given) {
        int size = given.length;
        if (size == 0) {
            throw new IllegalArgumentException("the stiffness matrix is empty");
        }
        for (int i = 0; i < size; i++) {
            if (given[i].length != size) {
                throw new IllegalArgumentException("the stiffness matrix is not square: it has " + size
                        + " rows, and row " + (i + 1) + " has " + given[i].length + " numbers");
            }
            if (!(given[i][i] > 0) || !Arrays.stream(given[i]).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("the stiffness matrix is not positive definite: row " + (i + 1)
                        + " needs finite numbers, and one above zero on the diagonal");
            }
        }
        entries = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                if (Math.abs(given[i][j] - given[j][i]) > ASYMMETRY * Math.sqrt(given[i][i] * given[j][j])) {
                    throw new IllegalArgumentException("the stiffness matrix is not symmetric: row " + (i + 1)
                            + ", column " + (j + 1) + " differs from row " + (j + 1) + ", column " + (i + 1));
                }
                entries[i][j] = (given[i][j] + given[j][i]) / 2;
                entries[j][i] = entries[i][j];
            }
        }
        if (!Matrices.positiveDefinite(entries)) {
            throw new IllegalArgumentException("the stiffness matrix is not positive definite, so some displacement "
                    + "meets no resistance; check its signs, and that the building's base was fixed");
        }
    }

    public int size() {
        return entries.length;
    }

    /** An entry; rows and columns count from 0. */
    public double entry(int row, int column) {
        return entries[row][column];
    }
}
