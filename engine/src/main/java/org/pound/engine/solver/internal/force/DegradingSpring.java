package org.pound.engine.solver.internal.force;

/**
 * A spring that softens as it is cycled, by the rules of Takeda, Sozen &amp; Nielsen (1970) as Otani (1974) simplified
 * them, with no pinching and no loss of strength. With β = 0 they are Clough's. Each side remembers its reach D, the
 * largest deformation so far. It unloads with the slope k (dy / D)^β of the side that the force is on, and from zero
 * force heads for the backbone at the other side's reach. We never let the unloading slope fall below the secant, since
 * a loop would then give energy back.
 */
final class DegradingSpring implements Element {
    /** The share of the yield deformation, and the rate in m/s, by which an event is overshot to be sure of it. */
    private static final double PAST_END = 1e-9;
    private static final double PAST_TURN = 1e-9;

    private final double stiffness;
    private final double hardened;
    private final double limit;
    private final double exponent;
    private final Quintic curve = new Quintic();
    private History history;
    private History committed;
    /** Where it was last accepted, and all the work that has been done on it until there. */
    private double deformation;
    private double work;
    private double committedDeformation;
    private double committedWork;

    /** A straight branch through a point, between two deformations. One with a sense ends when the motion turns. */
    private record Branch(double at, double force, double slope, double low, double high, double sense) {
        double forceAt(double deformation) {
            return force + slope * (deformation - at);
        }
    }

    /**
     * @param left the branch with a sense that it is on, or last unloaded from; at first the elastic one
     * @param ahead the reach on the positive side, and {@code behind} the size of that on the other
     */
    private record History(Branch branch, Branch left, double ahead, double behind) {
    }

    DegradingSpring(double stiffness, double lostStiffness, double yieldDeformation, double exponent) {
        this.stiffness = stiffness;
        this.exponent = exponent;
        hardened = stiffness - lostStiffness;
        limit = yieldDeformation;
        Branch elastic = new Branch(0, 0, stiffness, -limit, limit, 0);
        history = new History(elastic, elastic, limit, limit);
        committed = history;
    }

    @Override
    public void startFrom(Motion initial) {
        passEnds(initial.displacement(0));
        work = recoverable();
    }

    @Override
    public boolean steady() {
        return history.branch.sense == 0 && history.branch.slope == stiffness;
    }

    @Override
    public double reserve(Motion motion) {
        return Math.min(motion.displacement(0) - history.branch.low, history.branch.high - motion.displacement(0));
    }

    @Override
    public void relieve(Motion trial, double[] relief) {
        Branch branch = history.branch;
        relief[0] = stiffness * branch.at - branch.force
                + (stiffness - branch.slope) * (trial.displacement(0) - branch.at);
    }

    @Override
    public double softening() {
        return stiffness - history.branch.slope;
    }

    @Override
    public double firstEvent(Motion start, Motion end, double duration, double before) {
        Branch branch = history.branch;
        curve.fit(start, end, 0, 0, duration);
        double first = curve.firstRise(1, branch.high + PAST_END * limit, 0, before);
        first = curve.firstRise(-1, -branch.low + PAST_END * limit, 0, first);
        if (branch.sense == 0) {
            return first;
        }
        curve.differentiate(duration);
        return curve.firstRise(-branch.sense, PAST_TURN, 0, first);
    }

    @Override
    public void accept(Motion end) {
        moveTo(end.displacement(0));
    }

    private void moveTo(double next) {
        work += history.branch.forceAt((deformation + next) / 2) * (next - deformation);
        deformation = next;
    }

    @Override
    public void settle(Motion now) {
        passEnds(now.displacement(0));
        Branch branch = history.branch;
        if (branch.sense * now.velocity(0) < 0) {
            double force = branch.forceAt(deformation);
            double slope = unloading(branch.sense);
            double rest = deformation - force / slope;
            history = new History(new Branch(deformation, force, slope, Math.min(rest, deformation),
                    Math.max(rest, deformation), 0), branch, reach(1), reach(-1));
        }
    }

    /** Moves to a deformation, through the ends of branches on the way. */
    private void passEnds(double next) {
        double past = PAST_END * limit / 2;
        while (next > history.branch.high + past || next < history.branch.low - past) {
            double sense = next > history.branch.high ? 1 : -1;
            moveTo(sense > 0 ? history.branch.high : history.branch.low);
            Branch following = following(sense);
            history = new History(following, following, history.ahead, history.behind);
        }
        moveTo(next);
    }

    /** The branch that follows the present one at its end on one side. */
    private Branch following(double sense) {
        Branch left = history.left;
        if (history.branch.sense == 0 && left.sense == sense) {
            return left;
        }
        double reach = reach(sense);
        double target = sense * reach;
        double beyond = sense * Double.POSITIVE_INFINITY;
        if (history.branch.sense != 0 || left.sense == 0) {
            return new Branch(target, sense * backbone(reach), hardened, -Math.abs(beyond), Math.abs(beyond), sense);
        }
        return new Branch(deformation, 0, sense * backbone(reach) / (target - deformation),
                Math.min(target, -beyond), Math.max(target, -beyond), sense);
    }

    private double backbone(double reach) {
        return stiffness * limit + hardened * (reach - limit);
    }

    private double reach(double side) {
        return Math.max(side > 0 ? history.ahead : history.behind, side * deformation);
    }

    private double unloading(double side) {
        double reach = reach(side);
        return exponent == 0 || reach == limit ? stiffness
                : Math.max(stiffness * StrictMath.pow(limit / reach, exponent), backbone(reach) / reach);
    }

    /** The energy that unloading from where it was last accepted would give back. */
    private double recoverable() {
        return recoverable(deformation);
    }

    private double recoverable(double at) {
        Branch branch = history.branch;
        double force = branch.forceAt(at);
        return force * force / (2 * (branch.sense == 0 ? branch.slope : unloading(branch.sense)));
    }

    @Override
    public double stored(Motion now) {
        double at = now.displacement(0);
        return recoverable(at) - stiffness * at * at / 2;
    }

    @Override
    public double lost() {
        return work - recoverable();
    }

    @Override
    public void commit() {
        committed = history;
        committedDeformation = deformation;
        committedWork = work;
    }

    @Override
    public void restart() {
        history = committed;
        deformation = committedDeformation;
        work = committedWork;
    }
}
