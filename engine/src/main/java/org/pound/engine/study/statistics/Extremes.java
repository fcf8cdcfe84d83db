package org.pound.engine.study.statistics;

/** The largest of each figure, and the first run that reached it. */
public final class Extremes {
    private final int[] runs;
    /** For each figure, all the figures of that run. */
    private final double[][] rows;

    public Extremes(int figures) {
        runs = new int[figures];
        rows = new double[figures][figures];
    }

    public void add(int run, double[] figures) {
        double[] kept = figures.clone();
        for (int i = 0; i < runs.length; i++) {
            if (figures[i] > largest(i)) {
                runs[i] = run;
                rows[i] = kept;
            }
        }
    }

    /** Zero if no run has the figure above zero. */
    public double largest(int figure) {
        return rows[figure][figure];
    }

    public int run(int figure) {
        return runs[figure];
    }

    /** Another figure of the run in which one is largest. */
    public double beside(int figure, int other) {
        return rows[figure][other];
    }
}
