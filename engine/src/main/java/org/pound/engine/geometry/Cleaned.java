package org.pound.engine.geometry;

import java.util.List;

/**
 * An outline as contact sees it, with the noise of a survey taken out of its sides.
 *
 * @param rings each wound so that the slab lies on its left
 * @param stray the farthest that a drawn point lies from them
 */
record Cleaned(List<Ring> rings, double stray) {
    Cleaned {
        rings = List.copyOf(rings);
    }

    Cleaned moved(Point shift) {
        return new Cleaned(Ring.moved(rings, shift), stray);
    }
}
