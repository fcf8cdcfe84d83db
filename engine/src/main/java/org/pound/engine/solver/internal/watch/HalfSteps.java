package org.pound.engine.solver.internal.watch;

import java.util.Optional;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Glide;
import org.pound.engine.solver.internal.body.Grid;
import org.pound.engine.solver.internal.body.Leg;
import org.pound.engine.solver.internal.body.Path;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.solver.internal.step.Observer;

/** Gathers one building's displacements at every half step of the grid, a stretch at a time. */
public final class HalfSteps implements Observer {
    private final Body body;
    private final double step;
    private final int room;
    private double[][] modal = {};
    /** Present if the stretch in hand was one glide along the baseline. */
    private Optional<Stretch> whole = Optional.empty();
    private int length;

    /** A stretch has the steps of one {@link Leg}. */
    public HalfSteps(Body body, Grid grid) {
        this.body = body;
        step = grid.step();
        room = 2 * Math.min(Leg.STEPS, grid.count()) + 1;
    }

    @Override
    public void beforeCommit() {
        if (length == 0) {
            store(body.path().now().q());
        }
        storeMiddle();
        store(body.path().last().q());
    }

    @Override
    public void beforeGlide(int steps) {
        Glide glide = body.course().glide();
        if (glide.wholeLeg() && body.coordinates() == body.count()) {
            whole = Optional.of(Stretch.of(glide.leg(), body.system(), body.course().reaches()));
            return;
        }
        if (length == 0) {
            store(body.path().now().q());
        }
        for (int j = 0; j < modal.length; j++) {
            body.glider().halves(j, modal[j], length);
        }
        length += 2 * steps;
    }

    /** The stretch since the last one, which starts with the instant at which that ended. */
    public Stretch take() {
        Stretch stretch = whole.orElseGet(() -> Stretch.of(modal, length, body.system()));
        whole = Optional.empty();
        modal = new double[0][];
        length = 0;
        return stretch;
    }

    private void store(double[] q) {
        if (modal.length == 0) {
            modal = Vectors.rows(body.coordinates(), room);
        }
        for (int j = 0; j < modal.length; j++) {
            modal[j][length] = q[j];
        }
        length++;
    }

    /** The middle of the grid step, on the parabola through the segment that holds it. */
    private void storeMiddle() {
        Path path = body.path();
        if (path.segments() == 1) {
            store(body.middle(0).q());
            return;
        }
        int segment = 0;
        while (path.end(segment).time() < step / 2) {
            segment++;
        }
        State start = path.start(segment);
        State middle = body.middle(segment);
        State end = path.end(segment);
        double t = (step / 2 - middle.time()) / (end.time() - middle.time());
        for (int j = 0; j < modal.length; j++) {
            modal[j][length] = middle.q()[j]
                    + t * (end.q()[j] - start.q()[j] + t * (start.q()[j] + end.q()[j] - 2 * middle.q()[j])) / 2;
        }
        length++;
    }
}
