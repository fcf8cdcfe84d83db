package org.pound.engine.solver.internal.body;

/**
 * The exact step that a body takes if nothing touches it and no element changes its branch; see {@link ExactStep}.
 * Under a linear load a mode's acceleration is itself a free damped vibration, so it stays below |a| + |ȧ| min(h, 1/ω),
 * and the mode stays within h²/8 of that from a straight line.
 */
final class Flight {
    private final ModalSystem system;
    private final StepTable table;
    private final Reach reach;
    private final Ledger ledger;
    private final double[] surge;

    Flight(ModalSystem system, Reach reach, Ledger ledger) {
        this.system = system;
        this.reach = reach;
        this.ledger = ledger;
        table = system.table();
        surge = new double[system.count()];
    }

    /** For each mode, a bound on its acceleration in the last step. */
    double[] surge() {
        return surge;
    }

    /**
     * Fills the modes at the end of a path of one segment, under the ground and a steady load, and bounds and books it.
     */
    void take(Path path, Ground ground, double[] load) {
        StepTable.Responses whole = table.whole();
        double[] stiffness = system.stiffness();
        double[] damping = system.damping();
        double[] alongX = system.alongX();
        double[] alongY = system.alongY();
        double[] leverage = reach.leverage();
        State now = path.now();
        State end = path.end(0);
        double step = table.step();
        double x = ground.x(0);
        double y = ground.y(0);
        double rateX = ground.rateX();
        double rateY = ground.rateY();
        double work = 0;
        double moved = 0;
        double bent = 0;
        double twiceKinetic = 0;
        double twiceStrain = 0;
        for (int j = 0; j < surge.length; j++) {
            double k = stiffness[j];
            double c = damping[j];
            double p = -alongX[j] * x - alongY[j] * y;
            double s = -alongX[j] * rateX - alongY[j] * rateY;
            double q0 = now.q()[j];
            double v0 = now.v()[j];
            double u = p + load[j] - k * q0;
            double shift = whole.e1()[j] * v0 + whole.e2()[j] * u + whole.e3()[j] * s;
            double q1 = q0 + shift;
            double v1 = whole.e0()[j] * v0 + whole.e1()[j] * u + whole.e2()[j] * s;
            double a0 = u - c * v0;
            double bound = Math.abs(a0) + Math.abs(s - c * a0 - k * v0) * table.swing()[j];
            work += (p + s * step) * shift - s * (whole.e2()[j] * v0 + whole.e3()[j] * u + whole.e4()[j] * s);
            moved += leverage[j] * Math.abs(shift);
            bent += leverage[j] * bound;
            twiceKinetic += v1 * v1;
            twiceStrain += k * q1 * q1;
            surge[j] = bound;
            end.q()[j] = q1;
            end.v()[j] = v1;
            end.absolute()[j] = load[j] - c * v1 - k * q1;
        }
        ledger.fly(work);
        ledger.close(twiceKinetic / 2, twiceStrain / 2);
        reach.bound(moved, bent * step * step / 8);
    }

    /** Fills the modes at the middle of an exact step, which few steps need. */
    void findMiddle(State now, State middle, Ground ground, double[] load) {
        StepTable.Responses half = table.half();
        double[] stiffness = system.stiffness();
        double[] damping = system.damping();
        double[] alongX = system.alongX();
        double[] alongY = system.alongY();
        double x = ground.x(0);
        double y = ground.y(0);
        double rateX = ground.rateX();
        double rateY = ground.rateY();
        for (int j = 0; j < surge.length; j++) {
            double s = -alongX[j] * rateX - alongY[j] * rateY;
            double q0 = now.q()[j];
            double v0 = now.v()[j];
            double u = -alongX[j] * x - alongY[j] * y + load[j] - stiffness[j] * q0;
            double q = q0 + half.e1()[j] * v0 + half.e2()[j] * u + half.e3()[j] * s;
            double v = half.e0()[j] * v0 + half.e1()[j] * u + half.e2()[j] * s;
            middle.q()[j] = q;
            middle.v()[j] = v;
            middle.absolute()[j] = load[j] - damping[j] * v - stiffness[j] * q;
        }
    }
}
