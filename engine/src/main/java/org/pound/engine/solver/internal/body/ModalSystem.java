package org.pound.engine.solver.internal.body;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.InitialState;
import org.pound.engine.solver.SlabMotion;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Modes;

/**
 * The equations of some modes of one building, on one grid step: what every run of them has in common. It holds nothing
 * about place, and never changes; the arrays that it hands out are only to be read.
 */
public final class ModalSystem {
    /** An entry of a unit mode shape that is smaller than this is rounding error. */
    private static final double DUST = 1e-12;

    private final Building building;
    private final double floorMass;
    private final double[] stiffness;
    private final double[] damping;
    /** The damping between different modes; it has no rows if there is none. */
    private final double[][] coupling;
    private final double[] alongX;
    private final double[] alongY;
    private final double[][] shapes;
    private final StepTable table;
    private final FloorGauges gauges;
    /** Each mode's number among the building's. */
    private final int[] numbers;
    /** Only found once it is asked for. */
    private volatile Optional<Decay> decay = Optional.empty();

    /** Takes the modes that are followed: those that anything can move. */
    public ModalSystem(Building building, double step, BitSet live) {
        this.building = building;
        floorMass = building.mass() / building.floors().size();
        Modes modes = building.modes();
        stiffness = live.stream().mapToDouble(mode -> modes.frequency(mode) * modes.frequency(mode)).toArray();
        damping = live.stream().mapToDouble(mode -> 2 * modes.dampingRatio(mode) * modes.frequency(mode)).toArray();
        alongX = live.stream().mapToDouble(mode -> modes.participation(mode, Point.X)).toArray();
        alongY = live.stream().mapToDouble(mode -> modes.participation(mode, Point.Y)).toArray();
        numbers = live.stream().toArray();
        coupling = modes.classical() ? new double[0][] : live.stream()
                .mapToObj(mode -> live.stream().mapToDouble(other -> modes.coupling(mode, other)).toArray())
                .toArray(double[][]::new);
        shapes = new double[building.freedoms()][numbers.length];
        for (int j = 0; j < numbers.length; j++) {
            double[] shape = modes.shape(numbers[j]);
            for (int i = 0; i < shapes.length; i++) {
                shapes[i][j] = Math.abs(shape[i]) * Math.sqrt(modes.mass(i)) < DUST ? 0 : shape[i];
            }
        }
        table = StepTable.of(stiffness, damping, step);
        gauges = FloorGauges.of(this);
    }

    public Building building() {
        return building;
    }

    public int freedoms() {
        return shapes.length;
    }

    /** The number of modes that are followed. */
    public int count() {
        return stiffness.length;
    }

    /** By degree of freedom, then by mode. */
    public double[][] shapes() {
        return shapes;
    }

    /** ω² of each mode. */
    public double[] stiffness() {
        return stiffness;
    }

    /** 2ζω of each mode. */
    public double[] damping() {
        return damping;
    }

    /** Whether each mode moves on its own. */
    public boolean classical() {
        return coupling.length == 0;
    }

    /** The number of modes whose damping is coupled: all or none. */
    public int coupled() {
        return coupling.length;
    }

    double[][] coupling() {
        return coupling;
    }

    /** Sets each mode's damping force from the velocities of the others. */
    void drag(double[] v, double[] force) {
        Vectors.combine(v, coupling.length, coupling, force);
    }

    public FloorGauges gauges() {
        return gauges;
    }

    /** Each mode's participation along x. */
    double[] alongX() {
        return alongX;
    }

    double[] alongY() {
        return alongY;
    }

    StepTable table() {
        return table;
    }

    Decay decay() {
        if (decay.isEmpty()) {
            decay = Optional.of(Decay.of(this));
        }
        return decay.orElseThrow();
    }

    /** Each mode's place in another system of the building, or a negative number. */
    int[] placesIn(ModalSystem other) {
        int[] places = new int[numbers.length];
        Arrays.setAll(places, j -> Arrays.binarySearch(other.numbers, numbers[j]));
        return places;
    }

    /** See {@link StepTable#sag}. */
    public double[] sag() {
        return table.sag();
    }

