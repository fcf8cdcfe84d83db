package org.pound.engine.structure;

/**
 * What makes a spring bilinear, with kinematic hardening.
 *
 * @param force the force at first yield
 * @param hardening the stiffness after yield as a share of the initial one
 */
public record Yield(double force, double hardening) {
    public Yield {
        Require.positive(force, "the yield force");
        Require.within(hardening, 0, Math.nextDown(1.0), "hardening must be at least 0 % and below 100 %");
    }
}
