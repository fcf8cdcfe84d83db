package org.pound.dsl.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pound.dsl.Models;
import org.pound.dsl.formatting.PoundFormatter;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Problem;
import org.pound.dsl.units.Dimension;

/** What engineers type. */
class HabitsTest {
    private static Problem firstError(String text) {
        return Models.parse(text).problems().stream().filter(Problem::isError).findFirst().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        mass 75 t | weight 981 kN | mass 981 kN/g
        mass 75 t | weight 75 t | mass 75 t
        mass 75 t | mass 220 kip | mass 220 kip/g
        mass 75 t | mass 75 ton | mass 75 t
        mass 75 t | mass 1x10^5 kg | mass 1e5 kg
        mass 75 t | mass 7.5 × 10^4 kg | mass 7.5e4 kg
        mass 75 t | mass 0.4 kip-s^2/in | mass 0.4 kip*s^2/in
        (0, 0) | (0 m, 50 cm) | (0, 0.5)
        height 3 m | height 12'-6" | height 12.5 ft
        height 3 m | height 12' | height 12 ft
        height 3 m | height 12 ft 6 in | height 12.5 ft
        height 3 m | height 10' 1 1/2" | height 10.125 ft
        height 3 m | height 120" | height 120 in
        contact Soft } | contact Soft gap 1 1/2 in between A and East } | contact Soft gap 1.5 in between A and East }
        contact Soft } | contact Soft gap 3/4 in between A and East } | contact Soft gap 0.75 in between A and East }
        modal 5 % | modal 0.05 | modal 5 %
        modal 5 % | none | modal 0 %
        modal 5 % | 5 % | modal 5 %
        kelvin_voigt | kelvin-voigt | kelvin_voigt
        kelvin_voigt | Kelvin Voigt | kelvin_voigt
        kelvin_voigt  stiffness 100 MN/m | hertzdamp  stiffness 9 GN/m^3/2 | hertzdamp  stiffness 9 GN/m^1.5
        100 MN/m | 10000 t/m | 10000 tf/m
        100 MN/m | 500 k/in | 500 kip/in
        1..2 | 1-2 | 1..2
        1..2 | 1 to 2 | 1..2
        1..2 | 1, 2, 3 | 1..3
        period 0.4 s | frequency 2.5 Hz | period 0.4 s
        period 1 s | frequency 2 Hz | period 0.5 s
        duration 2 s | cycles 3 | duration 3 s
        0.65 | 65 % | 0.65
        building A | building "Block B" | building Block_B
        building A | building Block-B | building Block_B
        contact Soft } | contact Soft direction x } | contact Soft direction 0 deg }
        contact Soft } | contact Soft integrator newmark } | contact Soft integrator alpha 0 step 0.002 s }
        """)
    void theQuickFixGivesTheRightSpelling(String old, String typed, String right) {
        String text = Models.spoil(old, typed);
        Problem problem = firstError(text);
        assertTrue(!problem.fixes().isEmpty(), problem.toString());
        String fixed = Edit.apply(text, List.of(problem.fixes().get(0).edit()));
        assertEquals(Models.spoil(old, right), fixed);
        Models.sound(fixed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        mass 100 t, 80 t
        mass [100, 80] t
        """)
    void aValueForEachFloorBecomesABlockForEach(String typed) {
        String text = Models.spoil("mass 75 t", typed);
        assertEquals(Models.spoil("mass 75 t", "mass 100 t").replace("    period 0.4",
                "    floor 2 { mass 80 t }\n    period 0.4"),
                Edit.apply(text, List.of(firstError(text).fixes().get(0).edit())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        contact Soft } | contact Soft spectrum S } | a case needs an earthquake
        modal 5 % | rayleigh 5 % | in modes 1 and 3
        modal 5 % | rayleigh 5 % at 0.2 s and 1 s | in modes 1 and 3
        restitution 0.65 | restitution 0.65 gap 50 mm | the outlines set it
        mass 75 t | mass 75 t stiffness 100 MN/m across 50 MN/m | stiffness 50 MN/m across 25 MN/m
        mass 75 t | mass 75 t stiffness 9 MN/m yield 1 MN hardening 0.05 | 0.05 is 5 %
        mass 75 t | mass 75 t stiffness 9 MN/m yield 5 mm | no displacement at yield
        mass 75 t | mass 1000 kg/m^2 | no mass for each area
        mass 75 t | mass 100,000 kg | no separator of thousands
        0.2 g | 50 mm | no displacement for a sine
        0.2 g | 0.2 g phase 90 deg | has no phase
        contact Soft } | contact Soft gap -5 mm between A and East } | no negative gap
        1..2 | 1, 3 | a block each
        """)
    void theMessageSaysWhatIsMeantOrLacking(String old, String typed, String words) {
        String message = firstError(Models.spoil(old, typed)).message();
        assertTrue(message.contains(words), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        mass 75 t | mass 75 kN·s²/m | MASS | kN·s²/m | 1000
        mass 75 t | mass 75 tonnes | MASS | tonnes | 1000
        height 3 m | height 10 feet | LENGTH | feet | 0.3048
        0.4 s | 0.4 sec | TIME | sec | 1
        100 MN/m | 1e5 KN/m | STIFFNESS | KN/m | 1000
        kelvin_voigt  stiffness 100 MN/m | hertzdamp  stiffness 9 GN/m^(3/2) | HERTZ_STIFFNESS | GN/m^(3/2) | 1e9
        """)
    void whatHasOneMeaningIsAccepted(String old, String typed, Dimension dimension, String unit, double size) {
        String text = Models.spoil(old, typed);
        assertEquals(text, PoundFormatter.format(Models.sound(text)));
        assertEquals(size, dimension.size(unit), 1e-12 * size);
    }
}
