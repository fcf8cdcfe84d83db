package org.pound.engine.structure;

import org.pound.engine.geometry.Point;

/** A point of a slab whose motion is reported. */
public record NamedPoint(String name, int floor, Point at) {
}
