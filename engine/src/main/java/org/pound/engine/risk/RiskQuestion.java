package org.pound.engine.risk;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.pound.engine.assessment.Excitation;
import org.pound.engine.contact.StatedGap;
import org.pound.engine.solver.Analysis;
import org.pound.engine.structure.Site;

/**
 * What is asked of a site's risk.
 *
 * @param base gives the site, and the contact that any limits are judged under; also a duration, if it has one
 * @param gaps those that the site was given, which hold while others are sampled
 * @param direction that of the records' first component; with none, each joint is shaken across itself
 * @param target a chance in those years, for which the gap is wanted
 * @param stripes the intensities to fit stripes at; with none, the first intensity of each event is searched for
 * @param samples of what is uncertain
 */
public record RiskQuestion(Analysis base, List<StatedGap> gaps, OptionalDouble direction, List<Excitation> records,
        HazardCurve hazard, double years, OptionalDouble target, List<Limit> limits, List<Double> stripes,
        List<Uncertainty> uncertainties, int samples, long seed) {
    public RiskQuestion {
        gaps = List.copyOf(gaps);
        records = List.copyOf(records);
        limits = List.copyOf(limits);
        stripes = stripes.stream().sorted().distinct().toList();
        uncertainties = List.copyOf(uncertainties);
        require(records.size() >= 2, "a risk needs a suite of at least two records, and is the surer for many");
        require(years > 0 && years <= 1e4, "the years must be above 0 and at most 10,000");
        require(target.orElse(0.5) > 0 && target.orElse(0.5) < 1, "the target must be above 0 % and below 100 %");
        require(limits.isEmpty() || base.contact().isPresent(), "a limit is judged in runs with contact; ask the risk "
                + "of a case that has one");
        require(stripes.isEmpty() || stripes.size() >= 2 && stripes.size() <= 50 && stripes.get(0) > 0,
                "a risk takes from 2 to 50 stripes, each above zero");
        require(samples >= 1 && samples <= 10_000, "the samples must be from 1 to 10,000");
        require(base.initialStates().isEmpty(), "a risk starts from rest; remove the case's 'initial'");
        require(uncertainties.stream().map(one -> List.of(one.kind(), Set.copyOf(one.subject()))).distinct().count()
                == uncertainties.size(), "one figure is made uncertain twice; remove one");
    }

    /** The chance of contact alone, with nothing uncertain. */
    public static RiskQuestion of(Site site, List<Excitation> records, HazardCurve hazard, double years) {
        return new RiskQuestion(Analysis.of(site, records.get(0).shaking(), Optional.empty()), List.of(),
                OptionalDouble.empty(), records, hazard, years, OptionalDouble.empty(), List.of(), List.of(), List.of(),
                1, 1);
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}
