package org.pound.results.plan;

import java.util.Optional;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;

/**
 * A joint at one level, where it is narrowest.
 *
 * @param normal from the first neighbour to the second
 * @param betweenFloors the neighbour, if any, that would be struck on its columns
 */
public record Gap(Handle handle, double elevation, double width, Point at, Point normal,
        Optional<String> betweenFloors) {
    /** Whether it lies between two neighbours, named in the site's order. */
    public boolean lies(String first, String second) {
        return handle.body().equals(first) && handle.other().equals(second);
    }

    public boolean lies(double level) {
        return Math.abs(level - elevation) <= Tolerances.LEVEL;
    }
}
