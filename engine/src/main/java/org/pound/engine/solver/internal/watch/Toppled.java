package org.pound.engine.solver.internal.watch;

import org.pound.engine.solver.Instability;

/** Ends a simulation in which a storey has become unstable. */
public final class Toppled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Instability instability;

    Toppled(Instability instability) {
        super(null, null, false, false);
        this.instability = instability;
    }

    public Instability instability() {
        return instability;
    }
}
