package org.pound.engine.risk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pound.engine.assessment.Excitation;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joints;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.Motions;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Sites;
import org.pound.engine.solver.Solver;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Yield;

class RiskTest {
    private static final HazardCurve HAZARD = new HazardCurve(Intensity.PEAK, List.of(0.3, 2.0, 12.0),
            List.of(0.05, 2e-3, 1e-5));
    private static final List<Excitation> RECORDS = IntStream.range(0, 4)
            .mapToObj(seed -> new Excitation("r" + seed, Shaking.of(Motions.synthetic(seed, 2, 6)))).toList();
    private static final Contact CONTACT = Contact.of(Law.KELVIN_VOIGT, 1e8, 0.6);

    private static RiskQuestion question(Site site, List<Limit> limits, List<Uncertainty> uncertainties) {
        return new RiskQuestion(Analysis.of(site, RECORDS.get(0).shaking(), Optional.of(CONTACT)), List.of(),
                OptionalDouble.empty(), RECORDS, HAZARD, 50, OptionalDouble.empty(), limits, List.of(), uncertainties,
                5, 7);
    }

    private static RiskEstimate estimate(RiskQuestion question, int threads) {
        Risk risk = new Risk(question);
        List<double[]> results = new ArrayList<>();
        risk.run(0, risk.trials(), threads, results::add);
        return RiskEstimate.of(risk, results).get(0);
    }

    private static Site yielding() {
        return Sites.pair().with(Building.named("A", List.of(new Floor(3, 75e3, Sites.rectangle(0, 0, 10, 10),
                List.of(new Member.Storey(2e6, Optional.of(new Yield(2e4, 0.05)))))), new Damping.Modal(0.05))
                .planar(true).build());
    }

    static Stream<Site> sites() {
        return Stream.of(Sites.pair(), yielding(), Sites.row(2, point -> point.turned(1)));
    }

    /** Between rungs the search draws straight lines, which a yielding building follows to within a few per cent. */
    @ParameterizedTest
    @MethodSource("sites")
    void aRunWithContactFirstStrikesAtTheIntensityFound(Site site) {
        double[] firsts = estimate(question(site, List.of(), List.of()), 1).firstContacts();
        double margin = site.buildings().get(0).modes().linear() ? 0.005 : 0.05;
        for (int trial = 0; trial < firsts.length; trial++) {
            Shaking shaking = RECORDS.get(trial / 2).shaking().withDirection(site.buildings().get(0).planar() ? 0 : 1);
            for (double share : new double[] {1 - margin, 1 + margin}) {
                double scale = (trial % 2 == 0 ? 1 : -1) * share * firsts[trial] / shaking.first().peak();
                RunResult run = new Solver().run(new Analysis(site, Optional.of(shaking.withScale(scale)),
                        Optional.of(CONTACT), OptionalDouble.of(12), Integrator.AUTOMATIC, List.of()));
                assertEquals(share > 1, !run.impacts().isEmpty(), "trial " + trial);
            }
        }
    }

    @Test
    void theGapForATargetHasThatChance() {
        double gap = estimate(RiskQuestion.of(Sites.pair(), RECORDS, HAZARD, 50), 1).gapFor(0.02).orElseThrow();
        Chance chance = estimate(RiskQuestion.of(Joints.withGap(Sites.pair(), "A", "B", gap), RECORDS, HAZARD, 50), 1)
                .contact().chance().orElseThrow();
        assertEquals(0.02, chance.probability(), 1e-7);
        assertTrue(chance.low() < 0.02 && chance.high() > 0.022, "four records leave a wide band");
    }

    @Test
    void harmIsRarerThanTouchAndTheRarerTheHigherItsLimit() {
        RiskEstimate joint = estimate(question(Sites.pair(), List.of(new Limit(Limit.Kind.FORCE, 5e5),
                new Limit(Limit.Kind.FORCE, 1.5e6), new Limit(Limit.Kind.FORCE, 1e10)), List.of()), 2);
        double slight = joint.harm(0).chance().orElseThrow().probability();
        assertTrue(slight < joint.contact().chance().orElseThrow().probability());
        assertTrue(slight > 2 * joint.harm(1).chance().orElseThrow().probability());
        assertTrue(joint.harm(2).reason().startsWith("none of the 8 trials"), joint.harm(2).reason());
        assertTrue(joint.harm(2).atMost().orElseThrow() < 1e-3);
    }

    @Test
    void theSlightestBlowIsAsLikelyAsContact() {
        RiskEstimate joint = estimate(question(Sites.pair(), List.of(new Limit(Limit.Kind.FORCE, 1)), List.of()), 1);
        assertEquals(1, joint.harm(0).chance().orElseThrow().rate() / joint.contact().chance().orElseThrow().rate(),
                1e-4);
    }

    /** The logarithms of an elastic site's capacity and of its gap add, and so do their variances. */
    @Test
    void anUncertainGapAddsItsOwnDispersionOnAnyNumberOfThreads() {
        Uncertainty.Lognormal spread = new Uncertainty.Lognormal(0.03, 0.4);
        RiskQuestion question = question(Sites.pair(), List.of(),
                List.of(new Uncertainty(Uncertainty.Kind.GAP, List.of("A", "B"), spread)));
        Fragility known = estimate(question(Sites.pair(), List.of(), List.of()), 1).contact().chance().orElseThrow()
                .fragility();
        Chance sampled = estimate(question, 1).contact().chance().orElseThrow();
        double added = DoubleStream.of(0.1, 0.3, 0.7, 0.9).map(share -> Math.log(spread.quantile(share) / 0.03))
                .map(log -> log * log).sum() / 5;
        assertEquals(known.median(), sampled.fragility().median(), 1e-6);
        assertEquals(Math.sqrt((Math.pow(known.dispersion(), 2) * 7 / 8 + added) * 40 / 39),
                sampled.fragility().dispersion(), 1e-6);
        assertEquals(sampled, estimate(question, 3).contact().chance().orElseThrow());
    }

    @Test
    void aJointThatPlanarBuildingsCannotCloseIsNotChecked() {
        Site site = Sites.pair().with(Sites.oscillator("B", Sites.rectangle(0, 10.03, 10, 20), 3e5, 0.3, 0.05)
                .planar(true).build());
        RiskEstimate.Finding finding = estimate(question(site, List.of(), List.of()), 1).contact();
        assertTrue(finding.reason().contains("is planar"), finding.reason());
        assertEquals(OptionalDouble.empty(), finding.atMost());
    }
}
