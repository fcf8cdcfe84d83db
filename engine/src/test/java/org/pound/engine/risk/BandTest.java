package org.pound.engine.risk;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandTest {
    private static final HazardCurve HAZARD = new HazardCurve(Intensity.PEAK, List.of(0.2, 1.0, 3.0, 15.0),
            List.of(0.2, 0.02, 0.002, 1e-5));

    @ParameterizedTest
    @CsvSource({"2, 1, 0.4", "3, 0.05, 0.9", "4, 2, 0.3", "12, 40, 0.2", "40, 1.2, 0.35", "1000, 3, 0.01"})
    void theEndsOfTheGridGiveThePercentilesOfAllOfIt(int records, double median, double dispersion) {
        ChiSquaredDistribution squares = new ChiSquaredDistribution(records - 1);
        double[] rates = new double[900];
        for (int i = 0; i < 30; i++) {
            double beta = dispersion * Math.sqrt((records - 1) / squares.inverseCumulativeProbability((i + 0.5) / 30));
            for (int j = 0; j < 30; j++) {
                rates[30 * i + j] = HAZARD.exceedance(new Fragility(median
                        * StrictMath.exp(beta * Normal.quantile((j + 0.5) / 30) / Math.sqrt(records)), beta)).rate();
            }
        }
        Band band = new Band(HAZARD, records);
        assertEquals(StatUtils.percentile(rates, 5), band.low(new Fragility(median, dispersion)));
        assertEquals(StatUtils.percentile(rates, 95), band.high(new Fragility(median, dispersion)));
    }
}
