package org.pound.dsl.importing.etabs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.pound.dsl.importing.draft.DraftBuilding;
import org.pound.dsl.importing.draft.DraftFloor;
import org.pound.dsl.importing.draft.Notes;
import org.pound.dsl.importing.draft.Options;
import org.pound.dsl.importing.draft.Plans;
import org.pound.dsl.importing.etabs.Members.Lump;
import org.pound.dsl.source.Limits;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/** The buildings of an ETABS model: its slabs merged level by level, with the mass that lies nearest to each. */
public final class EtabsModel {
    /** Metres. Slabs that step by less are one floor. */
    private static final double STEP = 0.6;
    /** The share of the next slab up below which a slab is a landing. */
    private static final double LANDING = 0.2;

    private record Level(double z, Geometry plan) {
    }

    private final EtabsFile file;
    private final Members members;
    private final String name;
    private final Options options;
    private final Notes notes;

    private EtabsModel(EtabsFile file, Members members, String name, Options options, Notes notes) {
        this.file = file;
        this.members = members;
        this.name = name;
        this.options = options;
        this.notes = notes;
    }

    /** One building, or one for each part that no slab joins to the rest. */
    public static List<DraftBuilding> read(Lines lines, String stem, Options options, Notes notes)
            throws TextException {
        EtabsFile file = new EtabsFile(lines);
        MassSource source = MassSource.of(file);
        String name = DraftBuilding.nameFrom(stem);
        EtabsModel model = new EtabsModel(file, new Members(file, source), name, options, notes);
        List<DraftBuilding> buildings = model.buildings("Its mass is ETABS's: " + source.inWords() + ".");
        if (source.own(1, 1) > 1.001 && source.elements()) {
            notes.warn("the mass source of " + name + " takes the members and also a load pattern that holds their "
                    + "weight, so they count " + Figures.of(source.own(1, 1)) + " times, here as in ETABS");
        }
        model.tellWhatIsSkipped();
        return buildings;
    }

    private void tellWhatIsSkipped() throws TextException {
        int pinned = 0;
        int sprung = 0;
        List<String> held = new ArrayList<>();
        for (Statement point : file.all("POINTASSIGN")) {
            String restraint = EtabsFile.upper(point.text("RESTRAINT"));
            pinned += restraint.contains("UZ") && !(restraint.contains("RX") && restraint.contains("RY")) ? 1 : 0;
            sprung += point.words().stream().anyMatch(word -> word.startsWith("SPRING")) ? 1 : 0;
            if (restraint.matches(".*U[XY].*") && file.spot(point.at(0), point, 0).z() > file.base() + STEP) {
                held.add(point.at(1));
            }
        }
        if (pinned > 0) {
            notes.warn(name + " has " + pinned + " pinned bases, so its first storey is softer than the equal storeys "
                    + "here, and sways more; use ETABS's period, and state each storey's stiffness");
        }
        notes.warn(name + " is held above its base, but here sways freely at", held.stream().distinct().toList());
        notes.warn("the mass of " + name + " lacks these, which Pound cannot weigh", members.weightless());
        List<String> skipped = new ArrayList<>(sprung > 0 ? List.of(sprung + " springs") : List.of());
        new TreeMap<>(Map.of("LINKASSIGN", "links", "TENDONASSIGN", "tendons", "LINECURVEDATA", "lines of curved beams",
                "AREACURVEDATA", "lines of curved edges, which are taken as straight")).forEach((keyword, words) -> {
                    if (!file.all(keyword).isEmpty()) {
                        skipped.add(file.all(keyword).size() + " " + words);
                    }
                });
        notes.warn("these parts of " + name + " are skipped", skipped);
        notes.tell("Skipped in ETABS's model: the members' stiffness, flexible diaphragms, load cases and design "
                + "data.");
        if (file.all("END").isEmpty()) {
            notes.warn("the file of " + name + " has no END, so it may be cut short before its mass source");
        }
    }

