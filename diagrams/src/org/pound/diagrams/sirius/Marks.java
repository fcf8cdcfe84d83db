package org.pound.diagrams.sirius;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pound.dsl.plan.PlanEdits;
import org.pound.dsl.plan.Scope;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.plan.Slab;
import org.pound.dsl.plan.Spot;
import org.pound.dsl.source.Problem;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.results.plan.Gap;
import org.pound.results.plan.Handle;
import org.pound.results.plan.Ink;
import org.pound.results.plan.Painter;
import org.pound.results.plan.PlanDrawing;
import org.pound.results.plan.PlanSvg;
import org.pound.results.plan.Pose;
import org.pound.results.plan.SvgPainter;
import org.pound.results.plan.Symbol;
import org.pound.results.plan.Viewport;

/** Draws a sheet as the nodes of a diagram. */
final class Marks {
    /** Sizes in pixels. */
    static final int CORNER = 10;
    private static final int MEMBER = 22;
    private static final int TAG = 18;
    /** Pixels around a slab's outline, so that its stroke is not cut. */
    private static final int MARGIN = 3;

    private final SitePlan plan;
    private final int level;
    private final Viewport view;
    private final Look look;
    private final PlanEdits edits;
    private final Map<Optional<Handle>, String> faults;

    Marks(LevelSheet sheet) {
        plan = sheet.plan();
        level = sheet.level();
        view = sheet.view();
        look = sheet.look();
        edits = new PlanEdits(plan, look.scope());
        faults = plan.errors().stream().collect(Collectors.groupingBy(this::place, Collectors.mapping(
                problem -> "Line " + problem.line() + ": " + problem.message(), Collectors.joining("\n"))));
    }

    /** What an error is about: the point that it marks, or else the body that holds it; or nothing at this level. */
    private Optional<Handle> place(Problem problem) {
        return plan.slabsAt(level).stream().filter(slab -> plan.errors(slab.body()).contains(problem)).findFirst()
                .map(slab -> slab.spots().stream().filter(spot -> spot.handle().kind() != Handle.Kind.EDGE
                        && spot.place().contains(problem.offset()) && problem.length() <= spot.place().getLength())
                        .map(Spot::handle).findFirst().orElse(Handle.body(slab.name(), slab.floor())));
    }

    /** The nodes, from the back to the front. A notice, if there is one, takes the place of the level's title. */
    List<Mark> all(Optional<String> notice) {
        Backdrop backdrop = new Backdrop();
        new PlanDrawing(plan, level, view, Pose.REST).only(look.layers()).draw(backdrop);
        int width = (int) view.width();
        int height = (int) view.height();
        List<Mark> marks = new ArrayList<>(List.of(new Mark(Mark.Kind.SHEET, Optional.empty(),
                new Mark.Box(0, 0, width, height), "", "", backdrop.svg.picture("Plan", width, height), "")));
        // A slab's node is a rectangle, so a small slab in a large one's corner or courtyard must lie on top.
        for (Slab slab : plan.slabsAt(level).stream().sorted(Comparator.comparingDouble(
                slab -> -Bounds.of(slab.contour().rings().get(0)).size().length())).toList()) {
            marks.add(outline(slab));
            slab.spots().stream().filter(spot -> spot.handle().kind() != Handle.Kind.BODY)
                    .forEach(spot -> marks.add(point(spot)));
        }
        for (Slab slab : plan.slabsAt(level)) {
            backdrop.take(slab.name()).ifPresent(at -> marks.add(tag(Mark.Kind.TAG,
                    Optional.of(Handle.body(slab.name(), slab.floor())), at, slab.name(), "Press F2 to rename it")));
        }
        for (Gap gap : plan.gapsAt(level)) {
            String text = plan.gapText(gap.width());
            backdrop.take(text).ifPresent(at -> marks.add(tag(Mark.Kind.GAP, Optional.of(gap.handle()), at, text,
                    "Press F2 and type a gap to move " + gap.handle().other())));
        }
        look.strikes().stream().filter(strike -> plan.levelNear(strike.elevation()) == level)
                .forEach(strike -> marks.add(star(strike)));
        String title = notice.orElse(PlanSvg.title(plan, level)
                + (look.scope() == Scope.FLOOR ? "; edits change this floor only" : ""));
        marks.add(tag(Mark.Kind.TAG, Optional.empty(), new Point(Math.max(width, tagWidth(title)) / 2.0, 1.6 * TAG),
                title, "Press F2 and type a level from 1 to " + plan.levels().size()));
        marks.sort(Comparator.comparing(Mark::kind));
        return marks;
    }

