package org.pound.engine.assessment.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.pound.engine.assessment.internal.sway.Components;
import org.pound.engine.assessment.internal.sway.Directions;
import org.pound.engine.assessment.internal.sway.Gauge;
import org.pound.engine.assessment.internal.sway.Sway;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.Instability;
import org.pound.engine.structure.Bilinear;
import org.pound.engine.structure.Building;

/** What one motion does at every gauge and place that a {@link Survey} watches. */
final class Readings {
    /** The drift, as a share of the storey's height, beyond which gravity would matter. */
    private static final double LEANING = 0.05;

    final Map<Place, Closing> closings = new HashMap<>();
    /** By the ordinal of {@link Components}, as are the peaks. */
    final Map<Place, double[]> groundShifts = new HashMap<>();
    final Map<Building, Map<Gauge, double[]>> peaks = new HashMap<>();
    /** The largest deformation of any yielding spring, over its yield deformation. */
    final Map<Building, double[]> ductilities = new HashMap<>();
    /** The largest ratio of any yielding spring's first stiffness to its secant one. */
    final Map<Building, Double> softenings = new HashMap<>();
    /** Each building's largest drift as a share of the storey's height, where that is too large. */
    final Map<String, Double> leanings = new LinkedHashMap<>();
    final List<Instability> instabilities = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    /** A place's closure in the directions that count, and in the worst of all. */
    record Closing(double acting, Directions.Peak worst) {
    }

    void readBuilding(Sway sway, Building variant, Set<Gauge> gauges) {
        Map<Gauge, double[]> own = new HashMap<>();
        gauges.forEach(gauge -> own.put(gauge, combined(sway, sway.peak(variant, gauge.weights(variant)),
                variant.planar())));
        peaks.put(variant, own);
        double[] most = new double[Components.values().length];
        for (Bilinear spring : variant.modes().bilinears()) {
            double[] drifts = combined(sway, sway.peak(variant, spring.drift()), variant.planar());
            Arrays.setAll(most, i -> Math.max(most[i], drifts[i] / spring.yieldDrift()));
            double plastic = 1 - spring.yieldDrift() / Math.max(spring.yieldDrift(),
                    drifts[Components.AS_GIVEN.ordinal()]);
            softenings.merge(variant, 1 / (1 - plastic * spring.lostStiffness() / spring.stiffness()), Math::max);
        }
        ductilities.put(variant, most);
    }

    void readDrifts(Sway sway, Building building) {
        for (int floor = building.isolated() ? 2 : 1; floor <= building.floors().size(); floor++) {
            for (Point direction : building.planar() ? List.of(Point.X) : List.of(Point.X, Point.Y)) {
                double[] fan = sway.peak(building, building.driftAt(building.centre(floor), floor, direction));
                double ratio = combined(sway, fan, building.planar(), Components.AS_GIVEN)
                        / building.floor(floor).height();
                if (ratio > LEANING) {
                    leanings.merge(building.name(), ratio, Math::max);
                }
            }
        }
    }

    void readPlace(Sway sway, Place place) {
        Optional<Sway.Facing> first = place.first().facing(place.onFirst());
        Optional<Sway.Facing> second = place.second().facing(place.onSecond());
        double[] shift = sway.groundShift(first, second);
        if (Arrays.stream(shift).anyMatch(value -> value > 0)) {
            groundShifts.put(place, combined(sway, shift, place.planar()));
        }
        if (place.hasClosure()) {
            double[] fan = sway.closure(first, second);
            IntToDoubleFunction closure = index -> sway.components().of(fan, index);
            closings.put(place, new Closing(sway.directions().acting(closure, place.planar()).value(),
                    sway.directions().worst(closure)));
        }
    }

    private static double[] combined(Sway sway, double[] fan, boolean planar) {
        return Stream.of(Components.values()).mapToDouble(asked -> combined(sway, fan, planar, asked)).toArray();
    }

    /** A planar building takes one full component, and a record that has both needs no combining. */
    private static double combined(Sway sway, double[] fan, boolean planar, Components asked) {
        Components components = asked == Components.AS_GIVEN || planar || sway.paired() ? sway.components() : asked;
        return sway.directions().acting(index -> components.of(fan, index), planar).value();
    }
}