    /** Groups things by height, from the lowest, leaving out those at the base. */
    private <T> List<List<T>> byHeight(List<T> things, ToDoubleFunction<T> height) {
        List<List<T>> groups = new ArrayList<>();
        for (T thing : things.stream().filter(each -> height.applyAsDouble(each) > file.base() + STEP / 3)
                .sorted(Comparator.comparingDouble(height)).toList()) {
            if (groups.isEmpty() || height.applyAsDouble(thing) > height.applyAsDouble(groups.get(groups.size() - 1)
                    .get(0)) + STEP) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(thing);
        }
        return groups;
    }

    private List<Level> levels() throws TextException {
        List<Level> levels = new ArrayList<>();
        for (List<Members.Slab> level : byHeight(members.slabs().stream().filter(Members.Slab::flat).toList(),
                Members.Slab::z)) {
            levels.add(new Level(level.stream().max(Comparator.comparingDouble(slab -> slab.plan().getArea()))
                    .orElseThrow().z(), Plans.sealed(Plans.union(level.stream().map(Members.Slab::plan).toList()),
                    Tolerances.SURVEY / 2)));
        }
        double top = levels.isEmpty() ? file.base() : levels.get(levels.size() - 1).z();
        for (List<Members.Beam> level : byHeight(members.beams(), beam -> beam.to().z())) {
            double z = level.get(0).to().z();
            Geometry framed = z < top + STEP ? Plans.union(List.of()) : Plans.enclosed(level.stream()
                    .map(beam -> Plans.line(List.of(beam.from().plan(), beam.to().plan()))).toList(), Plans.FINE * 2);
            if (!framed.isEmpty()) {
                levels.add(new Level(z, framed));
                notes.warn(name + " has no slab at " + label(z) + ", so what its beams enclose is taken as a rigid "
                        + "one");
            }
        }
        long sloping = members.slabs().stream().filter(slab -> !slab.flat()).count();
        if (sloping > 0) {
            notes.warn(name + " has " + sloping + " sloping slabs, which give their mass but no outline");
        }
        if (levels.isEmpty() || levels.size() > Limits.FLOORS) {
            throw new TextException(0, "the model must have from 1 to " + Limits.FLOORS + " levels with a slab or a "
                    + "ring of beams above its base, but has " + levels.size() + "; import a table of its storeys");
        }
        return levels;
    }

    private String label(double z) {
        return file.storeys().entrySet().stream().filter(storey -> Math.abs(storey.getValue() - z) < STEP / 2)
                .map(storey -> Notes.brief(storey.getKey()) + ", ").findFirst().orElse("") + "level "
                + Figures.of(z, 5) + " m";
    }

