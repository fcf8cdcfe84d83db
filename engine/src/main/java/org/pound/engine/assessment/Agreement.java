package org.pound.engine.assessment;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * How one peak of the estimate agrees with the time histories: the statistics of their ratio, over the runs in which
 * both have that peak.
 *
 * @param count the runs in which both have it
 * @param deviation the sample's, with n − 1
 * @param missed the runs in which only the time history has it, such as a force that the estimate does not foresee
 * @param unfounded the runs in which only the estimate has it
 */
public record Agreement(int count, double mean, double deviation, double median, double least, double most, int missed,
        int unfounded) {
    /** At a gap of exactly the free displacement, rounding can leave the estimate this trace of a force. */
    private static final double TRACE = 1e-4;

    /** Takes comparisons whose peaks are normalised, as a validation's are. */
    public static Agreement of(List<EstimateValidation.Comparison> comparisons,
            ToDoubleFunction<WalledSite.Peaks> peak) {
        DescriptiveStatistics ratios = new DescriptiveStatistics();
        int missed = 0;
        int unfounded = 0;
        for (EstimateValidation.Comparison each : comparisons) {
            double estimated = peak.applyAsDouble(each.estimated());
            double computed = peak.applyAsDouble(each.computed());
            if (computed <= 0) {
                unfounded += estimated > TRACE ? 1 : 0;
            } else if (estimated > TRACE * computed) {
                ratios.addValue(estimated / computed);
            } else {
                missed++;
            }
        }
        return new Agreement((int) ratios.getN(), ratios.getMean(), ratios.getStandardDeviation(),
                ratios.getPercentile(50), ratios.getMin(), ratios.getMax(), missed, unfounded);
    }

    /** Of the runs whose time history has the peak, the share in which the estimate has none. */
    public double missedShare() {
        return (double) missed / (count + missed);
    }
}
