package org.pound.engine.solver.internal.force;

/**
 * A dashpot c |v|^a in series with a spring k: Maxwell's model. With z the spring's stretch, the force is k z and
 * ż = ḋ − sign(z) (k |z| / c)^(1/a). The modes carry none of it.
 */
final class BracedDamper implements Element {
    /** The variables are z, and the work that is done on it over this force in newtons. */
    private static final double UNIT = 1e6;

    private final double stiffness;
    private final double coefficient;
    private final double power;
    private double stretch;
    private double work;
    private double committedStretch;
    private double committedWork;

    BracedDamper(double stiffness, double coefficient, double exponent) {
        this.stiffness = stiffness;
        this.coefficient = coefficient;
        power = 1 / exponent;
    }

    @Override
    public void startFrom(Motion initial) {
        // It has had time to creep, so it starts with no force.
    }

    @Override
    public boolean steady() {
        return false;
    }

    @Override
    public boolean viscous() {
        return true;
    }

    @Override
    public double reserve(Motion motion) {
        return 0;
    }

    @Override
    public void relieve(Motion trial, double[] relief) {
        relief[0] = -stiffness * trial.variable(0);
    }

    @Override
    public double[] variables() {
        return new double[] {stiffness, 0};
    }

    @Override
    public double variable(int index) {
        return index == 0 ? stretch : 0;
    }

    @Override
    public void rates(Motion trial, double[] rates) {
        double force = stiffness * trial.variable(0);
        double share = Math.abs(force) / coefficient;
        double flow = power == 1 ? share : power == 2 ? share * share : StrictMath.pow(share, power);
        double velocity = trial.velocity(0);
        rates[0] = velocity - Math.copySign(flow, force);
        rates[1] = force * velocity / UNIT;
    }

    @Override
    public double firstEvent(Motion start, Motion end, double duration, double before) {
        return before;
    }

    @Override
    public void accept(Motion end) {
        stretch = end.variable(0);
        work += UNIT * end.variable(1);
    }

    @Override
    public void settle(Motion now) {
        // It has one branch.
    }

    @Override
    public double stored(Motion now) {
        return stiffness * stretch * stretch / 2;
    }

    @Override
    public double lost() {
        return work - stiffness * stretch * stretch / 2;
    }

    @Override
    public void commit() {
        committedStretch = stretch;
        committedWork = work;
    }

    @Override
    public void restart() {
        stretch = committedStretch;
        work = committedWork;
    }
}
