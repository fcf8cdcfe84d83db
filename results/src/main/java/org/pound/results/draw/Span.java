package org.pound.results.draw;

/** What an axis shows, from its low end to its high one. */
public record Span(double low, double high, boolean logarithmic) {
    /** Zooming stops here, well before the axis's own arithmetic would give out. */
    private static final double NARROWEST = 1e-7;

    /** The value at a share of the axis's length. */
    public double at(double share) {
        return logarithmic ? low * StrictMath.pow(high / low, share) : low + share * (high - low);
    }

    /** Where a value lies, from 0 at the low end to 1 at the high end. */
    double shareOf(double value) {
        return logarithmic ? StrictMath.log(value / low) / StrictMath.log(high / low) : (value - low) / (high - low);
    }

    /** The part between two shares of the length, which may lie beyond the ends. */
    public Span part(double from, double to) {
        Span part = new Span(at(Math.min(from, to)), at(Math.max(from, to)), logarithmic);
        boolean usable = Double.isFinite(part.high - part.low) && (!logarithmic || part.low > 0)
                && part.high - part.low > NARROWEST * Math.max(Math.abs(part.low), Math.abs(part.high));
        return usable ? part : this;
    }
}
