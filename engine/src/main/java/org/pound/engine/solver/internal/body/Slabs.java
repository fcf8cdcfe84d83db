package org.pound.engine.solver.internal.body;

import java.util.Arrays;

/**
 * A body's present state by degrees of freedom, followed by its ground's under a lag. A contact point depends on every
 * mode but on only two slabs, so where many touch it pays to unfold the modes once, work on the slabs, and fold back
 * what the contacts have done.
 */
public final class Slabs {
    private final Body body;
    private final int freedoms;
    /** The shapes, with empty rows up to a multiple of three. */
    private final double[][] shapes;
    private final double[] masses;
    private final double[] mobilities;
    private final double[] q;
    private final double[] v;
    private final double[] a;
    /** The velocities and accelerations as they were unfolded. */
    private final double[] formerV;
    private final double[] formerA;
    private boolean open;
    private boolean struck;

    Slabs(Body body) {
        this.body = body;
        ModalSystem system = body.system();
        freedoms = system.freedoms();
        shapes = Arrays.copyOf(system.shapes(), (freedoms + 2) / 3 * 3);
        Arrays.fill(shapes, freedoms, shapes.length, new double[system.count()]);
        int length = freedoms + 2 + Lever.SHORT;
        masses = new double[length];
        mobilities = new double[length];
        for (int i = 0; i < freedoms; i++) {
            masses[i] = system.building().modes().mass(i);
            mobilities[i] = 1 / masses[i];
        }
        q = new double[length];
        v = new double[length];
        a = new double[length];
        formerV = new double[length];
        formerA = new double[length];
    }

    /** Whether rows read and change the slabs in place of the modes. */
    boolean open() {
        return open;
    }

    /** Hands the rows back to the modes. */
    public void close() {
        open = false;
    }

    double[] q() {
        return q;
    }

    double[] v() {
        return v;
    }

    double[] a() {
        return a;
    }

    void resist(Lever lever, double force) {
        lever.push(-force, mobilities, a);
    }

    void strike(Lever lever, double impulse) {
        if (!struck) {
            struck = true;
            System.arraycopy(v, 0, formerV, 0, v.length);
        }
        lever.push(-impulse, mobilities, v);
    }

    /** Takes the displacements and the velocities from the modes. */
    public void unfold() {
        open = true;
        double[] modalQ = body.at().q();
        double[] modalV = body.at().v();
        for (int i = 0; i < shapes.length; i += 3) {
            double[] first = shapes[i];
            double[] second = shapes[i + 1];
            double[] third = shapes[i + 2];
            double firstQ = 0;
            double secondQ = 0;
            double thirdQ = 0;
            double firstV = 0;
            double secondV = 0;
            double thirdV = 0;
            for (int j = 0; j < first.length; j++) {
                firstQ += first[j] * modalQ[j];
                secondQ += second[j] * modalQ[j];
                thirdQ += third[j] * modalQ[j];
                firstV += first[j] * modalV[j];
                secondV += second[j] * modalV[j];
                thirdV += third[j] * modalV[j];
            }
            q[i] = firstQ;
            q[i + 1] = secondQ;
            q[i + 2] = thirdQ;
            v[i] = firstV;
            v[i + 1] = secondV;
            v[i + 2] = thirdV;
        }
        takeGround(modalQ, q);
        takeGround(modalV, v);
    }

    /** Takes the accelerations, which only lasting contact needs. */
    public void unfoldAccelerations() {
        double[] modal = body.at().a();
        Vectors.dots(shapes, modal, a);
        takeGround(modal, a);
        System.arraycopy(a, 0, formerA, 0, a.length);
    }

    private void takeGround(double[] modal, double[] physical) {
        for (int j = body.count(); j < body.coordinates(); j++) {
            physical[freedoms + j - body.count()] = modal[j];
        }
    }

    /** Gives the modes what impulses have added to the velocities. */
    public void foldImpulses() {
        if (struck) {
            struck = false;
            fold(formerV, v, body.at().v());
        }
    }

    /** Gives the modes what forces have added to the accelerations, and takes that back from the slabs. */
    public void foldForces() {
        fold(formerA, a, body.at().a());
        System.arraycopy(formerA, 0, a, 0, a.length);
    }

    private void fold(double[] before, double[] after, double[] modal) {
        for (int i = 0; i < shapes.length; i += 3) {
            double x = masses[i] * (after[i] - before[i]);
            double y = masses[i + 1] * (after[i + 1] - before[i + 1]);
            double z = masses[i + 2] * (after[i + 2] - before[i + 2]);
            if (x != 0 || y != 0 || z != 0) {
                double[] first = shapes[i];
                double[] second = shapes[i + 1];
                double[] third = shapes[i + 2];
                for (int j = 0; j < first.length; j++) {
                    modal[j] += x * first[j] + y * second[j] + z * third[j];
                }
            }
        }
    }
}
