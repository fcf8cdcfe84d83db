package org.pound.dsl.importing.dxf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.pound.dsl.importing.draft.Choice;
import org.pound.dsl.importing.draft.DraftBuilding;
import org.pound.dsl.importing.draft.DraftFloor;
import org.pound.dsl.importing.draft.Notes;
import org.pound.dsl.importing.draft.Options;
import org.pound.dsl.importing.draft.Plans;
import org.pound.dsl.importing.draft.Setting;
import org.pound.dsl.source.Limits;
import org.pound.dsl.source.Spelling;
import org.pound.dsl.units.Dimension;
import org.pound.engine.geometry.Edge;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.geometry.ShapeException;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/**
 * The buildings on some layers of a drawing. An outline within another is its courtyard, and outlines above each other
 * are the floors of one building.
 */
public final class Drawing {
    private static final int USUAL_STOREYS = 3;
    /** The share of a layer's size within which ends meet, where that is less than 5 mm or the unit is unknown. */
    private static final double JOINING = 5e-4;
    private static final int MOST_OUTLINES = 2000;
    private static final int MOST_CORNERS = 5000;
    /** Metres. The largest outline of a plan is usually between these widths. */
    private static final double NARROWEST = 3;
    private static final double WIDEST = 250;
    /** Metres. A lowest slab above this is on a survey's datum, not on the ground's. */
    private static final double TALLEST_STOREY = 12;

    private record Slab(String handle, Outline outline, Polygon plan, double elevation, double thickness) {
    }

    private final Options options;
    private final Notes notes;
    private final List<String> holes = new ArrayList<>();
    private final Optional<String> declared;
    private final Map<String, Layers.Layer> layers;

    public Drawing(Lines lines, Options options, Notes notes) throws TextException {
        this.options = options;
        this.notes = notes;
        DxfFile file = new DxfFile(lines);
        declared = file.unit();
        layers = Layers.of(file);
    }

    /** The layers that hold an outline. */
    public List<Choice> choices() {
        List<Choice> choices = new ArrayList<>();
        layers.forEach((name, layer) -> {
            List<Trace> loops = levels(layer.traces(), box(layer.traces()).maxExtent() * JOINING).stream()
                    .flatMap(level -> level.loops().stream()).toList();
            loops.stream().map(loop -> box(List.of(loop))).max(Comparator.comparingDouble(Envelope::getArea))
                    .ifPresent(box -> choices.add(new Choice(name, loops.size() + (loops.size() == 1 ? " outline of "
                    : " outlines, up to ") + Plans.size(box).replaceFirst(" m$", " units"))));
        });
        return choices;
    }

    private static Envelope box(List<Trace> traces) {
        Envelope box = new Envelope();
        traces.forEach(trace -> trace.flattened().points().forEach(point -> box.expandToInclude(point.x(), point.y())));
        return box;
    }

    private static List<Loops> levels(List<Trace> traces, double tolerance) {
        List<Loops> levels = new ArrayList<>();
        List<Trace> sorted = traces.stream().sorted(Comparator.comparingDouble(Trace::elevation)).toList();
        for (int from = 0, to = 1; to <= sorted.size() && tolerance > 1e-12; to++) {
            if (to == sorted.size() || sorted.get(to).elevation() > sorted.get(from).elevation() + tolerance) {
                levels.add(new Loops(sorted.subList(from, to), tolerance));
                from = to;
            }
        }
        return levels;
    }

    private TextException askForLayer(String cause) {
        List<Choice> choices = choices();
        return new TextException(0, choices.isEmpty() ? "the drawing has no closed outline on any layer; draw each "
                + "slab as a closed polyline" : cause + "; name the layer of the slabs with --layer: " + Notes.list(
                choices.stream().map(choice -> "'" + choice.name() + "' (" + choice.description() + ")").toList()));
    }

    public List<DraftBuilding> buildings() throws TextException {
        List<String> names = options.texts(Setting.LAYER);
        if (names.isEmpty()) {
            names = choices().stream().map(Choice::name).filter(layers::containsKey).toList();
            if (names.size() != 1) {
                throw askForLayer("several layers hold outlines");
            }
        }
        List<Trace> traces = new ArrayList<>();
        for (String name : names) {
            if (!layers.containsKey(name)) {
                throw askForLayer("the drawing has nothing on a layer '" + name + "'");
            }
            traces.addAll(layers.get(name).traces());
            notes.warn("on layer " + name + ", these give no level line and are left out", layers.get(name).skipped()
                    .entrySet().stream().map(kind -> kind.getValue() + " " + kind.getKey()).toList());
        }
        Envelope box = box(traces);
        String unit = options.texts(Setting.UNIT).stream().findFirst().or(() -> declared).orElseThrow(
                () -> new TextException(0, "the drawing does not say its unit, and is " + Plans.size(box)
                .replaceFirst(" m$", " units") + " in size; state --unit m, cm, mm, ft or in"));
        double size = Dimension.LENGTH.size(unit);
        List<Loops> levels = levels(traces, Math.min(Tolerances.SURVEY / size, box.maxExtent() * JOINING));
        List<Trace> loops = levels.stream().flatMap(level -> level.loops().stream()).toList();
        if (loops.isEmpty()) {
            throw askForLayer("no lines on " + Notes.list(names) + " close within 5 mm");
        }
        if (loops.size() > MOST_OUTLINES) {
            throw new TextException(0, "there are more than the limit of " + MOST_OUTLINES + " outlines on "
                    + Notes.list(names) + "; put the slabs on a layer of their own");
        }
        tellSize(names, loops, unit);
        int unused = levels.stream().mapToInt(Loops::unused).sum();
        if (unused > 0) {
            notes.warn("loose lines that close no outline within 5 mm are left out: " + unused);
        }
        if (levels.stream().anyMatch(Loops::merged)) {
            notes.warn("some loose lines branch or cross, and all that they enclose is taken as one outline; if there "
                    + "is a joint within it, draw each side as a closed polyline");
        }
        return stacked(slabs(levels, size));
    }

