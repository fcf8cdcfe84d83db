package org.pound.engine.solver.internal.body;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The coefficients of {@link ExactStep} for each mode, in an array for each coefficient.
 *
 * @param whole e₀ to e₄ of one step
 * @param half the same for half a step
 * @param sags how far each of the first four, at half a step, is from the mean of its start and its end
 * @param swing min(h, 1/ω): the longest time for which a rate of acceleration can add to the acceleration
 * @param sag how far the absolute acceleration can sag from its chord, under a unit bound on the relative one
 */
record StepTable(double step, Responses whole, Responses half, Sags sags, double[] swing, double[] sag) {
    record Sags(double[] e0, double[] e1, double[] e2, double[] e3) {
        static Sags of(List<ExactStep> wholes, List<ExactStep> halves) {
            IntFunction<double[]> e = i -> IntStream.range(0, wholes.size()).mapToDouble(
                    j -> Math.abs(halves.get(j).e()[i] - ((i == 0 ? 1 : 0) + wholes.get(j).e()[i]) / 2)).toArray();
            return new Sags(e.apply(0), e.apply(1), e.apply(2), e.apply(3));
        }
    }

    record Responses(double[] e0, double[] e1, double[] e2, double[] e3, double[] e4) {
        static Responses of(List<ExactStep> steps) {
            IntFunction<double[]> e = i -> steps.stream().mapToDouble(step -> step.e()[i]).toArray();
            return new Responses(e.apply(0), e.apply(1), e.apply(2), e.apply(3), e.apply(4));
        }
    }

    /** Takes ω² and 2ζω of each mode. */
    static StepTable of(double[] stiffness, double[] damping, double step) {
        List<ExactStep> halves = IntStream.range(0, stiffness.length)
                .mapToObj(j -> ExactStep.of(stiffness[j], damping[j], step / 2)).toList();
        List<ExactStep> wholes = IntStream.range(0, stiffness.length)
                .mapToObj(j -> halves.get(j).doubled(stiffness[j])).toList();
        return new StepTable(step, Responses.of(wholes), Responses.of(halves), Sags.of(wholes, halves),
                Arrays.stream(stiffness).map(k -> Math.min(step, 1 / Math.sqrt(k))).toArray(),
                IntStream.range(0, stiffness.length)
                        .mapToDouble(j -> Math.min(2, stiffness[j] * step * step / 8 + damping[j] * step / 2))
                        .toArray());
    }
}
