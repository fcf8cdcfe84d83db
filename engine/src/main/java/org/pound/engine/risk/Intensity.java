package org.pound.engine.risk;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pound.engine.motion.spectrum.ResponseSpectrum;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Shaking;

/**
 * A measure of a motion's strength: its peak acceleration, its pseudo-acceleration at 5 % damping and one period, or
 * the geometric mean of that over several. Of two components the geometric mean is taken.
 *
 * @param periods none for the peak acceleration
 */
public record Intensity(List<Double> periods) {
    public static final Intensity PEAK = new Intensity(List.of());

    public Intensity {
        periods = List.copyOf(periods);
        if (periods.size() > 100 || !periods.stream().allMatch(period -> period >= 0.01 && period <= 20)) {
            throw new IllegalArgumentException("an intensity takes up to 100 periods, each from 0.01 s to 20 s");
        }
    }

    public double of(Shaking shaking) {
        return Math.abs(shaking.scale()) * mean(Stream.concat(Stream.of(shaking.first()), shaking.second().stream())
                .mapToDouble(component -> periods.isEmpty() ? component.peak() : mean(periods.stream().mapToDouble(
                        period -> new ResponseSpectrum(component).acceleration(period, Spectrum.USUAL_DAMPING)))));
    }

    private static double mean(DoubleStream values) {
        return StrictMath.exp(values.map(StrictMath::log).average().orElseThrow());
    }

    /** Such as "Sa(1 s)". */
    public String name() {
        return periods.isEmpty() ? "PGA" : periods.size() == 1 ? "Sa(" + Figures.of(periods.get(0)) + " s)"
                : "average Sa(" + Figures.of(Collections.min(periods)) + " to " + Figures.of(Collections.max(periods))
                        + " s)";
    }
}
