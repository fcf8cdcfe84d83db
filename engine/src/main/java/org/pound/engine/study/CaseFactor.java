package org.pound.engine.study;

import java.util.List;
import java.util.Optional;
import org.pound.engine.solver.Analysis;

/** Whole cases, which differ in their contacts, gaps, links and dampers. */
final class CaseFactor implements Variable {
    static Factor of(Analysis base, List<Alternative> alternatives) {
        for (Alternative each : alternatives) {
            if (!loading(each.analysis()).equals(loading(base))) {
                throw new IllegalArgumentException("case " + each.name() + " is not shaken as the study's own case "
                        + "is, so they cannot be compared; give both the same earthquake, scale, direction, lags, "
                        + "duration, integrator and initial state, and vary those in the study");
            }
        }
        return Factor.named(Factor.Kind.CASE, alternatives.stream().map(Alternative::name).toList(),
                (draft, level) -> draft.startFrom(alternatives.get(level)));
    }

    private static List<Object> loading(Analysis analysis) {
        return List.of(analysis.shaking(), analysis.duration(), analysis.integrator(), analysis.initialStates());
    }

    @Override
    public Role role() {
        return Role.MODEL;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return Reading.plain("Case");
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        return Needs.unless(study.varying(Factor.Kind.CONTACT).isEmpty(),
                "each case brings its own contact; vary case or contact, but not both");
    }
}
