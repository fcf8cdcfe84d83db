package org.pound.engine.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Tolerances;

/** A stack of rigid slabs. Build one with {@link #named}. */
public final class Building {
    /** The most floors of one building. */
    public static final int MOST_FLOORS = 200;

    private final Builder parts;
    private final Building original;
    private final double[] elevations;
    private final Point[] centres;
    private final Map<List<Outline>, List<Outline>> storeys = new ConcurrentHashMap<>();
    private Optional<Modes> modes = Optional.empty();

    private Building(Builder parts, Optional<Building> movedFrom) {
        this.parts = parts;
        original = movedFrom.orElse(this);
        elevations = new double[parts.floors.size() + 1];
        elevations[0] = parts.base;
        for (int i = 1; i < elevations.length; i++) {
            elevations[i] = elevations[i - 1] + parts.floors.get(i - 1).height();
        }
        centres = new Point[parts.floors.size()];
        Arrays.setAll(centres, i -> {
            Floor floor = parts.floors.get(i);
            Point size = floor.outline().bounds().size();
            return floor.centreOfMass().plus(parts.shifts.isEmpty() ? Point.ORIGIN : parts.shifts.get(i))
                    .plus(new Point(size.x() * parts.eccentricity.x(), size.y() * parts.eccentricity.y()));
        });
    }

    /** Starts a building from its floors, lowest first. */
    public static Builder named(String name, List<Floor> floors, Damping damping) {
        return new Builder(name, floors, damping);
    }

    public String name() {
        return parts.name;
    }

    /** Whether the slabs move along x only. */
    public boolean planar() {
        return parts.planar;
    }

    public List<Floor> floors() {
        return parts.floors;
    }

    /** A floor, counted from 1. */
    public Floor floor(int number) {
        return parts.floors.get(number - 1);
    }

    /**
     * The plan that the storey under a floor fills, largest part first: what its two slabs have in common, so that a
     * cantilever does not reach down. Between slabs with nothing in common it is the upper one.
     */
    public List<Outline> storey(int floor) {
        Outline upper = floor(floor).outline();
        Outline lower = floor(Math.max(1, floor - 1)).outline();
        List<Outline> common = upper.equals(lower) ? List.of()
                : storeys.computeIfAbsent(List.of(upper, lower), slabs -> upper.common(lower));
        return common.isEmpty() ? List.of(upper) : common;
    }

    public Damping damping() {
        return parts.damping;
    }

    public OptionalDouble period() {
        return parts.period;
    }

    public Optional<StiffnessMatrix> matrix() {
        return parts.matrix;
    }

    /** Whether the weight above each storey acts on its drift. */
    public boolean pDelta() {
        return parts.pDelta;
    }

    public Optional<Foundation> foundation() {
        return parts.foundation;
    }

    /** Whether floor 1 stands on isolators. */
    public boolean isolated() {
        return !isolators().isEmpty();
    }

    /** The isolators under floor 1. */
    public List<Member.Isolator> isolators() {
        return floor(1).members().stream().filter(Member.Isolator.class::isInstance).map(Member.Isolator.class::cast)
                .toList();
    }

    /** The weight that each isolator carries, or zero if there are none. */
    public double weightOnIsolator() {
        int count = isolators().size();
        return count == 0 ? 0 : Gravity.G * mass() / count;
    }

    /** The dampers in the storey under a floor that carry any force. */
    public List<Member.Damper> dampers(int floor) {
        return floor(floor).members().stream().filter(Member.Damper.class::isInstance).map(Member.Damper.class::cast)
                .filter(damper -> damper.coefficient() > 0 && (!parts.planar || Math.abs(Math.cos(damper.angle()))
                        > 1e-12)).toList();
    }

    /** What is stated of the faces of the storey under a floor. */
    public Optional<Facade> facade(int floor) {
        return parts.facades.stream().filter(facade -> facade.floor() == floor).findFirst();
    }

    public List<NamedPoint> points() {
        return parts.points;
    }

    /** The elevation of a floor; floor 0 is the base. */
    public double elevation(int floor) {
        return elevations[floor];
    }

    /** The elevation of the top floor. */
    public double roof() {
        return elevations[elevations.length - 1];
    }