    private Mark outline(Slab slab) {
        Bounds bounds = Bounds.of(slab.contour().rings().get(0).stream().map(view::toScreen).toList());
        Point origin = new Point(Math.floor(bounds.low().x()) - MARGIN, Math.floor(bounds.low().y()) - MARGIN);
        Mark.Box box = new Mark.Box((int) origin.x(), (int) origin.y(),
                (int) Math.ceil(bounds.high().x() - origin.x()) + MARGIN,
                (int) Math.ceil(bounds.high().y() - origin.y()) + MARGIN);
        SvgPainter svg = new SvgPainter();
        new PlanDrawing(plan, level, view.panned(origin.times(-1)), Pose.REST).outline(new Unfilled(svg), slab);
        Optional<Handle> handle = Optional.of(Handle.body(slab.name(), slab.floor()));
        return new Mark(Mark.Kind.SLAB, handle, box, "", faults.getOrDefault(handle, "Drag to move all of "
                + slab.name()), svg.picture(slab.name(), box.width(), box.height()), "");
    }

    private Mark point(Spot spot) {
        Mark.Kind kind = switch (spot.handle().kind()) {
            case MEMBER -> Mark.Kind.MEMBER;
            case CENTRE -> Mark.Kind.CENTRE;
            case EDGE -> Mark.Kind.EDGE;
            default -> Mark.Kind.CORNER;
        };
        int size = kind == Mark.Kind.MEMBER || kind == Mark.Kind.CENTRE ? MEMBER : CORNER;
        SvgPainter svg = new SvgPainter();
        if (kind == Mark.Kind.CORNER) {
            svg.area(List.of(Ring.rectangle(new Point(2, 2), new Point(size - 2, size - 2)).corners()), Ink.SLAB);
        } else if (kind == Mark.Kind.EDGE) {
            svg.area(List.of(List.of(new Point(5, 2), new Point(8, 5), new Point(5, 8), new Point(2, 5))), Ink.SLAB);
        }
        Optional<Handle> handle = Optional.of(spot.handle());
        return new Mark(kind, handle, Mark.Box.around(view.toScreen(spot.at()), size, size), "",
                faults.getOrDefault(handle, "The " + spot.noun() + " at " + edits.label(spot.handle()) + ", on "
                        + edits.reach(spot.handle())), svg.picture(spot.noun(), size, size),
                faults.getOrDefault(handle, ""));
    }

    private Mark star(Strike strike) {
        SvgPainter svg = new SvgPainter();
        Symbol.IMPACT.draw(svg, new Point(MEMBER / 2.0, MEMBER / 2.0));
        return new Mark(Mark.Kind.IMPACT, Optional.empty(), Mark.Box.around(view.toScreen(strike.at()), MEMBER, MEMBER),
                "", strike.words(), svg.picture("impact", MEMBER, MEMBER), "");
    }

    /** A body's errors are marked on its name, since the corner of its rectangle may be empty ground. */
    private Mark tag(Mark.Kind kind, Optional<Handle> handle, Point at, String label, String tooltip) {
        String fault = faults.getOrDefault(handle, "");
        return new Mark(kind, handle, Mark.Box.around(at, tagWidth(label) + (fault.isEmpty() ? 0 : 2 * TAG), TAG),
                label, tooltip, "", fault);
    }

    private static int tagWidth(String label) {
        return (int) (Painter.LETTER * label.length()) + 2 * CORNER;
    }

    /**
     * The whole drawing but for the names and the gaps' widths, whose places it keeps for labels that can be edited.
     */
    private final class Backdrop implements Painter {
        private final SvgPainter svg = new SvgPainter();
        private final Map<String, Deque<Point>> places = new HashMap<>();

        Backdrop() {
            plan.slabsAt(level).forEach(slab -> places.put(slab.name(), new ArrayDeque<>()));
            plan.gapsAt(level).forEach(gap -> places.put(plan.gapText(gap.width()), new ArrayDeque<>()));
        }

        Optional<Point> take(String text) {
            return Optional.ofNullable(places.get(text).poll());
        }

        @Override
        public void area(List<List<Point>> rings, Ink ink) {
            svg.area(rings, ink);
        }

        @Override
        public void line(List<Point> points, Ink ink) {
            svg.line(points, ink);
        }

        @Override
        public void text(String text, Point at, boolean centred, Ink ink) {
            if (places.containsKey(text) && (ink == Ink.TEXT || ink == Ink.GAP)) {
                places.get(text).add(at);
            } else {
                svg.text(text, at, centred, ink);
            }
        }
    }

    /** Paints only the edges of areas, since the backdrop has filled them already. */
    private record Unfilled(Painter painter) implements Painter {
        @Override
        public void area(List<List<Point>> rings, Ink ink) {
            rings.forEach(ring -> line(Stream.concat(ring.stream(), ring.stream().limit(1)).toList(), ink));
        }

        @Override
        public void line(List<Point> points, Ink ink) {
            painter.line(points, ink);
        }

        @Override
        public void text(String text, Point at, boolean centred, Ink ink) {
            painter.text(text, at, centred, ink);
        }
    }
}
