package org.pound.engine.study;

import java.util.List;
import java.util.Optional;

/** The direction of shaking. */
final class DirectionFactor implements Variable {
    private static final Unit DEGREES = new Unit("deg", 180 / Math.PI);

    static Factor of(List<Double> angles) {
        return Factor.numeric(Factor.Kind.DIRECTION, List.of(), angles,
                (draft, angle) -> draft.shake(old -> old.withDirection(angle)));
    }

    @Override
    public Role role() {
        return Role.BEARING;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return new Reading("Direction of shaking", DEGREES, Spacing.FITTED, DEGREES);
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        return Needs.shaking(study, base);
    }
}
