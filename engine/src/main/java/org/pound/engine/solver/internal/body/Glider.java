package org.pound.engine.solver.internal.body;

import java.util.Optional;

/**
 * Plots a body's {@link Course} and takes the body along it. Modes that move apart have a {@link Plotter}; those of a
 * {@link Convoy} are followed through their single steps.
 */
public final class Glider {
    private final Body body;
    private final Lag lag;
    private final Course course;
    private final Optional<Plotter> plotter;

    Glider(Body body, Ground ground, Lag lag, boolean coupled) {
        this.body = body;
        this.lag = lag;
        course = new Course(body);
        plotter = coupled ? Optional.empty() : Optional.of(new Plotter(body.system(), course, ground));
    }

    Course course() {
        return course;
    }

    /** Plots the exact steps that the modes would take apart, from a step of the grid on and under a steady load. */
    public void plot(int index, int steps, double[] load) {
        body.takeOff(index, load);
        course.begin(index);
        plotter.orElseThrow().plot(index, steps, load);
        if (body.coordinates() > body.count()) {
            plotGround(index, steps);
        }
        body.reach().bound(0, course.excursion());
    }

    private void plotGround(int index, int steps) {
        State to = body.path().end(0);
        for (int t = 0; t < steps; t++) {
            lag.moveTo(index + t);
            lag.carry(t == 0 ? body.path().now() : to, body.step(), to);
            for (int j = body.count(); j < body.coordinates(); j++) {
                course.displacements().row(j)[t + 1] = to.q()[j];
                course.velocities().row(j)[t + 1] = to.v()[j];
                course.surge()[j] = Math.max(course.surge()[j], lag.surge(j));
            }
        }
        for (int j = body.count(); j < body.coordinates(); j++) {
            course.displacements().measure(j, steps, 0);
        }
    }

    /** Takes the exact step that was last tried as the course's step with a number, and goes on from its end. */
    void follow(int number) {
        course.write(number + 1, body.path().end(0));
        course.work()[number] = body.ledger().trialInput();
        double[] most = course.surge();
        for (int j = 0; j < most.length; j++) {
            double surge = j < body.count() ? body.surge()[j] : lag.surge(j);
            most[j] = surge > most[j] ? surge : most[j];
        }
        body.path().commit();
    }

    /** Bounds a course of so many steps that was followed, and goes back to its start. */
    void turnBack(int steps) {
        double h = body.step();
        for (int j = 0; j < body.coordinates(); j++) {
            double surge = course.surge()[j];
            course.displacements().measure(j, steps, surge * h * h / 8);
            if (j < body.count()) {
                course.velocities().measure(j, steps, surge * h / 2);
                course.accelerations().measure(j, steps, surge * body.system().sag()[j]);
            }
        }
        course.read(0, body.path().now());
        body.reach().bound(0, course.excursion());
    }

    /** Makes the trial path the first so many steps of the course, as if they were one. */
    public void glide(int steps) {
        Path path = body.path();
        Ledger ledger = body.ledger();
        plotter.ifPresent(apart -> apart.complete(steps));
        path.fly(body.step());
        State end = course.read(steps, path.end(0));
        double work = 0;
        for (int t = 0; t < steps; t++) {
            work += course.work(t);
        }
        if (plotter.isPresent()) {
            ledger.fly(work);
        } else {
            ledger.flyCoupled(work);
        }
        ledger.close(body.system().kinetic(end), body.system().strain(end));
        ledger.pass(course.liveliest());
        body.reach().bound(Vectors.travel(body.reach().leverage(), path.now().q(), end.q()), 0);
    }

    /** Writes a coordinate at the middle and the end of each step of a glide in turn, from a place in a row on. */
    public void halves(int j, int steps, double[] row, int place) {
        if (j < body.count() && plotter.isPresent()) {
            plotter.get().halves(j, steps, row, place);
            return;
        }
        for (int t = 0; t < steps; t++) {
            row[place + 2 * t] = course.middle(t).q()[j];
            row[place + 2 * t + 1] = course.displacements().row(j)[t + 1];
        }
    }
}
