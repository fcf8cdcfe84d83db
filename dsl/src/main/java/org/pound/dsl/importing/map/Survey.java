package org.pound.dsl.importing.map;

import java.util.ArrayList;
import java.util.List;
import org.pound.engine.motion.text.TextException;

/** All that a map's file holds, gathered within the limits of size. */
final class Survey {
    static final int MOST_FOOTPRINTS = 100_000;
    static final int MOST_POINTS = 1_000_000;

    private final List<Footprint> footprints = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private String system = "";
    private int points;

    void add(Footprint footprint) throws TextException {
        footprints.add(footprint);
        require(footprints.size() <= MOST_FOOTPRINTS, MOST_FOOTPRINTS + " footprints");
    }

    /** Names the footprints by these numbers, if their own ids do not tell most of them apart. */
    void numberIfAlike(List<Integer> numbers) {
        if (2 * footprints.stream().map(Footprint::id).distinct().count() < footprints.size()) {
            for (int i = 0; i < footprints.size(); i++) {
                Footprint own = footprints.get(i);
                footprints.set(i, new Footprint(String.valueOf(numbers.get(i)), own.tags(), own.polygons()));
            }
        }
    }

    /** Notes a building that cannot be drawn, with the reason. */
    void skip(String what) throws TextException {
        skipped.add(what);
        require(skipped.size() <= MOST_FOOTPRINTS, MOST_FOOTPRINTS + " footprints");
    }

    void count(int more) throws TextException {
        points += more;
        require(points <= MOST_POINTS, MOST_POINTS + " points");
    }

    static void require(boolean within, String limit) throws TextException {
        if (!within) {
            throw new TextException(0, "the map has more than the limit of " + limit + "; export a smaller area");
        }
    }

    /** Where some features are tagged as buildings, the others are not. */
    List<Footprint> buildings() {
        boolean tagged = footprints.stream().anyMatch(each -> !each.tags().kind().isEmpty());
        return footprints.stream().filter(each -> !tagged || each.tags().isBuilding()).toList();
    }

    int others() {
        return footprints.size() - buildings().size();
    }

    List<String> skipped() {
        return skipped;
    }

    /** The name of the coordinate system, if the file gives one. */
    String system() {
        return system;
    }

    void setSystem(String name) {
        system = name;
    }
}
