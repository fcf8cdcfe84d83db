package org.pound.engine.study;

import java.util.List;
import java.util.Optional;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.IntensityMeasures;

/** The peak of the motion's stronger component. */
final class PgaFactor implements Variable {
    static Factor of(List<Double> peaks) {
        Factor.require(peaks, peak -> peak > 0, "a peak acceleration must be above zero");
        return Factor.numeric(Factor.Kind.PGA, List.of(), peaks, (draft, peak) -> draft.shake(old -> old.withScale(
                peak / Math.max(old.first().peak(), old.second().map(Accelerogram::peak).orElse(0.0)))));
    }

    @Override
    public Role role() {
        return Role.SEVERITY;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return new Reading("Peak ground acceleration", new Unit("g", 1 / IntensityMeasures.GRAVITY),
                Spacing.FROM_ZERO, new Unit("m_s2", 1));
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        return Needs.shaking(study, base);
    }
}
