package org.pound.engine.solver;

import org.pound.engine.geometry.Point;

/**
 * What a link, a damper or a building's isolators went through. The isolators count as one: the force is their sum, and
 * the deformation that of the one which moves furthest.
 *
 * @param name a link's own, or that of the building
 * @param floor the one above a damper or the isolators, and for a link that of its first building
 * @param at a damper's place, a link's first end, or the centre of mass of the isolation slab
 * @param energyLost by the end of the run
 */
public record DeviceResult(Kind kind, String name, int floor, Point at, double peakForce, double peakDeformation,
        double energyLost) {
    public enum Kind {
        LINK, DAMPER, ISOLATORS
    }
}
