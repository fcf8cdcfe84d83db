package org.pound.results.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A named run of points, in the order in which they are joined. A point that is not finite leaves a break. */
public final class Series {
    private final String name;
    private final Style style;
    private final double[] xs;
    private final double[] ys;

    /** How a series is drawn. */
    public enum Style {
        LINE,
        /** A line with a dot at each point. */
        MARKED,
        DOTS,
        /** A dark dashed line: a target or a limit. */
        LIMIT,
        /** A grey line behind the others, such as the free response. */
        BACKGROUND
    }

    public Series(String name, Style style, double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new IllegalStateException("the series '" + name + "' has unequal numbers of x and y");
        }
        this.name = name;
        this.style = style;
        this.xs = xs.clone();
        this.ys = ys.clone();
    }

    /** The graph of a function. */
    public static Series of(String name, Style style, double[] xs, DoubleUnaryOperator function) {
        return new Series(name, style, xs, Arrays.stream(xs).map(function).toArray());
    }

    /** One point for each item. */
    public static <T> Series of(String name, Style style, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return new Series(name, style, items.stream().mapToDouble(x).toArray(), items.stream().mapToDouble(y)
                .toArray());
    }

    /** A level line of the style {@link Style#LIMIT}. */
    public static Series level(String name, double from, double to, double y) {
        return new Series(name, Style.LIMIT, new double[] {from, to}, new double[] {y, y});
    }

    /** The same series in other units. */
    public Series times(double xFactor, double yFactor) {
        return new Series(name, style, Arrays.stream(xs).map(x -> x * xFactor).toArray(),
                Arrays.stream(ys).map(y -> y * yFactor).toArray());
    }

    public Series named(String other) {
        return new Series(other, style, xs, ys);
    }

    public String name() {
        return name;
    }

    public Style style() {
        return style;
    }

    public int size() {
        return xs.length;
    }

    public double x(int index) {
        return xs[index];
    }

    public double y(int index) {
        return ys[index];
    }
}
