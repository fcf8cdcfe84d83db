package org.pound.engine.solver.internal.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A body's {@link Glide} with bounds on it. The bounds mostly show that nothing can touch or set a peak, so its rows
 * and its middles are only worked out as they are asked for. The bounds are those of {@link Flight}, with each term
 * taken at its largest.
 */
public final class Course {
    private final Body body;
    private final ModalSystem system;
    private final Departure departure;
    private final Trace displacements;
    private final Trace velocities;
    private final Trace accelerations;
    /** By mode, bounds on its distance from rest, its speed, the ground's load and the rate of that. */
    private final double[] farthest;
    private final double[] fastest;
    private final double[] pushes;
    private final double[] rises;
    /** For each coordinate, how far it can stray from a straight line in any step. */
    private final double[] bulges;
    /** Each middle that has been found is marked with the number of the glide that it belongs to. */
    private final State[] middles = new State[Leg.STEPS];
    private final int[] marks = new int[Leg.STEPS];
    private final List<State> states = new ArrayList<>();
    private int statesUsed;
    private int glides;
    private Optional<Glide> glide = Optional.empty();

    Course(Body body, Departure departure) {
        this.body = body;
        this.departure = departure;
        system = body.system();
        int count = system.count();
        displacements = new Trace(count, body.coordinates(), (j, room) -> departure.displacements(glide(), j, room));
        velocities = new Trace(count, body.coordinates(), (j, room) -> departure.velocities(glide(), j, room));
        accelerations = new Trace(count, count, (j, room) -> accelerate(j, room.get()));
        farthest = new double[count];
        fastest = new double[count];
        pushes = new double[count];
        rises = new double[count];
        bulges = new double[body.coordinates()];
    }

    public Glide glide() {
        return glide.orElseThrow();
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

    private double[] accelerate(int j, double[] row) {
        Vectors.mix(row, glide().steps() + 1, glide().load()[j], -system.stiffness()[j], displacements.row(j),
                -system.damping()[j], velocities.row(j));
        return row;
    }

    /** Turns to a glide that lies ahead, and bounds the modes' displacements all through it. */
    void plot(Glide next) {
        turnTo(next);
        double bend = body.step() * body.step() / 8;
        for (int j = 0; j < farthest.length; j++) {
            double k = system.stiffness()[j];
            double c = system.damping()[j];
            double acceleration = k * farthest[j] + pushes[j] + c * fastest[j];
            bulges[j] = bend * (acceleration
                    + (rises[j] + c * acceleration + k * fastest[j]) * system.table().swing()[j]);
            displacements.bound(j, departure.rest(next, j), farthest[j], 0);
        }
    }

    /** Turns to a glide that was taken at any time, and bounds all the modes' traces with their sags. */
    public void review(Glide taken) {
        turnTo(taken);
        StepTable.Sags sags = system.table().sags();
        for (int j = 0; j < farthest.length; j++) {
            double k = system.stiffness()[j];
            double c = system.damping()[j];
            double force = k * farthest[j] + pushes[j];
            double sag = sags.e1()[j] * fastest[j] + sags.e2()[j] * force + sags.e3()[j] * rises[j];
            double lag = sags.e0()[j] * fastest[j] + sags.e1()[j] * force + sags.e2()[j] * rises[j];
            displacements.bound(j, departure.rest(taken, j), farthest[j], sag);
            velocities.bound(j, 0, fastest[j], lag);
            accelerations.bound(j, 0, k * farthest[j] + c * fastest[j], k * sag + c * lag);
        }
    }

    private void turnTo(Glide next) {
        glide = Optional.of(next);
        glides++;
        statesUsed = 0;
        displacements.forget();
        velocities.forget();
        accelerations.forget();
        departure.bound(next, farthest, fastest, pushes, rises);
    }

    /** Keeps only so many of the steps that were plotted. */
    void shorten(int steps) {
        glide = Optional.of(glide().first(steps));
    }

    /** How far a weighted sum of the displacements can stray from a straight line in any step that was plotted. */
    public double bulge(double[] weights) {
        return Vectors.spread(weights, bulges);
    }

    /** A bound from above on that sum, all through those steps. */
    double highest(double[] weights) {
        return displacements.highest(weights, bulges);
    }

    /** For each mode, a bound on its distance from rest all through them. */
    public double[] reaches() {
        double[] reaches = farthest.clone();
        Vectors.add(reaches, 1, bulges, reaches.length);
        return reaches;
    }

    double[] bulges() {
        return bulges;
    }

    /** Fills a state with the body's after so many steps. */
    public State read(int steps, State state) {
        departure.read(glide(), steps, state);
        for (int j = body.count(); j < body.coordinates(); j++) {
            state.q()[j] = displacements.row(j)[steps];
            state.v()[j] = velocities.row(j)[steps];
        }
        return state;
    }

    /** The modes at the middle of one step. */
    public State middle(int step) {
        if (marks[step] != glides) {
            if (statesUsed == states.size()) {
                states.add(new State(body.count(), 0));
            }
            marks[step] = glides;
            middles[step] = states.get(statesUsed++);
            departure.readMiddle(glide(), step, middles[step]);
        }
        return middles[step];
    }

    /** A bound on how far any contact point gets from where it starts. */
    double excursion() {
        double[] leverage = body.reach().leverage();
        double[] start = body.path().now().q();
        double far = 0;
        for (int j = 0; j < leverage.length; j++) {
            far += leverage[j] * (displacements.farthest(j, start[j]) + bulges[j]);
        }
        return far;
    }

    /** A bound on twice the kinetic energy. With no departure, that were all the modes at their fastest at once. */
    public double liveliest() {
        return Vectors.dot(fastest, fastest);
    }
}
