package org.pound.engine.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * One point at which two outlines can touch, and the displacements for which they do.
 *
 * <p>Take the displacement of the first slab's anchor less that of the second's. Its part along the normal is the
 * <i>closure</i>, and its part a quarter turn anticlockwise from there the <i>slide</i>. In the plane of these two, the
 * slabs touch along a straight or circular face between two borders.
 *
 * @param normal from the first outline to the second, at rest
 * @param gap the closure at which a straight face touches
 * @param radius zero for a straight face; else the sum of the two radii, below zero inside a hollow arc
 * @param centre of a circular face, as (closure, slide)
 * @param wide whether the face is more than half a circle, so that inside either border is inside
 * @param nearest the relative displacement, in the site's axes, that makes the slabs touch soonest
 */
public record Face(Point normal, Anchor first, Anchor second, double gap, double radius, Point centre, Border lower,
        Border upper, boolean wide, Point nearest, Kind kind) {
    /** The number of stations round a whole circle, at which a width is off by 0.015 % of the closure. */
    private static final int STATIONS = 180;
    /** Metres. A smaller gap is rounding error. */
    private static final double NO_GAP = 1e-8;

    /** What touches what. */
    public enum Kind {
        /** One end of the common stretch of two parallel edges, or one of a row along two curves that match. */
        FLUSH,
        /** A corner or a curve on an edge or a curve. */
        LONE,
        /** A corner on a corner, with the normal of a small chamfer (Žugić & Brčić, fig. 5c and 5d). */
        TIP
    }

    /**
     * The point of a slab whose displacement counts: a corner, a point of an edge, or the centre of an arc.
     *
     * @param radius the distance from there to the outline, outward
     */
    public record Anchor(Point at, double radius) {
    }

    /** Takes an overlap within the tolerance, and a gap that is only rounding error, as touching. */
    static double touching(double gap) {
        return gap > -2 * Tolerances.TOUCH && gap < NO_GAP ? 0 : gap;
    }

    public boolean curved() {
        return radius != 0;
    }

    /** The indentation at a relative displacement; below zero while the face is open. */
    public double indentation(double closure, double slide) {
        if (radius == 0) {
            return closure - gap;
        }
        double x = centre.x() - closure;
        double y = centre.y() - slide;
        return radius - Math.copySign(Math.sqrt(x * x + y * y), radius);
    }

    /** How far a relative displacement is inside the borders; below zero if the slabs pass each other there. */
    public double margin(double closure, double slide) {
        double one = lower.margin(closure, slide);
        double other = upper.margin(closure, slide);
        return wide ? Math.max(one, other) : Math.min(one, other);
    }

    /** The distance along the face to its nearer end; below zero beyond it. */
    public double beside(double closure, double slide) {
        return curved() ? margin(closure, slide) : Math.min(lower.margin(gap, slide) / Math.abs(lower.perSlide()),
                upper.margin(gap, slide) / Math.abs(upper.perSlide()));
    }

    /** Whether the pieces are abreast at rest, or this is their nearest way out of an overlap. */
    boolean inPlace() {
        return margin(Math.max(0, -indentation(0, 0)), 0) > -Tolerances.TOUCH;
    }

    /** The same face, moved along its normal until it is open by the given width at rest. */
    Face withWidth(double width) {
        double more = width + indentation(0, 0);
        double aside = nearest.dot(normal.left());
        return new Face(normal, first, second, width, radius, curved() ? centre.plus(new Point(more, 0)) : centre,
                lower.later(more), upper.later(more), wide,
                normal.times(width).plus(normal.left().times(Math.abs(aside) < 1e-12 ? 0 : aside)), kind);
    }

    /** The distance between the two pieces at rest. */
    public double distance() {
        return nearest.length();
    }

    /** The unit direction in which that distance is measured; the normal, where the pieces touch. */
    public Point across() {
        return distance() > Tolerances.TOUCH ? nearest.unit() : normal;
    }

    /** The point of the first outline that touches. */
    public Point onFirst() {
        return first.at.plus(normal.times(first.radius));
    }

    /** The point of the second outline that touches. */
    public Point onSecond() {
        return second.at.minus(normal.times(second.radius));
    }

    /** The point halfway across the joint. */
    public Point place() {
        return onFirst().toward(onSecond(), 0.5);
    }

    /**
     * The places that have to be checked to show that the face stays open. A straight or convex face lies wholly
     * behind the line through its nearest point, so that point is enough; a hollow one is sampled.
     */
    List<Station> stations() {
        if (radius >= 0) {
            boolean abreast = distance() <= Tolerances.TOUCH || Math.abs(nearest.cross(normal)) <= 1e-9
                    && nearest.dot(normal) > 0;
            return List.of(new Station(onFirst(), onSecond(), abreast ? normal : nearest.unit(), distance()));
        }
        List<Station> stations = new ArrayList<>();
        for (int i = 0; i < STATIONS; i++) {
            Point local = Point.direction(2 * Math.PI * i / STATIONS);
            Point touch = centre.minus(local.times(radius));
            if (i == 0 || margin(touch.x(), touch.y()) >= -Tolerances.TOUCH) {
                Point across = normal.times(local.x()).plus(normal.left().times(local.y()));
                stations.add(new Station(first.at.plus(across.times(first.radius)),
                        second.at.minus(across.times(second.radius)), across,
                        i == 0 ? distance() : Math.max(0, touch.dot(local))));
            }
        }
        return stations;
    }
}
