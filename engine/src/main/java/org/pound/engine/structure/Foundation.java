package org.pound.engine.structure;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;

/**
 * A rigid foundation at a building's base, under the centroid of its first floor. It sways, rocks and twists.
 *
 * @param inertia in rocking along its axis; with none, that of its mass spread over its size. Across, it is in
 *        proportion to the square of the size
 * @param size along its axis and across it; with none, that of the first floor
 * @param angle the direction of its axis; with none, that of the first floor's main walls which is nearest to x
 */
public record Foundation(double mass, OptionalDouble inertia, Optional<Point> size, OptionalDouble angle,
        Support support) {
    /** Metres. The chords that stand for a curved side only have to give the plan's size. */
    private static final double CHORD_STRAY = 0.01;

    public Foundation {
        Require.positive(mass, "a foundation's mass");
        inertia.ifPresent(value -> Require.positive(value, "a foundation's inertia"));
        size.ifPresent(sides -> Require.positive(Math.min(sides.x(), sides.y()), "each side of a foundation"));
    }

    /** What a foundation rests on. */
    public sealed interface Support permits Springs, Soil {
        /** The springs and dashpots under a foundation of a size, at a circular frequency. */
        Springs under(Point size, double frequency);
    }

    /**
     * Springs and dashpots that act apart from each other. Rocking along the axis leans the building along it.
     *
     * @param twist with none, that of the sway springs spread evenly over the foundation
     */
    public record Springs(Impedance sway, Impedance swayAcross, Impedance rocking, Impedance rockingAcross,
            Optional<Impedance> twist) implements Support {
        /** The same in both directions. */
        public Springs(Impedance sway, Impedance rocking) {
            this(sway, sway, rocking, rocking, Optional.empty());
        }

        /** These, with the twist filled in. */
        @Override
        public Springs under(Point size, double frequency) {
            double along = size.y() * size.y() / 12;
            double across = size.x() * size.x() / 12;
            return twist.isPresent() ? this : new Springs(sway, swayAcross, rocking, rockingAcross,
                    Optional.of(new Impedance(sway.stiffness() * along + swayAcross.stiffness() * across,
                            sway.damping() * along + swayAcross.damping() * across)));
        }
    }

    /** The unit direction of its axis. Under a planar building it is x. */
    public Point axisUnder(Building building) {
        return building.planar() ? Point.X : Point.direction(angle.orElseGet(
                () -> Math.IEEEremainder(building.floor(1).outline().bearing().orElse(0), Math.PI / 2)));
    }

    public Point sizeUnder(Building building) {
        Point axis = axisUnder(building);
        Outline outline = building.floor(1).outline();
        return size.orElseGet(() -> Bounds.of(outline.outer().flattened(CHORD_STRAY).stream()
                .map(corner -> corner.minus(outline.centroid()))
                .map(corner -> new Point(axis.dot(corner), axis.cross(corner))).toList()).size());
    }

    /** The mass or inertia of each of its degrees of freedom; see {@link Building#freedoms}. */
    double[] massesUnder(Building building) {
        Point sides = sizeUnder(building);
        double along = inertia.orElse(mass * sides.x() * sides.x() / 12);
        return building.planar() ? new double[] {mass, along} : new double[] {mass, mass,
            mass * sides.dot(sides) / 12, along, along * sides.y() * sides.y() / (sides.x() * sides.x())};
    }
}
