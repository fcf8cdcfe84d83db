package org.pound.engine.structure;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Edge;
import org.pound.engine.geometry.Point;

/**
 * What a neighbour's slab meets if it strikes a storey between its floors.
 *
 * @param floor the one above the storey
 * @param columnShear the shear that the columns which one interface strikes can take from the blow
 * @param walls the stretches of its faces that are walls and not columns
 */
public record Facade(int floor, OptionalDouble columnShear, List<Edge> walls) {
    /** Metres by which a wall's line may lie off the face, as its centre line does. */
    private static final double NEAR = 0.3;

    public Facade {
        columnShear.ifPresent(shear -> Require.positive(shear, "the shear that a storey's columns can take"));
        walls = List.copyOf(walls);
        if (walls.stream().anyMatch(Edge::curved)) {
            throw new IllegalArgumentException("a stretch of wall is straight; draw a curved one in several");
        }
    }

    /** Whether a place on a face is on one of the walls. */
    public boolean walledAt(Point place) {
        return walls.stream().anyMatch(wall -> {
            Point axis = wall.to().minus(wall.from()).unit();
            Point offset = place.minus(wall.from());
            return Math.abs(offset.cross(axis)) <= NEAR && offset.dot(axis) >= -NEAR
                    && offset.dot(axis) <= wall.from().distance(wall.to()) + NEAR;
        });
    }

    /** Whether the walls cover the whole straight line between two places on a face. */
    public boolean walledAlong(Point from, Point to) {
        int parts = 1 + (int) (from.distance(to) / NEAR);
        return IntStream.rangeClosed(0, parts).allMatch(i -> walledAt(from.toward(to, (double) i / parts)));
    }

    Facade moved(Point shift) {
        return new Facade(floor, columnShear,
                walls.stream().map(wall -> Edge.straight(wall.from().plus(shift), wall.to().plus(shift))).toList());
    }
}
