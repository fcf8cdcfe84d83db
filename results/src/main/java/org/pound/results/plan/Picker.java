package org.pound.results.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.pound.engine.geometry.Point;

/** Finds what is under the pointer, and where a pointer snaps to. */
public final class Picker {
    /** Pixels within which a spot is hit, and within which a position snaps. */
    private static final double NEAR = 7;
    private static final double SNAP = 5;
    /** The least pixels between two positions of the snapping grid. */
    private static final double SNAP_GRID = 3;

    private final Layout plan;
    private final int level;
    private final double pixel;

    /** Takes the metres that one pixel stands for. */
    public Picker(Layout plan, int level, double pixel) {
        this.plan = plan;
        this.level = level;
        this.pixel = pixel;
    }

    /** The round step in the file's unit, as metres, that is at least so long. */
    public static double roundStep(Layout plan, double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least / plan.unit()))) * plan.unit();
        return DoubleStream.of(1, 2, 5, 10).map(factor -> factor * decade).filter(step -> step >= least).findFirst()
                .orElse(10 * decade);
    }

    /**
     * What is at a position, best first: points, then edges, then bodies. Across a narrow joint, or where a spring
     * stands on a corner, there are several, and those of the slab that holds the position come first.
     */
    public List<Handle> at(Point position) {
        List<? extends SlabLayout> slabs = plan.slabsAt(level).stream()
                .sorted(Comparator.comparing(slab -> !slab.contour().contains(position))).toList();
        List<Handle> found = new ArrayList<>();
        for (SlabLayout slab : slabs) {
            slab.spots().stream().filter(spot -> spot.handle().kind() != Handle.Kind.BODY
                    && spot.handle().kind() != Handle.Kind.EDGE && spot.at().distance(position) <= NEAR * pixel)
                    .sorted(Comparator.comparingDouble(spot -> spot.at().distance(position)))
                    .forEach(spot -> found.add(spot.handle()));
        }
        for (SlabLayout slab : slabs) {
            slab.spots().stream().map(Grip::handle).filter(handle -> handle.kind() == Handle.Kind.EDGE
                    && nearest(handle, position).distance(position) <= SNAP * pixel)
                    .forEach(found::add);
        }
        slabs.stream().filter(slab -> slab.contour().contains(position))
                .forEach(slab -> found.add(Handle.body(slab.name(), slab.floor())));
        return found;
    }

    private Point nearest(Handle edge, Point position) {
        List<Point> ends = plan.ends(edge);
        Point from = ends.get(0);
        Point to = ends.get(1);
        Point along = to.minus(from);
        double share = position.minus(from).dot(along) / Math.max(Double.MIN_NORMAL, along.dot(along));
        return from.toward(to, Math.max(0, Math.min(1, share)));
    }

    /** The point of an edge that is nearest to where a position snaps. */
    public Point onEdge(Handle edge, Point position) {
        return nearest(edge, snapped(position));
    }

    /** A position whose x and y each line up with a near corner's or member's, or else with the grid. */
    public Point snapped(Point position) {
        List<Point> guides = plan.slabsAt(level).stream().flatMap(slab -> slab.spots().stream())
                .filter(spot -> spot.handle().kind() != Handle.Kind.EDGE).map(Grip::at).toList();
        return new Point(snapped(position.x(), guides.stream().mapToDouble(Point::x)),
                snapped(position.y(), guides.stream().mapToDouble(Point::y)));
    }

    private double snapped(double value, DoubleStream guides) {
        return guides.boxed().filter(guide -> Math.abs(guide - value) <= SNAP * pixel)
                .min(Comparator.comparingDouble(guide -> Math.abs(guide - value))).orElse(onGrid(value));
    }

    private double onGrid(double value) {
        double step = roundStep(plan, SNAP_GRID * pixel);
        return Math.rint(value / step) * step;
    }

    /**
     * Where a spot lands when it is dragged by a shift. A coordinate that has hardly moved keeps its exact value, and
     * bodies and edges move in round steps, so a drag along a joint never changes its gap.
     *
     * @param snapping without it the shift is only rounded to a pixel's size
     */
    public Point dragged(Grip spot, Point shift, boolean snapping) {
        Point start = spot.at();
        Handle.Kind kind = spot.handle().kind();
        double step = roundStep(plan, snapping ? SNAP_GRID * pixel : pixel / 2);
        DoubleUnaryOperator round = value -> snapping && Math.abs(value) <= SNAP * pixel ? 0
                : Math.rint(value / step) * step;
        if (kind == Handle.Kind.EDGE || kind == Handle.Kind.RADIUS) {
            Point across = kind == Handle.Kind.RADIUS ? Point.Y : plan.across(spot.handle());
            return start.plus(across.times(round.applyAsDouble(shift.dot(across))));
        }
        Point rounded = new Point(round.applyAsDouble(shift.x()), round.applyAsDouble(shift.y()));
        if (kind == Handle.Kind.BODY || !snapping) {
            return start.plus(rounded);
        }
        Point free = snapped(start.plus(shift));
        return new Point(rounded.x() == 0 ? start.x() : free.x(), rounded.y() == 0 ? start.y() : free.y());
    }
}
