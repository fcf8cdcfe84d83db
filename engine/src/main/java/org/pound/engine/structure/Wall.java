package org.pound.engine.structure;

import java.util.OptionalDouble;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;

/**
 * A rigid wall, fixed to the ground.
 *
 * @param top the elevation of its top, or none if it is as tall as its neighbours
 */
public record Wall(String name, Outline outline, OptionalDouble top) {
    public Wall moved(Point shift) {
        return new Wall(name, outline.moved(shift), top);
    }
}
