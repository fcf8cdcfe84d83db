package org.pound.engine.solver;

import org.pound.engine.geometry.Point;

/**
 * A joint at one level, when the buildings swing freely.
 *
 * @param at the place that comes closest
 * @param normal the direction there from the first neighbour to the second
 * @param firstPeak the first neighbour's largest displacement along that normal, in either sense, at its facing side
 * @param secondPeak the same for the second
 */
public record LevelGap(double elevation, double gap, double requiredGap, Point at, Point normal, double firstPeak,
        double secondPeak) {
}
