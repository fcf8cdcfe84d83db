package org.pound.engine.solver;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The joint between two neighbours.
 *
 * @param gap their least distance at rest
 * @param requiredGap the gap plus the largest overlap when they swing freely, or less their least clearance; for facing
 *        edges this is the largest closure
 * @param stiffness the contact stiffness in use, under a force law
 * @param levels upward
 */
public record JointResult(String first, String second, double gap, double requiredGap, OptionalDouble stiffness,
        List<LevelGap> levels) {
    public JointResult {
        levels = List.copyOf(levels);
    }
}
