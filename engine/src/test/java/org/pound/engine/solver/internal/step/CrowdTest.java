package org.pound.engine.solver.internal.step;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Joints;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.Motions;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.FloorPeaks;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.JointContact;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Sites;
import org.pound.engine.solver.Solver;
import org.pound.engine.solver.internal.body.Baseline;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Excitation;
import org.pound.engine.solver.internal.body.Grid;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.solver.internal.force.JointState;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Yield;

/** A crowd's even steps, against the α method, which locates every event and shares no stepping with them. */
class CrowdTest {
    private static final Shaking SHAKING = Shaking.of(Motions.synthetic(3, 3, 2)).withDirection(0.3);
    private static final Contact PADDED = Contact.of(Law.KELVIN_VOIGT, 1e9, 0.3);

    private static Analysis terrace(int houses, Contact contact) {
        return Analysis.of(Sites.terrace(houses, List.of()), SHAKING, Optional.of(contact));
    }

    static Stream<Named<Analysis>> terraces() {
        Analysis padded = terrace(6, PADDED);
        return Stream.of(Named.of("kelvin_voigt", padded),
                Named.of("jankowski", terrace(6, Contact.of(Law.JANKOWSKI, 3e10, 0.5))),
                Named.of("friction", terrace(6, PADDED.withFriction(0.4))),
                Named.of("impulse", terrace(6, Contact.impulse(0.1))),
                Named.of("both", padded.withJointContacts(List.of(new JointContact("H2", "H3", Contact.impulse(0))))),
                Named.of("lag", padded.withShaking(new Shaking(SHAKING.first(), Optional.empty(), 1, 0.3,
                        Map.of("H4", 0.01, "H5", 0.02)))),
                Named.of("yielding", padded.withSite(storeys(new Yield(4e5, 0.05)))),
                Named.of("degrading", padded.withSite(storeys(new Yield(4e5, 0.05, OptionalDouble.of(0.4))))));
    }

    private static Site storeys(Yield limit) {
        return Sites.terrace(6, List.of(new Member.Storey(2e8, Optional.of(limit))));
    }

    @ParameterizedTest
    @MethodSource("terraces")
    void aCrowdAgreesWithLocatedEvents(Analysis analysis) {
        assertTrue(crowdedShare(analysis) > 0.25, "the houses were no crowd");
        RunResult result = new Solver().run(analysis);
        RunResult located = new Solver().run(analysis.withIntegrator(new Integrator.Alpha(0, 2e-4)));
        for (int i = 0; i < result.buildings().size(); i++) {
            FloorPeaks expected = located.buildings().get(i).roof().peaks();
            FloorPeaks found = result.buildings().get(i).roof().peaks();
            assertEquals(expected.u(), found.u(), 0.01 * expected.u());
            assertEquals(expected.v(), found.v(), 0.01 * expected.v());
        }
        for (JointResult joint : result.joints()) {
            assertEquals(hardest(located, joint), hardest(result, joint), 0.02 * hardest(located, joint));
        }
        assertEquals(0, result.energy().error(), 0.002);
    }

    @Test
    void fiveHousesAreNoCrowd() {
        assertEquals(0, crowdedShare(terrace(5, PADDED)));
        assertFalse(warns(terrace(5, PADDED), "rounded to even steps"));
        assertTrue(warns(terrace(6, PADDED), "rounded to even steps"));
    }

    @Test
    void longRattlingWithNoDampingDrawsAWarning() {
        Analysis undamped = terrace(3, Contact.of(Law.LINEAR, 1e9, 1))
                .withShaking(Shaking.of(Motions.synthetic(3, 3, 20)));
        assertTrue(warns(undamped, "no damping in their contact"));
        assertFalse(warns(undamped.withContact(Optional.of(PADDED)), "no damping in their contact"));
    }

    private static boolean warns(Analysis analysis, String words) {
        return new Solver().run(analysis).warnings().stream().anyMatch(warning -> warning.contains(words));
    }

    @Test
    void keepingHistoriesChangesNothing() {
        Analysis analysis = terrace(6, PADDED);
        RunResult plain = new Solver().run(analysis);
        RunResult kept = new Solver().run(analysis, true, Progress.NONE);
        assertEquals(plain.buildings(), kept.buildings());
        assertEquals(plain.energy(), kept.energy());
    }

    private static double hardest(RunResult result, JointResult joint) {
        return result.impacts().stream()
                .filter(impact -> impact.first().equals(joint.first()) && impact.second().equals(joint.second()))
                .mapToDouble(impact -> impact.peakForce().orElse(0)).max().orElse(0);
    }

    /** The share of the grid steps after which the first house is in a crowd. */
    private static double crowdedShare(Analysis analysis) {
        Site site = analysis.site();
        Grid grid = Grid.of(analysis);
        List<Mover> movers = site.buildings().stream().map(building -> {
            BitSet all = new BitSet();
            all.set(0, building.freedoms());
            ModalSystem system = new ModalSystem(building, grid.step(), all);
            Excitation excitation = Excitation.of(analysis, building, grid);
            return new Mover(system, excitation, new Baseline(system, excitation, false));
        }).toList();
        List<Body> bodies = movers.stream().map(Mover::body).toList();
        Simulation simulation = new Simulation(movers,
                movers.stream().map(mover -> new Party(List.of(mover), List.of(), Optional.empty())).toList(),
                Joints.of(site).stream().map(joint -> new JointState(site, joint, bodies,
                        analysis.contactBetween(site.name(joint.first()), site.name(joint.second())).orElseThrow(), 1,
                        false)).toList(), grid, Integrator.AUTOMATIC, 0.2);
        simulation.allowCrowds();
        int crowded = 0;
        while (simulation.steps() < grid.count()) {
            simulation.advance(grid.count());
            crowded += movers.get(0).crowded() ? 1 : 0;
        }
        return (double) crowded / grid.count();
    }
}
