package org.pound.engine.solver.internal.force;

import java.util.stream.Stream;
import org.pound.engine.contact.Joint;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.internal.body.Row;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/** Turns the faces of one joint into rows on the coordinates of its two sides. */
record JointRows(Site site, Joint joint, Sides sides) {
    boolean twists() {
        return Stream.of(joint.first(), joint.second()).flatMap(index -> site.building(index).stream())
                .anyMatch(building -> !building.planar());
    }

    /** The relative displacement of a face's anchors along its normal. */
    Row closure(Joint.Level level, Face face) {
        return row(level, face, face.normal(), 0);
    }

    Row slide(Joint.Level level, Face face) {
        return row(level, face, face.normal().left(), 0);
    }

    /** The slip that the anchors' spin causes. */
    Row spin(Joint.Level level, Face face) {
        return row(level, face, Point.ORIGIN, 1);
    }

    private Row row(Joint.Level level, Face face, Point direction, double spin) {
        double[] onFirst = weights(joint.first(), level, face.first(), direction, spin);
        return sides.second() == sides.first() ? Row.on(sides.first(), onFirst, direction)
                : Row.between(sides.first(), onFirst, sides.second(),
                        weights(joint.second(), level, face.second(), direction.times(-1), spin), direction);
    }

    private double[] weights(int index, Joint.Level level, Face.Anchor anchor, Point direction, double spin) {
        Building building = site.buildings().get(index);
        double[] physical = building.displacementAt(anchor.at(), level.elevation(), direction);
        if (spin * anchor.radius() != 0) {
            Vectors.add(physical, spin * anchor.radius(), building.rotationAt(level.elevation()), physical.length);
        }
        return physical;
    }
}
