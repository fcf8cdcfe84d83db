package org.pound.engine.solver.internal.body;

/**
 * A body's modal coordinates at one instant. If the shaking reaches it late, two more coordinates follow the modes: its
 * ground's displacement along x and y from the ground without a lag. The variables of its elements come last,
 * each as a velocity with its rate as the acceleration, so that a stepper treats them like any other coordinate.
 *
 * <p>A state is a buffer that a {@link Path} lends out: a stepper fills those of the segment in hand, and everything
 * else only reads them.
 */
public final class State {
    private final double[] q;
    private final double[] v;
    private final double[] a;
    private final double[] absolute;
    private final double[] load;
    private final double[] carry;
    private final double[] drag;
    private double time;

    /** Takes the number of all coordinates, and of the modes among them whose damping is coupled. */
    public State(int size, int modes) {
        drag = new double[modes];
        q = new double[size];
        v = new double[size];
        a = new double[size];
        absolute = new double[size];
        load = new double[size];
        carry = new double[size];
    }

    /** Seconds since the start of the grid step. */
    public double time() {
        return time;
    }

    public double[] q() {
        return q;
    }

    public double[] v() {
        return v;
    }

    /** The acceleration relative to the ground. It is only kept up while the body takes small steps. */
    public double[] a() {
        return a;
    }

    public double[] absolute() {
        return absolute;
    }

    /** The modal load of the body's elements. It too is only kept up in small steps. */
    public double[] load() {
        return load;
    }

    /** What the α method's acceleration differs by from the true one. */
    public double[] carry() {
        return carry;
    }

    /** What the damping of other modes takes from each mode's acceleration. It too is only kept up in small steps. */
    double[] drag() {
        return drag;
    }

    /** Adds a weighted sum's rate here and at a later state to four sums, and then its acceleration at each. */
    public void addRates(double[] weights, State later, double[] sums) {
        double rate = 0;
        double laterRate = 0;
        double surge = 0;
        double laterSurge = 0;
        for (int j = 0; j < weights.length; j++) {
            rate += weights[j] * v[j];
            laterRate += weights[j] * later.v[j];
            surge += weights[j] * a[j];
            laterSurge += weights[j] * later.a[j];
        }
        sums[0] += rate;
        sums[1] += laterRate;
        sums[2] += surge;
        sums[3] += laterSurge;
    }

    void stamp(double seconds) {
        time = seconds;
    }

    /** Becomes the mean of two states, as far as those who watch a path read it. */
    void mean(State one, State other) {
        time = (one.time + other.time) / 2;
        for (int j = 0; j < q.length; j++) {
            q[j] = (one.q[j] + other.q[j]) / 2;
            v[j] = (one.v[j] + other.v[j]) / 2;
            absolute[j] = (one.absolute[j] + other.absolute[j]) / 2;
            load[j] = (one.load[j] + other.load[j]) / 2;
        }
    }

    void copy(State other) {
        time = other.time;
        for (int j = 0; j < q.length; j++) {
            q[j] = other.q[j];
            v[j] = other.v[j];
            a[j] = other.a[j];
            load[j] = other.load[j];
            carry[j] = other.carry[j];
        }
        if (drag.length > 0) {
            System.arraycopy(other.drag, 0, drag, 0, drag.length);
        }
    }
}
