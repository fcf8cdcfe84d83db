package org.pound.dsl.importing.draft;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;

/**
 * A floor, and the storey under it.
 *
 * @param stiffness none, one for both directions, or one along each side of a rectangular outline
 */
public record DraftFloor(double height, double mass, Outline outline, Optional<Point> centre, OptionalDouble inertia,
        List<Double> stiffness, String remark) {
    public DraftFloor(double height, double mass, Outline outline) {
        this(height, mass, outline, Optional.empty(), OptionalDouble.empty(), List.of(), "");
    }

    public DraftFloor withOutline(Outline other) {
        return new DraftFloor(height, mass, other, centre, inertia, stiffness, remark);
    }

    DraftFloor placed(Point shift, double angle) {
        return new DraftFloor(height, mass, Plans.placed(outline, shift, angle),
                centre.map(point -> point.turned(angle).plus(shift)), inertia, stiffness, remark);
    }
}
