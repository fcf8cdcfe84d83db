package org.pound.diagrams.sirius;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pound.dsl.plan.Gap;
import org.pound.dsl.plan.Handle;
import org.pound.dsl.plan.Picker;
import org.pound.dsl.plan.PlanEdits;
import org.pound.dsl.plan.Scope;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.plan.Slab;
import org.pound.dsl.plan.Spot;
import org.pound.dsl.plan.draw.Ink;
import org.pound.dsl.plan.draw.Painter;
import org.pound.dsl.plan.draw.PlanDrawing;
import org.pound.dsl.plan.draw.PlanSvg;
import org.pound.dsl.plan.draw.Pose;
import org.pound.dsl.plan.draw.SvgPainter;
import org.pound.dsl.plan.draw.Viewport;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.ModelFile;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;

/** One level of one text as the nodes of a diagram, and what each gesture on them does to that text. */
public final class LevelSheet {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 520;
    private static final int CORNER = 10;
    private static final int MEMBER = 22;
    private static final int TAG = 18;
    /** Pixels around a slab's outline, so that its stroke is not cut. */
    private static final int MARGIN = 3;
    /** Pixels. A new building starts as a square of about this size. */
    private static final double NEW_BUILDING = 70;
    private static final Pattern LEVEL = Pattern.compile("(?i)\\s*(?:level\\s*)?(\\d{1,4})(?:\\s.*)?");

    private final SitePlan plan;
    private final int level;
    private final Viewport view;

    /** Keeps an earlier view while the plan is still inside it, so that a drag does not change the scale. */
    public LevelSheet(SitePlan plan, int level, Optional<Viewport> earlier) {
        this.plan = plan;
        this.level = Math.max(1, Math.min(plan.levels().size(), level));
        Bounds bounds = plan.bounds();
        view = earlier.filter(old -> Stream.of(bounds.low(), bounds.high()).map(old::toScreen)
                .allMatch(at -> at.x() >= CORNER && at.x() <= WIDTH - CORNER && at.y() >= CORNER && at.y() <= HEIGHT
                - CORNER))
                .orElseGet(() -> Viewport.fitting(bounds, WIDTH, HEIGHT));
    }

    public SitePlan plan() {
        return plan;
    }

    public int level() {
        return level;
    }

    public Viewport view() {
        return view;
    }

    /** The nodes, from the back to the front. A notice, if there is one, takes the place of the level's title. */
    public List<Mark> marks(Optional<String> notice) {
        PlanDrawing drawing = new PlanDrawing(plan, level, view, Pose.REST);
        Backdrop backdrop = new Backdrop();
        drawing.draw(backdrop);
        List<Mark> marks = new ArrayList<>(List.of(new Mark(Mark.Kind.SHEET, Optional.empty(), new Mark.Box(0, 0, WIDTH,
                HEIGHT),
                "", "", backdrop.svg.picture("Plan", WIDTH, HEIGHT))));
        // A slab's node is a rectangle, so a small slab in a large one's corner or courtyard must lie on top.
        for (Slab slab : plan.slabsAt(level).stream().sorted(Comparator.comparingDouble(
                slab -> -Bounds.of(slab.contour().rings().get(0)).size().length())).toList()) {
            marks.add(outline(slab));
            slab.spots().stream().filter(spot -> spot.handle().kind() != Handle.Kind.BODY && spot.handle()
                    .kind() != Handle.Kind.EDGE)
                    .forEach(spot -> marks.add(point(spot)));
        }
        for (Slab slab : plan.slabsAt(level)) {
            backdrop.take(slab.name()).ifPresent(at -> marks.add(tag(Optional.of(Handle.body(slab.name(),
                    slab.floor())), at,
                    slab.name(), "Press F2 to rename it")));
        }
        for (Gap gap : plan.gapsAt(level)) {
            String width = PlanEdits.gapText(plan, gap.width());
            backdrop.take(width).ifPresent(at -> marks.add(tag(Optional.of(gap.handle()), at, width,
                    "Press F2 and type a gap to move " + gap.handle().other())));
        }
        String title = notice.orElse(PlanSvg.title(plan, level));
        marks.add(tag(Optional.empty(), new Point(Math.max(WIDTH, tagWidth(title)) / 2.0, HEIGHT + TAG), title,
                "Press F2 and type a level from 1 to " + plan.levels().size()));
        marks.sort(Comparator.comparing(Mark::kind));
        return marks;
    }

    private Mark outline(Slab slab) {
        Bounds bounds = Bounds.of(slab.contour().rings().get(0).stream().map(view::toScreen).toList());
        Point origin = new Point(Math.floor(bounds.low().x()) - MARGIN, Math.floor(bounds.low().y()) - MARGIN);
        Mark.Box box = new Mark.Box((int) origin.x(), (int) origin.y(), (int) Math.ceil(bounds.high().x() - origin.x())
                + MARGIN,
                (int) Math.ceil(bounds.high().y() - origin.y()) + MARGIN);
        SvgPainter svg = new SvgPainter();
        new PlanDrawing(plan, level, view.panned(origin.times(-1)), Pose.REST).outline(new Unfilled(svg), slab);
        String errors = plan.errors(slab.body()).stream().map(problem -> "Line " + problem.line() + ": "
                + problem.message())
                .collect(Collectors.joining("\n"));
        return new Mark(Mark.Kind.SLAB, Optional.of(Handle.body(slab.name(), slab.floor())), box, "",
                errors.isEmpty() ? "Drag to move all of " + slab.name() : errors, svg.picture(slab.name(), box.width(),
                box.height()));
    }

