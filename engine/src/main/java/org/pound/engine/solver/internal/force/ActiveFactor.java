package org.pound.engine.solver.internal.force;

import java.util.Arrays;

/**
 * Cholesky's factor of the active rows and columns of a sparse, positive definite matrix. Each row is kept from its
 * first entry on, so along a terrace the work grows with the number of rows and not with its cube. When a row becomes
 * active it is appended, and when it becomes idle it is rotated out (Givens); either costs about as much as a solution.
 */
final class ActiveFactor {
    private static final int ABSENT = -1;
    /** The changes at once, and those in all, beyond which it is cheaper to factor anew. */
    private static final int MOST_AT_ONCE = 6;
    private static final int MOST_CHANGES = 24;

    private final int[][] columns;
    private final double[][] entries;
    private final boolean[] active;
    /** Each row's place in the factor, and the row at each place. A row that has left keeps one of the identity. */
    private final int[] place;
    private final int[] rows;
    /** By place: the first column that is kept, and where in the values the column 0 would be. */
    private final int[] first;
    private final int[] origin;
    private final double[] work;
    /** The diagonal is kept as its inverse. */
    private double[] values;
    private final double[] cosines;
    private final double[] sines;
    private int count;
    /** The rows that the factor has yet to take in or let go, and the changes since it was made. */
    private int pending;
    private int changes = MOST_CHANGES + 1;

    /** Takes each row's columns and their entries. All rows start active. */
    ActiveFactor(int[][] columns, double[][] entries) {
        this.columns = columns;
        this.entries = entries;
        int size = columns.length;
        active = new boolean[size];
        Arrays.fill(active, true);
        place = new int[size];
        Arrays.fill(place, ABSENT);
        int places = size + MOST_CHANGES;
        rows = new int[places];
        first = new int[places];
        origin = new int[places];
        work = new double[places];
        cosines = new double[places];
        sines = new double[places];
        values = new double[8 * size];
    }

    boolean isActive(int row) {
        return active[row];
    }

    void setActive(int row, boolean wanted) {
        if (active[row] != wanted) {
            active[row] = wanted;
            pending += wanted == (place[row] == ABSENT) ? 1 : -1;
        }
    }

    /** To be called when the entries have changed. */
    void forget() {
        changes = MOST_CHANGES + 1;
    }

    /** Solves the active equations for the active unknowns, and sets the others to zero. */
    void solve(double[] b, double[] x) {
        update();
        for (int i = 0; i < count; i++) {
            int row = origin[i];
            double sum = rows[i] == ABSENT ? 0 : b[rows[i]];
            for (int j = first[i]; j < i; j++) {
                sum -= values[row + j] * work[j];
            }
            work[i] = sum * values[row + i];
        }
        Arrays.fill(x, 0);
        for (int i = count - 1; i >= 0; i--) {
            int row = origin[i];
            double found = work[i] * values[row + i];
            if (rows[i] != ABSENT) {
                x[rows[i]] = found;
            }
            for (int j = first[i]; j < i; j++) {
                work[j] -= found * values[row + j];
            }
        }
    }

    private void update() {
        if (pending > MOST_AT_ONCE || changes + pending > MOST_CHANGES) {
            Arrays.fill(place, ABSENT);
            count = 0;
            changes = 0;
        } else if (pending == 0) {
            return;
        } else {
            changes += pending;
        }
        pending = 0;
        for (int i = count - 1; i >= 0; i--) {
            if (rows[i] != ABSENT && !active[rows[i]]) {
                remove(i);
            }
        }
        for (int row = 0; row < active.length; row++) {
            if (active[row] && place[row] == ABSENT) {
                place[row] = count;
                rows[count] = row;
                load(count);
                eliminate(count++);
            }
        }
    }

    /** Takes a row out. Its column is folded into the later ones, which fills nothing outside what they keep. */
    private void remove(int gone) {
        place[rows[gone]] = ABSENT;
        rows[gone] = ABSENT;
        first[gone] = gone;
        values[origin[gone] + gone] = 1;
        for (int i = gone + 1; i < count; i++) {
            int row = origin[i];
            double rest = 0;
            if (first[i] <= gone) {
                rest = values[row + gone];
                values[row + gone] = 0;
            }
            for (int j = Math.max(first[i], gone + 1); j < i; j++) {
                double entry = values[row + j];
                values[row + j] = cosines[j] * entry + sines[j] * rest;
                rest = cosines[j] * rest - sines[j] * entry;
            }
            double slope = rest * values[row + i];
            cosines[i] = 1 / Math.sqrt(1 + slope * slope);
            sines[i] = slope * cosines[i];
            values[row + i] *= cosines[i];
        }
    }

    /** Copies the last row of the active matrix to the end of the values. */
    private void load(int i) {
        int[] where = columns[rows[i]];
        double[] weights = entries[rows[i]];
        int least = i;
        for (int column : where) {
            // With its sign bit cleared, an absent place is the largest of all.
            least = Math.min(least, place[column] & Integer.MAX_VALUE);
        }
        int start = i == 0 ? 0 : origin[i - 1] + i;
        int row = start - least;
        first[i] = least;
        origin[i] = row;
        if (row + i + 1 >= values.length) {
            values = Arrays.copyOf(values, 2 * (row + i + 1));
        }
        Arrays.fill(values, start, row + i, 0);
        for (int k = 0; k < where.length; k++) {
            // Absent columns go past the row's end, which spares a branch that cannot be foreseen.
            values[row + Math.min(i + 1, place[where[k]] & Integer.MAX_VALUE)] = weights[k];
        }
    }

    private void eliminate(int i) {
        int row = origin[i];
        for (int j = first[i]; j <= i; j++) {
            int other = origin[j];
            double entry = values[row + j];
            for (int k = Math.max(first[i], first[j]); k < j; k++) {
                entry -= values[row + k] * values[other + k];
            }
            values[row + j] = j == i ? 1 / Math.sqrt(entry) : entry * values[other + j];
        }
    }
}
