package org.pound.dsl.importing.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.pound.dsl.importing.draft.Notes;
import org.pound.engine.motion.text.TextException;
import org.pound.engine.motion.text.Xml;

/** OpenStreetMap's XML: closed ways and multipolygon relations with the key "building". Overpass's "out geom" too. */
final class Osm implements Xml.Visitor {
    private static final int MOST_MEMBERS = 1000;

    private record Spot(double lon, double lat) {
    }

    /** A way's nodes, or else the positions that it carries itself. */
    private record Way(long[] nodes, double[] positions) {
    }

    private record Member(long way, boolean inner) {
    }

    private record Building(String id, Tags tags, List<Member> members, boolean relation) {
    }

    private final String heights;
    private final Survey survey = new Survey();
    private final Map<Long, Spot> nodes = new HashMap<>();
    private final Map<Long, Way> ways = new HashMap<>();
    private final List<Building> buildings = new ArrayList<>();
    private final Map<String, String> tags = new HashMap<>();
    private final List<Member> members = new ArrayList<>();
    private LongStream.Builder references = LongStream.builder();
    private DoubleStream.Builder positions = DoubleStream.builder();
    private boolean rooted;
    private boolean deleted;
    private long id;
    private long member;

    private Osm(String heights) {
        this.heights = heights;
    }

    static Survey read(String text, String heights) throws TextException {
        Osm osm = new Osm(heights);
        Xml.read(text.strip(), osm);
        Set<Long> outlines = new HashSet<>();
        osm.buildings.stream().filter(Building::relation).flatMap(each -> each.members().stream())
                .filter(each -> !each.inner()).forEach(each -> outlines.add(each.way()));
        for (Building building : osm.buildings) {
            if (building.relation() || !outlines.contains(building.members().get(0).way())) {
                osm.draw(building);
            }
        }
        osm.survey.setSystem("EPSG:4326");
        return osm.survey;
    }

    @Override
    public void open(Xml.Tag tag) throws TextException {
        if (!rooted && !"osm".equals(tag.name())) {
            throw new TextException(tag.line(), "this XML is <" + Notes.brief(tag.name()) + ">, not OpenStreetMap's; "
                    + "export the footprints as GeoJSON");
        }
        rooted = true;
        switch (tag.name()) {
            case "node", "way", "relation" -> {
                id = whole(tag, "id");
                deleted = "delete".equals(tag.get("action")) || "false".equals(tag.get("visible"));
                tags.clear();
                members.clear();
                if ("node".equals(tag.name()) && !deleted && !tag.get("lat").isEmpty()) {
                    nodes.put(id, new Spot(degrees(tag, "lon", 180), degrees(tag, "lat", 90)));
                    survey.count(1);
                }
            }
            case "nd" -> {
                if (tag.get("lat").isEmpty()) {
                    references.add(whole(tag, "ref"));
                } else {
                    positions.add(degrees(tag, "lon", 180)).add(degrees(tag, "lat", 90));
                }
            }
            case "member" -> {
                member = "way".equals(tag.get("type")) ? whole(tag, "ref") : 0;
                if (member != 0 && tag.get("role").matches("|outer|inner")) {
                    members.add(new Member(member, "inner".equals(tag.get("role"))));
                }
            }
            case "tag" -> {
                if (Tags.matters(Tags.key(tag.get("k")), heights)) {
                    tags.put(Tags.key(tag.get("k")), tag.get("v"));
                }
            }
            default -> {
                // Bounds and notes say nothing of buildings.
            }
        }
    }

    private static long whole(Xml.Tag tag, String name) throws TextException {
        try {
            return Long.parseLong(tag.get(name).strip());
        } catch (NumberFormatException none) {
            throw new TextException(tag.line(), "the " + name + " of this <" + tag.name() + "> is no whole number; "
                    + "export the file again");
        }
    }

