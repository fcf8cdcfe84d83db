package org.pound.dsl.importing.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.motion.text.Figures;

/**
 * Gives neighbours a joint of a stated width, however their common wall was drawn: touching, overlapping or a little
 * apart. First they are made to touch, the lower one yielding; then each side of the wall moves back by half the gap.
 */
public final class PartyWalls {
    /** Metres. No map tells a narrower passage from a party wall. */
    public static final double MAP_SLACK = 0.3;
    /** Metres. An overlap that is nowhere wider is a fault of drawing, and a wider one a conflict. */
    private static final double THIN = 1;
    /** Metres. What is narrower than this after a cut is no part of a building. */
    private static final double SLIVER = 0.04;
    /** Metres. Sides this close lie along each other. */
    private static final double ALONG = 0.005;
    /** Metres. A map's corner this near the line of its side is dropped, or contact would straighten it instead. */
    private static final double KINK = 1.2 * Tolerances.SURVEY;
    /** The least share of its area with which a building that another covers is kept. */
    private static final double LEAST_LEFT = 0.2;
    /** The sine of the least turn at which two sides that move unequally still meet near their old corner. */
    private static final double CORNER = 0.25;

    private final double gap;
    private final double slack;
    private final Notes notes;
    private final List<String> trimmed = new ArrayList<>();
    private final List<String> closed = new ArrayList<>();

    /** Outlines that are within the slack of each other count as neighbours. */
    public PartyWalls(double gap, double slack, Notes notes) {
        this.gap = gap;
        this.slack = Math.max(slack, gap);
        this.notes = notes;
    }

    /** The pairs of buildings within a distance of each other, by their places in the list. */
    public static List<int[]> pairs(List<DraftBuilding> buildings, double distance) {
        List<Geometry> plans = buildings.stream().map(DraftBuilding::footprint).toList();
        return IntStream.range(0, plans.size()).boxed().flatMap(i -> IntStream.range(i + 1, plans.size())
                .filter(j -> plans.get(i).isWithinDistance(plans.get(j), distance)).mapToObj(j -> new int[] {i, j}))
                .toList();
    }

    /** The buildings with their joints cut. Their masses stay. One that another covers is left out. */
    public List<DraftBuilding> cut(List<DraftBuilding> buildings) {
        List<Polygon> drawn = buildings.stream().map(each -> Plans.parts(each.footprint()).get(0)).toList();
        List<Integer> order = IntStream.range(0, drawn.size()).boxed().sorted(Comparator
                .<Integer>comparingDouble(i -> -buildings.get(i).height())
                .thenComparingDouble(i -> -drawn.get(i).getArea())).toList();
        List<Polygon> plans = new ArrayList<>(drawn);
        List<Integer> kept = new ArrayList<>();
        for (int i : order) {
            Optional<Polygon> plan = Optional.of(drawn.get(i));
            for (int j : kept) {
                plan = plan.flatMap(own -> meeting(own, plans.get(j), buildings.get(i).name(),
                        buildings.get(j).name()));
            }
            // Closing one passage may have reached into a third building.
            for (int j : kept) {
                plan = plan.flatMap(own -> own == drawn.get(i) ? Optional.of(own) : clear(own, plans.get(j), 0));
            }
            plan.filter(own -> own.getArea() > LEAST_LEFT * drawn.get(i).getArea()).ifPresentOrElse(own -> {
                plans.set(i, own);
                kept.add(i);
            }, () -> notes.warn(buildings.get(i).name() + " is left out, since its neighbours cover most of it"));
        }
        List<Polygon> touching = List.copyOf(plans);
        for (int at = 0; at < kept.size() && gap > 0; at++) {
            int i = kept.get(at);
            List<Polygon> along = kept.stream().filter(j -> j != i).map(touching::get)
                    .filter(other -> other.isWithinDistance(touching.get(i), ALONG)).toList();
            Polygon plan = along.isEmpty() ? touching.get(i)
                    : drawnBack(touching.get(i), Plans.offset(Plans.union(along), ALONG), gap / 2);
            plans.set(i, exact(slack < MAP_SLACK || along.isEmpty() ? plan : Plans.simplified(plan, KINK),
                    kept.subList(0, at).stream().map(plans::get).toList()));
        }
        notes.warn("these outlines come near only at a corner, and keep the space that is drawn", kept.stream()
                .flatMap(i -> kept.stream().filter(j -> j > i && plans.get(i).isWithinDistance(plans.get(j), slack)
                && !plans.get(i).isWithinDistance(plans.get(j), gap + KINK)).map(j -> buildings.get(i).name() + " and "
                + buildings.get(j).name())).toList());
        notes.warn("these outlines overlap a little, and the first of each pair is trimmed", trimmed);
        notes.warn("these outlines are drawn up to " + Figures.of(slack) + " m apart, and are given the stated gap",
                closed);
        return kept.stream().sorted().map(i -> plans.get(i) == drawn.get(i) ? buildings.get(i)
                : within(buildings.get(i), drawn.get(i), plans.get(i))).toList();
    }

