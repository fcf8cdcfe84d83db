package org.pound.engine.contact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Face;
import org.pound.engine.geometry.Patch;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Stretch;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Facade;
import org.pound.engine.structure.Site;

/**
 * Where two neighbours can meet.
 *
 * @param first the number of a building in its site
 * @param second the number of a later building, or of a wall
 * @param levels upward
 */
public record Joint(int first, int second, List<Level> levels) {
    public Joint {
        levels = List.copyOf(levels);
    }

    /** The face that is closest at rest, at any level. */
    public Face closest() {
        Face closest = levels.get(0).closest();
        for (int i = 1; i < levels.size(); i++) {
            Face face = levels.get(i).closest();
            closest = face.distance() < closest.distance() ? face : closest;
        }
        return closest;
    }

    /** The least distance at rest. */
    public double gap() {
        return closest().distance();
    }

    /** The unit direction in which the second neighbour moves to widen the gap fastest. */
    public Point direction() {
        return opening().direction();
    }

    public Opening opening() {
        return Opening.of(this);
    }

    /**
     * The joint at the elevation of a slab, or of the top of a wall or a foundation.
     *
     * @param betweenFloors the building, if any, that has no slab of its own here and would be hit on its columns
     */
    public record Level(double elevation, List<Patch> patches, Optional<String> betweenFloors) {
        public Level {
            patches = List.copyOf(patches);
        }

        /** Every part of the joint at this level, each with its own width and normal. */
        public List<Stretch> stretches() {
            return patches.stream().map(Patch::stretch).toList();
        }

        /** The patches of each side, which is one interface. The closest come first. */
        public List<List<Patch>> sides() {
            Map<Object, List<Patch>> sides = new LinkedHashMap<>();
            patches.stream().sorted(Comparator.comparingDouble(Patch::distance)).forEach(patch -> sides
                    .computeIfAbsent(patch.side() == Patch.ALONE ? patch : patch.side(), side -> new ArrayList<>())
                    .add(patch));
            return List.copyOf(sides.values());
        }

        /** The building, if any, whose columns some patches would strike: it has no slab here, and no wall there. */
        public Optional<String> columnsStruck(Site site, Joint joint, List<Patch> struck) {
            return betweenFloors.filter(name -> {
                int index = site.indexOf(name);
                Building building = site.buildings().get(index);
                return building.facade(building.floorReaching(elevation)).filter(facade -> struck.stream()
                        .allMatch(patch -> walled(facade, patch, index == joint.first()))).isEmpty();
            });
        }

        private static boolean walled(Facade facade, Patch patch, boolean onFirst) {
            List<Point> places = patch.faces().stream().map(face -> onFirst ? face.onFirst() : face.onSecond())
                    .toList();
            return IntStream.range(0, places.size())
                    .allMatch(i -> facade.walledAlong(places.get(Math.max(0, i - 1)), places.get(i)));
        }

        /** The face that is closest at rest. */
        public Face closest() {
            Patch closest = patches.get(0);
            for (Patch patch : patches) {
                closest = patch.distance() < closest.distance() ? patch : closest;
            }
            return closest.closest();
        }

        public double gap() {
            return closest().distance();
        }
    }
}
