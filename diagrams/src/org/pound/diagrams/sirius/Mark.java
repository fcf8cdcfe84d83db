package org.pound.diagrams.sirius;

import java.util.List;
import java.util.Optional;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;

/**
 * One node of the diagram.
 *
 * @param handle what it stands for in the text; none for the sheet, its title and an impact
 * @param box in pixels of the diagram
 * @param picture an SVG picture as large as the box, or empty
 * @param fault the errors that are about it, or empty
 */
public record Mark(Kind kind, Optional<Handle> handle, Box box, String label, String tooltip, String picture,
        String fault) {
    /** What a node is, in the order in which they are stacked. The viewpoint has a mapping for each. */
    public enum Kind { SHEET, SLAB, IMPACT, EDGE, CENTRE, MEMBER, CORNER, GAP, TAG }

    /** A rectangle of whole pixels. */
    public record Box(int x, int y, int width, int height) {
        static Box around(Point middle, int width, int height) {
            return new Box((int) Math.round(middle.x() - width / 2.0), (int) Math.round(middle.y() - height / 2.0),
                    width, height);
        }
    }

    /** What Properties and Problems call it. */
    String name() {
        return handle.map(own -> switch (own.kind()) {
            case BODY -> own.body();
            case JOINT -> "between " + own.body() + " and " + own.other();
            default -> "on " + own.body() + ", floor " + own.floor();
        }).orElse(label);
    }

    /** What stays the same while the text's numbers change. */
    List<Object> key() {
        return List.of(kind, kind == Kind.IMPACT ? List.of(box, tooltip) : handle);
    }
}
