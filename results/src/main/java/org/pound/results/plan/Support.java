package org.pound.results.plan;

import java.util.List;
import org.pound.engine.geometry.Point;

/**
 * Members of one kind under a slab.
 *
 * @param line along a frame, a shear wall or a stretch of wall, and otherwise empty
 * @param feet where its springs, columns, isolators or dampers stand
 * @param angle the direction of its dampers
 */
public record Support(Kind kind, List<Point> line, List<Point> feet, double angle) {

    public Support(Kind kind, List<Point> line, List<Point> feet) {
        this(kind, line, feet, 0);
    }
    /** What the members are. */
    public enum Kind { SPRING, COLUMN, FRAME, SHEAR_WALL, ISOLATOR, DAMPER, WALL }
}
