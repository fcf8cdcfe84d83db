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
    private final Ground ground;
    /** The ground without a lag. */
    private final Ground reference;
    private final Path path;
    private final Reach reach;
    private final Ledger ledger;
    private final Flight flight;
    /** Present once the body is in a {@link Convoy}. */
    private Optional<CoupledFlight> coupled = Optional.empty();
    private State at;
    /** The steady load of the exact step, and whether its middle has yet to be found. */
    private double[] steadyLoad = new double[0];
    private boolean middleOwed;

    /** A body in its initial state, with room for its elements' variables. {@link #begin} comes next. */
    public Body(ModalSystem system, Excitation excitation, int variables) {
        this.system = system;
        Grid grid = excitation.grid();
        step = grid.step();
        count = system.count();
        coordinates = excitation.lag() > 0 ? count + 2 : count;
        size = coordinates + variables;
        ground = new Ground(excitation.shaking(), excitation.lag(), grid);
        reference = new Ground(excitation.shaking(), 0, grid);
        path = new Path(size, system.coupled());
        reach = new Reach(coordinates);
        ledger = new Ledger(system.building().mass(), Arrays.stream(system.damping()).anyMatch(c -> c > 0));
        flight = new Flight(system, reach, ledger);
        at = path.now();
        excitation.initialStates().forEach(initial -> system.add(initial, at));
    }

    /** Takes the load of the elements at the start, and what they store beyond the modes' strain. */
    public void begin(double[] load, double stored) {
        ground.moveTo(0);
        accelerate(0, load);
        system.book(at, ground, 0, ledger);
        ledger.open(system.kinetic(at), system.strain(at) + stored);
    }

    public ModalSystem system() {
        return system;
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
    public double[] weights(double[] physical, Point onGround) {
        double[] modal = system.project(physical, coordinates);
        if (coordinates > count) {
            modal[count] = onGround.x();
            modal[count + 1] = onGround.y();
        }
        return modal;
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
        land(index);
    }

    /** Hands the exact step over to a convoy. */
    CoupledFlight couple() {
        coupled = Optional.of(new CoupledFlight(this, ground, flight.surge()));
        return coupled.get();
    }

    void takeOff(int index, double[] load) {
        ground.moveTo(index);
        path.fly(step);
        steadyLoad = load;
        middleOwed = true;
    }

    /** Completes an exact step whose modes have been filled in and bounded. */
    void land(int index) {
        if (coordinates > count) {
            reference.moveTo(index);
            flyGround(count, ground.x(0) - reference.x(0), ground.rateX() - reference.rateX());
            flyGround(count + 1, ground.y(0) - reference.y(0), ground.rateY() - reference.rateY());
        }
    }

    /** The middle of a finished segment. That of an exact step is only found when it is asked for. */
    public State middle(int segment) {
        if (middleOwed) {
            middleOwed = false;
            if (coupled.isPresent()) {
                coupled.get().findMiddle();
            } else {
                flight.findMiddle(path, ground, steadyLoad);
            }
        }
        return path.middle(segment);
    }

    private void flyGround(int j, double acceleration, double rate) {
        double q = path.now().q()[j];
        double v = path.now().v()[j];
        State end = path.end(0);
        double half = step / 2;
        path.middle(0).q()[j] = q + half * (v + half * (acceleration / 2 + half * rate / 6));
        end.q()[j] = q + step * (v + step * (acceleration / 2 + step * rate / 6));
        end.v()[j] = v + step * (acceleration + half * rate);
        reach.widen(j, Math.abs(end.q()[j] - q), (Math.abs(acceleration) + Math.abs(rate) * step) * step * step / 8);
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
        if (coordinates > count) {
            at.a()[count] = ground.x(time) - reference.x(time);
            at.a()[count + 1] = ground.y(time) - reference.y(time);
        }
    }

    /** Makes {@link #reach} bound the segment in hand. */
    public void boundSegment() {
        reach.boundSegment(path);
    }

    /** Keeps the segment in hand, and adds up its work by Simpson's rule. */
    public void acceptSegment() {
        double sixth = (path.nextEnd().time() - path.nextStart().time()) / 6;
        system.book(path.nextStart(), ground, sixth, ledger);
        system.book(path.nextMiddle(), ground, 4 * sixth, ledger);
        system.book(path.nextEnd(), ground, sixth, ledger);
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
