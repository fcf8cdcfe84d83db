package org.pound.results.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.structure.Building;

/** Draws one level of a plan. */
public final class PlanDrawing {
    /** The least pixels between two grid lines. */
    private static final double GRID = 56;
    /** Pixels from a joint to the tail of each arrow, and from its end to its label. */
    private static final double ARROW = 15;
    /** A slab narrower than this many pixels is drawn without its marks. */
    private static final double TINY = 26;

    private final Layout plan;
    private final int level;
    private final double elevation;
    private final Viewport view;
    private final Pose pose;
    private final Set<Symbol> used = new TreeSet<>();
    private boolean handles;
    private Set<Layer> layers = EnumSet.allOf(Layer.class);

    public PlanDrawing(Layout plan, int level, Viewport view, Pose pose) {
        this.plan = plan;
        this.level = level;
        this.view = view;
        this.pose = pose;
        elevation = plan.elevation(level);
        handles = !pose.moves();
    }

    /** Leaves out the squares by which corners are dragged, for a picture that cannot be edited. */
    public PlanDrawing withoutHandles() {
        handles = false;
        return this;
    }

    /** Leaves out the layers that are not among these. */
    public PlanDrawing only(Set<Layer> shown) {
        layers = Set.copyOf(shown);
        return this;
    }

    /** Everything: the grid, other levels, slabs, members, joints, faults, impacts and the key. */
    public void draw(Painter painter) {
        grid(painter);
        List<? extends SlabLayout> shown = plan.slabsAt(level);
        for (Footing footing : layers.contains(Layer.MEMBERS) ? plan.footings() : List.<Footing>of()) {
            used.add(Symbol.FOUNDATION);
            painter.area(List.of(footing.corners().stream().map(corner -> view.toScreen(pose.place(footing.body(),
                    footing.elevation(), corner))).toList()), Ink.FOUNDATION);
        }
        Set<Contour> drawn = Collections.newSetFromMap(new IdentityHashMap<>());
        shown.stream().filter(slab -> !pose.moves()).forEach(slab -> drawn.add(slab.contour()));
        plan.slabs().filter(slab -> drawn.add(slab.contour())).forEach(slab -> painter.area(
                rings(slab, view::toScreen), slab.contour().outline().isPresent() ? Ink.GHOST : Ink.FAULT));
        shown.forEach(slab -> outline(painter, slab));
        shown.forEach(slab -> contents(painter, slab));
        plan.ties().stream().filter(tie -> layers.contains(Layer.MEMBERS) && pose.has(tie))
                .forEach(tie -> link(painter, tie));
        plan.gapsAt(level).stream().filter(gap -> layers.contains(Layer.GAPS)).forEach(gap -> dimension(painter, gap));
        faults(painter);
        for (Pose.Flash flash : layers.contains(Layer.IMPACTS) ? pose.flashes() : List.<Pose.Flash>of()) {
            used.add(Symbol.IMPACT);
            Symbol.star(painter, screen(flash.body(), flash.at()), 6 + 10 * flash.strength());
        }
        notes(painter);
    }

    /** One at another level is faint, and says where it is. */
    private void link(Painter painter, Tie tie) {
        Point from = view.toScreen(pose.place(tie.first(), tie.elevation(), tie.from()));
        Point to = view.toScreen(pose.place(tie.second(), tie.elevation(), tie.to()));
        Point label = (from.x() > to.x() ? from : to).plus(new Point(7, 0));
        if (plan.levelNear(tie.elevation()) != level) {
            painter.line(List.of(from, to), Ink.GHOST);
            painter.text(tie.name() + " at " + pose.level(plan, tie.elevation(), 4), label, false, Ink.GHOST);
            return;
        }
        used.add(Symbol.LINK);
        Symbol.link(painter, from, to);
        painter.text(tie.name(), label, false, Ink.DEVICE);
    }

    private Point screen(String body, Point at) {
        return view.toScreen(pose.place(body, elevation, at));
    }

    private static List<List<Point>> rings(SlabLayout slab, UnaryOperator<Point> place) {
        return slab.contour().rings().stream().map(ring -> ring.stream().map(place).toList()).toList();
    }

