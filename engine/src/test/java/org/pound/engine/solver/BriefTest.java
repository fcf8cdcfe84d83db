package org.pound.engine.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.Motions;

/** A brief solver against a full one. */
class BriefTest {
    private static final List<ToDoubleFunction<FloorPeaks>> KINDS = List.of(FloorPeaks::u, FloorPeaks::v,
            FloorPeaks::rotation, FloorPeaks::shear, FloorPeaks::acceleration,
            peaks -> peaks.velocity().orElseThrow());

    static Stream<Named<Analysis>> analyses() {
        Shaking both = new Shaking(Motions.synthetic(5, 4, 6), Optional.of(Motions.synthetic(6, 3, 6)), 1, 0.4,
                Map.of());
        Stream<Named<Analysis>> regular = Stream.of(Named.of("twisting", Sites.row(3, point -> point)),
                Named.of("yielding", Sites.shear(3.5, true)), Named.of("linked", Cures.linked()),
                Named.of("leaning", Cures.withPDelta(Sites.shear(3, true))))
                .map(site -> Named.of(site.getName(), Analysis.of(site.getPayload(), both,
                        Optional.of(Contact.of(Law.LINEAR, 5e9, 1)))));
        return Stream.concat(regular, IntStream.range(0, 12).mapToObj(seed -> Named.of("seed " + seed,
                seed % 2 == 0 ? RandomSite.analysis(seed) : RandomSite.fitted(seed))));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void whatItPromisesIsThatOfTheFullRun(Analysis analysis) {
        RunResult full = new Solver().run(analysis);
        RunResult brief = Solver.brief().run(analysis);
        assertEquals(full.impacts(), brief.impacts());
        assertEquals(full.energy(), brief.energy());
        assertEquals(full.warnings(), brief.warnings());
        for (int i = 0; i < full.joints().size(); i++) {
            JointResult joint = full.joints().get(i);
            assertEquals(new JointResult(joint.first(), joint.second(), joint.gap(), joint.requiredGap(),
                    joint.stiffness(), List.of(), joint.knockOnGap(), joint.widerMove()), brief.joints().get(i));
        }
        for (int i = 0; i < full.devices().size(); i++) {
            assertClose(full.devices().get(i).peakForce(), brief.devices().get(i).peakForce());
        }
        for (int i = 0; i < full.buildings().size(); i++) {
            compare(full.buildings().get(i).floors(), brief.buildings().get(i).floors(), FloorResult::peaks);
            compare(full.buildings().get(i).floors(), brief.buildings().get(i).floors(), FloorResult::free);
        }
    }

    private static void compare(List<FloorResult> full, List<FloorResult> brief,
            Function<FloorResult, FloorPeaks> which) {
        for (ToDoubleFunction<FloorPeaks> kind : KINDS) {
            assertClose(full.stream().map(which).mapToDouble(kind).max().orElseThrow(),
                    brief.stream().map(which).mapToDouble(kind).max().orElseThrow());
        }
        for (int i = 0; i < full.size(); i++) {
            assertClose(which.apply(full.get(i)).drift(), which.apply(brief.get(i)).drift());
        }
    }

    private static void assertClose(double expected, double found) {
        assertEquals(expected, found, 1e-9 * expected + 1e-12);
    }
}
