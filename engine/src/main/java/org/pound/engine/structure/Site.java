package org.pound.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Lengths;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;

/** The buildings and walls that stand together. They are numbered from 0, the buildings first. */
public record Site(List<Building> buildings, List<Wall> walls, List<Link> links) {
    public Site {
        buildings = List.copyOf(buildings);
        walls = List.copyOf(walls);
        links = List.copyOf(links);
        Set<String> names = new HashSet<>();
        for (int i = 0; i < buildings.size() + walls.size(); i++) {
            String name = i < buildings.size() ? buildings.get(i).name() : walls.get(i - buildings.size()).name();
            if (!names.add(name)) {
                throw new IllegalArgumentException("two buildings or walls are named " + name
                        + ", so their joints could not be told apart; rename one");
            }
        }
        check(links, buildings);
    }

    /** A site without links. */
    public Site(List<Building> buildings, List<Wall> walls) {
        this(buildings, walls, List.of());
    }

    private static void check(List<Link> links, List<Building> buildings) {
        Set<String> names = new HashSet<>();
        for (Link link : links) {
            if (!names.add(link.name())) {
                throw new IllegalArgumentException("two links are named " + link.name() + "; rename one");
            }
            for (String name : List.of(link.first(), link.second())) {
                link.check(buildings.stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow(
                        () -> new IllegalArgumentException("link " + link.name() + " joins " + name + ", which is "
                                + "no building; a link needs a slab at each end")),
                        name.equals(link.first()) ? link.from() : link.to());
            }
        }
    }

    /**
     * A building with all that links join it to, directly or through others: what has to be analysed together even when
     * nothing touches. The buildings keep their order.
     */
    public Site linkedTo(String building) {
        Set<String> names = new HashSet<>(Set.of(building));
        List<Link> own = List.of();
        for (int known = 0; known < names.size();) {
            known = names.size();
            own = links.stream().filter(link -> link.acts()
                    && (names.contains(link.first()) || names.contains(link.second()))).toList();
            own.forEach(link -> names.addAll(List.of(link.first(), link.second())));
        }
        return new Site(buildings.stream().filter(one -> names.contains(one.name())).toList(), List.of(), own);
    }

    /** The number of buildings and walls. */
    public int size() {
        return buildings.size() + walls.size();
    }

    public String name(int index) {
        return index < buildings.size() ? buildings.get(index).name() : walls.get(index - buildings.size()).name();
    }

    /** The number of a building or wall. */
    public int indexOf(String name) {
        for (int index = 0; index < size(); index++) {
            if (name(index).equals(name)) {
                return index;
            }
        }
        throw new IllegalArgumentException("there is no building or wall named " + name);
    }

    /** The building with a number, or none if that is a wall. */
    public Optional<Building> building(int index) {
        return index < buildings.size() ? Optional.of(buildings.get(index)) : Optional.empty();
    }

    /** The largest of the parts that {@link #outlinesAt} gives. */
    public Optional<Outline> outlineAt(int index, double elevation) {
        return outlinesAt(index, elevation).stream().findFirst();
    }

    /**
     * What a slab at an elevation would meet of a building or wall: the outline of the floor there, the parts of the
     * storey that passes there, and nothing above the top. Below a building's base it is the lowest outline, as a
     * foundation.
     */
    public List<Outline> outlinesAt(int index, double elevation) {
        if (index >= buildings.size()) {
            Wall wall = walls.get(index - buildings.size());
            return elevation <= wall.top().orElse(elevation) + Tolerances.LEVEL ? List.of(wall.outline()) : List.of();
        }
        Building building = buildings.get(index);
        if (elevation > building.roof() + Tolerances.LEVEL) {
            return List.of();
        }
        int floor = building.floorReaching(elevation);
        return elevation >= building.elevation(floor) - Tolerances.LEVEL ? List.of(building.floor(floor).outline())
                : building.storey(floor);
    }

    /** The distinct outlines of a building or wall. */
    public List<Outline> outlines(int index) {
        return building(index).map(building -> building.floors().stream().map(Floor::outline).distinct().toList())
                .orElseGet(() -> List.of(walls.get(index - buildings.size()).outline()));
    }

