package org.pound.engine.study;

import java.util.List;
import java.util.Optional;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.structure.Building;

/** A building's first period. */
final class PeriodFactor implements Variable {
    private static final Unit SECONDS = new Unit("s", 1);

    static Factor of(String building, List<Double> periods) {
        Factor.require(periods, period -> period > 0, "a period must be above zero");
        return Factor.numeric(Factor.Kind.PERIOD, List.of(building), periods, (draft, period) -> draft.changeSite(
                List.of(building, period), site -> site.with(site.building(site.indexOf(building))
                        .orElseThrow(() -> new IllegalArgumentException(building + " is a wall, which has no period"))
                        .withPeriod(period))));
    }

    @Override
    public Role role() {
        return Role.TUNING;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return new Reading("Period of " + factor.subject().get(0), SECONDS, Spacing.FITTED, SECONDS);
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        return Optional.empty();
    }

    @Override
    public String label(String value, Factor factor, int level, Study study) {
        // A period is also given as a ratio to that of the one other building, as Mahmoud does.
        List<Building> others = study.base().site().buildings().stream()
                .filter(building -> !factor.subject().contains(building.name())).toList();
        return others.size() != 1 || study.varying(Factor.Kind.PERIOD).size() != 1 ? value
                : value + " (ratio " + Figures.of(factor.values().get(level) / others.get(0).modes().period(0), 2)
                        + ")";
    }
}
