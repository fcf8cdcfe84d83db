package org.pound.engine.solver;

import org.pound.engine.geometry.Point;

/** The peak displacements of a named point in the run, and when the building swings freely. */
public record PointResult(String name, int floor, Point at, double peakU, double peakV, double freeU, double freeV) {
}
