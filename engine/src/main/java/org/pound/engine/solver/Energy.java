package org.pound.engine.solver;

/**
 * The energy balance at the end of a run, in joules, relative to the ground. Each term is computed on its own.
 *
 * @param input the energy at the start plus the work of the ground motion
 * @param strain in the storeys and in the contact springs
 * @param contact dissipated in impacts and by friction
 * @param error the largest imbalance at any time over the peak input
 */
public record Energy(double input, double kinetic, double strain, double damping, double hysteretic, double contact,
        double error) {
}
