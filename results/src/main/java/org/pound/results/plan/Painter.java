package org.pound.results.plan;

import java.util.List;
import org.pound.engine.geometry.Point;

/** The three things that a plan is made of. */
public interface Painter {
    /** The height of a line of text, and a generous width of one letter, in pixels. */
    double LINE = 16;
    double LETTER = 7;

    /** Closed rings, filled by the even-odd rule and outlined. */
    void area(List<List<Point>> rings, Ink ink);

    void line(List<Point> points, Ink ink);

    /** One line of text, with its middle at a point, or its left end if it is not centred. */
    void text(String text, Point at, boolean centred, Ink ink);
}
