package org.pound.results.plan;

import java.util.List;
import org.pound.engine.geometry.Point;

/** A building's foundation as it is drawn: the four corners of its rectangle, at the building's base. */
public record Footing(String body, double elevation, List<Point> corners) {
}
