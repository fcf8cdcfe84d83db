package org.pound.engine.solver;

import java.util.List;
import java.util.Optional;

/**
 * What one run found.
 *
 * @param duration the seconds analysed
 * @param impacts in time order
 * @param histories present if the run was asked to keep them
 */
public record RunResult(double duration, List<BuildingResult> buildings, List<JointResult> joints, List<Impact> impacts,
        Energy energy, List<String> warnings, Optional<Histories> histories) {
    public RunResult {
        buildings = List.copyOf(buildings);
        joints = List.copyOf(joints);
        impacts = List.copyOf(impacts);
        warnings = List.copyOf(warnings);
    }
}
