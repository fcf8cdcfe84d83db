package org.pound.engine.solver;

import java.util.Map;
import java.util.Optional;
import org.pound.engine.motion.Accelerogram;

/**
 * The ground's motion under a site.
 *
 * @param second a component that acts a quarter turn anticlockwise from the first; it has the same step, and any length
 * @param scale a factor on both components; runs that share the components and differ in this share more set-up
 * @param direction that of the first component, in radians anticlockwise from x
 * @param lags for the buildings named, the seconds by which the motion arrives late; walls have none
 */
public record Shaking(Accelerogram first, Optional<Accelerogram> second, double scale, double direction,
        Map<String, Double> lags) {
    public Shaking {
        lags = Map.copyOf(lags);
        if (second.isPresent() && Math.abs(second.get().step() - first.step()) > 1e-9 * first.step()) {
            throw new IllegalArgumentException("the two components of a motion must have the same time step");
        }
        if (!Double.isFinite(scale) || !Double.isFinite(direction)) {
            throw new IllegalArgumentException("a motion's scale and direction must be finite");
        }
        if (!lags.values().stream().allMatch(lag -> lag >= 0 && lag <= 60)) {
            throw new IllegalArgumentException("a time lag must be from 0 s to 60 s");
        }
    }

    /** One component along x, as it is. */
    public static Shaking of(Accelerogram record) {
        return new Shaking(record, Optional.empty(), 1, 0, Map.of());
    }

    public Shaking withScale(double factor) {
        return new Shaking(first, second, factor, direction, lags);
    }

    public Shaking withDirection(double angle) {
        return new Shaking(first, second, scale, angle, lags);
    }

    /** The time until the longer component has passed the last building. */
    public double duration() {
        return Math.max(first.duration(), second.map(Accelerogram::duration).orElse(0.0))
                + lags.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }
}
