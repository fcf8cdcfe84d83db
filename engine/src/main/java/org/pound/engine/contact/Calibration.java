package org.pound.engine.contact;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.pound.engine.internal.Recent;

/** Relates a law's damping to the restitution that it really delivers, by integrating one free impact. */
final class Calibration {
    /** Pure functions of their keys, remembered because every run of a study asks again. */
    private static final Recent<Key, Double> KNOWN = new Recent<>(256);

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

    private static double rebound(Law law, double damping) {
        return FreeImpact.of(new ForceLaw(law, 1, damping, 1), 1, 1, 0, 0).restitution();
    }
}
