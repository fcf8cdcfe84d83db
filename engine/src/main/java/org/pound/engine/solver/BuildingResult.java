package org.pound.engine.solver;

import java.util.List;

/** One building's periods, from the longest, and the peaks of its floors, upward, and of its named points. */
public record BuildingResult(String name, List<Double> periods, List<FloorResult> floors, List<PointResult> points) {
    public BuildingResult {
        periods = List.copyOf(periods);
        floors = List.copyOf(floors);
        points = List.copyOf(points);
    }

    public FloorResult roof() {
        return floors.get(floors.size() - 1);
    }
}
