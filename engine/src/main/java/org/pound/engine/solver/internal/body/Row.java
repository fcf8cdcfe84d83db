package org.pound.engine.solver.internal.body;

/** A relative displacement across a joint or a device, as weights on its two sides' coordinates. A wall has none. */
public final class Row {
    private final Body firstBody;
    private final Body secondBody;
    private final double[] first;
    private final double[] second;
    private final int secondModes;

    /** For a wall, the second body is the first again, with no weights. */
    public Row(Body firstBody, double[] first, Body secondBody, double[] second) {
        this.firstBody = firstBody;
        this.first = first;
        this.secondBody = secondBody;
        this.second = second;
        secondModes = Math.min(second.length, secondBody.count());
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
        return new Row(firstBody, first.clone(), secondBody, second.clone());
    }

    /** Becomes a p + b q. */
    public void mix(double a, Row p, double b, Row q) {
        for (int j = 0; j < first.length; j++) {
            first[j] = a * p.first[j] + b * q.first[j];
        }
        for (int j = 0; j < second.length; j++) {
            second[j] = a * p.second[j] + b * q.second[j];
        }
    }

    public double of(double[] onFirst, double[] onSecond) {
        return Vectors.dot(first, onFirst) + Vectors.dot(second, onSecond);
    }

    /** The same without the grounds. */
    double ofModes(double[] onFirst, double[] onSecond) {
        return Vectors.dot(first, onFirst, firstBody.count()) + Vectors.dot(second, onSecond, secondModes);
    }

    public double displacement() {
        return of(firstBody.at().q(), secondBody.at().q());
    }

    public double velocity() {
        return of(firstBody.at().v(), secondBody.at().v());
    }

    public double acceleration() {
        return of(firstBody.at().a(), secondBody.at().a());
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

    /** The part of the velocity that comes from the two grounds moving apart. */
    public double groundVelocity() {
        return ofGrounds(firstBody.at().v(), secondBody.at().v());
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
        resist(force, firstBody.at().a(), secondBody.at().a());
    }

    /** Applies an impulse against this displacement. */
    public void strike(double impulse) {
        Vectors.add(firstBody.at().v(), -impulse, first, firstBody.count());
        Vectors.add(secondBody.at().v(), -impulse, second, secondModes);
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
