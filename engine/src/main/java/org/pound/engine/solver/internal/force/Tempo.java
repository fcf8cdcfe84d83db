package org.pound.engine.solver.internal.force;

/**
 * The longest even step that a crowd's force laws allow. Points that share a slab stiffen and damp it together, so each
 * counts with all that have touched beside it; by Gershgorin's theorem that bounds the fastest motion.
 */
final class Tempo {
    /**
     * The radians that motion may turn through in a step, or half as many with no damping to end its ringing; and the
     * share of its speed that dashpots may take.
     */
    private static final double TURN = 0.5;
    private static final double SLOWING = 1.15;
    /** The same share for friction, which cannot grow past its limit and so only has to stay steady. */
    private static final double GRIPPING = 2;
    /** The lasting contacts that may grip one slab: two ends of two levels on each side. */
    private static final double CROWDING = 8;
    /**
     * A dashpot's force leaps at first touch, and that is often its peak. So from a step and a half before a blow to a
     * step after it the steps are finer, if it has this share of the hardest at its joint so far.
     */
    private static final double HARD = 0.6;
    private static final double AHEAD = 1.5;
    private static final double AFTER = 1;
    private static final double FINE = 0.25;

    private final Couplings couplings = new Couplings();
    private final double leastRate;
    /** The steps in a second that the grid step in hand has asked for, and those of the one before. */
    private double rate;
    private double formerRate;
    private double start;
    private double usual;
    private double fineUntil;

    /** Takes whether lasting contacts under the impulse law have friction. */
    Tempo(boolean grips) {
        leastRate = grips ? CROWDING * Interface.LEAST_GRIP / GRIPPING : 0;
    }

    /** Starts on the grid step at a time. */
    void restart(double time) {
        if (time > start) {
            formerRate = rate;
            rate = 0;
            start = time;
        }
    }

    /** Takes a point that touches under a force law. */
    void note(ContactPoint point) {
        Interface owner = point.owner();
        double mobility = couplings.sharedMobility(point);
        rate = Math.max(rate, Math.max(Math.sqrt(owner.springiness(point) * mobility)
                / (owner.damped() ? TURN : TURN / 2),
                mobility * Math.max(owner.viscosity(point) / SLOWING,
                        owner.friction() > 0 ? owner.grip() / GRIPPING : 0)));
    }

    /** Takes a point that is clear but near. */
    void expect(ContactPoint point, double time) {
        double left = (point.relief() - point.indentation()) / point.rate();
        if (point.owner().damped() && point.rate() > 0 && left < AHEAD * usual
                && point.owner().book().among(HARD, point.rate() * Math.sqrt(point.owner().mass()))) {
            fineUntil = Math.max(fineUntil, time + left + AFTER * usual);
        }
    }

    /** Takes the step that the crowd takes when no blow is near. */
    void keep(double step) {
        usual = step;
    }

    /** The share of that which is taken at a time. */
    double share(double time) {
        return time < fineUntil ? FINE : 1;
    }

    double step() {
        return 1 / Math.max(leastRate, Math.max(rate, formerRate));
    }
}
