package org.pound.engine.solver.internal.force;

import java.util.Arrays;
import org.pound.engine.solver.internal.body.Course;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Trace;
import org.pound.engine.solver.internal.body.Vectors;

/** An element in its place: it turns a body's states into the element's motion, and its relief into modal loads. */
public final class Mount {
    private final Element element;
    private final int floor;
    private final double range;
    private final double perRange;
    private final double[][] rows;
    private final View start;
    private final View end;
    /** The relief that is being tried, that in the body's steady load, and that which was there at the last commit. */
    private final double[] trial;
    private final double[] applied;
    private final double[] committed;
    private final double[] rates;
    private final double[] sums = new double[4];
    /** The place of the element's first variable among the body's coordinates. */
    private int slot;
    private double lockedIn;
    private double committedLockedIn;
    private boolean changed;

    /**
     * @param floor the floor above the element's storey
     * @param range the deformation at which it first leaves its initial stiffness; infinite for a damper
     * @param rows the weights on the modes of each of its axes
     */
    Mount(Element element, int floor, double range, double[]... rows) {
        this.element = element;
        this.floor = floor;
        this.range = range;
        perRange = 1 / range;
        this.rows = rows;
        start = new View();
        end = new View();
        trial = new double[rows.length];
        applied = new double[rows.length];
        committed = new double[rows.length];
        rates = new double[element.variables().length];
    }

    public int floor() {
        return floor;
    }

    public double range() {
        return range;
    }

    /** The element's deformation, as a gauge. */
    public double[][] rows() {
        return rows;
    }

    /** The energy that the element has dissipated. */
    public double lost() {
        return element.lost();
    }

    /** See {@link Element#lostAtYield}. */
    public double lostAtYield() {
        return element.lostAtYield();
    }

    /** See {@link Element#viscous}. */
    public boolean viscous() {
        return element.viscous();
    }

    /** See {@link Element#variables}. */
    double[] variables() {
        return element.variables();
    }

    int slot() {
        return slot;
    }

    boolean steady() {
        return element.steady();
    }

    /** How far a unit of a mode deforms the element, as a share of its range. */
    double leverage(int mode) {
        return (rows.length == 1 ? Math.abs(rows[0][mode])
                : Math.sqrt(rows[0][mode] * rows[0][mode] + rows[1][mode] * rows[1][mode])) / range;
    }

    /** The element's reserve as a share of its range, given its deformation along its axes from a place on. */
    double reserve(double[] deformations, int place) {
        return element.reserve(end.at(deformations[place], rows.length > 1 ? deformations[place + 1] : 0)) * perRange;
    }

    /**
     * The number of steps of a course, up to the given one, through which the element is sure to stay steady.
     *
     * @param spare two series to work in
     */
    int steadySteps(Course course, int most, double[][] spare) {
        Trace trace = course.displacements();
        boolean plan = rows.length > 1;
        double bulge = course.bulge(rows[0]) + (plan ? course.bulge(rows[1]) : 0);
        double radius = trace.radius(rows[0]) + (plan ? trace.radius(rows[1]) : 0);
        if (element.reserve(end.at(trace.centre(rows[0]), plan ? trace.centre(rows[1]) : 0)) > radius + bulge) {
            return most;
        }
        for (int axis = 0; axis < rows.length; axis++) {
            trace.combine(rows[axis], most, spare[axis]);
        }
        for (int t = 0; t <= most; t++) {
            if (!(element.reserve(end.at(spare[0][t], plan ? spare[1][t] : 0)) > bulge)) {
                return Math.max(0, t - 1);
            }
        }
        return most;
    }

    /** Takes the place of its first variable, too. */
    void startFrom(State initial, double[] load, int firstVariable) {
        slot = firstVariable;
        element.startFrom(end.at(initial));
        seed(initial);
        apply(load);
    }

    /** Adds to a state's load what the relief there differs by from that in the steady load. */
    void relieve(State state) {
        element.relieve(end.at(state), trial);
        for (int axis = 0; !element.viscous() && axis < rows.length; axis++) {
            Vectors.add(state.load(), trial[axis] - applied[axis], rows[axis], rows[axis].length);
        }
    }

