package org.pound.engine.risk;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution, far into its tails. */
final class Normal {
    /** Below this the distribution is taken from its asymptote, since it soon underflows. */
    private static final double FAR = -30;

    private Normal() {
    }

    static double below(double z) {
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }

    static double logBelow(double z) {
        return z > FAR ? StrictMath.log(below(z))
                : z == Double.NEGATIVE_INFINITY ? z : -z * z / 2 - StrictMath.log(-z * Math.sqrt(2 * Math.PI));
    }

    static double quantile(double share) {
        return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
    }
}
