package org.pound.results.answers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.risk.Chance;
import org.pound.engine.risk.RiskEstimate;
import org.pound.engine.risk.RiskEstimate.Finding;
import org.pound.engine.risk.RiskQuestion;

/**
 * All that is said of one joint's risk, found once.
 *
 * @param harms one for each limit
 * @param againstGap the chance of contact at some gaps, rising
 * @param guessed whether a neighbour's period is guessed and not sampled. Equal guesses sway in step, so that never
 *        touching proves nothing
 */
record JointRisk(RiskEstimate estimate, Finding contact, List<Finding> harms, OptionalDouble gapForTarget,
        Map<Double, Chance> againstGap, boolean guessed) {
    private static final int GAPS = 24;
    /** The chance to which the curve against the gap is followed, unless the target is rarer. */
    private static final double RARE = 0.005;
    /** Metres: the end of that curve where the trials show no gap so wide. */
    private static final double WIDE = 0.5;
    /** Metres. Neighbours further apart that never touch have no joint to size. */
    private static final double APART = 1;

    /** Takes the buildings whose periods are guessed and not sampled. */
    static JointRisk of(RiskEstimate estimate, RiskQuestion question, Set<String> guesses) {
        Optional<String> guess = estimate.between().stream().filter(guesses::contains).findFirst()
                .filter(any -> estimate.gap() < APART);
        UnaryOperator<Finding> doubted = finding -> guess.filter(any -> finding.atMost().isPresent())
                .map(name -> new Finding(Optional.empty(), "no trial gets there, but guessed periods may sway in step; "
                        + "add a line such as 'uncertain period of " + name + " median 0.5 s dispersion 0.2' for each",
                        OptionalDouble.empty())).orElse(finding);
        Finding contact = doubted.apply(estimate.contact());
        boolean sized = contact.chance().isPresent() || estimate.gap() < APART && guess.isEmpty();
        OptionalDouble target = question.target().isEmpty() || !sized ? OptionalDouble.empty()
                : estimate.gapFor(question.target().getAsDouble());
        double widest = Math.max(1.2 * Math.max(estimate.gap(), target.orElse(0)), estimate.gapFor(RARE).orElse(WIDE));
        double unit = Math.pow(10, Math.floor(Math.log10(widest / GAPS)));
        double step = unit * DoubleStream.of(1, 2, 5, 10).filter(round -> round * unit * GAPS >= widest).findFirst()
                .orElse(10);
        Map<Double, Chance> curve = new TreeMap<>();
        IntStream.rangeClosed(1, sized ? (int) Math.ceil(widest / step) : 0).mapToDouble(i -> i * step)
                .forEach(gap -> estimate.contactAt(gap).chance().ifPresent(chance -> curve.put(gap, chance)));
        return new JointRisk(estimate, contact, IntStream.range(0, question.limits().size()).mapToObj(estimate::harm)
                .map(doubted).toList(), target, curve, guess.isPresent());
    }

    /** Whether its neighbours are far apart and never touch. */
    boolean remote() {
        return estimate.gap() >= APART && rank() < 1e-6;
    }

    String name() {
        return String.join(" and ", estimate.between());
    }

    /** What joints are ranked by. One that is not checked comes first, unless its chance has a bound. */
    double rank() {
        return contact.chance().map(Chance::probability).orElse(contact.atMost().isPresent() ? 0.0 : 2);
    }

    /** A finding's probability in words. */
    static String words(Finding finding) {
        return finding.chance().map(chance -> percent(chance.probability())).orElse(finding.atMost().isPresent()
                ? "< " + Figures.of(Math.max(1e-4, 100 * finding.atMost().getAsDouble()), 1) + " %"
                : "not checked");
    }

    static String percent(double chance) {
        return chance < 1e-6 ? "< 0.0001 %" : chance > 0.995 ? "> 99 %" : Figures.of(100 * chance, 2) + " %";
    }
}
