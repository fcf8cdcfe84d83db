package org.pound.engine.study;

import java.util.List;
import java.util.Optional;
import org.pound.engine.contact.Law;

/** The restitution of the case's contact. */
final class RestitutionFactor implements Variable {
    static final String REPLACES_A_LOSS = "a varied restitution would replace the contact's damping, dashpot or table; "
            + "choose a contact with one restitution, or vary contact alone";

    static Factor of(List<Double> values) {
        Factor.require(values, value -> value >= 0 && value <= 1, "restitution must be from 0 to 1");
        return Factor.numeric(Factor.Kind.RESTITUTION, List.of(), values, Draft::setRestitution);
    }

    @Override
    public Role role() {
        return Role.PROPERTY;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return Reading.plain("Restitution");
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        return Needs.lawWith("restitution", Law::hasRestitution, study, base).or(() -> Needs.unless(
                study.contacts().stream().allMatch(contact -> contact.loss().isEmpty()), REPLACES_A_LOSS));
    }

    @Override
    public String label(String value, Factor factor, int level, Study study) {
        return "e = " + value;
    }
}
