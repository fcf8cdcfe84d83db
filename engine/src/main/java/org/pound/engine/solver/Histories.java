package org.pound.engine.solver;

import java.util.List;

/**
 * A run's time histories.
 *
 * @param buildings in the site's order
 * @param free the same buildings swinging freely
 * @param joints one for each level of each joint
 */
public record Histories(List<BuildingHistory> buildings, List<BuildingHistory> free, List<JointHistory> joints,
        EnergyHistory energy) {
    public Histories {
        buildings = List.copyOf(buildings);
        free = List.copyOf(free);
        joints = List.copyOf(joints);
    }
}
