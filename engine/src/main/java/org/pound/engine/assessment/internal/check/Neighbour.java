package org.pound.engine.assessment.internal.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.pound.engine.assessment.DesignData;
import org.pound.engine.assessment.GapQuestion;
import org.pound.engine.assessment.SeismicAction;
import org.pound.engine.assessment.internal.code.Side;
import org.pound.engine.assessment.internal.sway.Gauge;
import org.pound.engine.assessment.internal.sway.ModalCombination;
import org.pound.engine.assessment.internal.sway.Sway;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Modes;

/** A building or a wall, with what is known of its sway. */
final class Neighbour {
    /** A mode counts toward a building's sway across a joint if it moves this share of the main mode's mass. */
    private static final double MAIN_SHARE = 0.3;
    /** Metres. In a building known only by its height, a taller storey stands for several of the usual height. */
    private static final double TALLEST_STOREY = 6;
    private static final double USUAL_STOREY = 3;

    final String name;
    final DesignData data;
    final Side.Source source;

    private final Optional<Building> building;
    private final Optional<Treatment> treatment;
    private final List<Point> participations;

    Neighbour(GapQuestion question, int index) {
        name = question.site().name(index);
        data = question.data(name);
        Optional<Building> stated = question.site().building(index);
        source = stated.map(own -> source(own, question.action())).orElse(Side.Source.WALL);
        treatment = stated.filter(own -> swings()).map(own -> new Treatment(question, own));
        building = treatment.map(Treatment::building).or(() -> stated);
        participations = IntStream.range(0, swings() ? building().modes().count() : 0).mapToObj(mode -> new Point(
                building().modes().participation(mode, Point.X), building().modes().participation(mode, Point.Y)))
                .toList();
    }

    private Side.Source source(Building stated, SeismicAction action) {
        if (!data.swings()) {
            return data.displacements().isEmpty() ? Side.Source.UNKNOWN : Side.Source.STATED;
        }
        if (action instanceof SeismicAction.None) {
            return Side.Source.UNSHAKEN;
        }
        return action instanceof SeismicAction.Records && !stated.modes().linear()
                ? Side.Source.YIELDING : Side.Source.ELASTIC;
    }

    /** Present if it swings. */
    Optional<Treatment> treatment() {
        return treatment;
    }

    boolean isWall() {
        return building.isEmpty();
    }

    /** Whether its sway is computed here. */
    boolean swings() {
        return source == Side.Source.ELASTIC || source == Side.Source.YIELDING;
    }

    boolean planar() {
        return swings() && building().planar();
    }

    Building building() {
        return building.orElseThrow();
    }

    Optional<Sway.Facing> facing(Gauge gauge) {
        return building.map(own -> new Sway.Facing(own, gauge));
    }

    /** Infinite for a wall, which has no base to measure from. */
    double base() {
        return building.map(own -> own.elevation(0)).orElse(Double.POSITIVE_INFINITY);
    }

    double height() {
        return building.map(own -> own.roof() - base()).orElse(0.0);
    }

    /** The same reading at the middle of the plan. */
    Gauge middle(Gauge gauge) {
        return new Gauge(building().floor(building().floorReaching(gauge.elevation())).outline().centroid(),
                gauge.elevation(), gauge.direction());
    }

    /** The neighbour at a gauge. Its peak there and at the middle of its plan are read only if it swings. */
    Side side(Gauge gauge, DoubleSupplier peak, DoubleSupplier average) {
        double stated = source == Side.Source.STATED ? stated(gauge.elevation()) : 0;
        return new Side(name, source, data, swings() ? peak.getAsDouble() : stated,
                swings() ? average.getAsDouble() : stated, period(gauge.direction()),
                Math.max(0, gauge.elevation() - base()), height(), storeys(),
                building.filter(Building::pDelta).isPresent());
    }

    /** One displacement holds at every level, since the shape below it is not known. Several are joined by lines. */
    private double stated(double elevation) {
        List<Double> peaks = data.displacements();
        if (peaks.size() == 1) {
            return peaks.get(0);
        }
        int floor = building().floorReaching(elevation);
        double share = 1 - (building().elevation(floor) - elevation) / building().floor(floor).height();
        double below = floor == 1 ? 0 : peaks.get(floor - 2);
        return below + Math.max(0, Math.min(1, share)) * (peaks.get(floor - 1) - below);
    }

    private int storeys() {
        return building.stream().flatMap(own -> own.floors().stream()).mapToInt(floor -> data.analysed()
                || floor.height() <= TALLEST_STOREY ? 1 : (int) Math.ceil(floor.height() / USUAL_STOREY - 1e-9)).sum();
    }

    /** Whether it is a building whose floors are all stated, so that they can be found level with another's. */
    boolean hasKnownFloors() {
        return !isWall() && storeys() == building().floors().size();
    }

    /** The shortest of the periods that carry the sway along a direction. */
    private OptionalDouble period(Point direction) {
        if (!swings()) {
            return data.analysed() && !isWall() ? OptionalDouble.of(building().modes().period(0)) : data.period();
        }
        double least = MAIN_SHARE * mass(mainMode(direction), direction);
        return IntStream.range(0, participations.size()).filter(mode -> mode == 0 && least == 0
                || least > 0 && mass(mode, direction) >= least).mapToDouble(building().modes()::period).min();
    }

    private double mass(int mode, Point direction) {
        double participation = participations.get(mode).dot(direction);
        return participation * participation;
    }

    private int mainMode(Point direction) {
        return IntStream.range(0, participations.size()).boxed()
                .max(Comparator.comparingDouble(mode -> mass(mode, direction))).orElseThrow();
    }

    /** ρ between the modes that move the most mass along a direction; zero unless both neighbours swing. */
    double correlation(Neighbour other, Point direction, double mostDamping) {
        if (!swings() || !other.swings() || slides() || other.slides()) {
            return 0;
        }
        int mine = mainMode(direction);
        int theirs = other.mainMode(direction);
        Modes first = building().modes();
        Modes second = other.building().modes();
        return ModalCombination.correlation(first.period(mine), Math.min(mostDamping, first.dampingRatio(mine)),
                second.period(theirs), Math.min(mostDamping, second.dampingRatio(theirs)));
    }

    /** Whether it swings on isolators that yield, so that its first periods say nothing of its motion. */
    private boolean slides() {
        return !building().modes().bearings().isEmpty();
    }
}