    private void grid(Painter painter) {
        Point low = view.toSite(new Point(0, view.height()));
        Point high = view.toSite(new Point(view.width(), 0));
        if (!(low.length() + high.length() < 1e8 * plan.unit())) {
            return;
        }
        double step = Picker.roundStep(plan, (GRID + (low.length() > 1e4 ? 30 : 0)) / view.scale());
        for (double x = Math.ceil(low.x() / step); x * step < high.x(); x++) {
            double across = Math.rint(view.toScreen(new Point(x * step, 0)).x()) + 0.5;
            painter.line(List.of(new Point(across, 0), new Point(across, view.height())), Ink.GRID);
            if (across > GRID / 2) {
                painter.text(plan.coordinate(x * step), new Point(across, Painter.LINE / 2 + 1), true, Ink.FAINT);
            }
        }
        for (double y = Math.ceil(low.y() / step); y * step < high.y(); y++) {
            double down = Math.rint(view.toScreen(new Point(0, y * step)).y()) + 0.5;
            painter.line(List.of(new Point(0, down), new Point(view.width(), down)), Ink.GRID);
            if (down > 1.5 * Painter.LINE && down < view.height() - 2 * Painter.LINE) {
                painter.text(plan.coordinate(y * step), new Point(3, down), false, Ink.FAINT);
            }
        }
        painter.text(plan.unitName(), new Point(3, Painter.LINE / 2 + 1), false, Ink.FAINT);
    }

    /** A slab's outline alone, in red if it crosses itself, overlaps another or has an error. */
    public void outline(Painter painter, SlabLayout slab) {
        boolean wrong = slab.contour().outline().isEmpty() || !plan.faults(slab.name()).isEmpty() || plan.overlaps()
                .stream().anyMatch(pair -> pair.first().equals(slab.name()) || pair.second().equals(slab.name()));
        painter.area(rings(slab, point -> screen(slab.name(), point)),
                wrong ? Ink.FAULT : slab.isWall() ? Ink.WALL : slab.liesAt(elevation) ? Ink.SLAB : Ink.STOREY);
    }

    /** A slab's members, corners, centres and name. */
    public void contents(Painter painter, SlabLayout slab) {
        Point size = Bounds.of(slab.contour().rings().get(0)).size().times(view.scale());
        Point middle = slab.contour().middle();
        boolean solid = slab.contour().contains(middle);
        Point name = screen(slab.name(), solid ? middle : inside(slab));
        if (Math.max(size.x(), size.y()) >= TINY) {
            marks(painter, slab);
            name = name.minus(new Point(0, slab.isWall() || !solid ? 0
                    : Math.min(size.y() / 3, Math.max(Painter.LINE, size.y() / 4))));
        }
        painter.text(slab.name(), name, true, Ink.TEXT);
    }

    /** For a slab that curls around its own middle: a point a little way in from its longest edge. */
    private Point inside(SlabLayout slab) {
        List<Point> ring = slab.contour().rings().get(0);
        return IntStream.range(0, ring.size()).boxed()
                .sorted(Comparator.comparingDouble(i -> -ring.get(i).distance(ring.get((i + 1) % ring.size()))))
                        .limit(1)
                .map(i -> ring.get(i).toward(ring.get((i + 1) % ring.size()), 0.5))
                .flatMap(edge -> DoubleStream.of(0.25, 0.1, 0.03, -0.1)
                        .mapToObj(share -> edge.toward(slab.contour().middle(), share)))
                .filter(slab.contour()::contains).findFirst().orElse(ring.get(0));
    }