    /** A floor's centre of mass, with the accidental eccentricity. */
    public Point centre(int floor) {
        return centres[floor - 1];
    }

    /** The mass of the floors, without the foundation's. */
    public double mass() {
        return parts.floors.stream().mapToDouble(Floor::mass).sum();
    }

    /** The degrees of freedom of each slab: 1 or 3. */
    public int freedomsPerFloor() {
        return parts.planar ? 1 : 3;
    }

    /**
     * The number of degrees of freedom, which is also the number of modes. The floors' come first, and are relative to
     * the ground. A foundation's follow: those of a slab, and then its slope along its axis and, unless the building is
     * planar, across it.
     */
    public int freedoms() {
        return slabFreedoms() + (parts.foundation.isEmpty() ? 0 : parts.planar ? 1 : 2);
    }

    /** Those of the floors and of a foundation's sway and twist. */
    int slabFreedoms() {
        return freedomsPerFloor() * (parts.floors.size() + (parts.foundation.isEmpty() ? 0 : 1));
    }

    /**
     * The modes, computed at the first call.
     *
     * @throws StructureException if the building is a mechanism
     */
    public Modes modes() {
        return original.ownModes();
    }

    private synchronized Modes ownModes() {
        if (modes.isEmpty()) {
            modes = Optional.of(Assembly.modes(this));
        }
        return modes.orElseThrow();
    }

    /** The building as it was built, before any {@link #moved}. Whatever does not depend on place is that one's. */
    public Building original() {
        return original;
    }

    /**
     * The weights that turn the degrees of freedom into the displacement of a point along a direction. Between floors
     * the point moves as their linear interpolation; the base and all below it move with the foundation,
     * or stand still if there is none.
     */
    public double[] displacementAt(Point at, double elevation, Point direction) {
        return weightsAt(elevation, at, direction, 0);
    }

    /** The weights that turn the degrees of freedom into the rotation at an elevation. */
    public double[] rotationAt(double elevation) {
        return weightsAt(elevation, centre(1), Point.ORIGIN, 1);
    }

    /** The weights that give a storey's drift at a point, along a direction. A foundation's rocking is no drift. */
    public double[] driftAt(Point at, int floor, Point direction) {
        return relative(floor, floor - 1, at, direction, 0);
    }

    /** The weights of a floor's motion, less that which it would have if it were rigidly fixed to a lower one. */
    double[] relative(int floor, int lower, Point at, Point direction, double spin) {
        double[] weights = slope(direction.times(elevations[lower] - elevations[floor]));
        addWeights(weights, floor, at, direction, spin, 1);
        addWeights(weights, lower, at, direction, spin, -1);
        return weights;
    }

    /** The weights of the foundation's slope along a direction. */
    double[] slope(Point direction) {
        double[] weights = new double[freedoms()];
        parts.foundation.ifPresent(foundation -> {
            Point axis = foundation.axisUnder(this);
            weights[slabFreedoms()] = axis.dot(direction);
            if (!parts.planar) {
                weights[slabFreedoms() + 1] = axis.cross(direction);
            }
        });
        return weights;
    }

    /** The weights that give the displacement of a point of a floor along a direction. */
    public double[] floorAt(Point at, int floor, Point direction) {
        double[] weights = new double[freedoms()];
        addWeights(weights, floor, at, direction, 0, 1);
        return weights;
    }

    /** The lowest floor at or above an elevation, or the top floor if there is none. */
    public int floorReaching(double elevation) {
        int floor = 1;
        while (floor < parts.floors.size() && elevations[floor] < elevation - Tolerances.LEVEL) {
            floor++;
        }
        return floor;
    }

    private double[] weightsAt(double elevation, Point at, Point direction, double spin) {
        int upper = floorReaching(elevation);
        double below = elevations[upper] - elevation;
        double share = below <= Tolerances.LEVEL ? 1 : Math.max(0, 1 - below / floor(upper).height());
        double[] weights = new double[freedoms()];
        addWeights(weights, upper, at, direction, spin, share);
        addWeights(weights, upper - 1, at, direction, spin, 1 - share);
        return weights;
    }

