package org.pound.engine.solver.internal.body;

/** Plots the {@link Course} of a body whose modes move apart, and takes the body along it. */
public final class Glider {
    private final Body body;
    private final Lag lag;
    private final Course course;
    private final Plotter plotter;

    Glider(Body body, Ground ground, Lag lag) {
        this.body = body;
        this.lag = lag;
        course = new Course(body);
        plotter = new Plotter(body.system(), course, ground);
    }

    Course course() {
        return course;
    }

    /** Plots so many exact steps, from a step of the grid on and under a steady load. */
    public void plot(int index, int steps, double[] load) {
        body.takeOff(index, load);
        course.begin(index);
        plotter.plot(index, steps, load);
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
            course.displacements().measure(j, steps);
        }
    }

    /** Makes the trial path the first so many steps of the course, as if they were one. */
    public void glide(int steps) {
        Path path = body.path();
        Ledger ledger = body.ledger();
        plotter.complete(steps);
        path.fly(body.step());
        State end = course.read(steps, path.end(0));
        double work = 0;
        for (int t = 0; t < steps; t++) {
            work += course.work(t);
        }
        ledger.fly(work);
        ledger.close(body.system().kinetic(end), body.system().strain(end));
        ledger.pass(course.liveliest());
        body.reach().bound(Vectors.travel(body.reach().leverage(), path.now().q(), end.q()), 0);
    }

    /** Writes a coordinate at the middle and the end of each step of a glide in turn, from a place in a row on. */
    public void halves(int j, int steps, double[] row, int place) {
        if (j < body.count()) {
            plotter.halves(j, steps, row, place);
            return;
        }
        for (int t = 0; t < steps; t++) {
            row[place + 2 * t] = course.middle(t).q()[j];
            row[place + 2 * t + 1] = course.displacements().row(j)[t + 1];
        }
    }
}
