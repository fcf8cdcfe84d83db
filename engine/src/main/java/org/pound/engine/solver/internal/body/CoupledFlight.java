package org.pound.engine.solver.internal.body;

import java.util.Arrays;

/**
 * One body's part in the exact step of a {@link Convoy}. Its end is exact. For its bounds and its middle, the pull of
 * the other modes is taken as linear through the step, and the bound on the acceleration is widened for that.
 */
final class CoupledFlight {
    /** By the middle, a parabolic force moves a mass this share of the step times the velocity that it adds in all. */
    private static final double BULGE = 3.0 / 32;

    private final Body body;
    private final ModalSystem system;
    private final Ground ground;
    private final double[] surge;
    /** The modal forces of the links at the end, and all the pull of other modes there. */
    private final double[] linked;
    private final double[] endPull;
    private double[] load = new double[0];

    CoupledFlight(Body body, Ground ground, double[] surge) {
        this.body = body;
        this.ground = ground;
        this.surge = surge;
        system = body.system();
        linked = new double[surge.length];
        endPull = new double[surge.length];
    }

    /** Starts a step, and writes the body's inputs to a {@link Transition}, its first mode having the given place. */
    void takeOff(int index, double[] steadyLoad, double[] inputs, int first, int modes) {
        load = steadyLoad;
        body.takeOff(index, load);
        State now = body.path().now();
        System.arraycopy(now.q(), 0, inputs, first, surge.length);
        System.arraycopy(now.v(), 0, inputs, modes + first, surge.length);
        inputs[2 * modes] = ground.x(0);
        inputs[2 * modes + 1] = ground.y(0);
        inputs[2 * modes + 2] = ground.rateX();
        inputs[2 * modes + 3] = ground.rateY();
        if (inputs.length > 2 * modes + Transition.GROUND_INPUTS) {
            System.arraycopy(load, 0, inputs, 2 * modes + Transition.GROUND_INPUTS + first, surge.length);
        }
    }

    /** Fills the modes at the end, with what the transition adds, and books the energies. */
    void advance(double[] added, int first, int modes) {
        StepTable.Responses whole = system.table().whole();
        double[] stiffness = system.stiffness();
        double[] alongX = system.alongX();
        double[] alongY = system.alongY();
        State now = body.path().now();
        State end = body.path().end(0);
        double step = body.step();
        double work = 0;
        for (int j = 0; j < surge.length; j++) {
            double p = -alongX[j] * ground.x(0) - alongY[j] * ground.y(0);
            double s = -alongX[j] * ground.rateX() - alongY[j] * ground.rateY();
            double v0 = now.v()[j];
            double u = p + load[j] - stiffness[j] * now.q()[j];
            double more = added[first + j];
            double shift = whole.e1()[j] * v0 + whole.e2()[j] * u + whole.e3()[j] * s + more;
            // What is added grows about as t², so its mean through the step is a third of its end.
            work += (p + s * step) * shift
                    - s * (whole.e2()[j] * v0 + whole.e3()[j] * u + whole.e4()[j] * s + more * step / 3);
            end.q()[j] = now.q()[j] + shift;
            end.v()[j] = whole.e0()[j] * v0 + whole.e1()[j] * u + whole.e2()[j] * s + added[modes + first + j];
        }
        body.ledger().flyCoupled(work);
        body.ledger().close(system.kinetic(end), system.strain(end));
        Arrays.fill(linked, 0);
    }

    /** Takes the links' forces at the end, between {@link #advance} and {@link #land}. */
    double[] linked() {
        return linked;
    }

    /** Sets the accelerations at the end, and bounds the step. */
    void land() {
        double[] stiffness = system.stiffness();
        double[] damping = system.damping();
        double[] alongX = system.alongX();
        double[] alongY = system.alongY();
        double[] swing = system.table().swing();
        double[] leverage = body.reach().leverage();
        State now = body.path().now();
        State end = body.path().end(0);
        double step = body.step();
        double perStep = 1 / step;
        double moved = 0;
        double bent = 0;
        system.drag(end.v(), endPull);
        for (int j = 0; j < surge.length; j++) {
            double k = stiffness[j];
            double c = damping[j];
            double p = -alongX[j] * ground.x(0) - alongY[j] * ground.y(0);
            double s = -alongX[j] * ground.rateX() - alongY[j] * ground.rateY();
            double a0 = now.absolute()[j] + p;
            endPull[j] = linked[j] - endPull[j];
            end.absolute()[j] = load[j] + endPull[j] - c * end.v()[j] - k * end.q()[j];
            double rise = endPull[j] - pull(now, j);
            surge[j] = Math.abs(a0) + Math.abs(s + rise * perStep - c * a0 - k * now.v()[j]) * swing[j]
                    + Math.abs(rise);
            moved += leverage[j] * Math.abs(end.q()[j] - now.q()[j]);
            bent += leverage[j] * surge[j];
        }
        body.reach().bound(moved, bent * step * step / 8);
        body.land();
    }

    /** The pull of the other modes and the links on one mode. */
    private double pull(State state, int j) {
        return state.absolute()[j] - load[j] + system.damping()[j] * state.v()[j]
                + system.stiffness()[j] * state.q()[j];
    }

    /** Fills the modes at the middle. What a linear pull misses of the end's velocity is put down to a parabola. */
    void findMiddle() {
        State now = body.path().now();
        State middle = body.path().middle(0);
        State end = body.path().end(0);
        StepTable.Responses half = system.table().half();
        StepTable.Responses whole = system.table().whole();
        double[] stiffness = system.stiffness();
        double[] damping = system.damping();
        double[] alongX = system.alongX();
        double[] alongY = system.alongY();
        double[] swing = system.table().swing();
        double perStep = 1 / body.step();
        for (int j = 0; j < surge.length; j++) {
            double pull = pull(now, j);
            double last = endPull[j];
            double s = (last - pull) * perStep - alongX[j] * ground.rateX() - alongY[j] * ground.rateY();
            double q0 = now.q()[j];
            double v0 = now.v()[j];
            double u = load[j] + pull - alongX[j] * ground.x(0) - alongY[j] * ground.y(0) - stiffness[j] * q0;
            double missed = end.v()[j] - whole.e0()[j] * v0 - whole.e1()[j] * u - whole.e2()[j] * s;
            double q = q0 + half.e1()[j] * v0 + half.e2()[j] * u + half.e3()[j] * s + BULGE * swing[j] * missed;
            double v = half.e0()[j] * v0 + half.e1()[j] * u + half.e2()[j] * s + missed / 2;
            middle.q()[j] = q;
            middle.v()[j] = v;
            middle.absolute()[j] = load[j] + (pull + last) / 2 + 1.5 * missed * perStep - damping[j] * v
                    - stiffness[j] * q;
        }
    }
}
