package org.pound.engine.risk;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToIntFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.StatUtils;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.text.Figures;

/** The chance of an event at an intensity x, as Φ(ln(x / median) / dispersion). */
public record Fragility(double median, double dispersion) {
    private static final double LEAST_DISPERSION = 1e-6;

    public Fragility {
        if (!(median > 0 && Double.isFinite(median) && dispersion > 0 && Double.isFinite(dispersion))) {
            throw new IllegalArgumentException("a fragility needs a median and a dispersion above zero");
        }
    }

    /** At one intensity, so many of so many runs had the event. */
    public record Stripe(double intensity, int events, int runs) {
    }

    public double chance(double intensity) {
        return Normal.below(StrictMath.log(intensity / median) / dispersion);
    }

    /**
     * The fit to the intensities at which the event first came: by the mean and the sample deviation of their
     * logarithms, or by maximum likelihood if some are only known to lie above a ceiling (Baker 2015).
     *
     * @param firsts infinite where it did not come up to the ceiling
     * @throws IllegalArgumentException if they allow no fit; its message is a clause
     */
    public static Fragility ofFirsts(double[] firsts, double ceiling) {
        double[] logs = Arrays.stream(firsts).filter(Double::isFinite).map(StrictMath::log).toArray();
        if (logs.length < 2) {
            throw new IllegalArgumentException((logs.length == 0 ? "none" : "only one") + " of the " + firsts.length
                    + " trials gets there up to " + Figures.of(ceiling / IntensityMeasures.GRAVITY, 3) + " g");
        }
        double mean = StatUtils.mean(logs);
        double deviation = Math.sqrt(StatUtils.variance(logs));
        if (!(deviation > LEAST_DISPERSION)) {
            throw new IllegalArgumentException("all trials get there at one intensity, so there is no dispersion");
        }
        int beyond = firsts.length - logs.length;
        return beyond == 0 ? new Fragility(StrictMath.exp(mean), deviation) : likeliest(mean, deviation,
                (centre, spread) -> beyond * Normal.logBelow((centre - StrictMath.log(ceiling)) / spread)
                        - logs.length * StrictMath.log(spread) - Arrays.stream(logs)
                                .map(log -> (log - centre) * (log - centre)).sum() / (2 * spread * spread));
    }

    /**
     * The fit to stripes by maximum likelihood (Baker 2015, eq. 11).
     *
     * @throws IllegalArgumentException if they allow no fit; its message is a clause
     */
    public static Fragility ofStripes(List<Stripe> stripes) {
        OptionalDouble lowest = stripes.stream().filter(one -> one.events > 0).mapToDouble(Stripe::intensity).min();
        OptionalDouble highest = stripes.stream().filter(one -> one.events < one.runs).mapToDouble(Stripe::intensity)
                .max();
        if (lowest.isEmpty() || highest.isEmpty()) {
            throw new IllegalArgumentException(lowest.isEmpty()
                    ? "no run of any stripe gets there; add stronger stripes"
                    : "every run of every stripe gets there; add weaker stripes");
        }
        if (lowest.getAsDouble() >= highest.getAsDouble()) {
            throw new IllegalArgumentException("the runs that get there and those that do not overlap in no range of "
                    + "intensity; add stripes near " + Figures.of(lowest.getAsDouble() / IntensityMeasures.GRAVITY, 3)
                    + " g, or more records");
        }
        if (meanLog(stripes, Stripe::events) <= meanLog(stripes, one -> one.runs - one.events) + 1e-9) {
            throw new IllegalArgumentException("the share of runs that get there does not rise with the intensity");
        }
        return likeliest(StrictMath.log(lowest.getAsDouble() * highest.getAsDouble()) / 2, 0.4,
                (centre, spread) -> stripes.stream().mapToDouble(one -> {
                    double z = (StrictMath.log(one.intensity) - centre) / spread;
                    return one.events * Normal.logBelow(z) + (one.runs - one.events) * Normal.logBelow(-z);
                }).sum());
    }

    private static double meanLog(List<Stripe> stripes, ToIntFunction<Stripe> count) {
        return stripes.stream().mapToDouble(one -> count.applyAsInt(one) * StrictMath.log(one.intensity)).sum()
                / stripes.stream().mapToInt(count).sum();
    }

    /** Takes a start, and the logarithm of the likelihood of a median's logarithm and a dispersion. */
    private static Fragility likeliest(double centre, double spread, DoubleBinaryOperator likelihood) {
        double[] best = new SimplexOptimizer(new SimplePointChecker<>(0, 1e-8, 2000)).optimize(MaxEval.unlimited(),
                new ObjectiveFunction(at -> likelihood.applyAsDouble(at[0], StrictMath.exp(at[1]))), GoalType.MAXIMIZE,
                new InitialGuess(new double[] {centre, StrictMath.log(spread)}), new NelderMeadSimplex(2, 0.3))
                .getPoint();
        return new Fragility(StrictMath.exp(best[0]), StrictMath.exp(best[1]));
    }
}