    private Mark point(Spot spot) {
        boolean corner = spot.handle().kind() != Handle.Kind.MEMBER && spot.handle().kind() != Handle.Kind.CENTRE;
        int size = corner ? CORNER : MEMBER;
        SvgPainter svg = new SvgPainter();
        if (corner) {
            svg.area(List.of(Ring.rectangle(new Point(2, 2), new Point(size - 2, size - 2)).corners()), Ink.SLAB);
        }
        return new Mark(corner ? Mark.Kind.CORNER : Mark.Kind.MEMBER, Optional.of(spot.handle()),
                Mark.Box.around(view.toScreen(spot.at()), size, size), "", "The " + spot.noun() + " at " + edits()
                .label(spot.handle())
                        + ", on " + edits().reach(spot.handle()), svg.picture(spot.noun(), size, size));
    }

    private static Mark tag(Optional<Handle> handle, Point at, String label, String tooltip) {
        return new Mark(Mark.Kind.TAG, handle, Mark.Box.around(at, tagWidth(label), TAG), label, tooltip, "");
    }

    private static int tagWidth(String label) {
        return (int) (Painter.LETTER * label.length()) + 2 * CORNER;
    }

    private PlanEdits edits() {
        return new PlanEdits(plan, Scope.RANGE);
    }

    private Picker picker() {
        return new Picker(plan, level, 1 / view.scale());
    }

    /** Where the spot of a node that was dragged by some pixels lands on the site; nowhere if it cannot be dragged. */
    private Optional<Point> landing(Handle handle, Point pixels) {
        return plan.spot(handle).map(spot -> picker().dragged(spot, new Point(pixels.x(), -pixels.y())
                .times(1 / view.scale()), true));
    }

    /** The text after some nodes were dragged. A body takes its own corners and members with it. */
    public String dragged(Map<Handle, Point> pixels) {
        ModelFile file = plan.file();
        for (Map.Entry<Handle, Point> drag : pixels.entrySet()) {
            Handle handle = drag.getKey();
            Optional<Point> landing = landing(handle, drag.getValue());
            if (landing.isPresent() && (handle.kind() == Handle.Kind.BODY
                    || !pixels.containsKey(Handle.body(handle.body(), handle.floor())))) {
                file = ModelFile.parse(file.path(), Edit.apply(file.text(),
                        new PlanEdits(SitePlan.sketch(file), Scope.RANGE).move(handle, landing.get())));
            }
        }
        return file.text();
    }

    /**
     * A selected node's resize handles cover what is under them, so a resize counts as a drag of that corner or edge.
     */
    public Map<Handle, Point> grabbed(Point from, Point to) {
        return new Picker(plan, level, 2 / view.scale()).at(view.toSite(from)).stream()
                .filter(handle -> handle.kind() != Handle.Kind.BODY).findFirst()
                .map(handle -> Map.of(handle, to.minus(from))).orElse(Map.of());
    }

    /** Adds a corner on the edge at a pixel. */
    public List<Edit> addCorner(Point pixel) {
        Handle edge = picked(pixel, Handle.Kind.EDGE, "click on a straight edge to add a corner there");
        return edits().addCorner(edge, picker().onEdge(edge, view.toSite(pixel)));
    }

    public List<Edit> addSpring(Point pixel) {
        return edits().addSpring(picked(pixel, Handle.Kind.BODY, "click inside a building to add a spring there"),
                picker().snapped(view.toSite(pixel)));
    }

    /** Adds a square building, as high as this level, around a pixel. */
    public List<Edit> addBuilding(Point pixel) {
        double half = Picker.roundStep(plan, NEW_BUILDING / view.scale() / 2);
        Point middle = picker().snapped(view.toSite(pixel));
        return edits().addBuilding(List.of(middle.minus(new Point(half, half)), middle.plus(new Point(half, half))),
                level);
    }

    private Handle picked(Point pixel, Handle.Kind kind, String advice) {
        return picker().at(view.toSite(pixel)).stream().filter(handle -> handle.kind() == kind).findFirst()
                .orElseThrow(() -> new IllegalArgumentException(advice));
    }

    public List<Edit> remove(Mark mark) {
        return edits().remove(mark.handle().filter(handle -> handle.kind() != Handle.Kind.JOINT)
                .orElseThrow(() -> new IllegalArgumentException(
                "only a corner, a member, a building or a wall can be deleted")));
    }

    /** What the user edits for a node: a name, a gap, a position, or the level's number. */
    public String editable(Mark mark) {
        return mark.handle().map(edits()::label).orElse(Integer.toString(level));
    }

    public List<Edit> relabel(Handle handle, String text) {
        return edits().relabel(handle, text);
    }

    /** The level that the user typed as the title. */
    public int levelNamed(String text) {
        Matcher number = LEVEL.matcher(text);
        int typed = number.matches() ? Integer.parseInt(number.group(1)) : 0;
        if (typed < 1 || typed > plan.levels().size()) {
            throw new IllegalArgumentException("type a level from 1 to " + plan.levels().size());
        }
        return typed;
    }

    /**
     * The whole drawing but for the names and the gaps' widths, whose places it keeps for labels that can be edited.
     */
    private final class Backdrop implements Painter {
        private final SvgPainter svg = new SvgPainter();
        private final Map<String, Deque<Point>> places = new HashMap<>();

        Backdrop() {
            plan.slabsAt(level).forEach(slab -> places.put(slab.name(), new ArrayDeque<>()));
            plan.gapsAt(level).forEach(gap -> places.put(PlanEdits.gapText(plan, gap.width()), new ArrayDeque<>()));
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
