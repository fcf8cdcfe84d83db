package org.pound.results.draw;

import java.util.List;
import org.pound.engine.geometry.Point;

/**
 * A line through points of a drawing, or a dot at each.
 *
 * @param colour as 0xRRGGBB
 * @param width of the line or of a dot, in pixels
 */
public record Stroke(Kind kind, int colour, double width, List<Point> points) {
    /** The pixels of a dash, and of the space after it. */
    public static final int DASH = 6;
    public static final int SPACE = 4;

    /** What joins the points. */
    public enum Kind { SOLID, DASHED, DOTS }
}
