package org.pound.engine.solver.internal.body;

import java.util.Arrays;
import java.util.Optional;
import org.pound.engine.geometry.Point;

/** One building in motion during one run, as a linear system under the loads that it is given. */
public final class Body {
    private final ModalSystem system;
    private final int count;
    private final int coordinates;
    private final int size;
    private final double step;
    private final Baseline baseline;
    private final Ground ground;
    private final Lag lag;
    private final Path path;
    private final Reach reach;
    private final Ledger ledger;
    private final Flight flight;
    private final Slabs slabs;
    /** Present once the body is in a {@link Convoy}. */
    private Optional<CoupledFlight> coupled = Optional.empty();
    private Optional<Glider> glider = Optional.empty();
    private Optional<Expansion> expansion = Optional.empty();
    private State at;
    /** The steady load of the exact step, and whether its middle has yet to be found. */
    private double[] steadyLoad = new double[0];
    private boolean middleOwed;

    /** A body in its initial state, with room for its elements' variables. {@link #begin} comes next. */
    public Body(ModalSystem system, Excitation excitation, Baseline baseline, int variables) {
        this.system = system;
        this.baseline = baseline;
        Grid grid = excitation.grid();
        step = grid.step();
        count = system.count();
        ground = new Ground(excitation.shaking(), excitation.lag(), grid);
        lag = new Lag(ground, excitation, count);
        coordinates = lag.end();
        size = coordinates + variables;
        path = new Path(size, system.coupled());
        reach = new Reach(coordinates);
        ledger = new Ledger(system.building().mass(), Arrays.stream(system.damping()).anyMatch(c -> c > 0));
        flight = new Flight(system, reach, ledger);
        slabs = new Slabs(this);
        at = path.now();
        excitation.initialStates().forEach(initial -> system.add(initial, at));
    }

    /** Takes the load of the elements at the start, and what they store beyond the modes' strain. */
    public void begin(double[] load, double stored) {
        lag.moveTo(0);
        accelerate(0, load);
        system.book(at, ground, 0, ledger);
        ledger.open(system.kinetic(at), system.strain(at) + stored);
    }

    public ModalSystem system() {
        return system;
    }

    public Baseline baseline() {
        return baseline;
    }

    /** The number of modes. */
    public int count() {
        return count;
    }

    /** The number of coordinates that say where the body is: the modes, and its ground's under a lag. */
    public int coordinates() {
        return coordinates;
    }

    /** The number of all coordinates; see {@link State}. */
    public int size() {
        return size;
    }

    public Path path() {
        return path;
    }

    public Reach reach() {
        return reach;
    }

    public Ledger ledger() {
        return ledger;
    }

    /** For each mode, a bound on its acceleration in the exact step. */
    public double[] surge() {
        return flight.surge();
    }

    public double step() {
        return step;
    }

    /** Turns weights on the degrees of freedom, and a direction in which the ground counts, into coordinates. */
    double[] weights(double[] physical, Point onGround) {
        double[] modal = system.project(physical, coordinates);
        if (coordinates > count) {
            modal[count] = onGround.x();
            modal[count + 1] = onGround.y();
        }
        return modal;
    }

    /** The same on the {@link #slabs}. */
    Lever lever(double[] physical, Point onGround) {
        if (coordinates == count) {
            return new Lever(physical);
        }
        double[] all = Arrays.copyOf(physical, system.freedoms() + 2);
        all[system.freedoms()] = onGround.x();
        all[system.freedoms() + 1] = onGround.y();
        return new Lever(all);
    }

    public Slabs slabs() {
        return slabs;
    }

    /** The state at which forces are being evaluated. */
    public State at() {
        return at;
    }

    public void moveTo(State state) {
        at = state;
    }

    public double floorMass() {
        return system.floorMass();
    }

    /** Makes the trial path the exact step that the modes would take apart, under a steady load. */
    public void fly(int index, double[] load) {
        takeOff(index, load);
        flight.take(path, ground, load);
        land();
    }

