package org.pound.engine.risk;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How likely one event is.
 *
 * @param probability in the question's years
 * @param low with {@code high}, the band that holds the true probability nine times in ten, given so few records
 * @param below with {@code above}, the shares of the rate that come from shaking beyond the hazard curve's ends
 * @param scale the factor that takes a usual record of the suite to the median
 */
public record Chance(Fragility fragility, double rate, double probability, double low, double high, double below,
        double above, double scale) {
    /** The band is read from this many quantiles of the median, for each of as many of the dispersion. */
    private static final int QUANTILES = 30;

    /**
     * The band is the posterior's under a flat prior, with each record counted once, whatever its senses and samples:
     * β² is s² (n − 1) / χ², and the median's logarithm is normal with the deviation β / √n.
     */
    static Chance of(Fragility fit, Risk risk) {
        RiskQuestion question = risk.question();
        HazardCurve hazard = question.hazard();
        int records = question.records().size();
        ChiSquaredDistribution squares = new ChiSquaredDistribution(records - 1);
        double[] rates = IntStream.range(0, QUANTILES).mapToDouble(i -> fit.dispersion() * Math.sqrt((records - 1)
                / squares.inverseCumulativeProbability((i + 0.5) / QUANTILES))).flatMap(dispersion -> IntStream
                        .range(0, QUANTILES).mapToDouble(i -> hazard.exceedance(new Fragility(fit.median()
                                * StrictMath.exp(dispersion * Normal.quantile((i + 0.5) / QUANTILES)
                                        / Math.sqrt(records)), dispersion)).rate())).toArray();
        HazardCurve.Exceedance found = hazard.exceedance(fit);
        return new Chance(fit, found.rate(), HazardCurve.chance(found.rate(), question.years()),
                HazardCurve.chance(StatUtils.percentile(rates, 5), question.years()),
                HazardCurve.chance(StatUtils.percentile(rates, 95), question.years()), found.below(), found.above(),
                fit.median() / risk.usualIntensity());
    }
}
