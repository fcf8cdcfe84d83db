package org.pound.dsl.importing.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.pound.dsl.importing.draft.Choice;
import org.pound.dsl.importing.draft.DraftBuilding;
import org.pound.dsl.importing.draft.DraftFloor;
import org.pound.dsl.importing.draft.Notes;
import org.pound.dsl.importing.draft.Options;
import org.pound.dsl.importing.draft.Plans;
import org.pound.dsl.importing.draft.Setting;
import org.pound.dsl.source.Limits;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.ShapeException;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.TextException;

/** The buildings that the user picks from a map, in metres and as they are drawn. */
public final class StreetMap {
    private static final double USUAL_REACH = 1;
    private static final int USUAL_STOREYS = 3;
    private static final int MOST_CORNERS = 5000;
    /** Metres. Farther from its origin, the local plane shortens lengths by more than 0.1 mm in a metre. */
    private static final double FARTHEST = 90_000;
    /** The share of a self-crossing outline that its largest loop must hold to stand for it. */
    private static final double MOSTLY = 0.9;
    private static final int LONGEST_ID = 11;

    private final Options options;
    private final Notes notes;
    private final Survey survey;
    private final List<Footprint> all;
    private final Projection projection;

    public StreetMap(String text, Options options, Notes notes) throws TextException {
        this.options = options;
        this.notes = notes;
        String heights = options.texts(Setting.HEIGHTS).stream().map(Tags::key).findFirst().orElse("");
        survey = text.stripLeading().startsWith("<") ? Osm.read(text, heights) : GeoJson.read(text, heights);
        all = survey.buildings();
        if (all.isEmpty()) {
            throw new TextException(0, "the map has no building's outline" + (survey.skipped().isEmpty() ? ""
                    : " but " + Notes.list(survey.skipped())) + "; export polygons, with all their nodes");
        }
        if (!heights.isEmpty() && all.stream().allMatch(each -> each.tags().height().isEmpty())) {
            throw new TextException(0, "no building has a height under '" + options.texts(Setting.HEIGHTS).get(0)
                    + "'");
        }
        projection = Projection.of(survey.system(), all, options.number(Setting.UNIT), notes);
    }

    /** Every building, or those in the stated area. */
    public List<Choice> choices() {
        return inArea().stream().map(each -> new Choice(each.id(), Stream.of(each.tags().label(), stated(each.tags()),
                "at " + Figures.of(centre(each).x(), 9) + "," + Figures.of(centre(each).y(), 9))
                .filter(part -> !part.isEmpty()).collect(Collectors.joining("; ")))).toList();
    }

    private static String stated(Tags tags) {
        return ((tags.height().isEmpty() ? "" : "height " + tags.height() + " ")
                + (tags.levels().isEmpty() ? "" : "levels " + tags.levels())).strip();
    }

    private static Point centre(Footprint footprint) {
        return new Point(footprint.box().centre().x, footprint.box().centre().y);
    }

    private List<Footprint> inArea() {
        return options.numbers(Setting.AREA).map(box -> new Envelope(box[0], box[2], box[1], box[3]))
                .map(box -> all.stream().filter(each -> box.contains(each.box().centre())).toList()).orElse(all);
    }

    public List<DraftBuilding> buildings() throws TextException {
        List<Footprint> picked = new ArrayList<>();
        for (String name : options.texts(Setting.BUILDING)) {
            picked.add(named(name));
        }
        List<Footprint> chosen = picked.isEmpty() ? inArea() : around(picked);
        Envelope box = new Envelope();
        (chosen.isEmpty() ? all : chosen).forEach(each -> box.expandToInclude(each.box()));
        if (chosen.isEmpty() || chosen.size() > Limits.BUILDINGS) {
            throw new TextException(0, (chosen.isEmpty() ? "no building has its centre in that area" : chosen.size()
                    + " buildings are more than a model's limit of " + Limits.BUILDINGS) + "; pick one with its "
                    + "neighbours, as with --building " + Notes.brief(all.get(0).id()) + " (--list shows them), or an "
                    + "--area within " + Arrays.stream(new double[] {box.getMinX(), box.getMinY(), box.getMaxX(),
                        box.getMaxY()}).mapToObj(side -> Figures.of(side, 9))
                    .collect(Collectors.joining(",")));
        }
        Point origin = options.numbers(Setting.ORIGIN).map(stated -> new Point(stated[0], stated[1]))
                .orElse(projection.originNear(new Point(box.centre().x, box.centre().y)));
        notes.tell(projection.describe(survey.system(), origin));
        if (chosen.size() < all.size()) {
            notes.tell(chosen.size() + " of the map's " + all.size() + " buildings are taken. Those at the edge lack "
                    + "their other neighbours.");
        }
        if (survey.others() > 0) {
            notes.tell("Left out, as open roofs, ruins or not tagged as buildings: " + survey.others() + " outlines.");
        }
        return drafts(chosen, picked, origin);
    }

