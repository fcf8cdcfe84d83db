package org.pound.engine.assessment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pound.engine.contact.Joints;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.Motions;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Cures;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Sites;
import org.pound.engine.solver.Solver;
import org.pound.engine.structure.Bearing;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Floor;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Yield;

/** Verdicts on buildings with isolators, dampers, links, soil and P-delta. */
class CuredVerdictTest {
    private static final Shaking SHAKING = Shaking.of(Motions.synthetic(3, 4, 8));

    static Stream<Site> cured() {
        return Stream.of(Cures.linked(), Cures.damped(false), Cures.onSoil(Sites.torsion()),
                Cures.withPDelta(Sites.torsion()), Cures.onSoil(Cures.yielding(new Yield(3e6, 0.05),
                        new Yield(5e6, 0.05, OptionalDouble.of(0.4)))), slab(new Bearing.Pendulum(2, 0.05)));
    }

    /** 1000 t on one bearing, a metre from a wall. */
    private static Site slab(Bearing bearing) {
        return Questions.walled(Building.named("A", List.of(new Floor(1, 1e6, Sites.rectangle(0, 0, 10, 10),
                List.of(new Member.Isolator(new Point(5, 5), bearing)))), new Damping.Modal(0.05)).planar(true).build(),
                Sites.rectangle(11, -5, 12, 15));
    }

    private static Need closure(Site site, SeismicAction action) {
        return Questions.need(new GapQuestion(site, action), SeparationRule.CLOSURE);
    }

    @ParameterizedTest
    @MethodSource("cured")
    void underARecordTheClosureIsThatOfTheWorseSenseInARun(Site site) {
        double direction = 0.4;
        SeismicAction action = new SeismicAction.Records(List.of(new Excitation("r", SHAKING)), OptionalDouble.of(8),
                Integrator.AUTOMATIC, List.of(), List.of());
        boolean planar = site.buildings().get(0).planar();
        double expected = DoubleStream.of(0, Math.PI).map(sense -> new Solver().run(Analysis.of(site,
                SHAKING.withDirection(sense + (planar ? 0 : direction)), Optional.empty())).joints().get(0)
                .requiredGap()).max().orElseThrow();
        Need need = Questions.need(new GapQuestion(site, action).withDirection(planar ? 0 : direction),
                SeparationRule.CLOSURE);
        assertEquals(1, need.required() / expected, 0.002);
    }

    /** The equivalent oscillator, iterated here by hand with η = √(10 / (5 + ξ)). */
    @Test
    void aSpectrumTakesIsolatorsAtTheirSecantAndTheirLoop() {
        double d = 0.2;
        for (int round = 0; round < 50; round++) {
            double secant = 1e7 + 1.8e5 / d;
            double damping = 4 * 1.8e5 * (d - 0.002) / (2 * Math.PI * secant * d * d);
            d = Questions.sway(2 * Math.PI * Math.sqrt(1e6 / secant)) * Math.sqrt(0.1 / (0.05 + damping));
        }
        Need need = closure(slab(new Bearing.Rubber(1e8, Optional.of(new Yield(2e5, 0.1)))), Questions.SPECTRUM);
        assertEquals(1, need.required() / d, 0.002);
        assertEquals(Outcome.PASS, need.outcome());
    }

    @Test
    void whatASpectrumCannotTakeIsNotCheckedWhetherItsFigureFitsOrNot() {
        Site heavy = Sites.torsion().with(Cures.damped(false).buildings().get(0).withMembers(member -> List.of(
                member instanceof Member.Damper damper ? damper.withCoefficient(2e8) : member)));
        Map<String, Site> sites = Map.of("links of A1", Cures.linked(), "brace or an exponent", Cures.damped(true),
                "couples its modes", heavy, "cannot be taken as linear", slab(new Bearing.Pendulum(4, 0.12)));
        sites.forEach((reason, site) -> {
            Need need = closure(site, Questions.SPECTRUM);
            assertEquals(Outcome.NOT_CHECKED, need.outcome(), reason);
            assertTrue(Questions.doubts(need).contains(reason), Questions.doubts(need));
        });
    }

    @Test
    void aLinearDamperCountsAsItsRatioUnderASpectrum() {
        Building bare = Questions.planar("A", 0, 1);
        Building damped = Building.named("A", List.of(new Floor(3, 1e5, bare.floor(1).outline(),
                List.of(new Member.Damper(new Point(5, 5), 0, 2 * 0.1 * 2 * Math.PI * 1e5)))), bare.damping())
                .period(1).planar(true).build();
        Need need = closure(Questions.walled(damped, Sites.rectangle(11, -5, 12, 15)), Questions.SPECTRUM);
        assertEquals(Questions.sway(1) * Math.sqrt(0.1 / 0.2), need.required(), 1e-9);
        assertEquals(Outcome.PASS, need.outcome());
    }

    @Test
    void aCodesRuleDoesNotPassAnIsolatedBuilding() {
        Site site = slab(new Bearing.Rubber(1e7, Optional.empty()));
        assertEquals(Outcome.PASS, closure(site, Questions.SPECTRUM).outcome());
        Need need = Questions.need(new GapQuestion(site, Questions.SPECTRUM), SeparationRule.EN1998);
        assertEquals(Outcome.NOT_CHECKED, need.outcome());
        assertTrue(Questions.doubts(need).contains("with isolators"), Questions.doubts(need));
    }

    @Test
    void aCodeGivesNoCreditForTheSoilsDampingBeyondItsOwnLimit() {
        Site site = Cures.onSoil(Sites.shear(3, false));
        assertTrue(site.buildings().get(0).modes().dampingRatio(0) > 0.06);
        GapQuestion question = new GapQuestion(site, Questions.records(SHAKING));
        assertTrue(Questions.need(question, SeparationRule.ASCE7_SAME_PROPERTY).required()
                > 1.02 * Questions.need(question, SeparationRule.SRSS).required());
    }

    @Test
    void aBuildingThatFallsPassesNoJointHoweverWide() {
        Site site = Joints.withGap(Cures.withPDelta(Cures.yielding(new Yield(1e6, 0), new Yield(2e7, 0.1))), "A", "B",
                3);
        Need need = closure(site, Questions.records(SHAKING.withScale(3)));
        assertEquals(Outcome.NOT_CHECKED, need.outcome());
        assertTrue(Questions.doubts(need).contains("storey 1 of A becomes unstable"), Questions.doubts(need));
    }

    @Test
    void iransRuleForTallBuildingsAsksForPDelta() {
        Site site = Sites.shear(3, false);
        assertTrue(Questions.doubts(Questions.need(new GapQuestion(site, Questions.SPECTRUM), SeparationRule.IRAN2800))
                .contains("'p_delta'"));
        assertFalse(Questions.doubts(Questions.need(new GapQuestion(Cures.withPDelta(site), Questions.SPECTRUM),
                SeparationRule.IRAN2800)).contains("P-delta"));
    }
}