    private void marks(Painter painter, SlabLayout slab) {
        if (layers.contains(Layer.MEMBERS)) {
            slab.supports().forEach(support -> members(painter, slab, support));
        }
        slab.spots().stream().filter(spot -> handles && Set.of(Handle.Kind.CORNER, Handle.Kind.VIA,
                Handle.Kind.RADIUS).contains(spot.handle().kind()))
                .forEach(spot -> Symbol.CORNER.draw(painter, screen(slab.name(), spot.at())));
        if (!slab.isWall()) {
            Optional<Building> building = plan.building(slab.name());
            Point mass = building.map(known -> known.centre(slab.floor())).or(slab::statedCentre)
                    .orElseGet(slab.contour()::middle);
            if (layers.contains(Layer.CENTRES)) {
                mark(painter, Symbol.MASS, slab, mass);
                building.filter(known -> !known.planar()).ifPresent(known -> mark(painter, Symbol.STIFFNESS, slab,
                        mass.plus(known.modes().stiffnessOffset(slab.floor()))));
            }
            slab.namedPoints().forEach(point -> {
                Point at = point.at();
                mark(painter, Symbol.POINT, slab, at);
                Point inward = screen(slab.name(), mass).minus(screen(slab.name(), at));
                painter.text(point.name(), screen(slab.name(), at).plus(new Point(
                        Math.copySign(8 + Painter.LETTER * point.name().length() / 2, inward.x()),
                        Math.copySign(12, inward.y()))), true, Ink.FAINT);
            });
        }
    }

    private void members(Painter painter, SlabLayout slab, Support support) {
        if (!support.line().isEmpty()) {
            painter.line(support.line().stream().map(point -> screen(slab.name(), point)).toList(),
                    support.kind() == Support.Kind.FRAME ? Ink.MEMBER
                            : support.kind() == Support.Kind.WALL ? Ink.FACE_WALL : Ink.THICK_MEMBER);
        }
        switch (support.kind()) {
            case WALL -> used.add(Symbol.WALL);
            case DAMPER -> support.feet().stream().filter(any -> pose.hasDampers(slab.name())).forEach(at -> {
                used.add(Symbol.DAMPER);
                Symbol.dashpot(painter, screen(slab.name(), at), Point.direction(-support.angle()));
            });
            case ISOLATOR -> support.feet().forEach(at -> mark(painter, Symbol.ISOLATOR, slab, at));
            case SPRING -> support.feet().forEach(at -> mark(painter, Symbol.SPRING, slab, at));
            default -> support.feet().forEach(at -> mark(painter, Symbol.COLUMN, slab, at));
        }
    }

    private void mark(Painter painter, Symbol symbol, SlabLayout slab, Point at) {
        used.add(symbol);
        symbol.draw(painter, screen(slab.name(), at));
    }

    /** Two arrows that point at the joint, and its width in a box between them. */
    private void dimension(Painter painter, Gap gap) {
        Optional<Pose.Label> label = pose.label(gap);
        if (label.filter(own -> own.text().isEmpty()).isPresent()) {
            return;
        }
        Point half = gap.normal().times(gap.width() / 2);
        Point normal = new Point(gap.normal().x(), -gap.normal().y());
        Point[] sides = {screen(gap.handle().body(), gap.at().minus(half)),
                screen(gap.handle().other(), gap.at().plus(half))};
        for (int side = 0; side < 2 && !pose.moves(); side++) {
            Point back = normal.times(2 * side - 1);
            Point barb = sides[side].plus(back.times(5));
            painter.line(List.of(sides[side], sides[side].plus(back.times(ARROW))), Ink.GAP);
            painter.line(List.of(barb.plus(back.left().times(3)), sides[side], barb.minus(back.left().times(3))),
                    Ink.GAP);
        }
        if (label.isPresent()) {
            boxed(painter, label.get().text(), labelPlace(gap), label.get().ink());
            return;
        }
        pose.opening(gap).ifPresent(opening -> {
            boolean closed = pose.moves() && opening <= Tolerances.TOUCH;
            boxed(painter, labelOf(gap, opening), labelPlace(gap), closed ? Ink.FAULT : Ink.GAP);
        });
    }

    private String labelOf(Gap gap, double opening) {
        if (!pose.moves()) {
            return pose.width(plan, opening);
        }
        return opening > Tolerances.TOUCH ? "open " + plan.gapText(opening)
                : opening < -Tolerances.TOUCH ? "overlap " + plan.gapText(-opening) : "in contact";
    }

    private Point labelPlace(Gap gap) {
        boolean upright = Math.abs(gap.normal().x()) >= Math.abs(gap.normal().y());
        return view.toScreen(gap.at()).plus(upright ? new Point(0, Painter.LINE)
                : new Point(5 * Painter.LETTER + 4, 0));
    }

