package org.pound.engine.solver.internal.body;

/**
 * The exact step of q̈ + c q̇ + k q = p + s t, for any damping. With u = p − k q at the start, Δq = e₁ q̇ + e₂ u + e₃
 * s, the new q̇ is e₀ q̇ + e₁ u + e₂ s, and ∫Δq dt = e₂ q̇ + e₃ u + e₄ s, where e₁ is the impulse response and each e
 * is the integral of the one before. The derivation is ours: a Taylor series for a very short step, doubled until it is
 * long enough, which unlike the closed forms loses no digits at any frequency or damping.
 */
record ExactStep(double length, double[] e) {
    private static final int TERMS = 9;
    private static final double SHORT = 0.05;

    static ExactStep of(double k, double c, double length) {
        int halvings = Math.max(0, Math.getExponent((Math.sqrt(k) + c) * length / SHORT) + 1);
        ExactStep step = series(k, c, Math.scalb(length, -halvings));
        for (int i = 0; i < halvings; i++) {
            step = step.doubled(k);
        }
        return step;
    }

    private static ExactStep series(double k, double c, double h) {
        double[][] terms = new double[5][TERMS];
        terms[0][0] = 1;
        terms[0][1] = -c * h;
        for (int n = 2; n < TERMS; n++) {
            terms[0][n] = -c * h * terms[0][n - 1] / n - k * h * h * terms[0][n - 2] / (n * (n - 1));
        }
        double[] e = new double[5];
        for (int i = 0; i < e.length; i++) {
            for (int n = TERMS - 1; n >= 0; n--) {
                terms[i][n] = i == 0 ? terms[0][n] : terms[i - 1][n] * h / (n + i);
                e[i] += terms[i][n];
            }
        }
        return new ExactStep(h, e);
    }

    /** Two of these steps in a row. */
    ExactStep doubled(double k) {
        double left = length - k * e[3];
        double[] twice = {e[0] * e[0] - k * e[1] * e[1], e[1] * (1 + e[0] - k * e[2]),
            e[1] * e[1] + e[2] * (2 - k * e[2]), 2 * e[3] + e[2] * (e[1] + left),
            2 * e[4] + e[2] * e[2] + e[3] * (length + left)};
        return new ExactStep(2 * length, twice);
    }
}
