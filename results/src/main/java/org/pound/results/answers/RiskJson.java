package org.pound.results.answers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pound.engine.risk.Chance;
import org.pound.engine.risk.Limit;
import org.pound.engine.risk.RiskEstimate.Finding;
import org.pound.engine.risk.RiskQuestion;
import org.pound.results.files.Json;

/** The keys of one risk. */
record RiskJson(String name, String verdict, double years, String intensity, int records, int samples,
        OptionalDouble target_probability, List<JointKeys> joints, List<CureKeys> cures, List<String> warnings) {
    record CureKeys(String name, List<JointKeys> joints) {
    }

    record JointKeys(List<String> between, double gap_m, int rank, @Json.Inline ChanceKeys contact,
            OptionalDouble gap_for_target_m, List<HarmKeys> harm, List<GapKeys> against_gap) {
        /** In the site's order. */
        static List<JointKeys> of(List<JointRisk> joints, RiskQuestion question) {
            return joints.stream().map(joint -> new JointKeys(joint.estimate().between(), joint.estimate().gap(),
                    1 + (int) joints.stream().filter(other -> other.rank() > joint.rank()).count(),
                    ChanceKeys.of(joint.contact()), joint.gapForTarget(), IntStream.range(0, joint.harms().size())
                            .mapToObj(i -> HarmKeys.of(question.limits().get(i), joint.harms().get(i))).toList(),
                    joint.againstGap().entrySet().stream().map(point -> new GapKeys(point.getKey(),
                            point.getValue().probability(), point.getValue().low(), point.getValue().high()))
                            .toList())).toList();
        }
    }

    /** The limit is in newtons for a force, and else a ratio. */
    record HarmKeys(String of, double limit, @Json.Inline ChanceKeys chance) {
        static HarmKeys of(Limit limit, Finding finding) {
            return new HarmKeys(limit.kind().name().toLowerCase(Locale.ROOT), limit.value(), ChanceKeys.of(finding));
        }
    }

    record GapKeys(double gap_m, double probability, double probability_low, double probability_high) {
    }

    record ChanceKeys(OptionalDouble median_m_s2, OptionalDouble dispersion, OptionalDouble annual_rate,
            OptionalDouble probability, OptionalDouble probability_low, OptionalDouble probability_high,
            OptionalDouble probability_at_most, Optional<String> no_fit) {
        static ChanceKeys of(Finding finding) {
            Function<ToDoubleFunction<Chance>, OptionalDouble> read = figure -> finding.chance().stream()
                    .mapToDouble(figure).findFirst();
            return new ChanceKeys(read.apply(chance -> chance.fragility().median()),
                    read.apply(chance -> chance.fragility().dispersion()), read.apply(Chance::rate),
                    read.apply(Chance::probability), read.apply(Chance::low), read.apply(Chance::high),
                    finding.atMost(), Optional.of(finding.reason()).filter(reason -> !reason.isEmpty()));
        }
    }
}
