package org.pound.diagrams.sirius;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pound.dsl.plan.Fields;
import org.pound.dsl.plan.GroupEdits;
import org.pound.dsl.plan.PlanEdits;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.plan.Spot;
import org.pound.dsl.source.Edit;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;
import org.pound.results.plan.Layer;
import org.pound.results.plan.Picker;
import org.pound.results.plan.Viewport;

/** One level of one text as a diagram shows it, and what each gesture on it does to that text. */
public final class LevelSheet {
    /** Pixels. A new building starts as a square of about this size. */
    private static final double NEW_BUILDING = 70;
    private static final Pattern LEVEL = Pattern.compile("(?i)\\s*(?:level\\s*)?(\\d{1,4})(?:\\s.*)?");

    private final SitePlan plan;
    private final int level;
    private final Look look;
    private final Viewport view;

    public LevelSheet(SitePlan plan, int level, Look look) {
        this(plan, level, look, Optional.empty());
    }

    /** Keeps an earlier view while the plan is still inside it, so that a drag does not change the scale. */
    private LevelSheet(SitePlan plan, int level, Look look, Optional<Viewport> earlier) {
        this.plan = plan;
        this.level = Math.max(1, Math.min(plan.levels().size(), level));
        this.look = look;
        Bounds bounds = plan.bounds();
        Point size = look.size();
        view = earlier.filter(old -> new Point(old.width(), old.height()).equals(size)
                && Stream.of(bounds.low(), bounds.high()).map(old::toScreen).allMatch(
                        at -> Math.min(Math.min(at.x(), size.x() - at.x()), Math.min(at.y(), size.y() - at.y()))
                                >= Marks.CORNER))
                .orElseGet(() -> Viewport.fitting(bounds, size.x(), size.y()));
    }

    /** The same elevation of a changed text. */
    public LevelSheet with(SitePlan fresh) {
        return new LevelSheet(fresh, fresh.levelNear(plan.elevation(level)), look, Optional.of(view));
    }

    public LevelSheet with(Look other) {
        return new LevelSheet(plan, level, other, Optional.of(view));
    }

    public LevelSheet at(int otherLevel) {
        return new LevelSheet(plan, otherLevel, look, Optional.of(view));
    }

    public SitePlan plan() {
        return plan;
    }

    public int level() {
        return level;
    }

    public Look look() {
        return look;
    }

    public Viewport view() {
        return view;
    }

    /** The nodes, from the back to the front. A notice, if there is one, takes the place of the level's title. */
    public List<Mark> marks(Optional<String> notice) {
        return new Marks(this).all(notice);
    }

    private PlanEdits edits() {
        return new PlanEdits(plan, look.scope());
    }

    private Picker picker() {
        return new Picker(plan, level, 1 / view.scale());
    }

    /** Moves things that were dragged together by some pixels. The first of them that is a point snaps. */
    public List<Edit> dragged(List<Handle> handles, Point pixels) {
        Point shift = new Point(pixels.x(), -pixels.y()).times(1 / view.scale());
        List<Spot> spots = handles.stream().flatMap(handle -> plan.spot(handle).stream()).toList();
        return spots.stream().min(Comparator.comparing(spot -> spot.handle().kind() == Handle.Kind.EDGE))
                .map(lead -> new GroupEdits(plan, look.scope()).move(handles,
                        picker().dragged(lead, shift, true).minus(lead.at()))).orElse(List.of());
    }

    /** What is drawn at a pixel, best first, whatever the rectangles of the nodes there. */
    public List<Handle> at(Point pixel) {
        return picker().at(view.toSite(pixel)).stream()
                .filter(handle -> handle.kind() != Handle.Kind.MEMBER || look.layers().contains(Layer.MEMBERS))
                .filter(handle -> handle.kind() != Handle.Kind.CENTRE || look.layers().contains(Layer.CENTRES))
                .toList();
    }

    /** The corner or the edge that a selected node's frame covers at a pixel, which a drag from there means. */
    public Optional<Handle> grabbed(Point pixel) {
        return new Picker(plan, level, 2 / view.scale()).at(view.toSite(pixel)).stream()
                .filter(handle -> handle.kind() != Handle.Kind.BODY).findFirst();
    }

    public List<Fields.Field> fields(Handle handle) {
        return new Fields(plan, look.scope()).of(handle);
    }

    /** Takes a value that was typed into one of the {@link #fields}. */
    public List<Edit> change(Handle handle, int field, String text) {
        return fields(handle).stream().skip(field).findFirst()
                .orElseThrow(() -> new IllegalArgumentException("that is no longer in the text")).change().apply(text);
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

    public List<Edit> remove(List<Mark> marks) {
        return new GroupEdits(plan, look.scope()).remove(marks.stream().map(mark -> mark.handle().orElseThrow(
                () -> new IllegalArgumentException("only corners, members, buildings and walls can be deleted")))
                .toList());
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
}