    /** Completes the accelerations of the state that was last relieved: its variables' rates, and a viscous force. */
    void complete(State state) {
        if (rates.length > 0) {
            element.rates(end, rates);
            System.arraycopy(rates, 0, state.a(), slot, rates.length);
            if (element.viscous()) {
                Vectors.add(state.a(), trial[0], rows[0], rows[0].length);
            }
        }
    }

    boolean straight() {
        return !Double.isNaN(element.softening());
    }

    /** See {@link Element#softening}. */
    double softening() {
        return element.softening();
    }

    /** Starts the element's variables, in a state from which a segment starts. */
    void seed(State state) {
        for (int i = 0; i < rates.length; i++) {
            state.q()[slot + i] = 0;
            state.v()[slot + i] = element.variable(i);
        }
    }

    double firstEvent(State from, State to, double before) {
        if (rows.length > 1) {
            return element.firstEvent(start.at(from), end.at(to), to.time() - from.time(), before);
        }
        Arrays.fill(sums, 0);
        Vectors.addDots(rows[0], from.q(), to.q(), sums);
        start.along = sums[0];
        end.along = sums[1];
        Arrays.fill(sums, 0);
        from.addRates(rows[0], to, sums);
        return element.firstEvent(start.moving(from, sums[0], sums[2]), end.moving(to, sums[1], sums[3]),
                to.time() - from.time(), before);
    }

    /** Moves to the end of an accepted segment, and brings the steady load up to date. */
    void accept(State state, double[] load) {
        element.accept(end.at(state));
        seed(state);
        apply(load);
    }

    /** Lets the element choose its branch, and gives its reserve as a share of its range; zero unless it is steady. */
    double settle(State state, double[] load) {
        end.at(state);
        double reserve = element.steady() ? element.reserve(end) : 0;
        if (reserve > 0 && rates.length == 0) {
            return reserve * perRange;
        }
        element.settle(end);
        seed(state);
        apply(load);
        return element.steady() ? element.reserve(end) * perRange : 0;
    }

    private void apply(double[] load) {
        changed = true;
        element.relieve(end, trial);
        lockedIn = element.stored(end);
        for (int axis = 0; !element.viscous() && axis < rows.length; axis++) {
            lockedIn += trial[axis] * end.displacement(axis);
            if (trial[axis] != applied[axis]) {
                Vectors.add(load, trial[axis] - applied[axis], rows[axis], rows[axis].length);
                applied[axis] = trial[axis];
            }
        }
    }

    /** What the element would store, beyond the modes' strain, at no deformation and with its relief as it is. */
    double lockedIn() {
        return lockedIn;
    }

    void commit() {
        if (changed) {
            changed = false;
            element.commit();
            committedLockedIn = lockedIn;
            System.arraycopy(applied, 0, committed, 0, applied.length);
        }
    }

    void restart() {
        if (changed) {
            element.restart();
            lockedIn = committedLockedIn;
            System.arraycopy(committed, 0, applied, 0, applied.length);
        }
    }

    /** The motion at one state. Its displacements are always wanted, and the rest seldom. */
    private final class View implements Motion {
        private State state = new State(0, 0);
        private double along;
        private double across;
        /** Whether the rates along its only axis are at hand. */
        private boolean known;
        private double rate;
        private double surge;

        View at(State instant) {
            state = instant;
            known = false;
            along = Vectors.dot(rows[0], instant.q());
            across = rows.length > 1 ? Vectors.dot(rows[1], instant.q()) : 0;
            return this;
        }

        View moving(State instant, double velocity, double acceleration) {
            state = instant;
            known = true;
            rate = velocity;
            surge = acceleration;
            return this;
        }

        /** Stands for a displacement alone. */
        View at(double first, double second) {
            along = first;
            across = second;
            return this;
        }

        @Override
        public double displacement(int axis) {
            return axis == 0 ? along : across;
        }

        @Override
        public double velocity(int axis) {
            return known ? rate : Vectors.dot(rows[axis], state.v());
        }

        @Override
        public double acceleration(int axis) {
            return known ? surge : Vectors.dot(rows[axis], state.a());
        }

        @Override
        public double variable(int index) {
            return state.v()[slot + index];
        }
    }
}
