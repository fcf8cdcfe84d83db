package org.pound.engine.solver;

import java.util.Arrays;

/**
 * A small linear complementarity problem: x ≥ 0 with W x ≥ b, and equality wherever x &gt; 0. It is solved by the
 * active-set method of Lawson and Hanson, starting from the last solution.
 */
final class Complementarity {
    /** The share added to the diagonal, so that points that repeat each other share their load. */
    private static final double REGULAR = 1e-8;

    private final int size;
    private final double[][] matrix;
    private final double[][] factor;
    private final boolean[] loaded;
    private final double[] solution;
    private final double[] trial;
    private boolean factored;

    Complementarity(int size) {
        this.size = size;
        matrix = new double[size][size];
        factor = new double[size][size];
        loaded = new boolean[size];
        solution = new double[size];
        trial = new double[size];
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
            int change = stepTowardTrial();
            if (change < 0) {
                // Points that repeat each other can cycle on rounding error, so the test eases as the pivots go on.
                change = mostViolated(b, scale * Math.min(1e-4, 1e-9 * (1 + (double) pivots * pivots * pivots)));
            }
            if (change < 0) {
                return solution;
            }
            loaded[change] = !loaded[change];
            factored = false;
        }
        throw new AnalysisException("the forces of " + size + " simultaneous contacts could not be found; "
                + "use a force law instead of law impulse");
    }

    /**
     * Moves the solution as far toward the trial as keeps it from going negative, and gives the point that stops it.
     */
    private int stepTowardTrial() {
        int blocking = -1;
        double share = 1;
        for (int i = 0; i < size; i++) {
            if (trial[i] < 0 && solution[i] <= share * (solution[i] - trial[i])) {
                share = solution[i] / (solution[i] - trial[i]);
                blocking = i;
            }
        }
        for (int i = 0; i < size; i++) {
            solution[i] = blocking < 0 ? trial[i]
                    : i == blocking ? 0 : Math.max(0, solution[i] + share * (trial[i] - solution[i]));
        }
        return blocking;
    }

    private int mostViolated(double[] b, double slack) {
        int worst = -1;
        double most = slack;
        for (int i = 0; i < size; i++) {
            double violation = loaded[i] ? 0 : b[i] - times(i, solution);
            worst = violation > most ? i : worst;
            most = Math.max(most, violation);
        }
        return worst;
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
            trial[i] = loaded[i] ? (b[i] - Vectors.dot(factor[i], trial, i)) / factor[i][i] : 0;
        }
        for (int i = size - 1; i >= 0; i--) {
            trial[i] /= factor[i][i];
            Vectors.add(trial, -trial[i], factor[i], i);
        }
    }
}
