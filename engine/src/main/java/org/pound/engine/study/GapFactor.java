package org.pound.engine.study;

import java.util.List;
import java.util.Optional;
import org.pound.engine.contact.Joints;

/** The gap between two neighbours. */
final class GapFactor implements Variable {
    static Factor of(String fixed, String moving, List<Double> gaps) {
        Factor.require(gaps, gap -> gap >= 0, "a gap must be zero or more");
        return Factor.numeric(Factor.Kind.GAP, List.of(fixed, moving), gaps,
                (draft, gap) -> draft.setGap(fixed, moving, gap));
    }

    @Override
    public Role role() {
        return Role.SEVERITY;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        String name = study.varying(Factor.Kind.GAP).size() > 1
                ? "Gap between " + String.join(" and ", factor.subject()) : "Gap";
        return new Reading(name, new Unit("mm", 1e3), Spacing.FROM_ZERO, new Unit("m", 1));
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        try {
            Joints.gapBetween(study.base().site(), factor.subject().get(0), factor.subject().get(1));
            return Optional.empty();
        } catch (IllegalArgumentException noJoint) {
            return Optional.of(noJoint.getMessage());
        }
    }
}
