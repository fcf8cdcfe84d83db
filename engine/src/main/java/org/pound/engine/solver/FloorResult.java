package org.pound.engine.solver;

import java.util.Optional;

/**
 * One floor's peaks in the run, and when the building swings freely.
 *
 * @param yielding present if the storey under it can yield
 */
public record FloorResult(int floor, double elevation, FloorPeaks peaks, FloorPeaks free, Optional<Yielding> yielding) {
}
