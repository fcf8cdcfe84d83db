package org.pound.engine.risk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/**
 * A figure of the site that is not known, and is sampled.
 *
 * @param subject a building, or the two neighbours of a gap
 */
public record Uncertainty(Kind kind, List<String> subject, Spread spread) {
    public Uncertainty {
        subject = List.copyOf(subject);
        if (kind == Kind.PERIOD && spread instanceof Uniform range && range.from() == 0) {
            throw new IllegalArgumentException("a period must be above zero");
        }
    }

    public enum Kind { PERIOD, DAMPING, GAP }

    /** A distribution. */
    public sealed interface Spread {
        /** The value that a share of all lies below. */
        double quantile(double share);
    }

    public record Uniform(double from, double to) implements Spread {
        public Uniform {
            if (!(from >= 0 && to > from && Double.isFinite(to))) {
                throw new IllegalArgumentException("a range must run upward, from zero or more");
            }
        }

        @Override
        public double quantile(double share) {
            return from + share * (to - from);
        }
    }

    /** The dispersion is the standard deviation of the logarithm. */
    public record Lognormal(double median, double dispersion) implements Spread {
        public Lognormal {
            if (!(median > 0 && Double.isFinite(median) && dispersion > 0 && dispersion <= 1)) {
                throw new IllegalArgumentException("a median must be above zero, and its dispersion above 0 and at "
                        + "most 1, such as 0.2");
            }
        }

        @Override
        public double quantile(double share) {
            return median * StrictMath.exp(dispersion * Normal.quantile(share));
        }
    }

    /** Takes a stratified sample: the middle of each of so many equally likely parts, in a random order. */
    double[] sample(int count, Random random) {
        List<Double> values = new ArrayList<>(IntStream.range(0, count)
                .mapToObj(part -> spread.quantile((part + 0.5) / count)).toList());
        Collections.shuffle(values, random);
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** A site with one value of a period or a damping ratio. Gaps are set together, so they are left to the caller. */
    Site apply(Site site, double value) {
        Building building = site.building(site.indexOf(subject.get(0))).orElseThrow();
        if (kind == Kind.PERIOD) {
            return site.with(building.withPeriod(value));
        }
        return site.with(building.withDamping(building.damping().withRatio(value)));
    }
}
