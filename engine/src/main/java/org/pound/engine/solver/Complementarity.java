package org.pound.engine.solver;

import java.util.Arrays;

/**
 * A small linear complementarity problem: x ≥ 0 with W x ≥ b, and equality wherever x &gt; 0. It is solved by principal
 * pivoting with the least-index rule, which ends for any positive definite W, starting from the last solution's
 * pattern.
 */
final class Complementarity {
    /** The share added to the diagonal, so that points that repeat each other share their load. */
    private static final double REGULAR = 1e-8;

    private final int size;
    private final double[][] matrix;
    private final double[][] factor;
    private final boolean[] loaded;
    private final double[] solution;
    private boolean factored;

    Complementarity(int size) {
        this.size = size;
        matrix = new double[size][size];
        factor = new double[size][size];
        loaded = new boolean[size];
        solution = new double[size];
        Arrays.fill(loaded, true);
    }

    void set(int row, int column, double value) {
        matrix[row][column] = row == column ? value * (1 + REGULAR) + Double.MIN_NORMAL : value;
        matrix[column][row] = matrix[row][column];
        factored = false;
    }

    /** One entry of W x. */
    double times(int row, double[] x) {
        return Vectors.dot(matrix[row], x);
    }

    /** The solution, in an array that the next call overwrites. */
    double[] solve(double[] b) {
        double scale = 0;
        for (double value : b) {
            scale = Math.max(scale, Math.abs(value));
        }
        for (int pivots = 0; pivots < 100 + 20 * size * size; pivots++) {
            substitute(b);
            int wrong = 0;
            while (wrong < size && (loaded[wrong] ? solution[wrong] >= 0
                    : b[wrong] - times(wrong, solution) <= 1e-9 * scale)) {
                wrong++;
            }
            if (wrong == size) {
                return solution;
            }
            loaded[wrong] = !loaded[wrong];
            factored = false;
        }
        throw new AnalysisException("the forces of " + size + " simultaneous contacts could not be found; "
                + "use a force law instead of law impulse");
    }

    /** Solves for the loaded points by Cholesky's method. The others stand in the factor as rows of the identity. */
    private void substitute(double[] b) {
        for (int i = 0; !factored && i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = loaded[i] && loaded[j] ? matrix[i][j] : i == j ? 1 : 0;
                entry -= Vectors.dot(factor[i], factor[j], j);
                factor[i][j] = i == j ? Math.sqrt(entry) : entry / factor[j][j];
            }
        }
        factored = true;
        for (int i = 0; i < size; i++) {
            solution[i] = loaded[i] ? (b[i] - Vectors.dot(factor[i], solution, i)) / factor[i][i] : 0;
        }
        for (int i = size - 1; i >= 0; i--) {
            solution[i] /= factor[i][i];
            Vectors.add(solution, -solution[i], factor[i], i);
        }
    }
}
