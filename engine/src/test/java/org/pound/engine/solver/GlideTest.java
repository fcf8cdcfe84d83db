package org.pound.engine.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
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
                double sampled = Arrays.stream(history.displacement().column((floor.floor() - 1) * freedoms))
                        .map(Math::abs).max().orElseThrow();
                assertTrue(floor.peaks().u() >= sampled * (1 - 1e-12));
                assertEquals(sampled, floor.peaks().u(), 0.005 * sampled);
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
}
