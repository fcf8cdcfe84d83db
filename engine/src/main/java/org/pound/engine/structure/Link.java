package org.pound.engine.structure;

import java.util.List;
import org.pound.engine.geometry.Lengths;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;

/**
 * A spring and a dashpot between the slabs of two buildings. With e the relative displacement of its ends along its
 * direction, its force is k e + c ė, of either sign. A tie is a stiff link.
 *
 * @param from its end on the first building
 * @param direction the one that it was drawn in, which stays when a building is moved
 */
public record Link(String name, String first, String second, double elevation, Point from, Point to, Point direction,
        double stiffness, double damping) {
    public Link {
        if (first.equals(second)) {
            throw new IllegalArgumentException("link " + name + " joins " + first + " to itself; name two buildings, "
                    + "or put a damper or a spring in a storey");
        }
        Require.within(direction.length(), 1 - 1e-9, 1 + 1e-9, "the two ends of link " + name + " are one point, so "
                + "it has no direction; move one end along the link");
        Require.within(stiffness, 0, 1e13, "a link's stiffness must be from 0 to 1e13 N/m");
        Require.within(damping, 0, 1e12, "a link's damping must be from 0 to 1e12 N*s/m");
    }

    /** A link along the line between its ends. */
    public Link(String name, String first, String second, double elevation, Point from, Point to, double stiffness,
            double damping) {
        this(name, first, second, elevation, from, to,
                from.distance(to) > Tolerances.TOUCH ? to.minus(from).unit() : Point.ORIGIN, stiffness, damping);
    }

    /** The same link in another size. */
    public Link sized(double otherStiffness, double otherDamping) {
        return new Link(name, first, second, elevation, from, to, direction, otherStiffness, otherDamping);
    }

    /** Whether it carries any force. */
    public boolean acts() {
        return stiffness > 0 || damping > 0;
    }

    /** The same link when some buildings have been moved. */
    public Link moved(List<String> names, Point shift) {
        return new Link(name, first, second, elevation, names.contains(first) ? from.plus(shift) : from,
                names.contains(second) ? to.plus(shift) : to, direction, stiffness, damping);
    }

    /** The weights on one of its two buildings that lengthen it. */
    public double[] stretching(Building building) {
        boolean start = building.name().equals(first);
        return building.floorAt(start ? from : to, building.floorReaching(elevation), direction.times(start ? -1 : 1));
    }

    /** Refuses an end that is on no slab of its building. */
    void check(Building building, Point end) {
        int floor = building.floorReaching(elevation);
        if (!(Math.abs(building.elevation(floor) - elevation) <= Tolerances.LEVEL)) {
            throw new IllegalArgumentException("link " + name + " is at level " + Lengths.metres(elevation)
                    + ", where " + building.name() + " has no slab; "
                    + (floor > 1 && elevation < building.roof() ? "its nearest are at "
                            + Lengths.metres(building.elevation(floor - 1)) + " and " : "its nearest is at ")
                    + Lengths.metres(building.elevation(floor)));
        }
        Outline slab = building.floor(floor).outline();
        double off = slab.distance(end, end);
        if (off > slab.tolerance()) {
            throw new IllegalArgumentException("link " + name + " ends at " + end + ", which is " + Lengths.text(off)
                    + " off the slab of " + building.name() + "; 'from' is on " + first + " and 'to' on " + second);
        }
    }
}