    private void addWeights(double[] weights, int floor, Point at, Point direction, double spin, double share) {
        if (floor == 0 && parts.foundation.isEmpty()) {
            return;
        }
        int first = (floor == 0 ? parts.floors.size() : floor - 1) * freedomsPerFloor();
        Point centre = floor == 0 ? floor(1).outline().centroid() : centre(floor);
        weights[first] += share * direction.x();
        if (!parts.planar) {
            weights[first + 1] += share * direction.y();
            weights[first + 2] += share * (spin + at.minus(centre).cross(direction));
        }
    }

    /** The same building at another place. It shares this one's modes. */
    public Building moved(Point shift) {
        Builder moved = parts.copy();
        moved.floors = Floor.moved(parts.floors, shift);
        moved.points = parts.points.isEmpty() ? parts.points : parts.points.stream()
                .map(point -> new NamedPoint(point.name(), point.floor(), point.at().plus(shift))).toList();
        moved.facades = parts.facades.isEmpty() ? parts.facades
                : parts.facades.stream().map(facade -> facade.moved(shift)).toList();
        return new Building(moved, Optional.of(original));
    }

    /** The same building with its stiffness scaled to another first period. */
    public Building withPeriod(double period) {
        return parts.copy().period(period).build();
    }

    /**
     * The same building with an axis for each yielding storey that has none, because it states no angle and its outline
     * is round. It is this very building if there is no such storey.
     */
    public Building withRoundStoreysAlong(double angle) {
        if (parts.planar || angle == 0 || parts.floors.stream().noneMatch(floor -> floor.members().stream().anyMatch(
                member -> member instanceof Member.Storey storey && storey.axis(floor.outline()).isEmpty()))) {
            return this;
        }
        List<Floor> floors = parts.floors.stream().map(floor -> new Floor(floor.height(), floor.mass(), floor.outline(),
                floor.centre(), floor.inertia(), floor.members().stream()
                        .map(member -> member instanceof Member.Storey storey && storey.axis(floor.outline()).isEmpty()
                                ? new Member.Storey(storey.stiffness(), storey.yielding(), OptionalDouble.of(angle))
                                : member).toList())).toList();
        Builder changed = parts.copy();
        changed.floors = floors;
        return changed.build();
    }

    /** The same building with each member replaced by any number of others. */
    public Building withMembers(Function<Member, List<Member>> replacement) {
        Builder changed = parts.copy();
        changed.floors = parts.floors.stream().map(floor -> new Floor(floor.height(), floor.mass(), floor.outline(),
                floor.centre(), floor.inertia(), floor.members().stream().map(replacement).flatMap(List::stream)
                        .toList())).toList();
        return changed.build();
    }

    /**
     * The floors above any isolators on a fixed base, without P-delta or dampers: what the damping and a stated period
     * refer to. A lone isolation slab has none.
     */
    Optional<Building> superstructure() {
        int below = isolated() ? 1 : 0;
        int count = parts.floors.size();
        if (count == below) {
            return Optional.empty();
        }
        Builder bare = parts.copy();
        bare.floors = parts.floors.subList(below, count).stream().map(floor -> new Floor(floor.height(), floor.mass(),
                floor.outline(), floor.centre(), floor.inertia(),
                floor.members().stream().filter(member -> !(member instanceof Member.Damper)).toList())).toList();
        bare.base = elevations[below];
        bare.floorsBelow = below;
        bare.shifts = parts.shifts.isEmpty() ? List.of() : parts.shifts.subList(below, count);
        bare.pDelta = false;
        bare.foundation = Optional.empty();
        return Optional.of(new Building(bare, Optional.empty()));
    }

    /** In a {@link #superstructure}, how many of the whole building's floors are left out. */
    int floorsBelow() {
        return parts.floorsBelow;
    }

    public Building withFoundation(Foundation other) {
        return parts.copy().foundation(other).build();
    }

    /** Whether any storey has a damper that carries force. */
    public boolean hasDampers() {
        return IntStream.rangeClosed(1, parts.floors.size()).anyMatch(floor -> !dampers(floor).isEmpty());
    }

    /** The same building with other damping. */
    public Building withDamping(Damping other) {
        Builder changed = parts.copy();
        changed.damping = other;
        return changed.build();
    }

