package org.pound.engine.contact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Facing;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Patch;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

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
        List<Bounds> bounds = IntStream.range(0, site.size()).mapToObj(site::bounds).toList();
        double range = Math.max(WIDEST, reach);
        for (int first = 0; first < site.buildings().size(); first++) {
            for (int second = first + 1; second < site.size(); second++) {
                if (bounds.get(first).distance(bounds.get(second)) <= range) {
                    between(site, first, second, range, reach).ifPresent(joints::add);
                }
            }
        }
        return joints;
    }

    private static Optional<Joint> between(Site site, int first, int second, double range, double reach) {
        List<Joint.Level> levels = new ArrayList<>();
        Map<List<List<Outline>>, List<Patch>> known = new HashMap<>();
        for (double elevation : site.sharedLevels(first, second)) {
            List<Patch> patches = known.computeIfAbsent(List.of(site.outlinesAt(first, elevation),
                    site.outlinesAt(second, elevation)), pair -> nearest(pair, range, reach));
            if (!patches.isEmpty()) {
                Joint.Level level = new Joint.Level(elevation, patches,
                        betweenFloors(site, first, elevation).or(() -> betweenFloors(site, second, elevation)));
                if (level.gap() <= reach || !shielded(site, first, second, level)) {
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
            for (Outline one : pair.get(0)) {
                for (Outline other : pair.get(1)) {
                    int taken = found.size();
                    Facing.between(one, other, search).forEach(patch -> found.add(patch.renumbered(taken)));
                }
            }
            double gap = found.stream().mapToDouble(Patch::distance).min().orElse(Double.POSITIVE_INFINITY);
            if (gap + reach <= search) {
                return found.stream().filter(patch -> patch.distance() <= gap + reach).toList();
            }
        }
        return List.of();
    }

    /** Whether a third building or wall stands between the two at their closest. */
    private static boolean shielded(Site site, int first, int second, Joint.Level level) {
        Patch patch = level.patches().stream().min(Comparator.comparingDouble(Patch::distance)).orElseThrow();
        Point half = patch.closest().nearest().times(0.5);
        Point from = patch.middle().minus(half);
        Point to = patch.middle().plus(half);
        Bounds line = Bounds.of(List.of(from, to));
        return IntStream.range(0, site.size()).filter(third -> third != first && third != second)
                .mapToObj(third -> site.outlinesAt(third, level.elevation())).flatMap(List::stream)
                .anyMatch(outline -> outline.bounds().distance(line) == 0 && outline.distance(from, to) == 0);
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
        return GapSetter.with(site, new StatedGap(fixed, moving, gap));
    }

    /**
     * The site in which all the gaps hold.
     *
     * @throws GapConflict if one cannot be set, or two cannot both hold
     */
    public static Site withGaps(Site site, List<StatedGap> gaps) {
        return GapSetter.withAll(site, gaps);
    }

    /** What has to move, and by how much, to set the gap between two neighbours. */
    public static Move moveFor(Site site, String fixed, String moving, double gap) {
        return GapSetter.move(site, new StatedGap(fixed, moving, gap));
    }

    /** The least distance between two neighbours, however far apart they stand. It refuses two that never meet. */
    public static double gapBetween(Site site, String one, String other) {
        return pair(site, site.indexOf(one), site.indexOf(other)).gap();
    }

    static Joint pair(Site site, int first, int second) {
        double range = 2 * WIDEST + site.bounds(first).with(site.bounds(second)).size().length();
        List<Joint.Level> levels = new ArrayList<>();
        Set<List<List<Outline>>> seen = new HashSet<>();
        for (double elevation : first == second ? List.<Double>of() : site.sharedLevels(first, second)) {
            List<List<Outline>> outlines = List.of(site.outlinesAt(first, elevation),
                    site.outlinesAt(second, elevation));
            List<Patch> patches = seen.add(outlines) ? nearest(outlines, range, USUAL_REACH) : List.of();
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
            return new Site(site.buildings().stream().map(one -> names.contains(one.name()) ? one.moved(shift) : one)
                    .toList(),
                    site.walls().stream().map(one -> names.contains(one.name()) ? one.moved(shift) : one).toList(),
                    site.links().stream().map(link -> link.moved(names, shift)).toList());
        }
    }
}
