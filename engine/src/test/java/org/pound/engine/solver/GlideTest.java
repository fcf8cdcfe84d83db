package org.pound.engine.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.Motions;
import org.pound.engine.structure.Site;

/** What is found of many exact steps at once, against the histories of the same steps. */
class GlideTest {
    static Stream<Named<Site>> sites() {
        return Stream.of(Named.of("twisting", Sites.torsion()), Named.of("yielding", Sites.shear(3, true)),
                Named.of("linked", Cures.linked()), Named.of("on soil", Cures.onSoil(Sites.shear(3, false))));
    }

    private static RunResult run(Site site, Integrator integrator) {
        Shaking both = new Shaking(Motions.synthetic(5, 4, 6), Optional.of(Motions.synthetic(6, 3, 6)), 1, 0.4,
                Map.of());
        return new Solver().run(Analysis.of(site, both, Optional.of(Contact.of(Law.LINEAR, 5e9, 1)))
                .withIntegrator(integrator), true, Progress.NONE);
    }

    @ParameterizedTest
    @MethodSource("sites")
    void noPeakIsMissedOrMadeUp(Site site) {
        RunResult result = run(site, Integrator.AUTOMATIC);
        for (int i = 0; i < 2; i++) {
            BuildingHistory history = result.histories().orElseThrow().buildings().get(i);
            int freedoms = site.buildings().get(i).freedomsPerFloor();
            for (FloorResult floor : result.buildings().get(i).floors()) {
                int column = (floor.floor() - 1) * freedoms;
                assertPeak(history.displacement(), column, 1, floor.peaks().u(), 0.005);
                assertPeak(history.velocity(), column, Math.min(2, freedoms), floor.peaks().velocity().orElseThrow(),
                        0.03);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("sites")
    void everyEnergyIsThatOfSingleSmallSteps(Site site) {
        Table energy = run(site, Integrator.AUTOMATIC).histories().orElseThrow().energy().table();
        Table stepped = run(site, new Integrator.Alpha(0, 1e-3)).histories().orElseThrow().energy().table();
        double most = Arrays.stream(stepped.column(EnergyHistory.INPUT)).max().orElseThrow();
        for (int column = 0; column < energy.width(); column++) {
            for (double time : energy.times()) {
                assertEquals(stepped.at(column, time), energy.at(column, time), 0.005 * most);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1, 40})
    void theJointsAloneAreThoseOfTheWholeRun(double scale) {
        Analysis analysis = Analysis.of(Sites.row(3, point -> point), new Shaking(Motions.synthetic(5, 4, 6),
                Optional.empty(), scale, 0.4, Map.of("B2", 0.02)), Optional.empty());
        List<JointResult> whole = new Solver().run(analysis).joints();
        List<JointResult> alone = new Solver().freeJoints(analysis, Progress.NONE).orElseThrow();
        assertEquals(whole.size(), alone.size());
        for (int i = 0; i < whole.size(); i++) {
            assertEquals(whole.get(i).requiredGap(), alone.get(i).requiredGap(), 1e-12);
        }
    }

    /** The size of so many columns together never passes a peak, and comes within a share of it. */
    private static void assertPeak(Table table, int first, int count, double peak, double share) {
        double[] along = table.column(first);
        double[] across = count > 1 ? table.column(first + 1) : new double[along.length];
        double sampled = IntStream.range(0, along.length).mapToDouble(t -> Math.hypot(along[t], across[t])).max()
                .orElseThrow();
        assertTrue(peak >= sampled * (1 - 1e-12));
        assertEquals(sampled, peak, share * sampled);
    }

    /** The baseline of a run this long is not kept, so each glide is looked through at once and not in hindsight. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLongQuietAfterTheShakingChangesNoPeak(boolean yielding) {
        Accelerogram motion = Motions.synthetic(5, 4, 6);
        IntFunction<RunResult> run = seconds -> new Solver().run(Analysis.of(Sites.shear(3, yielding),
                Shaking.of(new Accelerogram(motion.step(), IntStream.range(0, (int) (seconds / motion.step()))
                        .mapToDouble(i -> i < motion.size() ? motion.sample(i) : 0).toArray())),
                Optional.of(Contact.of(Law.LINEAR, 5e9, 1))));
        RunResult brief = run.apply(12);
        RunResult lasting = run.apply(700);
        assertFalse(brief.impacts().isEmpty());
        assertEquals(brief.impacts(), lasting.impacts());
        assertEquals(brief.energy().input(), lasting.energy().input(), 1e-9 * brief.energy().input());
        for (int i = 0; i < 2; i++) {
            assertEquals(brief.buildings().get(i).floors().stream().map(FloorResult::peaks).toList(),
                    lasting.buildings().get(i).floors().stream().map(FloorResult::peaks).toList());
        }
    }

    @Test
    void aBilinearStoreysPeakShearIsTheTopOfItsLoop() {
        Site site = Sites.shear(3, true);
        RunResult result = run(site, Integrator.AUTOMATIC);
        List<Loop> loops = result.histories().orElseThrow().loops();
        assertEquals(2, loops.size());
        for (int i = 0; i < 2; i++) {
            FloorResult storey = result.buildings().get(i).floors().get(loops.get(i).floor() - 1);
            assertTrue(storey.yielding().orElseThrow().ductility() > 1.5);
            assertPeak(loops.get(i).table(), 1, 1, storey.peaks().shear(), 0.002);
        }
    }
}