    private Footprint named(String name) throws TextException {
        if (name.matches("#\\d{1,7}") && Integer.parseInt(name.substring(1)) < all.size()) {
            return all.get(Integer.parseInt(name.substring(1)));
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        List<Predicate<Footprint>> tests = List.of(each -> each.id().equalsIgnoreCase(name),
                each -> each.tags().label().equalsIgnoreCase(name),
                each -> each.id().toLowerCase(Locale.ROOT).endsWith(wanted.replaceFirst("^(?:b|way/)(?=.)", ""))
                        && wanted.length() > 3,
                each -> (" " + each.tags().label().toLowerCase(Locale.ROOT)).contains(" " + wanted));
        for (Predicate<Footprint> test : tests) {
            List<Footprint> found = all.stream().filter(test).toList();
            if (found.size() > 1) {
                throw new TextException(0, "'" + name + "' fits several buildings: " + Notes.list(found.stream()
                        .map(each -> each.id() + " " + each.tags().label()).toList()) + "; name one, or an --area");
            } else if (found.size() == 1) {
                return found.get(0);
            }
        }
        throw new TextException(0, "the map has no building '" + name + "'; --list shows their ids, and #0 "
                + "stands for the first in the file");
    }

    /** The picked buildings, those within reach of them, and any in the stated area. */
    private List<Footprint> around(List<Footprint> picked) {
        double reach = options.number(Setting.REACH).orElse(USUAL_REACH);
        List<Footprint> chosen = new ArrayList<>(options.texts(Setting.AREA).isEmpty() ? List.of() : inArea());
        for (Footprint own : picked) {
            Point origin = centre(own);
            Geometry plan = Plans.union(polygons(own, origin).stream().map(GeometryFixer::fix).toList());
            all.stream().filter(each -> each == own || isNear(each, origin, plan, reach)).forEach(chosen::add);
        }
        return chosen.stream().distinct().toList();
    }

    private boolean isNear(Footprint other, Point origin, Geometry plan, double reach) {
        Envelope box = other.box();
        Point low = projection.metres(new Point(box.getMinX(), box.getMinY()), origin);
        Point high = projection.metres(new Point(box.getMaxX(), box.getMaxY()), origin);
        return new Envelope(low.x(), high.x(), low.y(), high.y()).distance(plan.getEnvelopeInternal()) <= reach + 1
                && polygons(other, origin).stream().anyMatch(polygon -> polygon.isWithinDistance(plan, reach));
    }

    private List<Polygon> polygons(Footprint footprint, Point origin) {
        return footprint.corners() > MOST_CORNERS ? List.of() : footprint.polygons().stream()
                .map(rings -> Plans.polygon(rings.stream().map(ring -> IntStream.range(0, ring.length / 2)
                .mapToObj(i -> projection.metres(new Point(ring[2 * i], ring[2 * i + 1]), origin)).toList()).toList()))
                .toList();
    }

    private List<DraftBuilding> drafts(List<Footprint> chosen, List<Footprint> picked, Point origin)
            throws TextException {
        List<DraftBuilding> drafts = new ArrayList<>();
        List<String> skipped = new ArrayList<>(survey.skipped());
        List<String> unknown = new ArrayList<>();
        int[] known = chosen.stream().mapToInt(each -> storeys(each.tags())).filter(count -> count > 0).sorted()
                .toArray();
        for (Footprint footprint : chosen) {
            String id = footprint.id().replaceFirst("^(?:way|relation)/", "");
            String name = DraftBuilding.nameFrom(id.length() > LONGEST_ID && id.matches(".*\\d{6}")
                    ? id.substring(id.length() - 6) : id);
            List<Outline> parts = outlines(footprint, origin, name);
            if (parts.isEmpty()) {
                String fault = footprint.corners() > MOST_CORNERS ? "has more than " + MOST_CORNERS + " corners"
                        : "crosses itself or has no area";
                if (picked.contains(footprint) || chosen.size() == 1) {
                    throw new TextException(0, "the outline of building " + Notes.brief(footprint.id()) + " " + fault
                            + "; mend it in the map");
                }
                skipped.add(footprint.id() + " (" + fault + ")");
                continue;
            }
            int storeys = storeys(footprint.tags());
            if (storeys == 0) {
                unknown.add(name);
                storeys = (int) options.number(Setting.STOREYS).orElse(known.length == 0 ? USUAL_STOREYS
                        : known[known.length / 2]);
            }
            for (int i = 0; i < parts.size(); i++) {
                drafts.add(draft(footprint, name + (parts.size() > 1 ? "_" + (i + 1) : ""), parts.get(i), storeys));
            }
        }
        notes.warn("these buildings of the map are left out", skipped);
        notes.warn("the map gives no height that Pound can use, so the storeys are " + (unknown.isEmpty()
                || options.number(Setting.STOREYS).isEmpty() ? "guessed (state --storeys, or the key with --heights)"
                : "as stated") + " for", unknown);
        notes.assume("The ground is level. Storeys are " + Figures.of(options.storeyHeight()) + " m high unless the "
                + "map gives both a height and a count, and the top one takes what is left of the height. So slabs "
                + "are level with their neighbours'; if they are not, slabs strike columns, which is worse.");
        notes.assume("Each floor has " + Figures.of(options.massPerArea() / 1000) + " t/m² of the outline as drawn.");
        return drafts;
    }

    private List<Outline> outlines(Footprint footprint, Point origin, String name) throws TextException {
        List<Geometry> sound = new ArrayList<>();
        for (Polygon polygon : polygons(footprint, origin)) {
            if (projection.kind() != Projection.Kind.GRID && polygon.getEnvelopeInternal().distance(
                    new Envelope(0, 0, 0, 0)) > FARTHEST) {
                throw new TextException(0, "building " + Notes.brief(footprint.id()) + " is over " + FARTHEST / 1000
                        + " km from the origin; pick a --building or an --area, and any --origin near it");
            }
            Geometry fixed = polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
            List<Polygon> loops = Plans.parts(fixed);
            if (loops.isEmpty() || loops.get(0).getArea() < MOSTLY * fixed.getArea()) {
                return List.of();
            }
            if (fixed != polygon) {
                notes.warn("the outline of " + name + " crosses or touches itself, and is mended; look at its plan");
            }
            sound.add(loops.get(0));
        }
        try {
            return Plans.parts(Plans.union(sound)).stream().map(part -> Plans.outline(part, name, notes)).toList();
        } catch (ShapeException unsound) {
            return List.of();
        }
    }

    private OptionalDouble height(Tags tags) {
        return tags.metres(projection.unit()).stream().filter(height -> height >= 1 && height <= 1000).findAny();
    }

    /** Zero if the map does not tell. */
    private int storeys(Tags tags) {
        return Math.min(Limits.FLOORS, tags.storeys() > 0 ? tags.storeys() : (int) height(tags).stream()
                .map(height -> Math.max(1, Math.rint(height / options.storeyHeight()))).sum());
    }

    private DraftBuilding draft(Footprint footprint, String name, Outline outline, int storeys) {
        Tags tags = footprint.tags();
        double total = height(tags).orElse(storeys * options.storeyHeight());
        double each = tags.storeys() > 0 || storeys == Limits.FLOORS ? total / storeys : options.storeyHeight();
        if (tags.storeys() > 0 && height(tags).isPresent() && (each < 2 || each > 7)) {
            notes.warn(name + " has " + stated(tags) + ", which makes storeys of " + Figures.of(each, 3) + " m; check "
                    + "the unit of the height");
        }
        List<DraftFloor> floors = IntStream.rangeClosed(1, storeys).mapToObj(floor -> new DraftFloor(floor < storeys
                ? each : total - (storeys - 1) * each, outline.area() * options.massPerArea(), outline)).toList();
        String source = Optional.of(stated(tags)).filter(words -> storeys(tags) > 0).map(words -> "The map gives "
                + words + (tags.heightKey().matches("|height") ? "" : " (" + tags.heightKey() + ")") + ".")
                .orElse("Its storeys are assumed, since the map gives " + (stated(tags).isEmpty() ? "no height"
                        : stated(tags)) + ".");
        return new DraftBuilding(name, List.of(Notes.brief(footprint.id()) + (tags.label().isEmpty() ? "" : ", "
                + tags.label()) + ": " + Figures.of(outline.area()) + " m² about " + outline.centroid() + ". "
                + source), 0, floors, OptionalDouble.empty());
    }
}
