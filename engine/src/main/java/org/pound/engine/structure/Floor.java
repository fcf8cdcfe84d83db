package org.pound.engine.structure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;

/**
 * A rigid slab and the storey under it.
 *
 * @param height the storey's height
 * @param centre the centre of mass, if it is not the outline's centroid
 * @param inertia the rotational inertia about the centre of mass, if it is not that of an evenly spread mass
 */
public record Floor(double height, double mass, Outline outline, Optional<Point> centre, OptionalDouble inertia,
        List<Member> members) {
    public Floor {
        Require.positive(height, "a storey's height");
        Require.positive(mass, "a floor's mass");
        inertia.ifPresent(value -> Require.positive(value, "a floor's rotational inertia"));
        members = List.copyOf(members);
    }

    /** A floor whose mass is spread evenly. */
    public Floor(double height, double mass, Outline outline, List<Member> members) {
        this(height, mass, outline, Optional.empty(), OptionalDouble.empty(), members);
    }

    /** The same floors at another place. Those with equal outlines share one. */
    static List<Floor> moved(List<Floor> floors, Point shift) {
        Map<Outline, Outline> outlines = new HashMap<>();
        Floor[] moved = new Floor[floors.size()];
        for (int i = 0; i < moved.length; i++) {
            Floor floor = floors.get(i);
            Outline outline = i > 0 && floor.outline == floors.get(i - 1).outline ? moved[i - 1].outline
                    : outlines.computeIfAbsent(floor.outline, own -> own.moved(shift));
            Member[] members = new Member[floor.members.size()];
            Arrays.setAll(members, member -> floor.members.get(member).moved(shift));
            moved[i] = new Floor(floor.height, floor.mass, outline, floor.centre.map(shift::plus), floor.inertia,
                    List.of(members));
        }
        return List.of(moved);
    }

    /** The centre of mass before any accidental eccentricity. */
    public Point centreOfMass() {
        return centre.orElse(outline.centroid());
    }

    public double rotationalInertia() {
        return inertia.orElse(mass * outline.gyration() * outline.gyration());
    }
}
