package org.pound.engine.solver.internal.body;

import java.util.Arrays;

/**
 * The exact steps that lie ahead of a body, if nothing touches it and no element changes its branch. They are plotted
 * many at a time, and the body then glides through as many as prove to be clear.
 */
public final class Course {
    public static final int MOST_STEPS = 128;

    private final Body body;
    private final Trace displacements;
    private final Trace velocities;
    private final Trace accelerations;
    /** For each coordinate, a bound on its acceleration. */
    private final double[] surge;
    /** The ground's work in each step. */
    private final double[] work = new double[MOST_STEPS + 1];
    /** The middles are found as they are asked for. Each is marked with the number of the plot that it belongs to. */
    private final State[] middles = new State[MOST_STEPS];
    private final int[] marks = new int[MOST_STEPS];
    private final State start;
    private int plots;
    private int index;

    Course(Body body) {
        this.body = body;
        displacements = new Trace(body.coordinates(), MOST_STEPS);
        velocities = new Trace(body.coordinates(), MOST_STEPS);
        accelerations = new Trace(body.count(), MOST_STEPS);
        surge = new double[body.coordinates()];
        start = new State(body.size(), 0);
    }

    public Trace displacements() {
        return displacements;
    }

    public Trace velocities() {
        return velocities;
    }

    /** The absolute accelerations of the modes. */
    public Trace accelerations() {
        return accelerations;
    }

    /** How far a weighted sum of the displacements can stray from a straight line in any step. */
    public double bulge(double[] weights) {
        return Vectors.spread(weights, surge) * body.step() * body.step() / 8;
    }

    /** The ground's work in one step. */
    public double work(int step) {
        return work[step];
    }

    /** Fills a state with the body's after so many steps. */
    public State read(int steps, State state) {
        displacements.read(steps, state.q());
        velocities.read(steps, state.v());
        accelerations.read(steps, state.absolute());
        return state;
    }

    /** The middle of one step. */
    public State middle(int step) {
        if (marks[step] != plots) {
            if (marks[step] == 0) {
                middles[step] = new State(body.size(), 0);
            }
            marks[step] = plots;
            body.findMiddle(index + step, read(step, start), middles[step]);
        }
        return middles[step];
    }

    /** Starts a plot from the body's committed state, at a step of the grid. */
    void begin(int gridStep) {
        index = gridStep;
        plots++;
        Arrays.fill(surge, 0);
        displacements.write(0, body.path().now().q());
        velocities.write(0, body.path().now().v());
    }

    double[] surge() {
        return surge;
    }

    double[] work() {
        return work;
    }

    /** A bound on how far any contact point gets from where it starts. */
    double excursion() {
        double[] leverage = body.reach().leverage();
        double far = 0;
        for (int j = 0; j < leverage.length; j++) {
            far += leverage[j] * displacements.farthest(j, displacements.row(j)[0]);
        }
        return far + bulge(leverage);
    }

    /** Twice the kinetic energy, were all the modes at their fastest at once. */
    double liveliest() {
        double sum = 0;
        for (int j = 0; j < body.count(); j++) {
            sum += velocities.farthest(j, 0) * velocities.farthest(j, 0);
        }
        return sum;
    }
}