    private void tellSize(List<String> names, List<Trace> loops, String unit) throws TextException {
        Envelope largest = loops.stream().map(loop -> box(List.of(loop)))
                .max(Comparator.comparingDouble(Envelope::getArea)).orElseThrow();
        boolean stated = !options.texts(Setting.UNIT).isEmpty();
        String words = "the largest outline on " + Notes.list(names) + " is " + size(largest, unit) + ", in "
                + (stated ? unit + " as stated" : "the drawing's own unit of " + unit);
        notes.tell("T" + words.substring(1) + (stated ? "." : ". That unit is often wrong; if so, state --unit."));
        double width = largest.maxExtent() * Dimension.LENGTH.size(unit);
        if (width >= NARROWEST && width <= WIDEST) {
            return;
        }
        List<String> better = Stream.of("m", "cm", "mm", "ft", "in").filter(other -> largest.maxExtent()
                * Dimension.LENGTH.size(other) >= NARROWEST && largest.maxExtent() * Dimension.LENGTH.size(other)
                <= WIDEST).map(other -> "--unit " + other + " (" + size(largest, other) + ")").toList();
        String doubt = words + ", which is no size for a building; " + (better.isEmpty() ? "these may be columns, so "
                + "check the layer and the --unit" : "try " + Spelling.choices(better));
        if (width > 8 * WIDEST) {
            throw new TextException(0, doubt);
        }
        notes.warn(doubt);
    }

    private static String size(Envelope box, String unit) {
        double size = Dimension.LENGTH.size(unit);
        return Plans.size(new Envelope(0, box.getWidth() * size, 0, box.getHeight() * size));
    }

    private List<Slab> slabs(List<Loops> levels, double unit) {
        List<Slab> slabs = new ArrayList<>();
        List<String> unsound = new ArrayList<>();
        for (Loops level : levels) {
            List<Slab> loops = new ArrayList<>();
            for (Trace loop : level.loops()) {
                if (loop.points().size() > MOST_CORNERS) {
                    unsound.add(loop.handle() + " (more than " + MOST_CORNERS + " corners)");
                    continue;
                }
                try {
                    loops.add(slab(loop.mapped(point -> point.times(unit), 0, unit)));
                } catch (ShapeException fault) {
                    unsound.add(loop.handle() + " (" + fault.getMessage().replaceFirst(";.*", "") + ")");
                }
            }
            loops.sort(Comparator.<Slab>comparingLong(slab -> -Math.round(1e9 * slab.outline().area()))
                    .thenComparing(Slab::handle));
            int first = slabs.size();
            loops.forEach(loop -> nest(loop, slabs.subList(first, slabs.size())));
        }
        notes.warn("these outlines lie within another, and are taken as holes in its slab", holes);
        notes.warn("these outlines are unsound, and left out", unsound);
        return slabs;
    }

    private Slab slab(Trace loop) {
        List<Edge> edges = new ArrayList<>();
        Point from = loop.start();
        for (int i = 0; i < loop.bulges().size(); i++) {
            Point to = i + 1 == loop.bulges().size() ? loop.start() : loop.points().get(i + 1);
            if (from.distance(to) >= Tolerances.TOUCH) {
                edges.add(new Edge(from, to, 4 * StrictMath.atan(loop.bulges().get(i))));
                from = to;
            }
        }
        Outline outline = Outline.of(new Ring(edges));
        if (edges.size() > Limits.CORNERS) {
            outline = Plans.outline(Plans.polygon(outline), "outline " + loop.handle(), notes);
        }
        return new Slab(loop.handle(), outline, Plans.polygon(outline), loop.elevation(), loop.thickness());
    }

