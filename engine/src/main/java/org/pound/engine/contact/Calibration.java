package org.pound.engine.contact;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.pound.engine.internal.Recent;

/** Relates a law's damping to the restitution that it really delivers, by integrating one free impact. */
final class Calibration {
    /** Pure functions of their keys, remembered because every run of a study asks again. */
    private static final Recent<Key, Double> KNOWN = new Recent<>(256);
    /** The highest restitution from which {@link #interpolated} starts, and the step in ln e to the next. */
    private static final double FIRST_KNOT = 0.999;
    private static final double KNOT_SPACING = 0.1;

    private Calibration() {
    }

    private record Key(Law law, double value, boolean inverse) {
    }

    static double delivered(Law law, double damping) {
        return KNOWN.get(new Key(law, damping, false), () -> rebound(law, damping));
    }

    static double damping(Law law, double restitution) {
        if (restitution == 1 || law == Law.KELVIN_VOIGT) {
            return law.damping(restitution);
        }
        return KNOWN.get(new Key(law, restitution, true), () -> {
            double enough = 1;
            while (rebound(law, enough) > restitution) {
                enough *= 2;
            }
            return rebound(law, 0) <= restitution ? 0
                    : new BrentSolver(1e-9).solve(200, damping -> rebound(law, damping) - restitution, 0, enough);
        });
    }

    /**
     * The damping for any of many restitutions, from those at a few. Each law's damping goes to zero as 1 − e does and
     * grows about as 1 / e, so what is left after taking those out is interpolated in ln e.
     */
    static double interpolated(Law law, double restitution) {
        if (restitution == 1 || law == Law.KELVIN_VOIGT) {
            return law.damping(restitution);
        }
        double place = Math.max(0, -StrictMath.log(restitution / FIRST_KNOT) / KNOT_SPACING);
        int knot = (int) place;
        double smooth = smoothPart(law, knot) + (place - knot) * (smoothPart(law, knot + 1) - smoothPart(law, knot));
        return smooth * (1 - restitution) / restitution;
    }

    private static double smoothPart(Law law, int knot) {
        double restitution = FIRST_KNOT * StrictMath.exp(-knot * KNOT_SPACING);
        return damping(law, restitution) * restitution / (1 - restitution);
    }

    private static double rebound(Law law, double damping) {
        return FreeImpact.of(new ForceLaw(law, 1, damping, 1), 1, 1, 0, 0).restitution();
    }
}
