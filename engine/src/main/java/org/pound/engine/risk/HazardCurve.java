package org.pound.engine.risk;

import java.util.List;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.text.Figures;

/**
 * The annual rate at which each intensity is exceeded. It is straight on logarithmic axes between its points, and goes
 * on straight beyond its ends.
 */
public record HazardCurve(Intensity measure, List<Double> intensities, List<Double> rates) {
    /** Rates of zero at the end, which have no logarithm, are dropped. */
    public HazardCurve {
        for (int i = 0; i < intensities.size(); i++) {
            String at = Figures.of(intensities.get(i) / IntensityMeasures.GRAVITY, 4) + " g";
            if (!(intensities.get(i) > (i == 0 ? 0 : intensities.get(i - 1))) || intensities.get(i) > 1e3) {
                throw new IllegalArgumentException("the intensities of a hazard curve must rise, from above zero to at "
                        + "most 100 g, and " + at + " does not fit");
            }
            if (!(rates.get(i) >= 0 && Double.isFinite(rates.get(i)))) {
                throw new IllegalArgumentException("the hazard curve's rate at " + at + " is below zero");
            }
            if (i > 0 && rates.get(i) > rates.get(i - 1)) {
                throw new IllegalArgumentException("the hazard curve rises at " + at + ", but stronger shaking must be "
                        + "rarer; check the order of its columns, and whether they hold return periods");
            }
        }
        int count = (int) rates.stream().filter(rate -> rate > 0).count();
        intensities = List.copyOf(intensities.subList(0, count));
        rates = List.copyOf(rates.subList(0, count));
        if (count < 2 || rates.get(0).equals(rates.get(count - 1))) {
            throw new IllegalArgumentException("a hazard curve needs at least two points with different rates above "
                    + "zero");
        }
    }

    /** An annual rate, and the shares of it that come from intensities below the curve's first and above its last. */
    public record Exceedance(double rate, double below, double above) {
    }

    /** The chance of at least one event in some years. */
    public static double chance(double rate, double years) {
        return -StrictMath.expm1(-rate * years);
    }

    public double first() {
        return intensities.get(0);
    }

    public double last() {
        return intensities.get(intensities.size() - 1);
    }

    /** The k of H = k₀ x⁻ᵏ from a point to the next. */
    private double slope(int point) {
        return -StrictMath.log(rates.get(point + 1) / rates.get(point))
                / StrictMath.log(intensities.get(point + 1) / intensities.get(point));
    }

    public double rate(double intensity) {
        int point = 0;
        while (point + 2 < intensities.size() && intensities.get(point + 1) < intensity) {
            point++;
        }
        return rates.get(point) * StrictMath.pow(intensity / intensities.get(point), -slope(point));
    }

    /** The intensity that has a rate. */
    public double intensityAt(double rate) {
        int point = 0;
        while (point + 2 < rates.size() && (rates.get(point + 1) > rate || slope(point) == 0)) {
            point++;
        }
        return slope(point) == 0 ? intensities.get(point)
                : intensities.get(point) * StrictMath.pow(rate / rates.get(point), -1 / slope(point));
    }

    /**
     * The mean of the hazard at the intensity that brings the event. Over one straight line it is
     * H(θ) exp(k²β²/2) (Cornell et al. 2002), and each stretch of the curve takes its part of that.
     */
    public Exceedance exceedance(Fragility fragility) {
        int last = intensities.size() - 1;
        double below = part(0, 0, first(), fragility);
        double above = part(last - 1, last(), Double.POSITIVE_INFINITY, fragility);
        double rate = below + above;
        for (int point = 0; point < last; point++) {
            rate += part(point, intensities.get(point), intensities.get(point + 1), fragility);
        }
        // Counted by the shaking and not by the capacity: what is exceeded beyond an end, times the fragility there.
        return rate == 0 ? new Exceedance(0, 0, 1) : new Exceedance(rate,
                Math.max(0, below - rates.get(0) * fragility.chance(first())) / rate,
                (above + rates.get(last) * fragility.chance(last())) / rate);
    }

    private double part(int point, double from, double to, Fragility fragility) {
        double k = slope(point);
        double beta = fragility.dispersion();
        double low = StrictMath.log(from / fragility.median()) / beta + k * beta;
        double high = StrictMath.log(to / fragility.median()) / beta + k * beta;
        double level = StrictMath.log(rates.get(point))
                - k * StrictMath.log(fragility.median() / intensities.get(point)) + k * k * beta * beta / 2;
        return low > 0 ? StrictMath.exp(level + Normal.logBelow(-low)) - StrictMath.exp(level + Normal.logBelow(-high))
                : StrictMath.exp(level + Normal.logBelow(high)) - StrictMath.exp(level + Normal.logBelow(low));
    }
}
