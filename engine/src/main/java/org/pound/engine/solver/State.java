package org.pound.engine.solver;

/**
 * A building's modal coordinates at one instant. If the shaking reaches the building late, two more coordinates follow
 * the modes: its ground's displacement along x and y from the ground without a lag.
 */
final class State {
    /** Seconds since the start of the grid step. */
    double time;
    final double[] q;
    final double[] v;
    /** The acceleration relative to the ground. It is only kept up while a {@link Cluster} moves the building. */
    final double[] a;
    final double[] absolute;
    /** The modal load that stands for the springs' plastic deformation. */
    final double[] plastic;
    /** What the α method's acceleration differs by from the true one. */
    final double[] carry;

    State(int size) {
        q = new double[size];
        v = new double[size];
        a = new double[size];
        absolute = new double[size];
        plastic = new double[size];
        carry = new double[size];
    }

    void copy(State other) {
        time = other.time;
        System.arraycopy(other.q, 0, q, 0, q.length);
        System.arraycopy(other.v, 0, v, 0, q.length);
        System.arraycopy(other.a, 0, a, 0, q.length);
        System.arraycopy(other.plastic, 0, plastic, 0, q.length);
        System.arraycopy(other.carry, 0, carry, 0, q.length);
    }
}
