package org.pound.engine.solver;

/**
 * Force against deformation, at the times of the energy history. Each link has one; each building has one for its
 * isolators, for the damper that takes the most energy, and for the storey that yields furthest.
 *
 * @param name a link's own, or that of the building
 * @param table the deformation and the force; for a storey or isolators those along x at the centre of mass, and then,
 *        unless the building is planar, those along y
 */
public record Loop(Kind kind, String name, int floor, Table table) {
    public enum Kind {
        LINK, DAMPER, ISOLATORS, STOREY
    }
}
