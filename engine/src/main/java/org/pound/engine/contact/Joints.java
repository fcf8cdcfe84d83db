package org.pound.engine.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Facing;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Patch;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Wall;

/** Finds the joints of a site from its geometry, and sets their width. */
public final class Joints {
    /** Metres. Neighbours that stand further apart have no joint, unless they move far enough to need one. */
    public static final double WIDEST = 10;
    /** Metres of relative displacement that {@link #of(Site)} provides for. */
    public static final double USUAL_REACH = 1;

    private Joints() {
    }

    /** The joints of a site whose outlines do not overlap. */
    public static List<Joint> of(Site site) {
        return of(site, USUAL_REACH);
    }

    /** The joints, with every face that a relative displacement of the given size could close. */
    public static List<Joint> of(Site site, double reach) {
        List<Joint> joints = new ArrayList<>();
        Bounds[] bounds = new Bounds[site.size()];
        Arrays.setAll(bounds, site::bounds);
        double range = Math.max(WIDEST, reach);
        for (int first = 0; first < site.buildings().size(); first++) {
            for (int second = first + 1; second < site.size(); second++) {
                if (bounds[first].distance(bounds[second]) <= range) {
                    between(site, bounds, first, second, reach).ifPresent(joints::add);
                }
            }
        }
        return joints;
    }

    private static Optional<Joint> between(Site site, Bounds[] bounds, int first, int second, double reach) {
        List<Joint.Level> levels = new ArrayList<>();
        Map<List<List<Outline>>, List<Patch>> known = new HashMap<>();
        List<List<Outline>> below = List.of();
        List<Patch> patches = List.of();
        Shields shields = new Shields(site, bounds, first, second);
        for (double elevation : site.sharedLevels(first, second)) {
            List<List<Outline>> outlines = List.of(site.outlinesAt(first, elevation),
                    site.outlinesAt(second, elevation));
            if (!outlines.equals(below)) {
                patches = known.computeIfAbsent(outlines, pair -> nearest(pair, Math.max(WIDEST, reach), reach));
                below = outlines;
            }
            if (!patches.isEmpty()) {
                Joint.Level level = new Joint.Level(elevation, patches,
                        betweenFloors(site, first, elevation).or(() -> betweenFloors(site, second, elevation)));
                if (level.gap() <= reach || !shields.stand(level)) {
                    levels.add(level);
                }
            }
        }
        return levels.isEmpty() ? Optional.empty() : Optional.of(new Joint(first, second, levels));
    }

    /** The patches within reach of the closest. Most joints are narrow, and a short search settles those. */
    private static List<Patch> nearest(List<List<Outline>> pair, double range, double reach) {
        for (double search : new double[] {2 * reach, range + reach}) {
            List<Patch> found = new ArrayList<>();
            double gap = Double.POSITIVE_INFINITY;
            for (Outline one : pair.get(0)) {
                for (Outline other : pair.get(1)) {
                    int taken = found.size();
                    for (Patch patch : Facing.between(one, other, search)) {
                        found.add(taken == 0 ? patch : patch.renumbered(taken));
                        gap = Math.min(gap, patch.distance());
                    }
                }
            }
            double farthest = gap + reach;
            if (farthest <= search) {
                found.removeIf(patch -> patch.distance() > farthest);
                return List.copyOf(found);
            }
        }
        return List.of();
    }

    private static Optional<String> betweenFloors(Site site, int index, double elevation) {
        return site.building(index).filter(building -> elevation > building.elevation(0) + Tolerances.LEVEL
                && building.elevation(building.floorReaching(elevation)) > elevation + Tolerances.LEVEL)
                .map(Building::name);
    }

    /**
     * The site with the gap between two neighbours set, by moving the second and all that lies beyond the joint. A wall
     * round a building gets that clearance on all sides instead.
     */
    public static Site withGap(Site site, String fixed, String moving, double gap) {
        return new GapSetter().with(site, new StatedGap(fixed, moving, gap));
    }

    /**
     * The site in which all the gaps hold.
     *
     * @throws GapConflict if one cannot be set, or two cannot both hold
     */
    public static Site withGaps(Site site, List<StatedGap> gaps) {
        return new GapSetter().withAll(site, gaps);
    }

    /** What has to move, and by how much, to set the gap between two neighbours. */
    public static Move moveFor(Site site, String fixed, String moving, double gap) {
        return new GapSetter().move(site, new StatedGap(fixed, moving, gap));
    }

    /** The least distance between two neighbours, however far apart they stand. It refuses two that never meet. */
    public static double gapBetween(Site site, String one, String other) {
        return pair(site, site.indexOf(one), site.indexOf(other)).gap();
    }

    static Joint pair(Site site, int first, int second) {
        double range = 2 * WIDEST + site.bounds(first).with(site.bounds(second)).size().length();
        List<Joint.Level> levels = new ArrayList<>();
        Set<List<List<Outline>>> seen = new HashSet<>();
        List<List<Outline>> below = List.of();
        for (double elevation : first == second ? List.<Double>of() : site.sharedLevels(first, second)) {
            List<List<Outline>> outlines = List.of(site.outlinesAt(first, elevation),
                    site.outlinesAt(second, elevation));
            List<Patch> patches = outlines.equals(below) || !seen.add(outlines) ? List.of()
                    : nearest(outlines, range, USUAL_REACH);
            below = outlines;
            if (!patches.isEmpty()) {
                levels.add(new Joint.Level(elevation, patches, Optional.empty()));
            }
        }
        if (levels.isEmpty()) {
            throw new IllegalArgumentException(site.name(first) + " and " + site.name(second)
                    + " have no joint between them; name two neighbours, at least one of them a building");
        }
        return new Joint(first, second, levels);
    }

    /** A shift of some buildings and walls. */
    public record Move(List<String> names, Point shift) {
        public Move {
            names = List.copyOf(names);
        }

        Site apply(Site site) {
            List<Building> buildings = new ArrayList<>(site.buildings());
            buildings.replaceAll(one -> names.contains(one.name()) ? one.moved(shift) : one);
            List<Wall> walls = new ArrayList<>(site.walls());
            walls.replaceAll(one -> names.contains(one.name()) ? one.moved(shift) : one);
            List<Link> links = new ArrayList<>(site.links());
            links.replaceAll(link -> link.moved(names, shift));
            return new Site(buildings, walls, links);
        }
    }
}
