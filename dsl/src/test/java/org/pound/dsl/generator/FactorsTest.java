package org.pound.dsl.generator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pound.dsl.Models;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.StudyBlock;
import org.pound.engine.contact.Buffer;
import org.pound.engine.contact.Joints;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.Motions;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Shaking;
import org.pound.engine.structure.Site;
import org.pound.engine.study.Factor;
import org.pound.engine.study.Study;

/** Every kind of factor can be written, becomes itself, and changes the run. */
class FactorsTest {
    private static final String SITE = """
            building A {
                planar  period 1 s  damping modal 2 %
                floor 1 { height 4 m  mass 100 t  outline rectangle (0, 0) to (10, 10)
                    damper at (5, 5) damping 10 kN*s/m }
            }
            building B {
                planar  period 0.5 s  damping modal 2 %
                floor 1 { height 4 m  mass 100 t  outline rectangle (-12, 0) to (-2, 10) }
            }
            link Tie { between B and A  level 4 m  from (-3, 5) to (1, 5)  stiffness 1 MN/m }
            contact Rubber { law bumper  stiffness 10 MN/m until 20 mm then 1 GN/m }
            case Loose { earthquake Sine  contact Rubber  without links  without dampers }
            wall W { outline rectangle (10.1, 0) to (11, 10) }
            contact C { law kelvin_voigt  stiffness 10 MN/m  restitution 0.6 }
            contact L { law linear  stiffness 10 MN/m }
            earthquake Sine { harmonic  amplitude 0.2 g  period 1 s  duration 5 s }
            earthquake Noise { synthetic  seed 1  pga 0.2 g  duration 5 s }
            case Main { earthquake Sine  contact C }
            case Elastic { earthquake Noise  contact L }
            earthquake Cut { harmonic  amplitude 0.2 g  period 1 s  duration 5 s  window from 1 s to 2 s }
            case Cut { earthquake Cut  contact C }
            case Peak { earthquake Sine  contact C  pga 0.3 g }
            case Still { contact none  initial A floor 1 displacement 10 mm  duration 1 s }
            """;

    private static String example(Factor.Kind kind) {
        return switch (kind) {
            case PERIOD -> "period of A over 1 s, 2 s";
            case GAP -> "gap between A and W from 10 mm to 20 mm step 10 mm";
            case RECORD -> "earthquake over Sine, Noise";
            case SINE_PERIOD -> "period of Sine over 1 s, 2 s";
            case AMPLITUDE -> "amplitude of Sine from 0.1 g to 0.2 g step 0.1 g";
            case CASE -> "case over Main, Loose";
            case DAMPERS -> "dampers of A over 0, 2";
            case LINK_STIFFNESS -> "stiffness of Tie over 1 MN/m, 2 MN/m";
            case LINK_DAMPING -> "damping of Tie from 0 MN*s/m to 1 MN*s/m step 1 MN*s/m";
            case PGA -> "pga over 0.1 g, 0.2 g";
            case SCALE -> "scale over 1, 2";
            case DIRECTION -> "direction over 0 deg, 30 deg";
            case CONTACT -> "contact over C, L";
            case LAW -> "law over linear, impulse";
            case RESTITUTION -> "restitution over 0.5, 0.6";
            case STIFFNESS -> "stiffness over 1 MN/m, 2 MN/m";
        };
    }

    private static ModelFile model(String base, String line) {
        return Models.parse(SITE + "study S of " + base + " { vary " + line + " }");
    }

    private static Study study(ModelFile file) {
        assertEquals(List.of(), file.problems());
        List<?> all = file.model().getDeclarations();
        return file.generator().study((StudyBlock) all.get(all.size() - 1));
    }

    private static List<Object> contents(Analysis analysis) {
        Shaking shaking = analysis.shaking().orElseThrow();
        return List.of(analysis.site(), analysis.contact(), shaking.scale(), shaking.direction(),
                Arrays.toString(shaking.first().samples()));
    }

    private static void assertRefused(String words, String base, String line) {
        ModelFile file = model(base, line);
        assertTrue(file.hasErrors() && file.problems().get(0).message().contains(words), file.problems().toString());
    }

    @ParameterizedTest
    @EnumSource(Factor.Kind.class)
    void isWrittenAndChangesTheRun(Factor.Kind kind) {
        Study study = study(model("Main", example(kind)));
        assertEquals(kind, study.factors().get(0).kind());
        assertEquals(contents(study.analysis(0)), contents(study.analysis(0)));
        assertNotEquals(contents(study.analysis(0)), contents(study.analysis(1)));
    }

    @Test
    void aFactorThatWouldChangeNothingIsRefused() {
        assertRefused("case Still has no earthquake", "Still", "scale over 1, 2");
        assertRefused("case Still has no contact", "Still", "law over linear");
        assertRefused("law linear has no restitution to vary", "Elastic", "restitution over 0.5");
        assertRefused("law impulse has no stiffness", "Main", "law over impulse  vary stiffness over 1 MN/m");
        assertRefused("law kelvin_voigt takes", "Main", "stiffness over 1e9 N/m^1.5");
        assertRefused("A and A", "Main", "gap between A and A over 1 mm");
        assertEquals(2, study(model("Still", "contact over C, L  vary restitution over 0.5")).size());
    }

