package org.pound.engine.solver.internal.body;

import java.util.Arrays;

/** The linear springs and dashpots that act on some bodies, while each body's {@link Expansion} is worked out. */
public final class Springs {
    private double[] stiffness = new double[4];
    private double[] damping = new double[4];
    /** Each one's last two derivatives of deformation, and the derivative of force that they give. */
    private double[] older = new double[4];
    private double[] newer = new double[4];
    private double[] forces = new double[4];
    private int count;

    public void clear() {
        count = 0;
    }

    /** Adds one across a row whose bodies' expansions have begun. */
    public void add(Row row, double k, double c) {
        row.attach(this, next(k, c));
    }

    /** Adds a spring whose deformation is a weighted sum of one body's modes. */
    public void add(Body body, double[] weights, double k) {
        body.expansion().attach(this, next(k, 0), weights);
    }

    private int next(double k, double c) {
        if (count == forces.length) {
            stiffness = Arrays.copyOf(stiffness, 2 * count);
            damping = Arrays.copyOf(damping, 2 * count);
            older = Arrays.copyOf(older, 2 * count);
            newer = Arrays.copyOf(newer, 2 * count);
            forces = new double[2 * count];
        }
        stiffness[count] = k;
        damping[count] = c;
        older[count] = 0;
        newer[count] = 0;
        return count++;
    }

    /** Adds one body's part to a deformation's first two derivatives. */
    void start(int spring, double rate, double acceleration) {
        older[spring] += rate;
        newer[spring] += acceleration;
    }

    /** Finds the forces of the next order, whose deformations the bodies then add up. */
    public void press() {
        for (int i = 0; i < count; i++) {
            forces[i] = stiffness[i] * older[i] + damping[i] * newer[i];
            older[i] = newer[i];
            newer[i] = 0;
        }
    }

    double force(int spring) {
        return forces[spring];
    }

    void deform(int spring, double part) {
        newer[spring] += part;
    }
}
