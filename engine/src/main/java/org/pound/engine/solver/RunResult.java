package org.pound.engine.solver;

import java.util.List;
import java.util.Optional;

/**
 * What one run found.
 *
 * @param duration the seconds analysed
 * @param impacts in time order
 * @param histories present if the run was asked to keep them
 * @param devices the links in the site's order, and then building by building the isolators and the dampers
 * @param struckColumns one for each storey whose columns were struck
 * @param instability present if the run ended early; every figure, the required gaps too, is then only that so far
 */
public record RunResult(double duration, List<BuildingResult> buildings, List<JointResult> joints, List<Impact> impacts,
        Energy energy, List<String> warnings, Optional<Histories> histories, List<DeviceResult> devices,
        List<StruckColumn> struckColumns, Optional<Instability> instability) {
    public RunResult {
        buildings = List.copyOf(buildings);
        joints = List.copyOf(joints);
        impacts = List.copyOf(impacts);
        warnings = List.copyOf(warnings);
        devices = List.copyOf(devices);
        struckColumns = List.copyOf(struckColumns);
    }

    /** A run with no devices, struck columns or instability to report. */
    public RunResult(double duration, List<BuildingResult> buildings, List<JointResult> joints, List<Impact> impacts,
            Energy energy, List<String> warnings, Optional<Histories> histories) {
        this(duration, buildings, joints, impacts, energy, warnings, histories, List.of(), List.of(), Optional.empty());
    }
}
