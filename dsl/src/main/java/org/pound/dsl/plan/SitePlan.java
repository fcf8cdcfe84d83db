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
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Patch;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Wall;

/** The geometry of one text, level by level. Levels are the distinct elevations of slabs, and count from 1. */
public final class SitePlan {
    /** Metres. A storey whose height is missing or wrong is drawn this high. */
    private static final double USUAL_HEIGHT = 3;

    private final ModelFile file;
    private final Map<String, List<Slab>> bodies = new LinkedHashMap<>();
    private final List<Double> levels = new ArrayList<>();
    private final Site site;
    private final List<Site.Overlap> overlaps;
    private final List<Gap> gaps = new ArrayList<>();
    private final Map<String, Building> analysed = new HashMap<>();
    private List<Problem> problems = List.of();

    private SitePlan(ModelFile file) {
        if (file.hasSyntaxErrors()) {
            throw new IllegalArgumentException("the text has a syntax error, so it has no plan");
        }
        this.file = file;
        Map<Plan, Slab.Contour> contours = new HashMap<>();
        Declarations.of(file.model(), Body.class).stream().limit(Limits.BUILDINGS).forEach(body -> {
            List<Slab> slabs = slabs(body, plan -> contours.computeIfAbsent(plan, Slab.Contour::of)).stream()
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
        Joints.of(site).forEach(this::addGaps);
    }

    /** The geometry alone, which is quick enough to follow a drag. */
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

    private static List<Slab> slabs(Body body, Function<Plan, Slab.Contour> contour) {
        if (body instanceof WallBlock wall) {
            double base = length(wall.getBase(), 0);
            return Stream.ofNullable(wall.getOutline()).map(plan -> new Slab(wall, new StatedFloor(1, List.of()), base,
                    base + length(wall.getHeight(), Double.POSITIVE_INFINITY), contour.apply(plan))).toList();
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
                slabs.add(new Slab(building, floor, bottom, top, contour.apply(plan.get())));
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
                        .base(first.bottom()).build());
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
                    face.distance(), patch.middle(),
                    face.distance() > Tolerances.TOUCH ? face.nearest().unit() : face.normal(), level.betweenFloors()));
        });
    }

    public ModelFile file() {
        return file;
    }

    /** The metres in one unit of the file's coordinates. */
    public double unit() {
        return Quantities.coordinateUnit(file.model());
    }

    public String unitName() {
        return Dimension.LENGTH.fits(file.model().getLengthUnit()) ? file.model().getLengthUnit() : "m";
    }

    /** The elevation of each level. There is always one. */
    public List<Double> levels() {
        return Collections.unmodifiableList(levels);
    }

    public double elevation(int level) {
        return levels.get(level - 1);
    }

    public int levelNear(double elevation) {
        return 1 + IntStream.range(0, levels.size()).boxed()
                .min(Comparator.comparingDouble(level -> Math.abs(levels.get(level) - elevation))).orElseThrow();
    }

    /** The level to show first: the highest at which neighbours face each other, where they close the most. */
    public int usualLevel() {
        return gaps.stream().mapToInt(gap -> gap.handle().index()).max().orElse(levels.size());
    }

    /** Every floor of every building, and every wall. */
    public Stream<Slab> slabs() {
        return bodies.values().stream().flatMap(List::stream);
    }

    /** What each building or wall has at a level: its slab, or else the storey that passes there. */
    public List<Slab> slabsAt(int level) {
        double elevation = elevation(level);
        return bodies.values().stream().flatMap(slabs -> slabs.stream()
                .filter(slab -> slab.top() >= elevation - Tolerances.LEVEL).limit(1)).toList();
    }

    public Optional<Slab> slab(String body, int floor) {
        return bodies.getOrDefault(body, List.of()).stream().filter(slab -> slab.floor() == floor).findFirst();
    }

    /** The spot that a handle names, if the text still has it. A joint has a {@link #gap} instead. */
    public Optional<Spot> spot(Handle handle) {
        return slab(handle.body(), handle.floor()).stream().flatMap(slab -> slab.spots().stream())
                .filter(spot -> spot.handle().equals(handle)).findFirst();
    }

    /** The joints at all levels. The index of each one's handle is its level. */
    public List<Gap> gaps() {
        return Collections.unmodifiableList(gaps);
    }

    public List<Gap> gapsAt(int level) {
        return gaps.stream().filter(gap -> gap.handle().index() == level).toList();
    }

    public Optional<Gap> gap(Handle handle) {
        return gaps.stream().filter(gap -> gap.handle().equals(handle)).findFirst();
    }

    public List<Site.Overlap> overlaps() {
        return overlaps;
    }

    /** The building as the engine has it, if it is sound. A sketch has none. */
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

    /** Whether an element is in this text, and not in one that it imports. */
    public boolean isOwn(EObject element) {
        return element.eResource() == file.model().eResource();
    }

    public Bounds bounds() {
        List<Point> points = slabs().map(Slab::contour).distinct().flatMap(contour -> contour.rings().get(0).stream())
                .toList();
        return Bounds.of(points.isEmpty() ? List.of(Point.ORIGIN, new Point(30, 20)) : points);
    }

    Site site() {
        return site;
    }
}
