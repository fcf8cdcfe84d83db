package org.pound.engine.solver.internal.step;

import java.util.Arrays;
import java.util.List;
import org.pound.engine.solver.internal.body.Baseline;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Excitation;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.force.Elements;
import org.pound.engine.solver.internal.force.Mount;
import org.pound.engine.solver.internal.force.Mounts;

/** A body with its elements, which are stepped as one. */
public final class Mover {
    private static final int STAGES = 5;

    private final Body body;
    private final Elements elements;
    private final State[] stages = new State[STAGES];
    private final double evenStep;
    private double stepHint = Double.MAX_VALUE;
    /** Whether the cluster of its trial path, and that of the last step, struck often enough to be a crowd. */
    private boolean crowding;
    private boolean crowded;

    public Mover(ModalSystem system, Excitation excitation, Baseline baseline) {
        List<Mount> mounts = Mounts.of(system);
        body = new Body(system, excitation, baseline, Mounts.variables(mounts));
        elements = new Elements(body, mounts);
        Arrays.setAll(stages, stage -> new State(body.size(), system.coupled()));
        body.begin(elements.loadAt(body.at()), elements.stored(body.at()));
        evenStep = Leapfrog.longestStep(this);
    }

    public Body body() {
        return body;
    }

    public Elements elements() {
        return elements;
    }

    /** A spare state for an integrator's stage. */
    State stage(int index) {
        return stages[index];
    }

    /** The step that an integrator last found fit. */
    double stepHint() {
        return stepHint;
    }

    /** See {@link Leapfrog#longestStep}. */
    double evenStep() {
        return evenStep;
    }

    boolean crowded() {
        return crowded;
    }

    void restart() {
        body.restart();
        elements.restart();
    }

    /** Sets the acceleration at the body's present state from everything but contact and links. */
    void accelerate(double time) {
        body.accelerate(time, elements.loadAt(body.at()));
        elements.complete(body.at());
    }

    void acceptSegment(boolean straight) {
        elements.acceptSegment();
        if (straight) {
            body.acceptStraight();
        } else {
            body.acceptSegment();
        }
    }

    /** Ends a path that has been stepped through; see {@link Body#closePath}. */
    void closePath(double fitStep, boolean bent, boolean crowd) {
        crowding = crowd;
        stepHint = fitStep;
        body.closePath(bent);
    }

    void commit() {
        crowded = crowding;
        crowding = false;
        elements.commit();
        body.commit(elements.stored(body.path().last()));
    }
}
