package org.pound.engine.solver.internal.body;

/**
 * How each mode goes on from a unit displacement, and from a unit velocity, with no load: a row through the steps of a
 * {@link Leg} for each.
 *
 * @param flexibility each mode's 1 / ω²
 * @param slowness its 1 / ω
 */
record Decay(double[][] byShift, double[][] byRate, double[] flexibility, double[] slowness) {
    /** What is smaller than this is zero, since numbers near underflow are slow. */
    private static final double GONE = 1e-40;

    static Decay of(ModalSystem system) {
        int count = system.count();
        StepTable.Responses whole = system.table().whole();
        Decay decay = new Decay(new double[count][Leg.STEPS + 1], new double[count][Leg.STEPS + 1], new double[count],
                new double[count]);
        for (int j = 0; j < count; j++) {
            double k = system.stiffness()[j];
            decay.flexibility[j] = 1 / k;
            decay.slowness[j] = 1 / Math.sqrt(k);
            follow(1, 0, k, whole, j, decay.byShift[j]);
            follow(0, 1, k, whole, j, decay.byRate[j]);
        }
        return decay;
    }

    private static void follow(double shift, double rate, double k, StepTable.Responses whole, int j, double[] row) {
        double q = shift;
        double v = rate;
        for (int t = 0; t < row.length && Math.abs(q) + Math.abs(v) > GONE; t++) {
            row[t] = q;
            double force = -k * q;
            q += whole.e1()[j] * v + whole.e2()[j] * force;
            v = whole.e0()[j] * v + whole.e1()[j] * force;
        }
    }
}
