package org.pound.engine.geometry;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A position in plan, or the vector between two. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);
    public static final Point X = new Point(1, 0);
    public static final Point Y = new Point(0, 1);

    /** The unit vector at an angle anticlockwise from x. */
    public static Point direction(double angle) {
        return new Point(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    public Point unit() {
        return times(1 / length());
    }

    /** This vector turned a quarter turn anticlockwise. */
    public Point left() {
        return new Point(-y, x);
    }

    public double angle() {
        return angle(x, y);
    }

    /** The angle from this vector to another, between −π and π. */
    public double angleTo(Point other) {
        return angle(dot(other), cross(other));
    }

    /** Most walls are square to each other, and there the slow arc tangent is known to the last bit. */
    private static double angle(double x, double y) {
        if (y == 0 && Math.abs(x) > 0) {
            return x > 0 ? y : Math.copySign(Math.PI, y);
        }
        return x == 0 && Math.abs(y) > 0 ? Math.copySign(Math.PI / 2, y) : StrictMath.atan2(y, x);
    }

    /** The same angle between −π and π. */
    static double withinHalfATurn(double angle) {
        return Math.abs(angle) <= Math.PI ? angle : Math.IEEEremainder(angle, 2 * Math.PI);
    }

    /** This point turned anticlockwise about the origin. */
    public Point turned(double angle) {
        Point axis = direction(angle);
        return axis.times(x).plus(axis.left().times(y));
    }

    /** The point that lies the given share of the way to another. */
    public Point toward(Point other, double share) {
        return plus(other.minus(this).times(share));
    }

    @Override
    public String toString() {
        return "(" + text(x) + ", " + text(y) + ")";
    }

    private static String text(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).setScale(4, RoundingMode.HALF_EVEN).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
