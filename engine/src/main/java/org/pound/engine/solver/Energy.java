package org.pound.engine.solver;

/**
 * The energy balance at the end of a run, in joules, relative to the ground. Each term is computed on its own.
 *
 * @param input the energy at the start plus the work of the ground motion
 * @param strain in the storeys, bearings, braces, links, soil and contact springs, less what gravity has given up
 * @param damping by the buildings' own, by dampers, and by the dashpots of links and soil
 * @param hysteretic by yielding storeys and by isolators
 * @param contact dissipated in impacts, by friction and by crushing
 * @param error the largest imbalance at any time over the peak input
 */
public record Energy(double input, double kinetic, double strain, double damping, double hysteretic, double contact,
        double error) {
}
