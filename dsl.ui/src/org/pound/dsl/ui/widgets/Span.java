package org.pound.dsl.ui.widgets;

import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;

/** What an axis shows, from its low end to its high one. */
record Span(double low, double high, boolean logarithmic) {
    /** Zooming stops here, well before the axis's own arithmetic would give out. */
    private static final double NARROWEST = 1e-7;

    static Span of(ValueAxis axis) {
        return new Span(axis.getLowerBound(), axis.getUpperBound(), axis instanceof LogAxis);
    }

    /** The value at a share of the axis's length. */
    double at(double share) {
        return logarithmic ? low * Math.pow(high / low, share) : low + share * (high - low);
    }

    double shareOf(double value) {
        return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    /** The part between two shares of the length, which may lie beyond the ends. */
    Span part(double from, double to) {
        Span part = new Span(at(Math.min(from, to)), at(Math.max(from, to)), logarithmic);
        boolean usable = Double.isFinite(part.high - part.low) && (!logarithmic || part.low > 0)
                && part.high - part.low > NARROWEST * Math.max(Math.abs(part.low), Math.abs(part.high));
        return usable ? part : this;
    }
}
