package org.pound.versus;

import java.math.BigDecimal;
import java.math.MathContext;

/** What a timed study varies. It stays within about 1 % of the model's own value, so each run is OpenSees's work. */
enum Sweep {
    /** The runs have the buildings' free response in common. */
    GAP("a study of the gap"),
    /** The record is scaled anew for each run, which therefore computes its own free response. */
    RECORD("a new record each run");

    private final String title;

    Sweep(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** Declares a study of so many runs, all different. */
    String study(String name, Model model, int runs) {
        BigDecimal middle = BigDecimal.valueOf(this == GAP ? 50 : 1);
        BigDecimal step = middle.divide(BigDecimal.valueOf(50L * runs), new MathContext(2));
        BigDecimal from = middle.subtract(step.multiply(BigDecimal.valueOf(runs / 2)));
        BigDecimal to = from.add(step.multiply(BigDecimal.valueOf(runs - 1L)));
        String unit = this == GAP ? " mm" : "";
        return "study " + name + " of " + Launcher.CASE + " { vary "
                + (this == GAP ? "gap between " + model.variedJoint() : "scale") + " from " + from.toPlainString()
                + unit + " to " + to.toPlainString() + unit + " step " + step.toPlainString() + unit + " }\n";
    }
}
