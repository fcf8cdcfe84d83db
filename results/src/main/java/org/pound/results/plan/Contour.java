package org.pound.results.plan;

import java.util.List;
import java.util.Optional;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;

/**
 * An outline as it is drawn.
 *
 * @param outline none if it is no proper outline
 * @param fault where it crosses itself, or is otherwise wrong
 */
public record Contour(List<List<Point>> rings, Optional<Outline> outline, Optional<Point> fault) {
    /** A point in the middle. */
    public Point middle() {
        return outline.map(Outline::centroid).orElseGet(() -> {
            Bounds bounds = Bounds.of(rings.get(0));
            return bounds.low().toward(bounds.high(), 0.5);
        });
    }

    /** Whether a point is inside, by the even-odd rule. */
    public boolean contains(Point point) {
        boolean inside = false;
        for (List<Point> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                Point from = ring.get(i).minus(point);
                Point to = ring.get((i + 1) % ring.size()).minus(point);
                inside ^= from.y() > 0 != to.y() > 0 && from.cross(to) > 0 == to.y() > from.y();
            }
        }
        return inside;
    }
}
