package org.pound.results.plan;

import java.util.List;
import org.pound.engine.geometry.Point;

/**
 * Members of one kind under a slab.
 *
 * @param line along a frame or a shear wall, and otherwise empty
 * @param feet where its springs or columns stand
 */
public record Support(Kind kind, List<Point> line, List<Point> feet) {
    /** What the members are. */
    public enum Kind { SPRING, COLUMN, FRAME, SHEAR_WALL }
}
