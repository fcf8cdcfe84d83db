package org.pound.engine.structure;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** Operations on symmetric stiffness matrices. */
final class Matrices {
    /** A pivot below this share of its diagonal entry is rounding error, and the matrix is singular. */
    private static final double SINGULAR = 1e-11;

    private Matrices() {
    }

    static boolean positiveDefinite(double[][] matrix) {
        int size = matrix.length;
        double[][] scaled = new double[size][size];
        for (int i = 0; i < size; i++) {
            if (!(matrix[i][i] > 0)) {
                return false;
            }
            for (int j = 0; j <= i; j++) {
                scaled[i][j] = matrix[i][j] / Math.sqrt(matrix[i][i]) / Math.sqrt(matrix[j][j]);
                scaled[j][i] = scaled[i][j];
            }
        }
        try {
            return new CholeskyDecomposition(new Array2DRowRealMatrix(scaled, false), 0, SINGULAR).getSolver()
                    .isNonSingular();
        } catch (NonPositiveDefiniteMatrixException singular) {
            return false;
        }
    }

    /** Adds factor · left · rightᵀ. */
    static void addOuter(double[][] matrix, double factor, double[] left, double[] right) {
        for (int i = 0; i < left.length; i++) {
            if (left[i] != 0) {
                double scale = factor * left[i];
                for (int j = 0; j < right.length; j++) {
                    matrix[i][j] += scale * right[j];
                }
            }
        }
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    /** Adds factor · term. */
    static void add(double[] sum, double factor, double[] term) {
        for (int i = 0; factor != 0 && i < term.length; i++) {
            sum[i] += factor * term[i];
        }
    }
}
