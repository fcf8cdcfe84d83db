package org.pound.engine.study;

import java.util.List;
import java.util.Optional;

/** The period of a harmonic earthquake. */
final class SinePeriodFactor implements Variable {
    private static final Unit SECONDS = new Unit("s", 1);

    static Factor of(Sine stated, List<Double> periods) {
        Factor.require(periods, period -> period > 0, "a period must be above zero");
        return Factor.numeric(Factor.Kind.SINE_PERIOD, List.of(stated.name()), periods,
                (draft, period) -> draft.changeSine(stated, sine -> sine.withPeriod(period)));
    }

    @Override
    public Role role() {
        return Role.FREQUENCY;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return new Reading("Period of the shaking", SECONDS, Spacing.FITTED, SECONDS);
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        return Needs.ownMotion(factor, study, base);
    }
}
