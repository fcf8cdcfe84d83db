package org.pound.engine.solver.internal.body;

import java.util.Arrays;
import org.pound.engine.geometry.Point;

/** A relative displacement across a joint or a device, as weights on its two sides' coordinates. A wall has none. */
public final class Row {
    private final Body firstBody;
    private final Body secondBody;
    private final double[] first;
    private final double[] second;
    private final int secondModes;
    private final boolean lagged;
    /** The same weights on the slabs, which stand in for the modes while they are open. */
    private final Lever firstLever;
    private final Lever secondLever;
    private final Slabs firstSlabs;
    private final Slabs secondSlabs;

    private Row(Body firstBody, double[] first, Lever firstLever, Body secondBody, double[] second, Lever secondLever) {
        this.firstBody = firstBody;
        this.first = first;
        this.firstLever = firstLever;
        this.secondBody = secondBody;
        this.second = second;
        this.secondLever = secondLever;
        secondModes = Math.min(second.length, secondBody.count());
        lagged = first.length > firstBody.count() || second.length > secondModes;
        firstSlabs = firstBody.slabs();
        secondSlabs = secondBody.slabs();
    }

    /** Takes weights on each side's degrees of freedom, and the direction in which the first's ground counts. */
    public static Row between(Body first, double[] onFirst, Body second, double[] onSecond, Point direction) {
        Point back = direction.times(-1);
        return new Row(first, first.weights(onFirst, direction), first.lever(onFirst, direction), second,
                second.weights(onSecond, back), second.lever(onSecond, back));
    }

    /** The same within one body or against a wall. The second body is then the first again, with no weights. */
    public static Row on(Body body, double[] weights, Point direction) {
        return new Row(body, body.weights(weights, direction), body.lever(weights, direction), body, new double[0],
                new Lever(new double[0]));
    }

    public Body firstBody() {
        return firstBody;
    }

    public Body secondBody() {
        return secondBody;
    }

    /** Adds a force against this displacement to the modal forces on the two sides. */
    public void resist(double force, double[] onFirst, double[] onSecond) {
        Vectors.add(onFirst, -force, first, firstBody.count());
        Vectors.add(onSecond, -force, second, secondModes);
    }

    public Row copy() {
        return new Row(firstBody, first.clone(), new Lever(firstLever), secondBody, second.clone(),
                new Lever(secondLever));
    }

    /** Becomes a p + b q. */
    public void mix(double a, Row p, double b, Row q) {
        for (int j = 0; j < first.length; j++) {
            first[j] = a * p.first[j] + b * q.first[j];
        }
        for (int j = 0; j < second.length; j++) {
            second[j] = a * p.second[j] + b * q.second[j];
        }
        firstLever.mix(a, p.firstLever, b, q.firstLever);
        secondLever.mix(a, p.secondLever, b, q.secondLever);
    }

    public double of(double[] onFirst, double[] onSecond) {
        return Vectors.dot(first, onFirst) + Vectors.dot(second, onSecond);
    }

    /** Writes it at the start and at the end of the bodies' trial paths. */
    public void overPaths(double[] ends) {
        Path one = firstBody.path();
        Path other = secondBody.path();
        of(one.now(), one.last(), other.now(), other.last(), ends);
    }

    /** The same for the segment in hand. */
    public void overSegment(double[] ends) {
        Path one = firstBody.path();
        Path other = secondBody.path();
        of(one.nextStart(), one.nextEnd(), other.nextStart(), other.nextEnd(), ends);
    }

    private void of(State firstStart, State firstEnd, State secondStart, State secondEnd, double[] ends) {
        ends[0] = 0;
        ends[1] = 0;
        Vectors.addDots(first, firstStart.q(), firstEnd.q(), ends);
        Vectors.addDots(second, secondStart.q(), secondEnd.q(), ends);
    }

    /** Writes its rates at the start and at the end of the segment in hand, and then its accelerations. */
    public void ratesOverSegment(double[] rates) {
        Arrays.fill(rates, 0);
        firstBody.path().nextStart().addRates(first, firstBody.path().nextEnd(), rates);
        secondBody.path().nextStart().addRates(second, secondBody.path().nextEnd(), rates);
    }

    /** Has one of some springs deform by it. */
    void attach(Springs springs, int spring) {
        firstBody.expansion().attach(springs, spring, first);
        if (second.length > 0) {
            secondBody.expansion().attach(springs, spring, second);
        }
    }

