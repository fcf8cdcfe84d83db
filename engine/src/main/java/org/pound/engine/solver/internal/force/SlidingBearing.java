package org.pound.engine.solver.internal.force;

import org.pound.engine.geometry.Point;

/**
 * A bearing whose two directions yield together: plasticity with a circular limit. Its force is k d − κ p, where κ is
 * the stiffness lost at yield, and the elastic part e = d − p stays within a circle. On the circle, with n = e / |e|,
 * it slips at the rate n·ḋ and e turns at the rate ḋ − n (n·ḋ).
 */
final class SlidingBearing implements Element {
    /** The share of the circle's radius, and the rate in m/s, by which an event is overshot to be sure of it. */
    private static final double PAST_YIELD = 1e-7;
    private static final double PAST_TURN = 1e-9;
    /** The variables are e along x and y, and the length of all its slips. */
    private static final int SLIP = 2;

    private final double lostStiffness;
    private final double limit;
    private final Quintic curve = new Quintic();
    private History history = new History(false, Point.ORIGIN, Point.ORIGIN, 0);
    private History committed = history;

    /** The elastic part is only kept up while it slides. */
    private record History(boolean sliding, Point plastic, Point elastic, double slip) {
    }

    SlidingBearing(double lostStiffness, double yieldDeformation) {
        this.lostStiffness = lostStiffness;
        limit = yieldDeformation;
    }

    private static Point place(Motion motion) {
        return new Point(motion.displacement(0), motion.displacement(1));
    }

    private static Point velocity(Motion motion) {
        return new Point(motion.velocity(0), motion.velocity(1));
    }

    private static Point acceleration(Motion motion) {
        return new Point(motion.acceleration(0), motion.acceleration(1));
    }

    private static Point normal(Motion motion) {
        double x = motion.variable(0);
        double y = motion.variable(1);
        return new Point(x, y).times(1 / Math.sqrt(x * x + y * y));
    }

    @Override
    public void startFrom(Motion initial) {
        Point place = place(initial);
        if (place.length() > limit) {
            history = new History(false, place.minus(place.unit().times(limit)), Point.ORIGIN, 0);
        }
    }

    @Override
    public boolean steady() {
        return !history.sliding;
    }

    @Override
    public double reserve(Motion motion) {
        Point elastic = place(motion).minus(history.plastic);
        return limit - Math.sqrt(elastic.dot(elastic));
    }

    @Override
    public void relieve(Motion trial, double[] relief) {
        Point plastic = history.sliding ? place(trial).minus(normal(trial).times(limit)) : history.plastic;
        relief[0] = lostStiffness * plastic.x();
        relief[1] = lostStiffness * plastic.y();
    }

    @Override
    public double[] variables() {
        return new double[] {lostStiffness, lostStiffness, 0};
    }

    @Override
    public double variable(int index) {
        return index == SLIP ? 0 : index == 0 ? history.elastic.x() : history.elastic.y();
    }

    @Override
    public void rates(Motion trial, double[] rates) {
        Point normal = normal(trial);
        Point velocity = velocity(trial);
        rates[SLIP] = normal.dot(velocity);
        rates[0] = velocity.x() - normal.x() * rates[SLIP];
        rates[1] = velocity.y() - normal.y() * rates[SLIP];
    }

    @Override
    public double firstEvent(Motion start, Motion end, double duration, double before) {
        double[] from = history.sliding ? slipping(start) : straining(start);
        double[] to = history.sliding ? slipping(end) : straining(end);
        curve.fit(from[0], from[1], from[2], to[0], to[1], to[2], duration);
        if (!history.sliding) {
            return curve.firstRise(1, limit * PAST_YIELD, 0, before);
        }
        curve.differentiate(duration);
        return curve.firstRise(-1, PAST_TURN, 0, before);
    }

    /** (|e|² − r²) / 2r and its two rates, for the radius r. */
    private double[] straining(Motion motion) {
        Point elastic = place(motion).minus(history.plastic);
        Point velocity = velocity(motion);
        return new double[] {(elastic.dot(elastic) / limit - limit) / 2, elastic.dot(velocity) / limit,
            (velocity.dot(velocity) + elastic.dot(acceleration(motion))) / limit};
    }

    /** The slip and its two rates. */
    private double[] slipping(Motion motion) {
        Point normal = normal(motion);
        Point velocity = velocity(motion);
        double across = normal.cross(velocity);
        return new double[] {motion.variable(SLIP), normal.dot(velocity),
            normal.dot(acceleration(motion)) + across * across / limit};
    }

    @Override
    public void accept(Motion end) {
        Point elastic = normal(end).times(limit);
        history = new History(true, place(end).minus(elastic), elastic, history.slip + end.variable(SLIP));
    }

    @Override
    public void settle(Motion now) {
        Point elastic = place(now).minus(history.plastic);
        double length = Math.sqrt(elastic.dot(elastic));
        if (history.sliding || length > limit * (1 + PAST_YIELD / 2)) {
            elastic = elastic.times(limit / length);
            history = new History(elastic.dot(velocity(now)) > 0, place(now).minus(elastic), elastic,
                    history.slip + length - limit);
        }
    }

    @Override
    public double stored(Motion now) {
        return lostStiffness * history.plastic.dot(history.plastic.times(0.5).minus(place(now)));
    }

    @Override
    public double lost() {
        return lostStiffness * limit * history.slip;
    }

    @Override
    public void commit() {
        committed = history;
    }

    @Override
    public void restart() {
        history = committed;
    }
}
