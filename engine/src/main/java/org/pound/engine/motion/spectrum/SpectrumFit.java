package org.pound.engine.motion.spectrum;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.pound.engine.motion.Accelerogram;

/**
 * How a motion's spectrum lies against a target over a range of periods, as ratios of the one to the other.
 *
 * @param mean the geometric mean of the ratios, on periods evenly spaced on a logarithmic scale
 */
public record SpectrumFit(double from, double to, double damping, double lowest, double highest, double mean) {
    /** Periods are compared this far apart, as a share of the period. */
    private static final double SPACING = 0.007;
    private static final int MOST_PERIODS = 1500;

    /** The fit of one component, or of the geometric mean of two. A range may be a single period. */
    public static SpectrumFit of(List<Accelerogram> components, Spectrum target, double from, double to,
            double damping) {
        int count = (int) Math.max(1, Math.min(MOST_PERIODS, Math.ceil(StrictMath.log(to / from) / SPACING) + 1));
        DoubleSummaryStatistics logs = new DoubleSummaryStatistics();
        for (double period : Spectrum.periods(from, to, count)) {
            double own = components.stream()
                    .mapToDouble(each -> StrictMath.log(new ResponseSpectrum(each).acceleration(period, damping)))
                    .average().orElseThrow();
            logs.accept(own - StrictMath.log(target.acceleration(period, damping)));
        }
        return new SpectrumFit(from, to, damping, StrictMath.exp(logs.getMin()), StrictMath.exp(logs.getMax()),
                StrictMath.exp(logs.getAverage()));
    }

    /** The factor on the motion that gives the least squared misfit of the logarithms. */
    public double factor() {
        if (!(mean > 0)) {
            throw new IllegalArgumentException("the record is zero throughout, so it cannot be scaled to a spectrum");
        }
        return 1 / mean;
    }

    /** The largest departure from the target, as a share of it. */
    public double misfit() {
        return Math.max(highest - 1, 1 - lowest);
    }
}
