package org.pound.engine.solver.internal.force;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pound.engine.contact.Joint;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Patch;
import org.pound.engine.solver.internal.body.Row;

/**
 * The faces of one interface that the slabs can close, ready to be its contact points.
 *
 * @param plate what shares the law among them, unless they are one point or the two ends of parallel edges
 * @param mass the effective mass at the middle
 */
record Side(Joint.Level level, List<Patch> patches, List<Approach> approaches, Optional<Plate> plate, double mass) {
    /** A face that a unit impulse moves by less than this share of a floor is one that the slabs cannot close. */
    private static final double IMMOBILE = 1e-12;
    /** A face whose normal has less than this along x lies along x, and planar buildings only slide on it. */
    private static final double GLANCING = 1e-3;

    /** The closest side of a level that the slabs can close, and the others that lie within a reach. */
    static List<Side> within(double reach, JointRows rows, Joint.Level level) {
        List<Side> sides = new ArrayList<>();
        for (List<Patch> patches : level.sides()) {
            if (sides.isEmpty() || patches.stream().anyMatch(patch -> patch.distance() <= reach)) {
                of(rows, level, patches).ifPresent(sides::add);
            }
        }
        return sides;
    }

    /** The side of some patches, or none if the slabs cannot close it. */
    private static Optional<Side> of(JointRows rows, Joint.Level level, List<Patch> patches) {
        Sides sides = rows.sides();
        double lighter = Math.min(sides.first().floorMass(), sides.second().floorMass());
        double heavier = Math.max(sides.first().floorMass(), sides.second().floorMass());
        List<Face> faces = new ArrayList<>();
        List<Row> closures = new ArrayList<>();
        for (Face face : patches.stream().flatMap(patch -> patch.faces().stream()).toList()) {
            Row closure = rows.closure(level, face);
            boolean mobile = closure.mobility(closure) * lighter >= IMMOBILE
                    && (rows.twists() || Math.abs(face.normal().x()) >= GLANCING);
            if (mobile || face.curved()) {
                faces.add(face);
                closures.add(closure);
            }
        }
        if (faces.isEmpty()) {
            return Optional.empty();
        }
        Face last = faces.get(faces.size() - 1);
        boolean simple = faces.size() == 1
                || faces.size() == 2 && patches.size() == 1 && last.normal().equals(faces.get(0).normal());
        int count = simple && !rows.twists() && last.gap() == faces.get(0).gap() ? 1 : faces.size();
        List<Approach> approaches = IntStream.range(0, count).mapToObj(i -> new Approach(faces.get(i), sides,
                closures.get(i), rows.slide(level, faces.get(i)), rows.spin(level, faces.get(i)))).toList();
        Optional<Plate> plate = simple ? Optional.empty() : Optional.of(new Plate(faces, patches.get(0)));
        Row middle = closures.get(0).copy();
        middle.mix(0.5, middle, 0.5, closures.get(count - 1));
        plate.ifPresent(shared -> shared.middle(faces, closures, middle));
        return Optional.of(new Side(level, patches, approaches, plate,
                1 / Math.max(middle.mobility(middle), 1e-3 / heavier)));
    }

    /** That of the two outlines. */
    double tolerance() {
        return patches.get(0).tolerance();
    }
}
