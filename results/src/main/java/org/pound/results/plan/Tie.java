package org.pound.results.plan;

import org.pound.engine.geometry.Point;

/**
 * A link as it is drawn.
 *
 * @param from its end on the first building
 */
public record Tie(String name, String first, String second, double elevation, Point from, Point to) {
}
