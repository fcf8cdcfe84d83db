package org.pound.engine.solver;

import java.util.List;
import java.util.Optional;

/**
 * A run's time histories.
 *
 * @param buildings in the site's order
 * @param free the same buildings swinging freely
 * @param joints one for each level of each joint
 * @param thinning present if not every step was kept
 */
public record Histories(List<BuildingHistory> buildings, List<BuildingHistory> free, List<JointHistory> joints,
        EnergyHistory energy, Optional<Thinning> thinning, List<Loop> loops) {
    public Histories {
        buildings = List.copyOf(buildings);
        free = List.copyOf(free);
        joints = List.copyOf(joints);
        loops = List.copyOf(loops);
    }

    /** Histories with no loops. */
    public Histories(List<BuildingHistory> buildings, List<BuildingHistory> free, List<JointHistory> joints,
            EnergyHistory energy, Optional<Thinning> thinning) {
        this(buildings, free, joints, energy, thinning, List.of());
    }

    /** Histories that hold every step. */
    public Histories(List<BuildingHistory> buildings, List<BuildingHistory> free, List<JointHistory> joints,
            EnergyHistory energy) {
        this(buildings, free, joints, energy, Optional.empty());
    }
}