    private static double degrees(Xml.Tag tag, String name, double most) throws TextException {
        double value;
        try {
            value = Double.parseDouble(tag.get(name));
        } catch (NumberFormatException none) {
            value = Double.NaN;
        }
        if (!(Math.abs(value) <= most)) {
            throw new TextException(tag.line(), "the " + name + " '" + Notes.brief(tag.get(name)) + "' is no angle in "
                    + "degrees; export the file again");
        }
        return value;
    }

    @Override
    public void close(String name, String text) throws TextException {
        if ("way".equals(name) || "member".equals(name)) {
            Way way = new Way(references.build().toArray(), positions.build().toArray());
            references = LongStream.builder();
            positions = DoubleStream.builder();
            if (!deleted && way.nodes().length + way.positions().length > 0) {
                ways.put("way".equals(name) ? id : member, way);
            }
        }
        boolean relation = "relation".equals(name) && "multipolygon".equals(tags.get("type"));
        if (("way".equals(name) || relation) && !deleted && tags.containsKey("building")) {
            buildings.add(new Building((relation ? "r" : "") + id, Tags.of(tags, heights),
                    relation ? List.copyOf(members) : List.of(new Member(id, false)), relation));
            Survey.require(buildings.size() <= Survey.MOST_FOOTPRINTS, Survey.MOST_FOOTPRINTS + " footprints");
            Survey.require(members.size() <= MOST_MEMBERS, MOST_MEMBERS + " ways in one building");
        }
    }

    private void draw(Building building) throws TextException {
        Optional<List<double[]>> outers = rings(building, false);
        Optional<List<double[]>> inners = rings(building, true);
        if (outers.isEmpty() || inners.isEmpty() || outers.get().isEmpty()) {
            survey.skip(building.id() + " (not closed, or cut by the edge of the export)");
            return;
        }
        List<List<double[]>> polygons = new ArrayList<>();
        for (double[] outer : outers.get()) {
            Coordinate[] border = new Coordinate[outer.length / 2];
            Arrays.setAll(border, i -> new Coordinate(outer[2 * i], outer[2 * i + 1]));
            List<double[]> polygon = new ArrayList<>(List.of(outer));
            inners.get().stream().filter(inner -> PointLocation.isInRing(new Coordinate(inner[0], inner[1]), border))
                    .forEach(polygon::add);
            polygons.add(polygon);
        }
        survey.add(new Footprint(building.id(), building.tags(), polygons));
    }

    /** The ways of one role, joined end to end; none if a way or a node is missing, or a ring stays open. */
    private Optional<List<double[]>> rings(Building building, boolean inner) throws TextException {
        List<List<Spot>> open = new ArrayList<>();
        for (Member each : building.members().stream().filter(one -> one.inner() == inner).toList()) {
            Way way = ways.getOrDefault(each.way(), new Way(new long[0], new double[0]));
            List<Spot> spots = new ArrayList<>(Arrays.stream(way.nodes()).mapToObj(nodes::get).toList());
            for (int i = 0; i < way.positions().length; i += 2) {
                spots.add(new Spot(way.positions()[i], way.positions()[i + 1]));
            }
            if (spots.size() < 2 || spots.contains(null)) {
                return Optional.empty();
            }
            survey.count(spots.size());
            open.add(spots);
        }
        List<double[]> rings = new ArrayList<>();
        while (!open.isEmpty()) {
            Deque<Spot> ring = new ArrayDeque<>(open.remove(open.size() - 1));
            while (!ring.getFirst().equals(ring.getLast())) {
                Spot end = ring.getLast();
                Optional<List<Spot>> next = open.stream().filter(way -> way.get(0).equals(end)
                        || way.get(way.size() - 1).equals(end)).findFirst();
                if (next.isEmpty()) {
                    return Optional.empty();
                }
                List<Spot> way = next.get();
                open.remove(way);
                for (int i = 1; i < way.size(); i++) {
                    ring.add(way.get(way.get(0).equals(end) ? i : way.size() - 1 - i));
                }
            }
            rings.add(ring.stream().flatMapToDouble(spot -> DoubleStream.of(spot.lon(), spot.lat())).toArray());
        }
        return Optional.of(rings);
    }
}
