package org.pound.engine.solver.internal.body;

import java.util.Arrays;

/**
 * Taylor's series of a body's motion from the start of the segment in hand, where only linear {@link Springs} act on
 * it. Each derivative follows from the two before it, in one pass over the modes for up to two springs.
 */
public final class Expansion {
    /** The highest derivative of the displacements that counts. */
    public static final int ORDER = 9;

    private final Body body;
    private final ModalSystem system;
    private final Ground ground;
    private final Lag lag;
    /** By order. The first three are the arrays of the start. */
    private final double[][] derivatives;
    private final double[] zeros;
    private final double[] sums = new double[2];
    /** The springs that act on the body, and their weights on its coordinates. */
    private int[] springs = new int[2];
    private double[][] weights = new double[2][];
    private int attached;

    Expansion(Body body, Ground ground, Lag lag) {
        this.body = body;
        this.ground = ground;
        this.lag = lag;
        system = body.system();
        derivatives = Vectors.rows(ORDER + 1, body.size());
        zeros = new double[body.count()];
    }

    /** Takes the start, whose accelerations are known, with no springs yet. */
    public void begin() {
        State start = body.path().nextStart();
        derivatives[0] = start.q();
        derivatives[1] = start.v();
        derivatives[2] = start.a();
        attached = 0;
    }

    void attach(Springs all, int spring, double[] row) {
        if (attached == springs.length) {
            springs = Arrays.copyOf(springs, 2 * attached);
            weights = Arrays.copyOf(weights, 2 * attached);
        }
        springs[attached] = spring;
        weights[attached++] = row;
        Arrays.fill(sums, 0);
        Vectors.addDots(row, derivatives[1], derivatives[2], sums);
        all.start(spring, sums[0], sums[1]);
    }

    /** Sets one derivative, from the third up and in turn, once the springs have been pressed. */
    public void derive(int order, Springs all) {
        double[] stiffness = system.stiffness();
        double[] damping = system.damping();
        double[] older = derivatives[order - 2];
        double[] newer = derivatives[order - 1];
        double[] next = derivatives[order];
        double[] rest = order == 3 || attached > 2 || !system.classical() ? startWithRest(order, all) : zeros;
        double[] one = attached > 0 ? weights[0] : zeros;
        double[] other = attached > 1 ? weights[1] : zeros;
        double onOne = attached > 0 ? all.force(springs[0]) : 0;
        double onOther = attached > 1 ? all.force(springs[1]) : 0;
        double ofOne = 0;
        double ofOther = 0;
        for (int j = 0; j < stiffness.length; j++) {
            double value = rest[j] - (stiffness[j] * older[j] + damping[j] * newer[j])
                    - (onOne * one[j] + onOther * other[j]);
            next[j] = value;
            ofOne += one[j] * value;
            ofOther += other[j] * value;
        }
        for (int i = 0; i < attached; i++) {
            all.deform(springs[i], i == 0 ? ofOne : i == 1 ? ofOther : Vectors.dot(weights[i], next, zeros.length));
        }
        if (order == 3 && body.coordinates() > zeros.length) {
            deriveGround(all);
        }
    }

    /** Writes to a derivative what the ground, the other modes and the further springs add to it. */
    private double[] startWithRest(int order, Springs all) {
        double[] rest = derivatives[order];
        if (order == 3) {
            Vectors.mix(rest, zeros.length, 0, -ground.rateX(), system.alongX(), -ground.rateY(), system.alongY());
        } else {
            Arrays.fill(rest, 0, zeros.length, 0);
        }
        if (!system.classical()) {
            double[] drag = body.path().nextMiddle().drag();
            system.drag(derivatives[order - 1], drag);
            Vectors.add(rest, -1, drag, zeros.length);
        }
        for (int i = 2; i < attached; i++) {
            Vectors.add(rest, -all.force(springs[i]), weights[i], zeros.length);
        }
        return rest;
    }

    /** A lagging ground has no derivative beyond the third. */
    private void deriveGround(Springs all) {
        lag.jerk(derivatives[3]);
        for (int i = 0; i < attached; i++) {
            for (int j = zeros.length; j < weights[i].length; j++) {
                all.deform(springs[i], weights[i][j] * derivatives[3][j]);
            }
        }
    }

    /** The square of one derivative of a floor's motion. */
    public double size(int order) {
        return Vectors.dot(derivatives[order], derivatives[order], zeros.length) / body.floorMass();
    }

    /** Fills the displacements and the velocities at the end of a segment of some length. */
    public void sum(double h) {
        double[] d0 = derivatives[0];
        double[] d1 = derivatives[1];
        double[] d2 = derivatives[2];
        double[] d3 = derivatives[3];
        double[] d4 = derivatives[4];
        double[] d5 = derivatives[5];
        double[] d6 = derivatives[6];
        double[] d7 = derivatives[7];
        double[] d8 = derivatives[8];
        double[] d9 = derivatives[9];
        double h2 = h * h / 2;
        double h3 = h2 * h * (1.0 / 3);
        double h4 = h3 * h / 4;
        double h5 = h4 * h * 0.2;
        double h6 = h5 * h * (1.0 / 6);
        double h7 = h6 * h * (1.0 / 7);
        double h8 = h7 * h / 8;
        double h9 = h8 * h * (1.0 / 9);
        double[] q = body.path().nextEnd().q();
        double[] v = body.path().nextEnd().v();
        for (int j = 0; j < q.length; j++) {
            q[j] = d0[j] + (h * d1[j] + h2 * d2[j] + h3 * d3[j] + h4 * d4[j]
                    + (h5 * d5[j] + h6 * d6[j] + h7 * d7[j] + h8 * d8[j] + h9 * d9[j]));
            v[j] = d1[j] + (h * d2[j] + h2 * d3[j] + h3 * d4[j] + h4 * d5[j]
                    + (h5 * d6[j] + h6 * d7[j] + h7 * d8[j] + h8 * d9[j]));
        }
    }
}