    private List<DraftBuilding> buildings(String ofMass) throws TextException {
        List<Level> levels = levels();
        notes.warn("these storeys of " + name + " have no slab, so their mass goes to the floors beside them",
                file.storeys().entrySet().stream().filter(storey -> levels.stream().noneMatch(level -> Math.abs(
                        level.z() - storey.getValue()) <= STEP)).map(Map.Entry::getKey).toList());
        List<Polygon> blocks = Plans.parts(Plans.union(levels.stream().map(Level::plan).toList()));
        if (blocks.size() > Limits.BUILDINGS) {
            throw new TextException(0, "the slabs fall into more than " + Limits.BUILDINGS + " parts; close the gaps "
                    + "between them");
        }
        if (blocks.size() > 1) {
            notes.warn("no slab joins the " + blocks.size() + " parts of " + name + ", so each is a building of its "
                    + "own");
        }
        List<List<Lump>> lumps = blocks.stream().<List<Lump>>map(block -> new ArrayList<>()).toList();
        for (Lump lump : members.lumps()) {
            Geometry at = Plans.point(lump.at().plan());
            lumps.get(blocks.size() == 1 ? 0 : IntStream.range(0, blocks.size()).boxed()
                    .min(Comparator.comparingDouble(i -> blocks.get(i).distance(at))).orElseThrow()).add(lump);
        }
        List<DraftBuilding> buildings = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            String own = name + (blocks.size() > 1 ? "_" + (i + 1) : "");
            Polygon block = blocks.get(i);
            List<Level> floors = withoutLandings(own, levels.stream().map(level -> new Level(level.z(),
                    Plans.union(Plans.parts(level.plan()).stream().filter(part -> block.intersects(part
                    .getInteriorPoint())).toList()))).filter(level -> !level.plan().isEmpty()).toList());
            buildings.add(new DraftBuilding(own, List.of(ofMass + " Beams weigh between the columns' faces."),
                    file.base(), floors(own, floors, lumps.get(i)), OptionalDouble.empty()));
            tellOverhang(own, block);
        }
        return buildings;
    }

    private List<Level> withoutLandings(String own, List<Level> levels) {
        List<Level> floors = new ArrayList<>();
        List<String> landings = new ArrayList<>();
        for (int i = levels.size() - 1; i >= 0; i--) {
            if (!floors.isEmpty() && levels.get(i).plan().getArea() < LANDING * floors.get(0).plan().getArea()) {
                landings.add(label(levels.get(i).z()));
            } else {
                floors.add(0, levels.get(i));
            }
        }
        notes.warn("these small slabs of " + own + " are no floors, so their mass goes to those beside them", landings);
        return floors;
    }

    private void tellOverhang(String own, Polygon block) {
        Geometry edge = block.getExteriorRing();
        double most = members.columns().stream().mapToDouble(column -> Math.max(column.halfDepth(), column.halfWidth())
                - edge.distance(Plans.point(column.top().plan()))).max().orElse(0);
        if (most > Tolerances.SURVEY) {
            notes.warn("the slabs of " + own + " end on centre lines, and its columns stand out by up to "
                    + Figures.of(1000 * most, 3) + " mm; the gap between outlines must be the clear one between faces");
        }
    }

    private List<DraftFloor> floors(String own, List<Level> levels, List<Lump> lumps) {
        List<DraftFloor> floors = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            double z = levels.get(i).z();
            double below = i == 0 ? file.base() : levels.get(i - 1).z();
            double above = i + 1 < levels.size() ? levels.get(i + 1).z() : Double.POSITIVE_INFINITY;
            Outline outline = outline(own, levels.get(i));
            double mass = 0;
            double overlap = 0;
            double polar = 0;
            Point moment = Point.ORIGIN;
            for (Lump lump : lumps) {
                // Mass between two floors is shared by the lever rule.
                double at = lump.at().z();
                double share = Math.max(0, at <= z ? (at - below) / (z - below) : 1 - (at - z) / (above - z));
                Point arm = lump.at().plan().minus(outline.centroid());
                mass += share * lump.mass();
                overlap += share * lump.overlap();
                moment = moment.plus(arm.times(share * lump.mass()));
                polar += share * lump.mass() * (lump.spread() + arm.dot(arm));
            }
            String remark = label(z) + ": " + Figures.of(outline.area()) + " m² about " + outline.centroid() + "."
                    + (overlap > 0 ? " On centre lines it has " + Figures.of((mass + overlap) / 1000, 5) + " t." : "");
            remark = Character.toUpperCase(remark.charAt(0)) + remark.substring(1);
            if (!(mass > 0)) {
                notes.warn(own + " has no mass at " + label(z) + ", so " + Figures.of(options.massPerArea() / 1000)
                        + " t/m² is assumed");
                floors.add(new DraftFloor(z - below, options.massPerArea() * outline.area(), outline, Optional.empty(),
                        OptionalDouble.empty(), List.of(), remark));
                continue;
            }
            Point offset = moment.times(1 / mass);
            double inertia = polar - mass * offset.dot(offset);
            floors.add(new DraftFloor(z - below, mass, outline, Optional.of(outline.centroid().plus(offset))
                    .filter(centre -> offset.length() > Tolerances.SURVEY), inertia > 1e-6 * mass
                    ? OptionalDouble.of(inertia) : OptionalDouble.empty(), List.of(), remark));
        }
        return floors;
    }

    private Outline outline(String own, Level level) {
        List<Polygon> parts = Plans.parts(level.plan());
        if (parts.size() > 1) {
            notes.warn(own + " has " + parts.size() + " separate slabs at " + label(level.z()) + ", which are taken as "
                    + "one rigid slab round them all; a joint between them is not checked");
        }
        return Plans.outline(parts.size() == 1 ? parts.get(0) : (Polygon) level.plan().convexHull(), own, notes);
    }
}
