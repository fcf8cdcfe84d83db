package org.pound.engine.study;

import java.util.List;
import java.util.Optional;
import org.pound.engine.contact.Law;

/** The stiffness of the case's contact. */
final class StiffnessFactor implements Variable {
    static Factor of(List<Double> values, boolean hertzian) {
        Factor.require(values, value -> value > 0, "a contact stiffness must be above zero");
        return new Factor(Factor.Kind.STIFFNESS, List.of(), values, List.of(), hertzian,
                (draft, level) -> draft.setStiffness(values.get(level)));
    }

    @Override
    public Role role() {
        return Role.PROPERTY;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return new Reading("Contact stiffness", new Unit(factor.hertzian() ? "MN/m^1.5" : "MN/m", 1e-6),
                Spacing.LOGARITHMIC, new Unit(factor.hertzian() ? "N_m1.5" : "N_m", 1));
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        return Needs.lawWith("stiffness", Law::hasStiffness, study, base);
    }
}