    /**
     * The same structure with each floor's mass moved, lowest first. A stated period does not scale the stiffness
     * again, so the periods change.
     */
    public Building withMassesMoved(List<Point> shifts) {
        Require.within(shifts.size(), parts.floors.size(), parts.floors.size(), "each floor needs one shift");
        Builder changed = parts.copy();
        changed.shifts = List.copyOf(shifts);
        changed.speedUp = OptionalDouble.of(modes().speedUp());
        return changed.build();
    }

    /** The factor on every frequency, given the first period that the members alone give. */
    double speedUp(double ownPeriod) {
        return parts.speedUp.orElse(ownPeriod / parts.period.orElse(ownPeriod));
    }

    /** Collects a building's optional properties. */
    public static final class Builder {
        private final String name;
        private Damping damping;
        private List<Floor> floors;
        private boolean planar;
        private double base;
        private OptionalDouble period = OptionalDouble.empty();
        private Optional<StiffnessMatrix> matrix = Optional.empty();
        private Point eccentricity = Point.ORIGIN;
        private List<NamedPoint> points = List.of();
        private List<Point> shifts = List.of();
        private OptionalDouble speedUp = OptionalDouble.empty();
        private boolean pDelta;
        private Optional<Foundation> foundation = Optional.empty();
        private List<Facade> facades = List.of();
        private int floorsBelow;

        private Builder(String name, List<Floor> floors, Damping damping) {
            Require.within(floors.size(), 1, MOST_FLOORS, "a building has from 1 to " + MOST_FLOORS + " floors");
            this.name = name;
            this.floors = List.copyOf(floors);
            this.damping = damping;
        }

        /** Lets the slabs move along x only. */
        public Builder planar(boolean value) {
            planar = value;
            return this;
        }

        /** Sets the elevation of the base, which is otherwise zero. */
        public Builder base(double elevation) {
            Require.within(Math.abs(elevation), 0, 1e5, "the base elevation must be within 100 km of zero");
            base = elevation;
            return this;
        }

        /** Lets the weight above each storey act on its drift. It does not act on isolators. */
        public Builder pDelta(boolean value) {
            pDelta = value;
            return this;
        }

        public Builder foundation(Foundation value) {
            foundation = Optional.of(value);
            return this;
        }

        /** Takes one at most for each storey. */
        public Builder facades(List<Facade> values) {
            facades = List.copyOf(values);
            return this;
        }

        /**
         * Scales the stiffness to this first period, on a fixed base and without P-delta; isolators are not scaled.
         * With no members and no matrix, all storeys are equal.
         */
        public Builder period(double seconds) {
            Require.positive(seconds, "the period");
            period = OptionalDouble.of(seconds);
            speedUp = OptionalDouble.empty();
            return this;
        }

        /** Adds a stiffness matrix to that of any members. */
        public Builder matrix(StiffnessMatrix value) {
            matrix = Optional.of(value);
            return this;
        }

        /** Moves each centre of mass by these signed shares of its outline's width along x and along y. */
        public Builder eccentricity(double shareX, double shareY) {
            Require.within(Math.max(Math.abs(shareX), Math.abs(shareY)), 0, 0.5,
                    "accidental eccentricity must be within 50 % of the width");
            eccentricity = new Point(shareX, shareY);
            return this;
        }

        public Builder points(List<NamedPoint> named) {
            for (NamedPoint point : named) {
                Require.within(point.floor(), 1, floors.size(),
                        "point " + point.name() + " must be on a floor from 1 to " + floors.size());
            }
            points = List.copyOf(named);
            return this;
        }

        /** Checks sizes. The stiffness is checked when the modes are first asked for. */
        public Building build() {
            Building building = new Building(copy(), Optional.empty());
            Fit.check(building);
            return building;
        }

        private Builder copy() {
            Builder copy = new Builder(name, floors, damping);
            copy.planar = planar;
            copy.base = base;
            copy.period = period;
            copy.matrix = matrix;
            copy.eccentricity = eccentricity;
            copy.points = points;
            copy.shifts = shifts;
            copy.speedUp = speedUp;
            copy.pDelta = pDelta;
            copy.foundation = foundation;
            copy.facades = facades;
            return copy;
        }
    }
}
