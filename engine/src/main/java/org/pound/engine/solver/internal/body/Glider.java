package org.pound.engine.solver.internal.body;

import java.util.Arrays;

/** Plots the {@link Course} of a body whose modes move apart, and takes the body along it. */
public final class Glider {
    private final Body body;
    private final Lag lag;
    private final Departure departure;
    private final Course course;
    /** The ground's work in each step. */
    private final double[] work = new double[Leg.STEPS];

    Glider(Body body, Baseline baseline, Ground ground, Lag lag) {
        this.body = body;
        this.lag = lag;
        departure = new Departure(body.system(), baseline, ground);
        course = new Course(body, departure);
    }

    Course course() {
        return course;
    }

    /** Plots so many exact steps of one leg, from a step of the grid on and under a steady load. */
    public void plot(int index, int steps, double[] load) {
        course.plot(departure.start(body.path().now(), index, steps, load));
        if (body.coordinates() > body.count()) {
            plotGround(index, steps);
        }
        body.reach().bound(0, course.excursion());
    }

    private void plotGround(int index, int steps) {
        State to = body.path().end(0);
        double bend = body.step() * body.step() / 8;
        Arrays.fill(course.bulges(), body.count(), body.coordinates(), 0);
        writeGround(0, body.path().now());
        for (int t = 0; t < steps; t++) {
            lag.moveTo(index + t);
            lag.carry(t == 0 ? body.path().now() : to, body.step(), to);
            writeGround(t + 1, to);
            for (int j = body.count(); j < body.coordinates(); j++) {
                course.bulges()[j] = Math.max(course.bulges()[j], bend * lag.surge(j));
            }
        }
        for (int j = body.count(); j < body.coordinates(); j++) {
            course.displacements().measure(j, steps);
        }
    }

    private void writeGround(int steps, State state) {
        for (int j = body.count(); j < body.coordinates(); j++) {
            course.displacements().row(j)[steps] = state.q()[j];
            course.velocities().row(j)[steps] = state.v()[j];
        }
    }

    /**
     * Makes the trial path the first so many steps of the course, as if they were one.
     *
     * @param spare two series to work in
     */
    public void glide(int steps, double[][] spare) {
        Path path = body.path();
        Ledger ledger = body.ledger();
        course.shorten(steps);
        departure.work(course.glide(), work, spare);
        path.fly(body.step());
        State end = course.read(steps, path.end(0));
        double total = 0;
        for (int t = 0; t < steps; t++) {
            total += work[t];
        }
        ledger.fly(total);
        ledger.close(body.system().kinetic(end), body.system().strain(end));
        if (!course.glide().departs()) {
            ledger.pass(course.liveliest());
        }
        body.reach().bound(Vectors.travel(body.reach().leverage(), path.now().q(), end.q()), 0);
    }

    /** The ground's work in each step of the glide. It is only to be read. */
    public double[] work() {
        return work;
    }

    /** Writes a coordinate at the middle and the end of each step of the glide in turn, from a place in a row on. */
    public void halves(int j, double[] row, int place) {
        double[] qs = course.displacements().row(j);
        double[] vs = course.velocities().row(j);
        if (j < body.count()) {
            departure.halves(course.glide(), j, qs, vs, row, place);
            return;
        }
        // A ground's displacement is a cubic in each step.
        for (int t = 0; t < course.glide().steps(); t++) {
            row[place + 2 * t] = (qs[t] + qs[t + 1]) / 2 + body.step() * (vs[t] - vs[t + 1]) / 8;
            row[place + 2 * t + 1] = qs[t + 1];
        }
    }
}
