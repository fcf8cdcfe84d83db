package org.pound.engine.study;

import java.util.List;
import java.util.Optional;

/** A factor on the motion, in place of the case's own. */
final class ScaleFactor implements Variable {
    static Factor of(List<Double> factors) {
        return Factor.numeric(Factor.Kind.SCALE, List.of(), factors,
                (draft, factor) -> draft.shake(old -> old.withScale(factor)));
    }

    @Override
    public Role role() {
        return Role.SEVERITY;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return Reading.plain("Scale of the motion");
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        return Needs.shaking(study, base);
    }

    @Override
    public String label(String value, Factor factor, int level, Study study) {
        return "scale " + value;
    }
}
