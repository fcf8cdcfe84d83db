package org.pound.dsl.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pound.dsl.Models;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Fix;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Limits;
import org.pound.dsl.source.Problem;

class ValidationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        mass 75 t | mass 75 | missing-unit | 75 | use t, kg
        mass 75 t | mass 75 m | wrong-unit | m | m measures a length, but this is a mass
        mass 75 t | mass 75 stone | wrong-unit | stone | no unit stone
        mass 75 t | mass -75 t | out-of-range | -75 t | above zero
        mass 75 t | mass 1e999 t | bad-number | 1e999 | out of range
        mass 75 t | `` | missing-property | floors 1..2 { | floor 1 has no mass
        mass 75 t | mass 75 t mass 8 t | repeated-property | 8 t | already given on line 5
        mass 75 t | mas 75 t | syntax | mas | did you mean mass?
        mass 75 t | mass 75,5 t | syntax | , | decimal point
        mass 75 t | mass = 75 t | syntax | = | leave it out
        mass 75 t | mass t | syntax | t | expected a number
        modal 5 % | modal 0.05 | missing-unit | 0.05 | use %
        modal 5 % | rayleigh 5 % in modes 1 and 3 | bad-structure | A | only 2 modes
        modal 5 % | rayleigh 5 % in modes 1.5 and 2 | bad-number | 1.5 | whole number
        1..2 | 1..100000000 | bad-floors | 1..100000000 | from 1 to 200
        1..2 | 2..3 | bad-floors | A | has no floor 1
        period 0.4 s | `` | missing-property | A | has no stiffness
        period 0.4 s | floor 1 { stiffness 9 MN/m } | bad-structure | floors 1..2 { | storey 2
        period 0.4 s | period 40 s | odd-period | A | period
        period 0.4 s | period 1 s floor 1 { centre (50, 5) } | outside-outline | (50, 5) | outside building A
        modal 5 % | modal 0.05 % | odd-percentage | 0.05 % | write 5 %
        modal 5 % | rayleigh 0.02 % in modes 1 and 2 | odd-percentage | 0.02 % | write 2 %
        period 0.4 s | floors 1..2 { stiffness 50 MN/m yield 1 MN hardening 0.03 % } | odd-percentage | 0.03 % | 3 %
        planar | eccentricity -0.05 % along y | odd-percentage | -0.05 % | write -5 %
        contact Soft } | contact Soft lag 0.1 s at A } | drifting-ground | 0.1 s at A | drifts away at 0.312 m/s
        restitution 0.65 | `` | missing-property | Soft | needs a restitution or a damping
        restitution 0.65 | restitution 0.6 damping 9 % | conflicting-property | 9 % | keep one
        restitution 0.65 | damping 9 % dashpot 5 kN*s/m | conflicting-property | 5 kN*s/m | keep one
        restitution 0.65 | damping 0.15 % | odd-percentage | 0.15 % | write 15 %
        restitution 0.65 | damping 120 % | bad-contact | Soft | does not rebound
        restitution 0.65 | damping 9 % calibrated | bad-contact | Soft | remove calibrated
        restitution 0.65 | dashpot 5 kN/m | wrong-unit | kN/m | use kN*s/m
        restitution 0.65 | restitution 0.6 at 1 m/s | bad-contact | 0.6 at 1 m/s | two speeds or more
        restitution 0.65 | restitution 0.6 at 1 m/s, 0.5 at 9 cm/s | out-of-range | 9 cm/s | above 1 m/s
        restitution 0.65 | restitution 0.6 at 1 m/s, 1.5 at 2 m/s | out-of-range | 1.5 | from 0 to 1
        contact Soft } | contact Soft between A and East } | missing-property | Main | for its other joints
        Soft } | Soft contact  Soft } | repeated-property | Soft | already given
        Soft } | none contact Soft between A and East } | conflicting-property | Soft between A and East | no joint
        Soft } | Soft contact Soft between A and A } | bad-case | Soft between A and A | no joint between A and A
        planar | planar planar | repeated-property | planar | already given
        to (10, 10) | to (0, 10) | bad-outline | rectangle (0, 0) to (0, 10) | no area
        to (10, 10) | to (1e9, 10) | out-of-range | (1e9, 10) | at most 1e8 m
        (10.03, 0) | (9, 0) | overlap | East | A and East overlap
        wall East | wall A | duplicate-name | A | already building A
        kelvin_voigt | kelvin_voight | unknown-name | kelvin_voight | did you mean kelvin_voigt?
        kelvin_voigt | jankowski | wrong-unit | MN/m | use N/m^1.5
        kelvin_voigt | linear | conflicting-property | 0.65 | takes no restitution
        kelvin_voigt | modified_kelvin_voigt | missed-restitution | 0.65 | rebounds at
        restitution 0.65 | restitution 1.5 | out-of-range | 1.5 | from 0 to 1
        contact Soft } | contact Sotf } | unknown-name | Sotf | did you mean Soft?
        contact Soft } | } | missing-property | Main | contact Soft
        contact Soft } | contact Soft scale 2 pga 1 g } | conflicting-property | 1 g | keep one
        contact Soft } | contact Soft duration 9000 s } | out-of-range | 9000 s | at most 7200 s
        contact Soft } | contact Soft | syntax | Soft | the { on line 18 is not closed
        (11, 10) } | (11, 10) | syntax | contact | the { on line 12 is not closed
        harmonic | file "a.AT2 | syntax | "a.AT2  amplitude 0.2 g  period 1 s  duration 2 s } | not closed
        harmonic  amplitude 0.2 g  period 1 s  duration 2 s | file "no.AT2" | bad-record | "no.AT2" | no.AT2:
        """)
    void marksThePlaceAndNamesTheCause(String old, String replacement, String code, String marked, String words) {
        ModelFile file = Models.parse(Models.spoil(old, replacement));
        assertEquals(1, file.problems().size(), file.problems().toString());
        Problem problem = file.problems().get(0);
        assertEquals(code, problem.code(), problem.message());
        assertEquals(marked, file.text().substring(problem.offset(), problem.offset() + problem.length()).strip());
        assertTrue(problem.message().contains(words), problem.message());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        mass 75 t | mass 75
        mass 75 t | mas 75 t
        MN/m | MN/n
        modal 5 % | modal 0.05 %
        contact Soft } | contact soft }
        `  restitution 0.65` | ``
        `\\n    damping modal 5 %` | ``
        """)
    void theFirstQuickFixRestoresTheModel(String old, String replacement) {
        String spoiled = Models.spoil(old.translateEscapes(), replacement);
        Fix fix = Models.parse(spoiled).problems().get(0).fixes().get(0);
        assertEquals(Models.PAIR, Edit.apply(spoiled, List.of(fix.edit())));
    }

    @Test
    void refusesModelsPastTheLimits() {
        String wall = "wall W%d { outline rectangle (0, 0) to (1, 1) }\n";
        String corners = IntStream.range(0, 501).mapToObj(i -> "(" + i + ", " + i * i + ")")
                .collect(Collectors.joining(" "));
        for (String text : List.of(" ".repeat(Limits.FILE_BYTES + 1), "case C { }".repeat(Limits.BLOCKS + 1),
                IntStream.range(0, 101).mapToObj(wall::formatted).collect(Collectors.joining()),
                "case C { " + "gap 1 m between A and B ".repeat(Limits.PARTS + 1) + "}",
                "wall W { outline polygon " + corners + " }",
                Models.spoil("mass 75 t", "mass 75 t spring at " + "(1, 1) ".repeat(1001) + "stiffness 1 MN/m"))) {
            assertEquals(List.of(IssueCodes.TOO_LARGE),
                    Models.parse(text).problems().stream().map(Problem::code).toList());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        frame at (5, 5) (10, 5) columns 50 cm by 50 cm beams rigid | different sections
        frame at (5, 5) (10, 5) columns 30 cm by 30 cm beams rigid modulus 20 GPa | different sections
        column at (5, 5) section 30 cm by 30 cm | counts twice
        frame at (5, 5) (10, 5) columns 30 cm by 30 cm beams rigid |
        frame at (5, 5) (5, 10) columns 50 cm by 50 cm beams rigid |
        """)
    void aColumnThatIsStatedTwiceIsNamedAndItsOrderDoesNotMatter(String line, String words) {
        String frame = " frame at (0, 5) (5, 5) columns 30 cm by 30 cm beams 30 cm by 60 cm ";
        double[] periods = Stream.of(frame + line, line + frame).mapToDouble(members -> {
            ModelFile file = Models.sound(Models.spoil("period 0.4 s",
                    "modulus 30 GPa floors 1..2 { " + members + " }"));
            assertEquals(words == null ? List.of() : List.of(true), file.problems().stream().map(Problem::message)
                    .map(message -> message.contains("column at (5, 5)") && message.contains(words)).toList());
            return file.generator().site().buildings().get(0).modes().period(0);
        }).toArray();
        assertEquals(periods[0], periods[1], 1e-10);
    }

    @Test
    void warnsWhereALaterStiffnessDropsTheYield() {
        ModelFile file = Models.sound(Models.spoil("period 0.4 s",
                "floors 1..2 { stiffness 50 MN/m yield 1 MN }  floor 2 { stiffness 40 MN/m }"));
        assertEquals(List.of(IssueCodes.YIELD_DROPPED), file.problems().stream().map(Problem::code).toList());
    }
}
