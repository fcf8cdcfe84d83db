package org.pound.engine.risk;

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
    static Chance of(Fragility fit, Risk risk, Band band) {
        double years = risk.question().years();
        HazardCurve.Exceedance found = risk.question().hazard().exceedance(fit);
        return new Chance(fit, found.rate(), HazardCurve.chance(found.rate(), years),
                HazardCurve.chance(band.low(fit), years), HazardCurve.chance(band.high(fit), years), found.below(),
                found.above(), fit.median() / risk.usualIntensity());
    }
}
