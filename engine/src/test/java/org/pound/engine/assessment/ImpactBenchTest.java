package org.pound.engine.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.FreeImpact;
import org.pound.engine.contact.ImpactTrace;
import org.pound.engine.contact.Law;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.Solver;

class ImpactBenchTest {
    @Test
    void aFittedStiffnessGivesTheMeasuredPeak() {
        assertEquals(1e10 / (570 * 0.25), ImpactBench.free(570, 0.5).fitted(Contact.of(Law.LINEAR, 1, 1), 1e5)
                .stiffnessFor(570), 10);
        ImpactBench bench = ImpactBench.pendulum(570, 0.5, 4);
        assertEquals(102.5e3, bench.strike(bench.fitted(Contact.of(Law.JANKOWSKI, 1e5, 0.65), 102.5e3)).peakForce(),
                2.1);
    }

    @Test
    void aDroppedMassOnASpringMatchesTheClosedForm() {
        double weight = 2 * 9.80665;
        assertEquals(weight * (1 + Math.sqrt(1 + 2 * 0.1 * 1e4 / weight)),
                ImpactBench.dropped(2, 0.1).strike(Contact.of(Law.LINEAR, 1e4, 1)).peakForce(), 1e-3);
    }

    @Test
    void theNormalisedErrorIsTheMisfitOverTheMeasuredNorm() {
        ImpactTrace trace = ImpactBench.free(1, 1).strike(Contact.of(Law.LINEAR, 1, 1)).trace();
        double[] times = IntStream.range(0, 50).mapToDouble(i -> 0.1 * i).toArray();
        double[] forces = Arrays.stream(times).map(time -> time < Math.PI ? 1.25 * Math.sin(time) : 0).toArray();
        assertEquals(0.2, ImpactBench.normalisedError(trace, times, forces), 1e-4);
    }

    @Test
    void theValidationFindsTheEstimateNearTheTimeHistory() {
        EstimateValidation validation = EstimateValidation.run(new Solver(),
                List.of(new EstimateValidation.Setup(1.2, 0.5, true, 0.6, true)), 2, Progress.NONE);
        assertEquals(4, validation.comparisons().size());
        validation.comparisons().forEach(each -> assertEquals(1, each.estimated().right() / each.computed().right(),
                0.1));
        assertEquals(8 * 10 * 2 * 3 * 2, Set.copyOf(EstimateValidation.setups()).size());
    }

    @Test
    void theEquivalentEllipseLosesWhatTheImpactDoes() {
        double mass = 6e4;
        FreeImpact impact = ImpactBench.free(mass, 0.5).strike(Contact.of(Law.JANKOWSKI, 2e9, 0.6));
        EquivalentLoop loop = EquivalentLoop.of(impact, mass).orElseThrow();
        assertEquals(2e9 * Math.sqrt(impact.peakIndentation()), loop.stiffness(), 1e-6 * loop.stiffness());
        double area = 0;
        for (int i = 0; i < 2000; i++) {
            area += loop.force(Math.PI * (i + 0.5) / 2000)
                    * (loop.indentation(Math.PI * (i + 1) / 2000) - loop.indentation(Math.PI * i / 2000));
        }
        assertEquals(impact.energyLost(), area, 1e-5 * area);
    }

    @Test
    void aKelvinVoigtImpactHasTheEquivalentDampingOfItsClosedForm() {
        double xi = 0.1;
        double decay = xi / Math.sqrt(1 - xi * xi);
        double e = Math.exp(-Math.PI * decay);
        // The peak indentation is (v / ω) exp(−decay · acos ξ).
        double ratio = (1 - e * e) / (2 * Math.PI * Math.exp(-2 * decay * Math.acos(xi)));
        ImpactBench bench = ImpactBench.free(1e4, 1);
        EquivalentLoop loop = EquivalentLoop.of(bench.strike(Contact.of(Law.KELVIN_VOIGT, 1e8, e)), 1e4).orElseThrow();
        assertEquals(ratio, loop.ratio(), 1e-7);
        assertEquals(2e6 * ratio, loop.dashpot(), 1);
        assertEquals(2e6 * ratio / Math.sqrt(1 - ratio), loop.rateIndependentDashpot(), 1);
        assertEquals(Optional.empty(), EquivalentLoop.of(bench.strike(Contact.impulse(0.5)), 1e4));
    }
}