    /** Adds a loop to the larger ones of its level: as a hole, as a slab, or not at all if it is drawn twice. */
    private void nest(Slab loop, List<Slab> level) {
        for (int i = 0; i < level.size(); i++) {
            Slab around = level.get(i);
            if (!around.plan().getEnvelopeInternal().intersects(loop.plan().getEnvelopeInternal())
                    || Plans.common(around.plan(), loop.plan()).getArea() < 0.999 * loop.plan().getArea()) {
                continue;
            }
            if (loop.outline().area() > 0.999 * around.outline().area()) {
                return;
            }
            try {
                Outline holed = new Outline(around.outline().outer(), Stream.concat(around.outline().holes().stream(),
                        Stream.of(loop.outline().outer())).toList());
                level.set(i, new Slab(around.handle(), holed, Plans.polygon(holed), around.elevation(),
                        around.thickness()));
                holes.add(loop.handle() + " (" + Figures.of(loop.outline().area()) + " m² about "
                        + loop.outline().centroid() + ")");
            } catch (ShapeException touches) {
                notes.warn("outline " + loop.handle() + " lies within " + around.handle() + " and meets its edge, so "
                        + "it is left out");
            }
            return;
        }
        level.add(loop);
    }

    private List<DraftBuilding> stacked(List<Slab> slabs) throws TextException {
        List<List<Slab>> stacks = new ArrayList<>();
        for (Slab slab : slabs) {
            List<List<Slab>> under = stacks.stream().filter(stack -> isOver(slab, stack.get(0))
                    || isOver(slab, stack.get(stack.size() - 1))).toList();
            if (under.size() > 1 || under.size() == 1 && under.get(0).get(under.get(0).size() - 1).elevation()
                    > slab.elevation() - Tolerances.LEVEL) {
                throw new TextException(0, "outline " + slab.handle() + " spans two buildings, or shares its level "
                        + "with another over the same one; a building has one slab at a level, so put each tower on a "
                        + "layer of its own");
            }
            if (under.isEmpty()) {
                stacks.add(new ArrayList<>(List.of(slab)));
            } else {
                under.get(0).add(slab);
            }
        }
        notes.assume("Each floor has " + Figures.of(options.massPerArea() / 1000) + " t/m² of the outline as drawn.");
        return IntStream.range(0, stacks.size()).mapToObj(i -> building(stacks.get(i), i + 1)).toList();
    }

    private static boolean isOver(Slab upper, Slab lower) {
        if (upper.elevation() < lower.elevation() + Tolerances.LEVEL
                || !upper.plan().getEnvelopeInternal().intersects(lower.plan().getEnvelopeInternal())) {
            return false;
        }
        Geometry common = Plans.common(upper.plan(), lower.plan());
        return common.getArea() > 0.25 * Math.min(upper.plan().getArea(), lower.plan().getArea());
    }

    private DraftBuilding building(List<Slab> stack, int number) {
        Slab lowest = stack.get(0);
        List<DraftFloor> floors = new ArrayList<>();
        double base = 0;
        if (stack.size() == 1) {
            double drawn = lowest.thickness() > 2 ? lowest.thickness() : 0;
            int storeys = (int) options.number(Setting.STOREYS).orElse(drawn > 0 ? Math.min(Limits.FLOORS,
                    Math.max(1, Math.rint(drawn / options.storeyHeight()))) : USUAL_STOREYS);
            double height = drawn > 0 ? drawn / storeys : options.storeyHeight();
            IntStream.range(0, storeys).forEach(i -> floors.add(floor(lowest, height)));
            if (drawn > 0) {
                notes.assume("An outline's thickness is its building's height, in equal storeys on level ground.");
            } else if (options.texts(Setting.STOREYS).isEmpty()) {
                notes.warn("an outline at one level gives no height, so " + storeys + " storeys of "
                        + Figures.of(height) + " m are guessed; state --storeys");
            } else {
                notes.assume("An outline at one level has " + storeys + " storeys of " + Figures.of(height)
                        + " m, on level ground.");
            }
        } else {
            boolean onGround = lowest.elevation() < 0.3 * (stack.get(1).elevation() - lowest.elevation())
                    || lowest.elevation() > TALLEST_STOREY;
            base = onGround ? lowest.elevation() : 0;
            notes.assume(onGround ? "A lowest outline at " + Figures.of(base) + " m is the ground, not a floor."
                    : "The ground is at elevation 0.");
            for (int i = onGround ? 1 : 0; i < stack.size(); i++) {
                floors.add(floor(stack.get(i), stack.get(i).elevation() - (i == 0 ? 0 : stack.get(i - 1).elevation())));
            }
        }
        return new DraftBuilding("B" + (lowest.handle().isEmpty() ? String.valueOf(number) : "_" + lowest.handle()),
                List.of((lowest.handle().isEmpty() ? "" : "Handle " + stack.stream().map(Slab::handle)
                .collect(Collectors.joining(", ")) + ": ") + Figures.of(lowest.outline().area()) + " m² about "
                + lowest.outline().centroid() + "."), base, floors, OptionalDouble.empty());
    }

    private DraftFloor floor(Slab slab, double height) {
        return new DraftFloor(height, slab.outline().area() * options.massPerArea(), slab.outline());
    }
}