    /** The joint whose label is at a point of the screen. */
    public Optional<Handle> jointAt(Point screen) {
        return plan.gapsAt(level).stream().filter(gap -> box(labelOf(gap, gap.width()), labelPlace(gap))
                .distance(new Bounds(screen, screen)) == 0).map(Gap::handle).findFirst();
    }

    private static Bounds box(String text, Point middle) {
        Point half = new Point(Painter.LETTER * text.length() / 2 + 7, Painter.LINE / 2);
        return new Bounds(middle.minus(half), middle.plus(half));
    }

    private static List<List<Point>> frame(Bounds box) {
        return List.of(List.of(box.low(), new Point(box.high().x(), box.low().y()), box.high(),
                new Point(box.low().x(), box.high().y())));
    }

    /** Draws a text in a box that hides what lies behind it. */
    public static void boxed(Painter painter, String text, Point middle, Ink ink) {
        painter.area(frame(box(text, middle)), Ink.PAPER);
        painter.area(frame(box(text, middle)), ink);
        painter.text(text, middle, true, ink);
    }

    private void faults(Painter painter) {
        plan.slabs().map(slab -> slab.contour().fault()).flatMap(Optional::stream).distinct()
                .forEach(at -> fault(painter, at, "bad outline"));
        plan.overlaps().forEach(overlap -> fault(painter, overlap.at(), "overlap"));
    }

    private void fault(Painter painter, Point at, String word) {
        painter.area(List.of(Symbol.regular(view.toScreen(at), 7, 16, 0)), Ink.FAULT);
        boxed(painter, word, view.toScreen(at).plus(new Point(0, Painter.LINE + 2)), Ink.FAULT);
    }

    /** The key to the marks that were drawn, and above it the caption and the first error in a building. */
    private void notes(Painter painter) {
        double x = 12;
        double y = view.height() - Painter.LINE / 2 - 3;
        for (Symbol symbol : used) {
            double width = 16 + 0.9 * Painter.LETTER * symbol.meaning().length() + (symbol == Symbol.DAMPER ? 16 : 8);
            if (x + width > view.width() + 8) {
                x = 12;
                y -= Painter.LINE;
            }
            symbol.draw(painter, new Point(x, y));
            painter.text(symbol.meaning(), new Point(x + 10, y), false, Ink.FAINT);
            x += width;
        }
        List<String> errors = plan.slabs().map(SlabLayout::name).distinct().flatMap(body -> plan.faults(body).stream())
                .limit(1).flatMap(this::wrapped).toList();
        List<String> lines = errors.isEmpty() ? pose.caption() : errors;
        for (int i = 0; i < lines.size(); i++) {
            painter.text(lines.get(i), new Point(6, y - (lines.size() - i) * Painter.LINE), false,
                    errors.isEmpty() ? Ink.TEXT : Ink.FAULT);
        }
    }

    private Stream<String> wrapped(String text) {
        int letters = (int) Math.max(20, view.width() / Painter.LETTER);
        return Pattern.compile("\\S.{0," + letters + "}(?=\\s|$)").matcher(text).results().map(line -> line.group());
    }

    /** Marks what is selected, under the joints' labels. */
    public void highlight(Painter painter, Handle handle) {
        plan.spot(handle).ifPresent(spot -> {
            switch (handle.kind()) {
                case BODY -> painter.area(rings(plan.slab(handle.body(), handle.floor()).orElseThrow(), view::toScreen),
                        Ink.SELECTED);
                case EDGE -> painter.line(plan.ends(handle).stream().map(view::toScreen).toList(), Ink.SELECTED);
                case MEMBER -> painter.area(List.of(Symbol.regular(view.toScreen(spot.at()), 8, 16, 0)), Ink.SELECTED);
                default -> painter.area(List.of(Symbol.regular(view.toScreen(spot.at()), 8, 4, 0.5)), Ink.SELECTED);
            }
        });
        plan.gapsAt(level).forEach(gap -> dimension(painter, gap));
        plan.gap(handle).ifPresent(
                gap -> painter.area(frame(box(labelOf(gap, gap.width()), labelPlace(gap))), Ink.SELECTED));
    }
}
