package org.pound.engine.solver.internal.force;

/**
 * A bilinear spring with kinematic hardening. Its force is k d − κ p, where κ is the stiffness lost at yield and the
 * plastic deformation p follows d so that |d − p| never exceeds the yield deformation.
 */
final class BilinearSpring implements Element {
    /** The share of the yield deformation, and the rate in m/s, by which an event is overshot to be sure of it. */
    private static final double PAST_YIELD = 1e-9;
    private static final double PAST_TURN = 1e-9;

    private final double lostStiffness;
    private final double limit;
    private final Quintic curve = new Quintic();
    private double plastic;
    /** The sense in which it is yielding, or zero. */
    private double sense;
    private double dissipated;
    private double committedPlastic;
    private double committedSense;
    private double committedDissipated;

    BilinearSpring(double lostStiffness, double yieldDeformation) {
        this.lostStiffness = lostStiffness;
        limit = yieldDeformation;
    }

    @Override
    public void startFrom(Motion initial) {
        slip(initial.displacement(0));
        dissipated = 0;
    }

    @Override
    public boolean steady() {
        return sense == 0;
    }

    @Override
    public double reserve(Motion motion) {
        return limit - Math.abs(motion.displacement(0) - plastic);
    }

    @Override
    public void relieve(Motion trial, double[] relief) {
        relief[0] = lostStiffness * (sense == 0 ? plastic : trial.displacement(0) - sense * limit);
    }

    @Override
    public double softening() {
        return sense == 0 ? 0 : lostStiffness;
    }

    @Override
    public double lostAtYield() {
        return lostStiffness;
    }

    @Override
    public double firstEvent(Motion start, Motion end, double duration, double before) {
        curve.fit(start, end, 0, plastic, duration);
        if (sense == 0) {
            double edge = limit * (1 + PAST_YIELD);
            return curve.firstRise(-1, edge, 0, curve.firstRise(1, edge, 0, before));
        }
        curve.differentiate(duration);
        return curve.firstRise(-sense, PAST_TURN, 0, before);
    }

    @Override
    public void accept(Motion end) {
        move(end.displacement(0) - sense * limit, sense);
    }

    @Override
    public void settle(Motion now) {
        double stretch = now.displacement(0) - plastic;
        if (sense != 0 || Math.abs(stretch) > limit * (1 + PAST_YIELD / 2)) {
            slip(now.displacement(0));
            sense = stretch * now.velocity(0) > 0 ? Math.signum(stretch) : 0;
        }
    }

    private void slip(double deformation) {
        double stretch = deformation - plastic;
        if (Math.abs(stretch) > limit) {
            move(deformation - Math.copySign(limit, stretch), Math.signum(stretch));
        }
    }

    private void move(double target, double direction) {
        dissipated += lostStiffness * limit * direction * (target - plastic);
        plastic = target;
    }

    @Override
    public double stored(Motion now) {
        return lostStiffness * plastic * (plastic / 2 - now.displacement(0));
    }

    @Override
    public double lost() {
        return dissipated;
    }

    @Override
    public void commit() {
        committedPlastic = plastic;
        committedSense = sense;
        committedDissipated = dissipated;
    }

    @Override
    public void restart() {
        plastic = committedPlastic;
        sense = committedSense;
        dissipated = committedDissipated;
    }
}
