package org.pound.engine.study;

import java.util.List;
import java.util.Optional;

/** The dashpot of one link. */
final class LinkDampingFactor implements Variable {
    static Factor of(String name, List<Double> values) {
        Factor.require(values, value -> value >= 0, "a link's damping must be zero or more");
        return Factor.numeric(Factor.Kind.LINK_DAMPING, List.of(name), values, (draft, value) -> draft.changeLink(
                name, List.of(Factor.Kind.LINK_DAMPING, name, value), link -> link.sized(link.stiffness(), value)));
    }

    @Override
    public Role role() {
        return Role.TUNING;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return new Reading("Damping of " + factor.subject().get(0), new Unit("MN*s/m", 1e-6), Spacing.FROM_ZERO,
                new Unit("Ns_m", 1));
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        return Needs.link(factor.subject().get(0), study, base);
    }
}
