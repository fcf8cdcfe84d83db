package org.pound.engine.solver.internal.body;

/**
 * A body's modal coordinates at one instant. If the shaking reaches it late, two more coordinates follow the modes: its
 * ground's displacement along x and y from the ground without a lag.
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
    private double time;

    public State(int size) {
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

    void stamp(double seconds) {
        time = seconds;
    }

    void copy(State other) {
        time = other.time;
        System.arraycopy(other.q, 0, q, 0, q.length);
        System.arraycopy(other.v, 0, v, 0, q.length);
        System.arraycopy(other.a, 0, a, 0, q.length);
        System.arraycopy(other.load, 0, load, 0, q.length);
        System.arraycopy(other.carry, 0, carry, 0, q.length);
    }
}
