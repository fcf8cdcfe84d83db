package org.pound.results.answers;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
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
 */
record JointRisk(RiskEstimate estimate, Finding contact, List<Finding> harms, OptionalDouble gapForTarget,
        Map<Double, Chance> againstGap) {
    private static final int GAPS = 24;
    /** The chance to which the curve against the gap is followed, unless the target is rarer. */
    private static final double RARE = 0.005;
    /** Metres: the end of that curve where the trials show no gap so wide. */
    private static final double WIDE = 0.5;

    static JointRisk of(RiskEstimate estimate, RiskQuestion question) {
        OptionalDouble target = question.target().isEmpty() ? OptionalDouble.empty()
                : estimate.gapFor(question.target().getAsDouble());
        double widest = Math.max(1.2 * Math.max(estimate.gap(), target.orElse(0)), estimate.gapFor(RARE).orElse(WIDE));
        double unit = Math.pow(10, Math.floor(Math.log10(widest / GAPS)));
        double step = unit * DoubleStream.of(1, 2, 5, 10).filter(round -> round * unit * GAPS >= widest).findFirst()
                .orElse(10);
        Map<Double, Chance> curve = new TreeMap<>();
        IntStream.rangeClosed(1, (int) Math.ceil(widest / step)).mapToDouble(i -> i * step)
                .forEach(gap -> estimate.contactAt(gap).chance().ifPresent(chance -> curve.put(gap, chance)));
        return new JointRisk(estimate, estimate.contact(),
                IntStream.range(0, question.limits().size()).mapToObj(estimate::harm).toList(), target, curve);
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
                ? "under " + Figures.of(Math.max(1e-4, 100 * finding.atMost().getAsDouble()), 1) + " %"
                : "not checked");
    }

    static String percent(double chance) {
        return chance < 1e-6 ? "under 0.0001 %" : chance > 0.995 ? "over 99 %" : Figures.of(100 * chance, 2) + " %";
    }
}
