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
    private final Slabs slabs;
    /** Present once the body is in a {@link Convoy}. */
    private Optional<CoupledFlight> coupled = Optional.empty();
    private Optional<Course> course = Optional.empty();
    private Optional<Plotter> plotter = Optional.empty();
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
        slabs = new Slabs(this);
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
            State now = path.now();
            State end = path.end(0);
            carry(now, step, end);
            for (int j = count; j < coordinates; j++) {
                reach.widen(j, Math.abs(end.q()[j] - now.q()[j]), groundSurge(j) * step * step / 8);
            }
        }
    }

    /** Moves the body's ground, against the one without a lag, through a time from the start of the step. */
    private void carry(State from, double time, State to) {
        for (int j = count; j < coordinates; j++) {
            double acceleration = groundAcceleration(j, 0);
            double rise = groundAcceleration(j, time) - acceleration;
            to.q()[j] = from.q()[j] + time * (from.v()[j] + time * (acceleration / 2 + rise / 6));
            to.v()[j] = from.v()[j] + time * (acceleration + rise / 2);
        }
    }

    private double groundAcceleration(int j, double time) {
        return j == count ? ground.x(time) - reference.x(time) : ground.y(time) - reference.y(time);
    }

    private double groundSurge(int j) {
        return Math.max(Math.abs(groundAcceleration(j, 0)), Math.abs(groundAcceleration(j, step)));
    }

    /** The middle of a finished segment. That of an exact step is only found when it is asked for. */
    public State middle(int segment) {
        if (middleOwed) {
            middleOwed = false;
            findMiddle(path.now(), path.end(0), path.middle(0));
        }
        return path.middle(segment);
    }

    /** Fills the middle of the exact step that has a number on the grid. */
    void findMiddle(int index, State start, State end, State middle) {
        moveGrounds(index);
        findMiddle(start, end, middle);
    }

    private void findMiddle(State start, State end, State middle) {
        if (coupled.isPresent()) {
            coupled.get().findMiddle(start, middle, end);
        } else {
            flight.findMiddle(start, middle, ground, steadyLoad);
        }
        carry(start, step / 2, middle);
    }

    private void moveGrounds(int index) {
        ground.moveTo(index);
        if (coordinates > count) {
            reference.moveTo(index);
        }
    }

    /** The steps that were last plotted. Its room is only taken once it is asked for. */
    public Course course() {
        if (course.isEmpty()) {
            course = Optional.of(new Course(this));
            plotter = coupled.isPresent() ? Optional.empty() : Optional.of(new Plotter(system, course.get(), ground));
        }
        return course.get();
    }

    /** Plots the exact steps that the modes would take apart, from a step of the grid on and under a steady load. */
    public void plot(int index, int steps, double[] load) {
        Course ahead = course();
        steadyLoad = load;
        ahead.begin(index);
        plotter.orElseThrow().plot(index, steps, load);
        if (coordinates > count) {
            plotGround(index, steps, ahead);
        }
        reach.bound(0, ahead.excursion());
    }

    private void plotGround(int index, int steps, Course ahead) {
        State from = path.now();
        State to = path.end(0);
        for (int t = 0; t < steps; t++) {
            moveGrounds(index + t);
            carry(from, step, to);
            from = to;
            for (int j = count; j < coordinates; j++) {
                ahead.displacements().row(j)[t + 1] = to.q()[j];
                ahead.velocities().row(j)[t + 1] = to.v()[j];
                ahead.surge()[j] = Math.max(ahead.surge()[j], groundSurge(j));
            }
        }
        for (int j = count; j < coordinates; j++) {
            ahead.displacements().measure(j, steps, 0);
        }
    }

    /** Takes the exact step that was last tried as the next of a course, and goes on from its end. */
    void follow(int number) {
        Course ahead = course();
        ahead.write(number + 1, path.end(0));
        ahead.work()[number] = ledger.trialInput();
        double[] most = ahead.surge();
        for (int j = 0; j < coordinates; j++) {
            double surge = j < count ? flight.surge()[j] : groundSurge(j);
            most[j] = surge > most[j] ? surge : most[j];
        }
        path.commit();
    }

    /** Bounds a course of so many steps that was followed, and goes back to its start. */
    void turnBack(int steps) {
        Course ahead = course();
        for (int j = 0; j < coordinates; j++) {
            double surge = ahead.surge()[j];
            ahead.displacements().measure(j, steps, surge * step * step / 8);
            if (j < count) {
                ahead.velocities().measure(j, steps, surge * step / 2);
                ahead.accelerations().measure(j, steps, surge * system.sag()[j]);
            }
        }
        ahead.read(0, path.now());
        reach.bound(0, ahead.excursion());
    }

    /** Makes the trial path the first so many steps of the course, as if they were one. */
    public void glide(int steps) {
        Course ahead = course();
        plotter.ifPresent(apart -> apart.complete(steps));
        path.fly(step);
        State end = ahead.read(steps, path.end(0));
        double work = 0;
        for (int t = 0; t < steps; t++) {
            work += ahead.work(t);
        }
        if (coupled.isPresent()) {
            ledger.flyCoupled(work);
        } else {
            ledger.fly(work);
        }
        ledger.close(system.kinetic(end), system.strain(end));
        ledger.pass(ahead.liveliest());
        reach.bound(Vectors.travel(reach.leverage(), path.now().q(), end.q()), 0);
    }

    /** Writes a coordinate at the middle and the end of each step of a glide in turn, from a place in a row on. */
    public void halves(int j, int steps, double[] row, int place) {
        if (j < count && plotter.isPresent()) {
            plotter.get().halves(j, steps, row, place);
            return;
        }
        Course ahead = course();
        for (int t = 0; t < steps; t++) {
            row[place + 2 * t] = ahead.middle(t).q()[j];
            row[place + 2 * t + 1] = ahead.displacements().row(j)[t + 1];
        }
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
        for (int j = count; j < coordinates; j++) {
            at.a()[j] = groundAcceleration(j, time);
        }
    }

    /** Moves to three derivatives in a row, and sets the highest, of some order, from the ground and the modes. */
    public void derive(State derivatives, int order) {
        at = derivatives;
        system.derive(at);
        if (order == 3) {
            system.addJerk(ground, at.a());
            if (coordinates > count) {
                at.a()[count] = ground.rateX() - reference.rateX();
                at.a()[count + 1] = ground.rateY() - reference.rateY();
            }
        }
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