    @Test
    void curesAreVariedInTheRunsThatHaveThem() {
        Study study = study(model("Loose", "case over Loose, Main  vary damping of Tie over 3 MN*s/m  "
                + "vary dampers of A over 2  vary gap between A and W over 30 mm"));
        Site loose = study.analysis(0).site();
        Site cured = study.analysis(1).site();
        assertEquals(List.of(), loose.links());
        assertEquals(List.of(), loose.buildings().get(0).dampers(1));
        assertEquals(List.of(1e6, 3e6), List.of(cured.links().get(0).stiffness(), cured.links().get(0).damping()));
        assertEquals(2e4, cured.buildings().get(0).dampers(1).get(0).coefficient(), 1e-9);
        assertEquals(0.03, Joints.gapBetween(cured, "A", "W"), 1e-9);
        assertEquals(Law.BUMPER, study.analysis(0).contact().orElseThrow().law());
        assertEquals(Law.KELVIN_VOIGT, study.analysis(1).contact().orElseThrow().law());
    }

    @Test
    void aBumperKeepsItsFiguresAndMustFitEveryGap() {
        assertEquals(Optional.of(new Buffer.Bottoming(0.02, 1e9)),
                study(model("Loose", "stiffness over 5 MN/m")).analysis(0).contact().orElseThrow().buffer());
        assertRefused("thicker than the joint", "Loose", "gap between A and W over 50 mm, 10 mm");
        assertRefused("thicker than the joint", "Main", "contact over C, Rubber  vary gap between A and W over 10 mm");
        assertRefused("law crushing needs figures", "Main", "law over linear, crushing");
    }

    @Test
    void aCureThatIsNotThereCannotBeVaried() {
        assertRefused("case Loose is without link Tie", "Loose", "stiffness of Tie over 1 MN/m");
        assertRefused("building B has no dampers", "Main", "dampers of B over 1, 2");
        assertRefused("but this is a stiffness", "Main", "stiffness of Tie over 1 MN/m^1.5");
        assertRefused("case Peak is not shaken as", "Main", "case over Main, Peak");
        assertRefused("its own contact", "Main", "case over Main, Loose  vary contact over C, L");
    }

    @Test
    void aSineIsVariedOnlyWhereItAloneShakesTheCase() {
        assertRefused("Noise is not harmonic", "Elastic", "period of Noise over 1 s");
        assertRefused("Sine does not shake case Elastic", "Elastic", "amplitude of Sine over 1 g");
        assertRefused("take the place of earthquake Sine", "Main", "period of Sine over 1 s  vary record over Noise");
        assertRefused("amplitude and pga", "Main", "amplitude of Sine over 1 g  vary pga over 1 g");
        assertRefused("no building or earthquake named W", "Main", "period of W over 1 s");
        assertRefused("sets the amplitude", "Peak", "amplitude of Sine over 1 g");
        assertRefused("takes no window", "Cut", "period of Cut over 1 s");
    }

    @Test
    void periodAndAmplitudeChangeOneSineOnWhichTheScaleStillActs() {
        Shaking shaking = study(model("Main", "scale over 3  vary amplitude of Sine over 2 m/s^2  "
                + "vary period of Sine over 0.5 s")).analysis(0).shaking().orElseThrow();
        assertEquals(3, shaking.scale());
        for (int i : new int[] {7, 333}) {
            assertEquals(2 * Math.sin(4 * Math.PI * i * shaking.first().step()), shaking.first().sample(i), 1e-12);
        }
    }

    @Test
    void aNameThatABuildingAndAnEarthquakeShareIsTheBuildings() {
        ModelFile file = Models.parse("earthquake A { harmonic  amplitude 1 g  period 1 s  duration 5 s }\n" + SITE
                + "case Same { earthquake A  contact C }  study S of Same { vary period of A over 2 s }");
        assertEquals(Factor.Kind.PERIOD, study(file).factors().get(0).kind());
    }

    @Test
    void aSweptSineNeedsTwoPeriodsAndNoOther() {
        String swept = "earthquake E { swept from 2 s to 0.5 s  amplitude 1 m/s^2  duration 10 s }";
        ModelFile file = Models.sound(swept);
        assertArrayEquals(Motions.swept(1, 2, 0.5, 10).samples(), file.generator()
                .motion((EarthquakeBlock) file.model().getDeclarations().get(0)).shaking().first().samples());
        Map.of("0.5 s", "2 s", "to 0.5 s", "to 0 s", "10 s", "10 s  period 1 s", "amplitude 1 m/s^2", "").forEach(
                (good, bad) -> assertTrue(Models.parse(swept.replace(good, bad)).hasErrors(), bad));
    }
}
