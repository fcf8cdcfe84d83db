package org.pound.engine.structure;

import java.util.List;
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

    /** The centre of mass before any accidental eccentricity. */
    public Point centreOfMass() {
        return centre.orElse(outline.centroid());
    }

    public double rotationalInertia() {
        return inertia.orElse(mass * outline.gyration() * outline.gyration());
    }
}