    double floorMass() {
        return floorMass;
    }

    /** Turns weights on the degrees of freedom into weights on the modes, in an array of the given length. */
    public double[] project(double[] weights, int length) {
        double[] modal = new double[length];
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] != 0) {
                Vectors.add(modal, weights[i], shapes[i], count());
            }
        }
        return modal;
    }

    /** Adds a floor's displacement and velocity to a state. */
    void add(InitialState initial, State state) {
        SlabMotion shift = initial.displacement();
        SlabMotion rate = initial.velocity();
        double[] shifts = {shift.u(), shift.v(), shift.rotation()};
        double[] rates = {rate.u(), rate.v(), rate.rotation()};
        for (int i = 0; i < building.freedomsPerFloor(); i++) {
            int freedom = (initial.floor() - 1) * building.freedomsPerFloor() + i;
            double inertia = building.modes().mass(freedom);
            Vectors.add(state.q(), inertia * shifts[i], shapes[freedom], count());
            Vectors.add(state.v(), inertia * rates[i], shapes[freedom], count());
        }
    }

    /** Sets a state's acceleration. */
    void accelerate(State state, Ground ground, double[] load) {
        double[] q = state.q();
        double[] v = state.v();
        double[] a = state.a();
        double x = ground.x(state.time());
        double y = ground.y(state.time());
        for (int j = 0; j < stiffness.length; j++) {
            a[j] = load[j] - alongX[j] * x - alongY[j] * y - damping[j] * v[j] - stiffness[j] * q[j];
        }
        if (coupling.length > 0) {
            drag(v, state.drag());
            Vectors.add(a, -1, state.drag(), coupling.length);
        }
    }

    /** Sets a state's absolute acceleration, and books the ground's power and the damping's there for a duration. */
    void book(State state, Ground ground, double duration, Ledger ledger) {
        double[] v = state.v();
        double[] a = state.a();
        double[] absolute = state.absolute();
        double x = ground.x(state.time());
        double y = ground.y(state.time());
        double power = 0;
        double loss = 0;
        for (int j = 0; j < damping.length; j++) {
            double carried = alongX[j] * x + alongY[j] * y;
            absolute[j] = a[j] + carried;
            power -= carried * v[j];
            loss += damping[j] * v[j] * v[j];
        }
        loss += Vectors.dot(state.drag(), v, coupling.length);
        ledger.add(power * duration, loss * duration);
    }

    /** The same for the three states of a segment, by Simpson's rule. */
    void book(State start, State middle, State end, Ground ground, Ledger ledger) {
        double h = end.time() - start.time();
        double x = ground.x(middle.time());
        double y = ground.y(middle.time());
        double riseX = ground.rateX() * h / 2;
        double riseY = ground.rateY() * h / 2;
        double power = 0;
        double loss = 0;
        for (int j = 0; j < damping.length; j++) {
            double carried = alongX[j] * x + alongY[j] * y;
            double rise = alongX[j] * riseX + alongY[j] * riseY;
            double v0 = start.v()[j];
            double v1 = middle.v()[j];
            double v2 = end.v()[j];
            start.absolute()[j] = start.a()[j] + (carried - rise);
            middle.absolute()[j] = middle.a()[j] + carried;
            end.absolute()[j] = end.a()[j] + (carried + rise);
            power -= carried * (v0 + 4 * v1 + v2) + rise * (v2 - v0);
            loss += damping[j] * (v0 * v0 + 4 * v1 * v1 + v2 * v2);
        }
        if (coupling.length > 0) {
            loss += Vectors.dot(start.drag(), start.v()) + 4 * Vectors.dot(middle.drag(), middle.v())
                    + Vectors.dot(end.drag(), end.v());
        }
        ledger.add(power * h / 6, loss * h / 6);
    }

    public double kinetic(State state) {
        return Vectors.dot(state.v(), state.v(), count()) / 2;
    }

    public double strain(State state) {
        double[] q = state.q();
        double strain = 0;
        for (int j = 0; j < stiffness.length; j++) {
            strain += stiffness[j] * q[j] * q[j] / 2;
        }
        return strain;
    }
}
