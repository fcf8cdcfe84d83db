package org.pound.engine.assessment.internal.check;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.assessment.internal.code.Conditions;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Foundation;
import org.pound.engine.structure.Impedance;

/** The forms in which a code's conditions want a building analysed. Each is made once, so that rules share them. */
final class Variants {
    /** Metres. The chords that stand for a curved side only have to give the plan's size. */
    private static final double CHORD_STRAY = 0.01;

    private final Map<List<Object>, Building> damped = new HashMap<>();
    private final Map<List<Object>, List<Building>> moved = new HashMap<>();

    /** The building with no more damping than is allowed, and then the same with its masses moved each way. */
    List<Building> of(Building stated, Conditions conditions) {
        Building building = isOverdamped(stated, conditions.mostDamping()) ? damped.computeIfAbsent(
                List.of(stated, conditions.mostDamping()), key -> damped(stated, conditions.mostDamping())) : stated;
        Conditions.Eccentricity eccentricity = conditions.eccentricity();
        if (building.planar() || eccentricity.equals(Conditions.Eccentricity.NONE)) {
            return List.of(building);
        }
        return moved.computeIfAbsent(List.of(building, eccentricity), key -> {
            Point axis = axis(building);
            return Stream.concat(Stream.of(building), Stream.of(new Point(1, 1), new Point(1, -1), new Point(-1, 1),
                    new Point(-1, -1)).map(signs -> building.withMassesMoved(IntStream.rangeClosed(1,
                            building.floors().size()).mapToObj(floor -> shift(building, floor, axis.times(signs.x()),
                            eccentricity).plus(shift(building, floor, axis.left().times(signs.y()), eccentricity)))
                            .toList()))).toList();
        });
    }

    /** Whether its own damping, or that with its soil's, is above a limit. That of dampers is not limited here. */
    static boolean isOverdamped(Building building, double most) {
        return Math.max(own(building), leansOnSoil(building) ? building.modes().dampingRatio(0) : 0)
                > most * (1 + 1e-9);
    }

    private static boolean leansOnSoil(Building building) {
        return building.foundation().isPresent() && !building.hasDampers();
    }

    /** The ratio that is stated, or that of the first mode on a fixed base if it is higher. */
    private static double own(Building building) {
        double stated = building.damping() instanceof Damping.Rayleigh rayleigh ? rayleigh.ratio() : 0;
        return building.modes().fixedBase().map(modes -> Math.max(modes.dampingRatio(0), stated)).orElse(0.0);
    }

    private static Building damped(Building building, double most) {
        double share = most / own(building);
        Damping stated = building.damping();
        Building limited = share >= 1 ? building
                : building.withDamping(stated.withRatio(stated instanceof Damping.Modal ? most
                        : stated.ratio() * share));
        double whole = limited.modes().dampingRatio(0);
        if (!leansOnSoil(building) || whole <= most) {
            return limited;
        }
        double without = onSoil(limited, 0).modes().dampingRatio(0);
        return onSoil(limited, Math.max(0, (most - without) / (whole - without)));
    }

    /** The building with a share of its soil's dashpots. */
    private static Building onSoil(Building building, double share) {
        Foundation old = building.foundation().orElseThrow();
        Foundation.Springs soil = building.modes().soil().orElseThrow();
        UnaryOperator<Impedance> less = one -> new Impedance(one.stiffness(), share * one.damping());
        return building.withFoundation(new Foundation(old.mass(), old.inertia(), old.size(), old.angle(),
                new Foundation.Springs(less.apply(soil.sway()), less.apply(soil.swayAcross()),
                        less.apply(soil.rocking()), less.apply(soil.rockingAcross()), soil.twist().map(less))));
    }

    private static Point shift(Building building, int floor, Point toward, Conditions.Eccentricity eccentricity) {
        double own = Math.max(0, -building.modes().stiffnessOffset(floor).dot(toward));
        return toward.times(eccentricity.share() * width(corners(building.floor(floor).outline()), toward)
                + eccentricity.growth() * own);
    }

    /** The direction of the smallest rectangle round the largest floor, so that a turned site gets the same answer. */
    private static Point axis(Building building) {
        List<Point> corners = corners(building.floors().stream().map(Floor::outline)
                .max(Comparator.comparingDouble(Outline::area)).orElseThrow());
        return IntStream.range(0, corners.size())
                .mapToObj(i -> corners.get((i + 1) % corners.size()).minus(corners.get(i)).unit())
                .min(Comparator.comparingDouble(side -> width(corners, side) * width(corners, side.left())))
                .orElseThrow();
    }

    static List<Point> corners(Outline outline) {
        return outline.outer().flattened(CHORD_STRAY);
    }

    private static double width(List<Point> corners, Point direction) {
        DoubleSummaryStatistics along = corners.stream()
                .mapToDouble(corner -> corner.minus(corners.get(0)).dot(direction)).summaryStatistics();
        return along.getMax() - along.getMin();
    }
}
