package org.pound.engine.structure;

/** Checks of single input values. */
final class Require {
    private Require() {
    }

    static void positive(double value, String what) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException(what + " must be above zero and finite");
        }
    }

    static void within(double value, double least, double most, String what) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(what);
        }
    }
}
