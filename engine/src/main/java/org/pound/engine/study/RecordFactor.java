package org.pound.engine.study;

import java.util.List;
import java.util.Optional;
import org.pound.engine.assessment.Excitation;

/** The ground motion. */
final class RecordFactor implements Variable {
    static Factor of(List<Excitation> records) {
        return Factor.named(Factor.Kind.RECORD, records.stream().map(Excitation::name).toList(),
                (draft, level) -> draft.shake(old -> records.get(level).shaking()));
    }

    @Override
    public Role role() {
        return Role.SAMPLE;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return Reading.plain("Record");
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        return Needs.shaking(study, base);
    }
}
