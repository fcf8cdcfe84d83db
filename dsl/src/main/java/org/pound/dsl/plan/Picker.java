package org.pound.dsl.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.Shape;
import org.pound.engine.geometry.Point;

/** Finds what is under the pointer or the text cursor, and where a pointer snaps to. */
public final class Picker {
    /** Pixels within which a spot is hit, and within which a position snaps. */
    private static final double NEAR = 7;
    private static final double SNAP = 5;
    /** The least pixels between two positions of the snapping grid. */
    private static final double SNAP_GRID = 3;

    private final SitePlan plan;
    private final int level;
    private final double pixel;

    /** Takes the metres that one pixel stands for. */
    public Picker(SitePlan plan, int level, double pixel) {
        this.plan = plan;
        this.level = level;
        this.pixel = pixel;
    }

    /** The round step in the file's unit, as metres, that is at least so long. */
    public static double roundStep(SitePlan plan, double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least / plan.unit()))) * plan.unit();
        return DoubleStream.of(1, 2, 5, 10).map(factor -> factor * decade).filter(step -> step >= least).findFirst()
                .orElse(10 * decade);
    }

    /**
     * What is at a position, best first: points, then edges, then bodies. Across a narrow joint, or where a spring
     * stands on a corner, there are several, and those of the slab that holds the position come first.
     */
    public List<Handle> at(Point position) {
        List<Slab> slabs = plan.slabsAt(level).stream()
                .sorted(Comparator.comparing(slab -> !slab.contour().contains(position))).toList();
        List<Handle> found = new ArrayList<>();
        for (Slab slab : slabs) {
            slab.spots().stream().filter(spot -> spot.handle().kind() != Handle.Kind.BODY
                    && spot.handle().kind() != Handle.Kind.EDGE && spot.at().distance(position) <= NEAR * pixel)
                    .sorted(Comparator.comparingDouble(spot -> spot.at().distance(position)))
                    .forEach(spot -> found.add(spot.handle()));
        }
        for (Slab slab : slabs) {
            List<Shape> rings = Shapes.rings(slab.contour().plan());
            slab.spots().stream().map(Spot::handle).filter(handle -> handle.kind() == Handle.Kind.EDGE
                    && distance(Shapes.corners(rings.get(handle.part())), handle.index(), position) <= SNAP * pixel)
                    .forEach(found::add);
        }
        slabs.stream().filter(slab -> slab.contour().contains(position))
                .forEach(slab -> found.add(Handle.body(slab.name(), slab.floor())));
        return found;
    }

    private static double distance(List<Point> corners, int edge, Point position) {
        return nearest(corners.get(edge), corners.get((edge + 1) % corners.size()), position).distance(position);
    }

    private static Point nearest(Point from, Point to, Point position) {
        Point along = to.minus(from);
        double share = position.minus(from).dot(along) / Math.max(Double.MIN_NORMAL, along.dot(along));
        return from.toward(to, Math.max(0, Math.min(1, share)));
    }

    /** The ends of an edge. */
    public List<Point> ends(Handle edge) {
        List<Point> corners = Shapes.corners(Shapes.rings(plan.slab(edge.body(), edge.floor()).orElseThrow().contour()
                .plan()).get(edge.part()));
        return List.of(corners.get(edge.index()), corners.get((edge.index() + 1) % corners.size()));
    }

    /** The point of an edge that is nearest to where a position snaps. */
    public Point onEdge(Handle edge, Point position) {
        return nearest(ends(edge).get(0), ends(edge).get(1), snapped(position));
    }

    /** What the text states at an offset, on this level's floor if that shares it. */
    public Optional<Spot> inText(int offset) {
        List<Slab> shown = plan.slabsAt(level);
        List<Slab> slabs = Stream.concat(shown.stream(), plan.slabs()).filter(slab -> plan.isOwn(slab.body())
                && NodeModelUtils.getNode(slab.body()).getTextRegion().contains(offset)).toList();
        return slabs.stream().flatMap(slab -> slab.spots().stream())
                .filter(spot -> spot.source() instanceof Coordinates && spot.place().contains(offset)).findFirst()
                .or(() -> slabs.stream().findFirst().map(slab -> slab.spots().get(0)));
    }

    /** A position whose x and y each line up with a near corner's or member's, or else with the grid. */
    public Point snapped(Point position) {
        List<Point> guides = plan.slabsAt(level).stream().flatMap(slab -> slab.spots().stream())
                .filter(spot -> spot.handle().kind() != Handle.Kind.EDGE).map(Spot::at).toList();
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
    public Point dragged(Spot spot, Point shift, boolean snapping) {
        Point start = spot.at();
        Handle.Kind kind = spot.handle().kind();
        double step = roundStep(plan, snapping ? SNAP_GRID * pixel : pixel / 2);
        DoubleUnaryOperator round = value -> snapping && Math.abs(value) <= SNAP * pixel ? 0
                : Math.rint(value / step) * step;
        if (kind == Handle.Kind.EDGE || kind == Handle.Kind.RADIUS) {
            Point across = kind == Handle.Kind.RADIUS ? Point.Y
                    : new PlanEdits(plan, Scope.RANGE).across(spot.handle());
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