    private Optional<Polygon> meeting(Polygon own, Polygon other, String name, String otherName) {
        if (!own.isWithinDistance(other, slack)) {
            return Optional.of(own);
        }
        Geometry overlap = Plans.common(own, other);
        String pair = name + " and " + otherName;
        if (!Plans.offset(overlap, -THIN / 2).isEmpty()) {
            notes.warn(pair + " overlap by " + Figures.of(overlap.getArea(), 3) + " m², which is taken from " + name
                    + "; if they are one building, delete it");
        } else if (!Plans.offset(overlap, -ALONG / 2).isEmpty()) {
            trimmed.add(pair + " (" + Figures.of(overlap.getArea(), 3) + " m²)");
        }
        Geometry both = Plans.union(List.of(own, other));
        List<Geometry> grown = new ArrayList<>(List.of(own));
        for (Polygon passage : Plans.parts(Plans.minus(Plans.sealed(both, slack), both))) {
            if (passage.getArea() > Plans.FINE / 2 * passage.getLength() && passage.isWithinDistance(own, Plans.FINE)
                    && passage.isWithinDistance(other, Plans.FINE)) {
                grown.add(Plans.offset(passage, Plans.FINE / 50));
            }
        }
        if (grown.size() == 1) {
            return clear(own, other, 0);
        }
        if (own.distance(other) > ALONG) {
            closed.add(pair + " (" + Figures.of(1000 * own.distance(other), 3) + " mm)");
        }
        return largest(Plans.minus(Plans.union(grown), other));
    }

    /** What is left of a plan at a distance from another. */
    private static Optional<Polygon> clear(Polygon own, Polygon other, double distance) {
        boolean isClear = distance > 0 ? !own.isWithinDistance(other, distance - Math.min(distance / 2, Plans.FINE))
                : !own.getEnvelopeInternal().intersects(other.getEnvelopeInternal())
                || Plans.offset(Plans.common(own, other), -Plans.FINE / 10).isEmpty();
        return isClear ? Optional.of(own) : largest(Plans.minus(own, Plans.offset(other, distance)));
    }

    private static Optional<Polygon> largest(Geometry area) {
        Geometry solid = Plans.common(area, Plans.offset(Plans.offset(area, -SLIVER / 2), SLIVER / 2));
        return Plans.parts(solid).stream().findFirst().map(part -> Plans.simplified(part, Plans.FINE / 2));
    }

    /** The plan with its least distance from each neighbour brought back to the gap, which straightening moved. */
    private Polygon exact(Polygon rough, List<Polygon> others) {
        Polygon plan = rough;
        List<Polygon> near = others.stream().filter(other -> other.isWithinDistance(rough, gap + 2 * KINK)).toList();
        for (boolean mayGrow : new boolean[] {true, false}) {
            for (Polygon other : near) {
                double lack = gap - plan.distance(other);
                if (Math.abs(lack) < 3 * KINK && (mayGrow ? Math.abs(lack) : lack) > Plans.FINE / 5) {
                    plan = drawnBack(plan, Plans.offset(other, gap + 2 * KINK), lack);
                }
            }
        }
        for (Polygon other : near) {
            plan = clear(plan, other, gap).orElse(plan);
        }
        return plan;
    }

    /** The plan with each side that runs within an area moved inward. */
    private Polygon drawnBack(Polygon plan, Geometry near, double distance) {
        // In JTS's normal form the area lies to the right of every side.
        Polygon moved = Plans.polygon(Plans.rings((Polygon) Plans.simplified(plan, Plans.FINE).norm()).stream()
                .map(ring -> drawnBack(ring, near, distance)).toList());
        return moved.isValid() ? moved : Plans.parts(Plans.offset(plan, -distance)).stream().findFirst().orElse(plan);
    }

    private List<Point> drawnBack(List<Point> ring, Geometry near, double distance) {
        int size = ring.size();
        List<Point> inward = new ArrayList<>();
        double[] by = new double[size];
        for (int i = 0; i < size; i++) {
            List<Point> side = List.of(ring.get(i), ring.get((i + 1) % size));
            inward.add(side.get(0).minus(side.get(1)).unit().left());
            double shared = OverlayNGRobust.overlay(Plans.line(side), near, OverlayNG.INTERSECTION).getLength();
            by[i] = shared > Math.min(10 * ALONG, 0.9 * side.get(0).distance(side.get(1))) ? distance : 0;
        }
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int last = (i + size - 1) % size;
            Point one = inward.get(last);
            Point two = inward.get(i);
            double sine = one.cross(two);
            corners.add(ring.get(i).plus(Math.abs(sine) > CORNER || one.dot(two) < 0 && Math.abs(sine) > ALONG
                    ? one.left().times(by[i]).minus(two.left().times(by[last])).times(1 / sine)
                    : one.plus(two).times((by[i] == 0 ? by[last] : by[i]) / Math.max(1, 1 + one.dot(two)))));
        }
        return corners;
    }

    private DraftBuilding within(DraftBuilding building, Polygon drawn, Polygon plan) {
        boolean prism = building.floors().stream().map(DraftFloor::outline).distinct().count() == 1;
        Outline whole = Plans.outline(plan, building.name(), notes);
        return building.withFloors(building.floors().stream().map(floor -> floor.withOutline(prism
                || floor.outline().area() >= drawn.getArea() * (1 - 1e-6) ? whole
                : Plans.parts(Plans.common(Plans.polygon(floor.outline()), plan)).stream().findFirst()
                .map(part -> Plans.outline(part, building.name(), notes)).orElse(whole))).toList());
    }
}
