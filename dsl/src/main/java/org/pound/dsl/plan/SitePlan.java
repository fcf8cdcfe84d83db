package org.pound.dsl.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.Floors;
import org.pound.dsl.generator.ModelException;
import org.pound.dsl.generator.StatedFloor;
import org.pound.dsl.model.Body;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.Coordinates;
import org.pound.dsl.model.FloorBlock;
import org.pound.dsl.model.Plan;
import org.pound.dsl.model.Quantity;
import org.pound.dsl.model.WallBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Limits;
import org.pound.dsl.source.Problem;
import org.pound.dsl.units.Dimension;
import org.pound.dsl.units.Quantities;
import org.pound.engine.contact.Joint;
import org.pound.engine.contact.Joints;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Patch;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Wall;
import org.pound.results.plan.Contour;
import org.pound.results.plan.Footing;
import org.pound.results.plan.Gap;
import org.pound.results.plan.Handle;
import org.pound.results.plan.Layout;
import org.pound.results.plan.Tie;

/** The layout of one text, with the elements that state each part of it. */
public final class SitePlan implements Layout {
    /** Metres. A storey whose height is missing or wrong is drawn this high. */
    private static final double USUAL_HEIGHT = 3;

    private final ModelFile file;
    private final Map<String, List<Slab>> bodies = new LinkedHashMap<>();
    private final List<Double> levels = new ArrayList<>();
    private final Site site;
    private final List<Site.Overlap> overlaps;
    private final List<Tie> ties;
    private final List<Footing> footings;
    private final List<Gap> gaps = new ArrayList<>();
    private final Map<String, Building> analysed = new HashMap<>();
    private List<Problem> problems = List.of();

    private SitePlan(ModelFile file) {
        if (file.hasSyntaxErrors()) {
            throw new IllegalArgumentException("the text has a syntax error, so it has no plan");
        }
        this.file = file;
        Map<Plan, Contour> contours = new HashMap<>();
        Declarations.of(file.model(), Body.class).stream().limit(Limits.BUILDINGS).forEach(body -> {
            List<Slab> slabs = slabs(body, plan -> contours.computeIfAbsent(plan, Slab::contour)).stream()
                    .filter(slab -> !slab.contour().rings().get(0).isEmpty()).toList();
            if (!slabs.isEmpty()) {
                bodies.putIfAbsent(body.getName(), slabs);
            }
        });
        slabs().filter(slab -> !slab.isWall()).map(Slab::top).sorted().forEach(top -> {
            if (levels.isEmpty() || top - levels.get(levels.size() - 1) > Tolerances.LEVEL) {
                levels.add(top);
            }
        });
        if (levels.isEmpty()) {
            levels.add(0.0);
        }
        site = geometry();
        overlaps = site.overlaps();
        ties = Fittings.ties(file.model(), bodies.keySet());
        footings = site.buildings().stream().flatMap(shape -> Fittings.footing(
                (BuildingBlock) bodies.get(shape.name()).get(0).body(), shape).stream()).toList();
        Joints.of(site).forEach(this::addGaps);
    }

    /** The geometry alone, without faults or analysed buildings, which is quick enough to follow a drag. */
    public static SitePlan sketch(ModelFile file) {
        return new SitePlan(file);
    }

    /** The plan with the model's problems, and with the modes of each building that is sound. */
    public static SitePlan of(ModelFile file) {
        SitePlan plan = new SitePlan(file);
        plan.problems = file.problems();
        boolean checked = plan.problems.stream().filter(Problem::isError)
                .allMatch(problem -> Set.of(IssueCodes.OVERLAP, IssueCodes.BAD_RECORD, IssueCodes.BAD_CASE)
                        .contains(problem.code()));
        for (BuildingBlock block : checked ? Declarations.of(file.model(), BuildingBlock.class)
                : List.<BuildingBlock>of()) {
            try {
                file.generator().modes(block);
                plan.analysed.put(block.getName(), file.generator().building(block));
            } catch (ModelException refused) {
                // Its problem is among the others, and it is drawn without its centre of stiffness.
            }
        }
        return plan;
    }

    private static List<Slab> slabs(Body body, Function<Plan, Contour> contour) {
        if (body instanceof WallBlock wall) {
            double base = length(wall.getBase(), 0);
            return Stream.ofNullable(wall.getOutline()).map(plan -> new Slab(wall, new StatedFloor(1, List.of()), base,
                    base + length(wall.getHeight(), Double.POSITIVE_INFINITY), plan, contour.apply(plan)))
                    .toList();
        }
        BuildingBlock building = (BuildingBlock) body;
        List<Slab> slabs = new ArrayList<>();
        double top = length(building.getBase(), 0);
        for (StatedFloor floor : Floors.of(building)) {
            double bottom = top;
            double height = length(floor.get(FloorBlock::getHeight).orElse(null), 0);
            top += height > Tolerances.LEVEL ? height : USUAL_HEIGHT;
            Optional<Plan> plan = floor.get(FloorBlock::getOutline);
            if (plan.isPresent()) {
                slabs.add(new Slab(building, floor, bottom, top, plan.get(), contour.apply(plan.get())));
            }
        }
        return slabs;
    }

    private static double length(Quantity quantity, double otherwise) {
        return Quantities.isSound(quantity) && Math.abs(Quantities.si(quantity)) < 1e4 ? Quantities.si(quantity)
                : otherwise;
    }

