package org.pound.engine.solver.internal.body;

/** How a body's ground moves against the ground without a lag, as two more coordinates; with no lag, as none. */
final class Lag {
    private final Ground ground;
    private final Ground reference;
    private final double step;
    /** The first of its coordinates, and the one after its last. */
    private final int first;
    private final int end;

    Lag(Ground ground, Excitation excitation, int modes) {
        this.ground = ground;
        reference = new Ground(excitation.shaking(), 0, excitation.grid());
        step = excitation.grid().step();
        first = modes;
        end = excitation.lag() > 0 ? modes + 2 : modes;
    }

    int end() {
        return end;
    }

    /** Moves both grounds to a step of the grid. */
    void moveTo(int index) {
        ground.moveTo(index);
        if (end > first) {
            reference.moveTo(index);
        }
    }

    /** Takes the coordinates through a time from the start of the step. */
    void carry(State from, double time, State to) {
        for (int j = first; j < end; j++) {
            double acceleration = acceleration(j, 0);
            double rise = acceleration(j, time) - acceleration;
            to.q()[j] = from.q()[j] + time * (from.v()[j] + time * (acceleration / 2 + rise / 6));
            to.v()[j] = from.v()[j] + time * (acceleration + rise / 2);
        }
    }

    void accelerate(State state) {
        for (int j = first; j < end; j++) {
            state.a()[j] = acceleration(j, state.time());
        }
    }

    /** Sets the coordinates' third derivatives. */
    void jerk(double[] third) {
        if (end > first) {
            third[first] = ground.rateX() - reference.rateX();
            third[first + 1] = ground.rateY() - reference.rateY();
        }
    }

    /** A bound on one coordinate's acceleration through the step. */
    double surge(int j) {
        return Math.max(Math.abs(acceleration(j, 0)), Math.abs(acceleration(j, step)));
    }

    private double acceleration(int j, double time) {
        return j == first ? ground.x(time) - reference.x(time) : ground.y(time) - reference.y(time);
    }
}
