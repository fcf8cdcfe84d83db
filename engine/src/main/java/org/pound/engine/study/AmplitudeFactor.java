package org.pound.engine.study;

import java.util.List;
import java.util.Optional;
import org.pound.engine.motion.IntensityMeasures;

/** The amplitude of a harmonic earthquake. */
final class AmplitudeFactor implements Variable {
    static Factor of(Sine stated, List<Double> amplitudes) {
        Factor.require(amplitudes, amplitude -> amplitude > 0, "an amplitude must be above zero");
        return Factor.numeric(Factor.Kind.AMPLITUDE, List.of(stated.name()), amplitudes,
                (draft, amplitude) -> draft.changeSine(stated, sine -> sine.withAmplitude(amplitude)));
    }

    @Override
    public Role role() {
        return Role.SEVERITY;
    }

    @Override
    public Reading reading(Factor factor, Study study) {
        return new Reading("Amplitude of the shaking", new Unit("g", 1 / IntensityMeasures.GRAVITY),
                Spacing.FROM_ZERO, new Unit("m_s2", 1));
    }

    @Override
    public Optional<String> fault(Factor factor, Study study, String base) {
        return Needs.ownMotion(factor, study, base).or(() -> Needs.unless(study.varying(Factor.Kind.PGA).isEmpty(),
                "amplitude and pga both set how strong the sine is; vary one"));
    }
}
