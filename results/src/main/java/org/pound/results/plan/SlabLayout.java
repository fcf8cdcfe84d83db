package org.pound.results.plan;

import java.util.List;
import java.util.Optional;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.structure.NamedPoint;

/** One floor of a building with the storey under it, or a whole wall, as it is drawn. */
public interface SlabLayout {
    /** That of its building or wall. */
    String name();

    /** From 1; a wall has only floor 1. */
    int floor();

    boolean isWall();

    double bottom();

    /** Its elevation; without bound for a wall as tall as its neighbours. */
    double top();

    /** Floors that are stated to share an outline share this object. */
    Contour contour();

    /** The corners of a ring of the outline as they are stated, the outer ring first. A circle has none. */
    List<Point> corners(int ring);

    /** Everything of it that can be picked, the body itself first. */
    List<? extends Grip> spots();

    /** The members under it. */
    List<Support> supports();

    /** Its centre of mass, where that is stated. */
    Optional<Point> statedCentre();

    List<NamedPoint> namedPoints();

    /** Whether the slab itself lies at an elevation, and not only its storey. */
    default boolean liesAt(double elevation) {
        return isWall() || Math.abs(top() - elevation) <= Tolerances.LEVEL;
    }
}
