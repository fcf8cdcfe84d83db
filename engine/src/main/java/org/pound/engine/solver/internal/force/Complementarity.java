package org.pound.engine.solver.internal.force;

import java.util.Arrays;
import org.pound.engine.solver.AnalysisException;

/**
 * A sparse linear complementarity problem: x ≥ 0 with W x ≥ b, and equality wherever x &gt; 0. It is solved by the
 * active-set method of Lawson and Hanson, starting from the last solution.
 */
final class Complementarity {
    /** The share added to the diagonal, so that points that repeat each other share their load. */
    private static final double REGULAR = 1e-8;
    /** The share of the largest right-hand side by which a point that takes no load may fall short. */
    private static final double SLACK = 1e-9;
    /** The rounds in which all the points that are wrong may change at once. */
    private static final int BLOCK_ROUNDS = 3;
    /** The rounds that pivot in every neighbourhood at once, and the size from which there are several of those. */
    private static final int LOCAL_ROUNDS = 60;
    private static final int WIDE = 40;

    private final int size;
    private final int[][] columns;
    private final double[][] entries;
    private final ActiveFactor factor;
    private final double[] solution;
    private final double[] trial;
    /** Below zero, how early on the way to the trial a point would pull; above, by how much it is violated. */
    private final double[] urges;
    private final double[] shares;

    /** Takes W as each row's columns and their entries, with the diagonal first. It keeps the arrays. */
    Complementarity(int[][] columns, double[][] entries) {
        this.columns = columns;
        this.entries = entries;
        size = columns.length;
        factor = new ActiveFactor(columns, entries);
        solution = new double[size];
        trial = new double[size];
        urges = new double[size];
        shares = new double[size];
        entriesChanged();
    }

    /** To be called after all the entries have been written anew. */
    void entriesChanged() {
        for (double[] row : entries) {
            row[0] = row[0] * (1 + REGULAR) + Double.MIN_NORMAL;
        }
        factor.forget();
    }

    /** Says whether a point is likely to take load. A good guess saves work, and none changes the solution. */
    void guess(int row, boolean loaded) {
        factor.setActive(row, loaded);
    }

    /** One entry of W x. */
    double times(int row, double[] x) {
        int[] where = columns[row];
        double[] weights = entries[row];
        double sum = 0;
        for (int k = 0; k < where.length; k++) {
            sum += weights[k] * x[where[k]];
        }
        return sum;
    }

    /** The most by which the last solution falls short of W x ≥ b. It is negligible unless there is no solution. */
    double shortfall() {
        double most = 0;
        for (int i = 0; i < size; i++) {
            most = Math.max(most, entries[i][0] * solution[i]);
        }
        return REGULAR * most;
    }

    /** The solution, in an array that the next call overwrites. */
    double[] solve(double[] b) {
        double scale = 0;
        for (double value : b) {
            scale = Math.max(scale, Math.abs(value));
        }
        for (int round = 0; round < BLOCK_ROUNDS; round++) {
            factor.solve(b, trial);
            if (!switchAll(b, scale * SLACK)) {
                return solution;
            }
        }
        for (int round = 0; size >= WIDE && round < LOCAL_ROUNDS; round++) {
            factor.solve(b, trial);
            if (!switchLocally(b, scale * SLACK)) {
                return solution;
            }
        }
        for (int pivots = 0; pivots < 100 + 20 * size * size; pivots++) {
            factor.solve(b, trial);
            int change = stepTowardTrial();
            if (change < 0) {
                // Points that repeat each other can cycle on rounding error, so the test eases as the pivots go on.
                change = mostViolated(b, scale * Math.min(1e-4, SLACK * (1 + (double) pivots * pivots * pivots)));
            }
            if (change < 0) {
                return solution;
            }
            factor.setActive(change, !factor.isActive(change));
        }
        throw new AnalysisException("the forces of " + size + " simultaneous contacts could not be found; "
                + "use a force law instead of law impulse");
    }

    /**
     * Unloads every point that pulls and loads every one that is violated, and says whether there was any. That mostly
     * ends in a few rounds, but can cycle. What it leaves is a fit start for the active-set method, which cannot.
     */
    private boolean switchAll(double[] b, double slack) {
        boolean any = false;
        for (int i = 0; i < size; i++) {
            boolean loaded = factor.isActive(i);
            if (loaded ? trial[i] < 0 : b[i] - times(i, trial) > slack) {
                factor.setActive(i, !loaded);
                any = true;
            }
            solution[i] = trial[i] > 0 ? trial[i] : 0;
        }
        return any;
    }

    /**
     * Takes a pivot of the active-set method in every neighbourhood at once, and says whether there was any. So the
     * rounds do not grow in number with a terrace's length. They too can cycle, and leave a fit start.
     */
    private boolean switchLocally(double[] b, double slack) {
        boolean any = false;
        for (int i = 0; i < size; i++) {
            double violation = factor.isActive(i) ? 0 : b[i] - times(i, trial);
            urges[i] = trial[i] < 0 ? trial[i] / (solution[i] - trial[i]) : violation > slack ? violation : 0;
            any |= urges[i] != 0;
        }
        Arrays.fill(shares, 1);
        for (int i = 0; i < size; i++) {
            if (urges[i] != 0 && comesFirst(i)) {
                factor.setActive(i, urges[i] > 0);
            }
            for (int k = 0; urges[i] < 0 && k < columns[i].length; k++) {
                shares[columns[i][k]] = Math.min(shares[columns[i][k]], 1 + urges[i]);
            }
        }
        for (int i = 0; i < size; i++) {
            solution[i] = factor.isActive(i) ? Math.max(0, (1 - shares[i]) * solution[i] + shares[i] * trial[i]) : 0;
        }
        return any;
    }

    /** Whether a point is the first among its neighbours to pull, or else the most violated where none does. */
    private boolean comesFirst(int row) {
        double urge = urges[row];
        for (int other : columns[row]) {
            boolean before = urge < 0 ? urges[other] < urge : urges[other] < 0 || urges[other] > urge;
            if (before || urges[other] == urge && other < row) {
                return false;
            }
        }
        return true;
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
            double violation = factor.isActive(i) ? 0 : b[i] - times(i, solution);
            worst = violation > most ? i : worst;
            most = Math.max(most, violation);
        }
        return worst;
    }
}