    /** The bodies whose outlines are all proper, with nothing but their shape. */
    private Site geometry() {
        List<Building> buildings = new ArrayList<>();
        List<Wall> walls = new ArrayList<>();
        bodies.forEach((name, slabs) -> {
            Slab first = slabs.get(0);
            if (slabs.stream().anyMatch(slab -> slab.contour().outline().isEmpty())) {
                return;
            }
            if (first.isWall()) {
                walls.add(new Wall(name, first.contour().outline().orElseThrow(),
                        Double.isInfinite(first.top()) ? OptionalDouble.empty() : OptionalDouble.of(first.top())));
            } else if (Math.abs(first.bottom()) < 1e4) {
                buildings.add(Building.named(name, slabs.stream().map(slab -> new Floor(slab.top() - slab.bottom(), 1,
                        slab.contour().outline().orElseThrow(), List.of())).toList(), new Damping.Modal(0))
                        .base(first.bottom()).facades(IntStream.range(0, slabs.size())
                                .mapToObj(i -> slabs.get(i).facade(i + 1)).toList()).build());
            }
        });
        return new Site(buildings, walls);
    }

    private void addGaps(Joint joint) {
        String first = site.name(joint.first());
        String second = site.name(joint.second());
        if (overlaps.stream().anyMatch(overlap -> overlap.first().equals(first) && overlap.second().equals(second))) {
            return;
        }
        Map<Integer, Joint.Level> shown = new TreeMap<>();
        for (Joint.Level level : joint.levels()) {
            int index = levelNear(level.elevation());
            shown.merge(index, level, BinaryOperator.minBy(
                    Comparator.comparingDouble(one -> Math.abs(one.elevation() - elevation(index)))));
        }
        shown.forEach((index, level) -> {
            Patch patch = Collections.min(level.patches(), Comparator.comparingDouble(Patch::distance));
            Face face = patch.closest();
            gaps.add(new Gap(new Handle(Handle.Kind.JOINT, first, site.buildings().get(joint.first())
                    .floorReaching(level.elevation()), 0, index, second), level.elevation(),
                    face.distance(), patch.middle(), face.across(),
                    level.columnsStruck(site, joint, level.patches())));
        });
    }

    public ModelFile file() {
        return file;
    }

    @Override
    public double unit() {
        return Quantities.coordinateUnit(file.model());
    }

    @Override
    public String unitName() {
        return Dimension.LENGTH.fits(file.model().getLengthUnit()) ? file.model().getLengthUnit() : "m";
    }

    @Override
    public String coordinate(double metres) {
        return new Numbers(unit()).of(metres);
    }

    @Override
    public List<Double> levels() {
        return Collections.unmodifiableList(levels);
    }

    @Override
    public Stream<Slab> slabs() {
        return bodies.values().stream().flatMap(List::stream);
    }

    @Override
    public List<Slab> slabsAt(int level) {
        double elevation = elevation(level);
        return bodies.values().stream().flatMap(slabs -> slabs.stream()
                .filter(slab -> slab.top() >= elevation - Tolerances.LEVEL).limit(1)).toList();
    }

    @Override
    public Optional<Slab> slab(String body, int floor) {
        return bodies.getOrDefault(body, List.of()).stream().filter(slab -> slab.floor() == floor).findFirst();
    }

    @Override
    public Optional<Spot> spot(Handle handle) {
        return slab(handle.body(), handle.floor()).stream().flatMap(slab -> slab.spots().stream())
                .filter(spot -> spot.handle().equals(handle)).findFirst();
    }

    @Override
    public List<Gap> gaps() {
        return Collections.unmodifiableList(gaps);
    }

    @Override
    public List<Site.Overlap> overlaps() {
        return overlaps;
    }

    @Override
    public List<Tie> ties() {
        return ties;
    }

    @Override
    public List<Footing> footings() {
        return footings;
    }

    @Override
    public Optional<Building> building(String name) {
        return Optional.ofNullable(analysed.get(name));
    }

    /** All the model's errors. A sketch has none. */
    public List<Problem> errors() {
        return problems.stream().filter(Problem::isError).toList();
    }

    /** The errors inside the block of a building or wall. A sketch has none. */
    public List<Problem> errors(Body body) {
        ITextRegion block = NodeModelUtils.getNode(body).getTextRegion();
        return problems.stream().filter(problem -> problem.isError() && isOwn(body) && block.contains(problem.offset()))
                .toList();
    }

    @Override
    public List<String> faults(String body) {
        return errors(bodies.get(body).get(0).body()).stream()
                .map(problem -> "Line " + problem.line() + ": " + problem.message()).toList();
    }

    /** What the text states at an offset, on a level's floor if that shares it. */
    public Optional<Spot> spotInText(int offset, int level) {
        List<Slab> shown = slabsAt(level);
        List<Slab> slabs = Stream.concat(shown.stream(), slabs()).filter(slab -> isOwn(slab.body())
                && NodeModelUtils.getNode(slab.body()).getTextRegion().contains(offset)).toList();
        return slabs.stream().flatMap(slab -> slab.spots().stream())
                .filter(spot -> spot.source() instanceof Coordinates && spot.place().contains(offset)).findFirst()
                .or(() -> slabs.stream().findFirst().map(slab -> slab.spots().get(0)));
    }

    /** Whether an element is in this text, and not in one that it imports. */
    public boolean isOwn(EObject element) {
        return element.eResource() == file.model().eResource();
    }

    Site site() {
        return site;
    }
}
