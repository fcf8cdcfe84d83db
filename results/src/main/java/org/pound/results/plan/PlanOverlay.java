package org.pound.results.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.geometry.Tolerances;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Units;

/** The outlines of two versions of a site, one over the other, with a close view of each joint that changed. */
public final class PlanOverlay {
    private static final int WIDTH = 760;
    private static final int HEADING = 28;
    private static final int DETAIL = 170;
    private static final int MOST_LEVELS = 6;
    private static final int MOST_JOINTS = 4;
    /** Metres. A joint that changed by less is not shown close. */
    private static final double MOVED = 5e-5;

    private final Layout before;
    private final Layout now;
    private final Units units;

    private PlanOverlay(Layout before, Layout now, Units units) {
        this.before = before;
        this.now = now;
        this.units = units;
    }

    /** A picture for each run of levels that changed alike; if none changed, one of the lowest level. */
    public static List<Block> of(Layout before, Layout now, Units units) {
        return new PlanOverlay(before, now, units).blocks();
    }

    private List<Block> blocks() {
        Map<List<Object>, List<Double>> alike = new LinkedHashMap<>();
        List<Double> all = new ArrayList<>();
        Stream.concat(before.levels().stream(), now.levels().stream()).sorted().forEach(level -> {
            if (all.isEmpty() || level - all.get(all.size() - 1) > Tolerances.LEVEL) {
                all.add(level);
                alike.computeIfAbsent(List.of(shapes(before, level), shapes(now, level)), any -> new ArrayList<>())
                        .add(level);
            }
        });
        List<List<Double>> changed = alike.entrySet().stream()
                .filter(each -> !each.getKey().get(0).equals(each.getKey().get(1))).map(Map.Entry::getValue).toList();
        List<Block> blocks = new ArrayList<>();
        if (changed.isEmpty()) {
            alike.values().stream().limit(1).forEach(levels -> blocks.add(plan(levels, "No outline has changed at "
                    + "any level.")));
        }
        changed.stream().limit(MOST_LEVELS).forEach(levels -> blocks.add(plan(levels, "The two plans to scale, as they "
                + "are drawn. A case may set another gap.")));
        if (changed.size() > MOST_LEVELS) {
            blocks.add(new Block.Paragraph("Outlines differ at higher levels too, which are not drawn."));
        }
        Map<List<String>, Block> joints = new LinkedHashMap<>();
        for (Gap gap : now.gaps().stream().sorted(Comparator.comparingDouble(Gap::width)).toList()) {
            before.gaps().stream().filter(old -> old.lies(gap.handle().body(), gap.handle().other())
                    && old.lies(gap.elevation()) && Math.abs(old.width() - gap.width()) > MOVED).findFirst()
                    .ifPresent(old -> joints.computeIfAbsent(List.of(gap.handle().body(), gap.handle().other()),
                            any -> detail(old, gap)));
        }
        joints.values().stream().limit(MOST_JOINTS).forEach(blocks::add);
        return blocks;
    }

    /** The slabs at an elevation, and those whose storeys pass through it. */
    private static List<? extends SlabLayout> slabs(Layout plan, double level) {
        return plan.slabs().filter(slab -> slab.bottom() + Tolerances.LEVEL < level
                && level <= slab.top() + Tolerances.LEVEL).toList();
    }

    private static List<List<List<Point>>> shapes(Layout plan, double level) {
        return slabs(plan, level).stream().sorted(Comparator.comparing(SlabLayout::name))
                .map(slab -> slab.contour().rings()).toList();
    }

    private Block plan(List<Double> levels, String caption) {
        Bounds bounds = before.levels().isEmpty() ? now.bounds() : now.levels().isEmpty() ? before.bounds()
                : before.bounds().with(now.bounds());
        Point size = bounds.size();
        int height = (int) Math.max(200, Math.min(520, 90 + (WIDTH - 90) * size.y() / Math.max(1, size.x())));
        Viewport view = Viewport.fitting(bounds, WIDTH, height);
        double level = levels.get(0);
        SvgPainter painter = outlines(view, level);
        List<String> kept = slabs(now, level).stream().map(SlabLayout::name).toList();
        slabs(now, level).forEach(slab -> painter.text(slab.name(), view.toScreen(slab.contour().middle()), true,
                Ink.TEXT));
        slabs(before, level).stream().filter(slab -> !kept.contains(slab.name())).forEach(slab -> painter.text(
                slab.name(), view.toScreen(slab.contour().middle()).plus(new Point(0, 16)), true, Ink.EARLIER));
        return finish(painter, view, levels.size() == 1 ? "Level at " + units.level(level) : levels.size()
                + " levels from " + units.level(level) + " to " + units.level(levels.get(levels.size() - 1)), caption);
    }

    private Block detail(Gap old, Gap gap) {
        Viewport view = new Viewport(gap.at(), DETAIL / 2.0 / Math.max(0.01, Math.max(old.width(), gap.width())),
                WIDTH, DETAIL);
        String joint = gap.handle().body() + " and " + gap.handle().other();
        return finish(outlines(view, gap.elevation()), view, joint + " at " + units.level(gap.elevation()),
                "The joint between " + joint + ", magnified at " + units.place(gap.at()) + ". At its narrowest it was "
                        + "drawn " + units.length(old.width()) + " wide, and is now " + units.length(gap.width())
                        + ".");
    }

    private SvgPainter outlines(Viewport view, double level) {
        SvgPainter painter = new SvgPainter();
        paper(painter, HEADING + view.height());
        painter.moveDown(HEADING);
        slabs(now, level).forEach(slab -> painter.area(rings(slab, view), slab.isWall() ? Ink.WALL : Ink.SLAB));
        slabs(before, level).forEach(slab -> painter.area(rings(slab, view), Ink.EARLIER));
        return painter;
    }

    private static List<List<Point>> rings(SlabLayout slab, Viewport view) {
        return slab.contour().rings().stream().map(ring -> ring.stream().map(view::toScreen).toList()).toList();
    }

    private static void paper(SvgPainter painter, double height) {
        painter.area(List.of(Ring.rectangle(Point.ORIGIN, new Point(WIDTH, height)).corners()), Ink.PAPER);
    }

    private static Block finish(SvgPainter painter, Viewport view, String title, String caption) {
        painter.moveDown(-HEADING);
        paper(painter, HEADING);
        double y = HEADING / 2.0;
        painter.text(title, new Point(8, y), false, Ink.TEXT);
        double x = WIDTH - 190;
        for (Ink ink : List.of(Ink.EARLIER, Ink.SLAB)) {
            painter.line(List.of(new Point(x, y), new Point(x + 32, y)), ink);
            painter.text(ink == Ink.SLAB ? "now" : "before", new Point(x + 38, y), false, Ink.TEXT);
            x += 100;
        }
        return new Block.Picture(caption, painter.picture(title, WIDTH, HEADING + (int) view.height()));
    }
}
