package org.pound.engine.study;

import java.util.List;
import java.util.Optional;
import org.pound.engine.contact.Law;

/** The law of the case's contact. */
final class LawFactor implements Variable {
    static Factor of(List<Law> laws) {
        return Factor.named(Factor.Kind.LAW, laws.stream().map(Law::keyword).toList(),
                (draft, level) -> draft.setLaw(laws.get(level)));
    }

    @Override
    public Role role() {
        return Role.MODEL;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return Reading.plain("Law");
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        return Needs.contact(study, base);
    }
}