    /** Hands the exact step over to a convoy. */
    CoupledFlight couple() {
        coupled = Optional.of(new CoupledFlight(this, ground, flight.surge()));
        return coupled.get();
    }

    /** Turns to a step of the grid. The path is an exact step that has yet to be filled in. */
    public void takeOff(int index, double[] load) {
        lag.moveTo(index);
        path.fly(step);
        steadyLoad = load;
        middleOwed = true;
    }

    /** Completes an exact step whose modes have been filled in and bounded. */
    void land() {
        lag.carry(path.now(), step, path.end(0));
        for (int j = count; j < coordinates; j++) {
            reach.widen(j, Math.abs(path.end(0).q()[j] - path.now().q()[j]), lag.surge(j) * step * step / 8);
        }
    }

    /** Whether the trial path is an exact step whose middle is exact too. */
    public boolean fliesApart() {
        return path.flown() && coupled.isEmpty();
    }

    /** The middle of a finished segment. That of an exact step is only found when it is asked for. */
    public State middle(int segment) {
        if (middleOwed) {
            middleOwed = false;
            if (coupled.isPresent()) {
                coupled.get().findMiddle();
            } else {
                flight.findMiddle(path.now(), path.middle(0), ground, steadyLoad);
            }
            lag.carry(path.now(), step / 2, path.middle(0));
        }
        return path.middle(segment);
    }

    /** Its room is only taken once it is asked for. */
    public Glider glider() {
        if (glider.isEmpty()) {
            glider = Optional.of(new Glider(this, baseline, ground, lag));
        }
        return glider.get();
    }

    /** The steps that were last plotted. */
    public Course course() {
        return glider().course();
    }

    /** Drops the trial path, so that it can be stepped through. */
    public void restart() {
        path.restart();
        middleOwed = false;
        reach.restart();
        ledger.restart();
        at = path.nextStart();
    }

    /** Sets the acceleration of {@link #at} from the ground, the modes and a load. */
    public void accelerate(double time, double[] load) {
        at.stamp(time);
        system.accelerate(at, ground, load);
        for (int j = coordinates; j < size; j++) {
            at.a()[j] = 0;
        }
        lag.accelerate(at);
    }

    /** Its room too is only taken once it is asked for. */
    public Expansion expansion() {
        if (expansion.isEmpty()) {
            expansion = Optional.of(new Expansion(this, ground, lag));
        }
        return expansion.get();
    }

    /** Makes {@link #reach} bound the segment in hand. */
    public void boundSegment() {
        reach.boundSegment(path);
    }

    /** The same for one of some length that is taken as straight; see {@link Reach#wandered}. */
    public void wander(double length) {
        reach.wander(path, length);
    }

    /** Keeps the segment in hand as a straight one, and adds up its work by the trapezoidal rule. */
    public void acceptStraight() {
        double half = (path.nextEnd().time() - path.nextStart().time()) / 2;
        system.book(path.nextStart(), ground, half, ledger);
        system.book(path.nextEnd(), ground, half, ledger);
        path.nextMiddle().mean(path.nextStart(), path.nextEnd());
        path.extend();
        at = path.nextStart();
    }

    /** Keeps the segment in hand, and adds up its work by Simpson's rule. */
    public void acceptSegment() {
        system.book(path.nextStart(), path.nextMiddle(), path.nextEnd(), ground, ledger);
        path.extend();
        at = path.nextStart();
    }

    /**
     * Sums up a path that has been stepped through, as the exact step does for its own.
     *
     * @param bent whether anyone will ask for its bulge
     */
    public void closePath(boolean bent) {
        ledger.close(system.kinetic(path.last()), system.strain(path.last()));
        reach.boundPath(path, step, bent);
    }

    /** Takes what the elements store, beyond the modes' strain, at the end of the trial path. */
    public void commit(double stored) {
        path.commit();
        reach.commit();
        ledger.commit(stored);
    }
}
