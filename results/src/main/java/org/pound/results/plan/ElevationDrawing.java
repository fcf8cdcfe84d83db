package org.pound.results.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;

/** Draws the site from the side, across its first joint, to show which slabs face which. It is not to one scale. */
public final class ElevationDrawing {
    private static final double LEFT = 52;
    private static final double MARGIN = 10;
    /** Pixels below the ground line, for the key. */
    private static final double FOOT = Painter.LINE + 6;

    /** Pixels. A foundation has no depth, so it is drawn this thick. */
    private static final double RAFT = 4;

    private final Layout plan;
    private final double width;
    private final double height;
    private final Point axis;
    private final Point origin;
    /** The least and the greatest station along the axis, and elevation. */
    private final Bounds extent;

    public ElevationDrawing(Layout plan, double width, double height) {
        this.plan = plan;
        this.width = width;
        this.height = height;
        Point normal = plan.gaps().stream().findFirst().map(Gap::normal).orElse(Point.X);
        axis = normal.x() + 0.01 * normal.y() < 0 ? normal.times(-1) : normal;
        origin = plan.bounds().low();
        double top = plan.elevation(plan.levels().size());
        extent = Bounds.of(Stream.concat(Stream.concat(Stream.of(new Point(station(plan.bounds().high()), top)),
                plan.footings().stream().flatMap(footing -> footing.corners().stream()
                        .map(corner -> new Point(station(corner), footing.elevation())))), plan.slabs()
                .flatMap(slab -> sides(slab).stream().map(side -> new Point(station(side), slab.bottom())))).toList());
    }

    private double station(Point point) {
        return point.minus(origin).dot(axis);
    }

    private List<Point> sides(SlabLayout slab) {
        Comparator<Point> order = Comparator.comparingDouble(this::station);
        List<Point> ring = slab.contour().rings().get(0);
        return List.of(Collections.min(ring, order), Collections.max(ring, order));
    }

    private Point screen(Point at, double elevation) {
        return new Point(LEFT + (station(at) - extent.low().x()) / Math.max(1,
                extent.size().x()) * (width - LEFT - MARGIN),
                height - FOOT - (elevation - extent.low().y()) * verticalScale());
    }

    private double verticalScale() {
        return Math.max(1, height - FOOT - MARGIN) / Math.max(1, extent.size().y());
    }

    /** The level nearest to a height on the screen. */
    public int levelAt(double down) {
        return plan.levelNear(extent.low().y() + (height - FOOT - down) / verticalScale());
    }

    public void draw(Painter painter, int level, Pose pose) {
        double shown = screen(origin, plan.elevation(level)).y();
        plan.slabs().forEach(slab -> storey(painter, slab, pose));
        plan.footings().forEach(footing -> footing(painter, footing, pose));
        plan.slabs().forEach(slab -> devices(painter, slab, pose));
        plan.ties().stream().filter(pose::has).forEach(tie -> Symbol.link(painter,
                screen(pose.place(tie.first(), tie.elevation(), tie.from()), tie.elevation()),
                screen(pose.place(tie.second(), tie.elevation(), tie.to()), tie.elevation())));
        painter.line(List.of(new Point(LEFT - 4, shown), new Point(width, shown)), Ink.GAP);
        painter.text(pose.level(plan, plan.elevation(level), 4), new Point(3, shown), false, Ink.GAP);
        for (Gap gap : plan.gaps()) {
            facing(painter, screen(pose.place(gap.handle().body(), gap.elevation(), gap.at()), gap.elevation()),
                    gap.betweenFloors().isPresent());
        }
        pose.flashes().forEach(flash -> Symbol.star(painter, screen(pose.place(flash.body(), flash.elevation(),
                flash.at()), flash.elevation()), 5 + 6 * flash.strength()));
        double x = LEFT + 4;
        for (boolean column : plan.gaps().stream().map(gap -> gap.betweenFloors().isPresent()).distinct().sorted()
                .toList()) {
            Point at = new Point(x, height - Painter.LINE / 2 - 2);
            facing(painter, at, column);
            painter.text(column ? "slab faces columns" : "slab faces slab or wall", at.plus(new Point(9, 0)), false,
                    Ink.FAINT);
            x += 24 * Painter.LETTER;
        }
    }

    private void footing(Painter painter, Footing footing, Pose pose) {
        Bounds top = Bounds.of(footing.corners().stream().map(corner -> screen(pose.place(footing.body(),
                footing.elevation(), corner), footing.elevation())).toList());
        painter.area(List.of(Ring.rectangle(top.low(), top.high().plus(new Point(1, RAFT))).corners()),
                Ink.FOUNDATION);
    }

    /** A dot for each isolator, and a diagonal for each damper, halfway up their storey. */
    private void devices(Painter painter, SlabLayout slab, Pose pose) {
        double middle = (slab.bottom() + slab.top()) / 2;
        for (Support support : slab.supports()) {
            for (Point foot : support.feet()) {
                Point at = screen(pose.place(slab.name(), middle, foot), middle);
                if (support.kind() == Support.Kind.ISOLATOR) {
                    painter.area(List.of(Symbol.regular(at, 3, 12, 0)), Ink.SOLID_DEVICE);
                } else if (support.kind() == Support.Kind.DAMPER && pose.hasDampers(slab.name())) {
                    Point half = new Point(7, -0.4 * (slab.top() - slab.bottom()) * verticalScale());
                    painter.line(List.of(at.minus(half), at.plus(half)), Ink.DEVICE);
                }
            }
        }
    }

    private static void facing(Painter painter, Point at, boolean column) {
        painter.area(List.of(column ? Symbol.regular(at, 4, 4, 0) : Symbol.regular(at, 2.6, 12, 0)),
                column ? Ink.FLASH : Ink.SOLID_MEMBER);
    }

    private void storey(Painter painter, SlabLayout slab, Pose pose) {
        double top = Math.min(slab.top(), extent.high().y());
        List<Point> sides = sides(slab);
        BiFunction<Integer, Double, Point> corner = (side, elevation) -> screen(
                pose.place(slab.name(), elevation, sides.get(side)), elevation);
        List<Point> box = List.of(corner.apply(0, slab.bottom()), corner.apply(0, top), corner.apply(1, top),
                corner.apply(1, slab.bottom()));
        painter.area(List.of(box), slab.isWall() ? Ink.WALL : Ink.SIDE);
        if (!slab.isWall()) {
            painter.line(box.subList(1, 3), Ink.SLAB);
        }
    }
}