    /** The elevations, rising, at which a slab, a wall's top or a foundation's top of one is beside the other. */
    public List<Double> sharedLevels(int first, int second) {
        List<Double> levels = new ArrayList<>();
        List<Double> edges = new ArrayList<>();
        addEdges(edges, first, second);
        addEdges(edges, second, first);
        Collections.sort(edges);
        for (Double level : edges) {
            boolean known = !levels.isEmpty() && level - levels.get(levels.size() - 1) <= Tolerances.LEVEL;
            if (!known && !outlinesAt(first, level).isEmpty() && !outlinesAt(second, level).isEmpty()) {
                levels.add(level);
            }
        }
        return levels;
    }

    /**
     * The elevations at which one can strike the other. A base counts from halfway up the other's first storey: a lower
     * step in the ground holds the feet of the columns, which would not hold the slab as interpolation has it.
     */
    private void addEdges(List<Double> edges, int index, int other) {
        Optional<Building> beside = building(other);
        if (index >= buildings.size()) {
            walls.get(index - buildings.size()).top().ifPresent(top -> beside
                    .filter(one -> top > one.elevation(0) + Tolerances.LEVEL).ifPresent(one -> edges.add(top)));
            return;
        }
        Building building = buildings.get(index);
        boolean uphill = beside.filter(one -> building.elevation(0) > (one.elevation(0) + one.elevation(1)) / 2
                + Tolerances.LEVEL).isPresent();
        for (int floor = uphill ? 0 : 1; floor <= building.floors().size(); floor++) {
            edges.add(building.elevation(floor));
        }
    }

    /** Each pair that overlaps at rest, with the lowest place where it does. Walls may overlap each other. */
    public List<Overlap> overlaps() {
        List<Overlap> overlaps = new ArrayList<>();
        Bounds[] bounds = new Bounds[size()];
        Arrays.setAll(bounds, this::bounds);
        for (int first = 0; first < buildings.size(); first++) {
            for (int second = first + 1; second < size(); second++) {
                if (bounds[first].distance(bounds[second]) == 0) {
                    overlap(first, second).ifPresent(overlaps::add);
                }
            }
        }
        return overlaps;
    }

    /** The bounds of all the outlines of a building or wall. */
    public Bounds bounds(int index) {
        if (index >= buildings.size()) {
            return walls.get(index - buildings.size()).outline().bounds();
        }
        List<Floor> floors = buildings.get(index).floors();
        Bounds bounds = floors.get(0).outline().bounds();
        for (int i = 1; i < floors.size(); i++) {
            Outline outline = floors.get(i).outline();
            bounds = outline == floors.get(i - 1).outline() ? bounds : bounds.with(outline.bounds());
        }
        return bounds;
    }

    private Optional<Overlap> overlap(int first, int second) {
        for (Beside pair : beside(first, second)) {
            Optional<Point> inside = pair.first.overlap(pair.second);
            if (inside.isPresent()) {
                return Optional.of(new Overlap(name(first), name(second), pair.elevation, inside.get(),
                        pair.first.overlapDepth(pair.second), pair.first.tolerance(pair.second)));
            }
        }
        return Optional.empty();
    }

    /** Each distinct pair of outlines that two neighbours have at one level, from the lowest. */
    public List<Beside> beside(int first, int second) {
        Map<List<Outline>, Beside> pairs = new LinkedHashMap<>();
        for (double level : sharedLevels(first, second)) {
            for (Outline one : outlinesAt(first, level)) {
                for (Outline other : outlinesAt(second, level)) {
                    pairs.putIfAbsent(List.of(one, other), new Beside(one, other, level));
                }
            }
        }
        return List.copyOf(pairs.values());
    }

    /** An outline of each of two neighbours, and the lowest level at which they stand side by side. */
    public record Beside(Outline first, Outline second, double elevation) {
    }

    /** The site with one building replaced by another of the same name. */
    public Site with(Building replacement) {
        List<Building> changed = new ArrayList<>(buildings);
        changed.set(indexOf(replacement.name()), replacement);
        return new Site(changed, walls, links);
    }

    /**
     * Two buildings, or a building and a wall, that occupy the same place.
     *
     * @param depth how far one reaches into the other, or zero if that is not known
     * @param tolerance the depth up to which they would only touch
     */
    public record Overlap(String first, String second, double elevation, Point at, double depth, double tolerance) {
        public Overlap(String first, String second, double elevation, Point at) {
            this(first, second, elevation, at, 0, Tolerances.SURVEY);
        }

        public String message() {
            return first + " and " + second + " overlap at " + at + (depth > 0 ? " by " + Lengths.text(depth) : "")
                    + ", at level " + Lengths.metres(elevation) + "; move one so that they at most touch (an overlap "
                    + "of up to " + Lengths.text(tolerance) + " is touching)";
        }
    }
}
