package org.pound.engine.structure;

import java.util.OptionalDouble;

/**
 * What makes a spring yield. It is bilinear with kinematic hardening, unless it degrades.
 *
 * @param force the force at first yield
 * @param hardening the stiffness after yield as a share of the initial one
 * @param unloading β, if it degrades by Takeda's rules; Clough's are those with β = 0
 */
public record Yield(double force, double hardening, OptionalDouble unloading) {
    public Yield {
        Require.positive(force, "the yield force");
        Require.within(hardening, 0, Math.nextDown(1.0), "hardening must be at least 0 % and below 100 %");
        Require.within(unloading.orElse(0), 0, 1, "the unloading exponent must be from 0 to 1; 0.4 is usual");
    }

    /** A spring that does not degrade. */
    public Yield(double force, double hardening) {
        this(force, hardening, OptionalDouble.empty());
    }
}
