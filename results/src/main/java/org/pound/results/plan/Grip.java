package org.pound.results.plan;

import org.pound.engine.geometry.Point;

/** Something that can be picked, and the point by which it is held. */
public interface Grip {
    Handle handle();

    Point at();
}
