package org.pound.engine.solver.internal.step;

import org.pound.engine.solver.AnalysisException;

/** One grid step holds more small steps than there is room for. */
public final class Crowded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final AnalysisException refusal;

    Crowded(AnalysisException refusal) {
        super(refusal);
        this.refusal = refusal;
    }

    /** What to say if no finer grid helps. */
    public AnalysisException refusal() {
        return refusal;
    }
}