    /** The same as {@link #of} without the grounds. */
    double ofModes(double[] onFirst, double[] onSecond) {
        return Vectors.dot(first, onFirst, firstBody.count()) + Vectors.dot(second, onSecond, secondModes);
    }

    public double displacement() {
        return firstSlabs.open() ? firstLever.of(firstSlabs.q()) + secondLever.of(secondSlabs.q())
                : of(firstBody.at().q(), secondBody.at().q());
    }

    public double velocity() {
        return firstSlabs.open() ? firstLever.of(firstSlabs.v()) + secondLever.of(secondSlabs.v())
                : of(firstBody.at().v(), secondBody.at().v());
    }

    public double acceleration() {
        return firstSlabs.open() ? firstLever.of(firstSlabs.a()) + secondLever.of(secondSlabs.a())
                : of(firstBody.at().a(), secondBody.at().a());
    }

    /** The middle of the range that it keeps to on the bodies' courses. */
    public double centre() {
        return firstBody.course().displacements().centre(first) + secondBody.course().displacements().centre(second);
    }

    /** Half the width of that range. */
    public double radius() {
        return firstBody.course().displacements().radius(first) + secondBody.course().displacements().radius(second);
    }

    /** See {@link Course#bulge}. */
    public double bulge() {
        return firstBody.course().bulge(first) + secondBody.course().bulge(second);
    }

    /** A bound on it from above, all through the bodies' courses. */
    public double highest() {
        return firstBody.course().highest(first) + secondBody.course().highest(second);
    }

    /**
     * Writes it from the start of the bodies' courses to the end of so many steps, without the modes that move it by
     * less than a slack on each side. It gives the most by which it can be higher.
     */
    public double sketch(double slack, int steps, double[] series) {
        Arrays.fill(series, 0, steps + 1, 0);
        return firstBody.course().displacements().addRoughly(first, slack, steps, series)
                + secondBody.course().displacements().addRoughly(second, slack, steps, series);
    }

    /** Writes it from the start of the bodies' courses to the end of so many steps. */
    public void displacements(int steps, double[] series) {
        firstBody.course().displacements().combine(first, steps, series);
        secondBody.course().displacements().addTo(second, steps, series);
    }

    /** The same for its rate. */
    public void velocities(int steps, double[] series) {
        firstBody.course().velocities().combine(first, steps, series);
        secondBody.course().velocities().addTo(second, steps, series);
    }

    /** Whether the shaking reaches either side late. */
    public boolean lagged() {
        return lagged;
    }

    /** The part of the velocity that comes from the two grounds moving apart. */
    public double groundVelocity() {
        return lagged ? ofGrounds(firstBody.at().v(), secondBody.at().v()) : 0;
    }

    /** The grounds' part in {@link #of}. */
    public double ofGrounds(double[] onFirst, double[] onSecond) {
        double sum = 0;
        for (int j = firstBody.count(); j < first.length; j++) {
            sum += first[j] * onFirst[j];
        }
        for (int j = secondBody.count(); j < second.length; j++) {
            sum += second[j] * onSecond[j];
        }
        return sum;
    }

    /** Applies a force against this displacement. */
    public void resist(double force) {
        if (firstSlabs.open()) {
            firstSlabs.resist(firstLever, force);
            secondSlabs.resist(secondLever, force);
        } else {
            resist(force, firstBody.at().a(), secondBody.at().a());
        }
    }

    /** Applies an impulse against this displacement. */
    public void strike(double impulse) {
        if (firstSlabs.open()) {
            firstSlabs.strike(firstLever, impulse);
            secondSlabs.strike(secondLever, impulse);
        } else {
            resist(impulse, firstBody.at().v(), secondBody.at().v());
        }
    }

    /** The velocity that a unit impulse on another row takes from this one; for itself, a of Žugić & Brčić, eq. 24. */
    public double mobility(Row other) {
        return other.mobility(firstBody, first, firstBody.count()) + other.mobility(secondBody, second, secondModes);
    }

    private double mobility(Body body, double[] weights, int count) {
        return (body == firstBody ? Vectors.dot(weights, first, count) : 0)
                + (body == secondBody ? Vectors.dot(weights, second, Math.min(count, secondModes)) : 0);
    }

    /** Makes the bodies' {@link Reach} cover the plan vector whose parts are this row and another. */
    public void widenReach(Row across) {
        firstBody.reach().cover(first, across.first);
        secondBody.reach().cover(second, across.second);
    }
}
