package org.pound.dsl.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pound.dsl.Models;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.formatting.PoundFormatter;
import org.pound.dsl.source.Problem;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Bearing;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Damping;
import org.pound.engine.structure.Foundation;
import org.pound.engine.structure.Impedance;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.Site;
import org.pound.engine.structure.Soil;
import org.pound.engine.structure.Yield;

/** Isolators, dampers, links, buffers and foundations reach the engine as written, or are refused at their line. */
class PartsValidationTest {
    private static final String MODEL = """
            building A {
                floor 1 {
                    height 1 m  mass 200 t  outline rectangle (0, 0) to (10, 10)
                    isolator at (0, 0) (10, 0) pendulum radius 2 m friction 0.05
                    isolator at (0, 10) (10, 10) stiffness 2 MN/m
                }
                floors 2..3 {
                    height 3 m  mass 200 t  outline rectangle (0, 0) to (10, 10)
                    stiffness 300 MN/m yield 2 MN hysteresis takeda unloading 0.4
                    damper at (5, 0) angle 30 deg damping 100 kip*s^0.3/in^0.3 exponent 0.3 stiffness 400 MN/m
                    column_shear 2 MN
                    wall from (10, 0) to (10, 4)
                }
                damping stiffness 5 % in mode 1
            }
            building B {
                p_delta
                floors 1..2 { height 4 m  mass 200 t  outline rectangle (10.05, 0) to (20, 10)  stiffness 200 MN/m }
                foundation {
                    mass 100 t
                    size 12 m by 11 m
                    sway 1 GN/m damping 20 MN*s/m across 2 GN/m
                    rocking 50 GN*m/rad
                    twist 30 GN*m/rad damping 1 GN*m*s/rad
                }
                damping modal 5 %
            }
            link Tie { between A and B  level 4 m  from (9, 5) to (11, 5)  stiffness 20 MN/m }
            contact Rubber { law bumper  stiffness 100 MN/m until 20 mm then 3 GN/m }
            contact Foam { law crushing  stiffness 1 GN/m  yield 3 MN }
            earthquake Sine { harmonic  amplitude 0.2 g  period 1 s  duration 2 s }
            case Main { earthquake Sine  contact Rubber }
            """;

    @Test
    void eachPartReachesTheEngine() {
        ModelFile file = Models.parse(MODEL);
        assertEquals(List.of(), file.problems());
        assertEquals(MODEL, PoundFormatter.format(file));
        Site site = file.generator().site();
        Building isolated = site.buildings().get(0);
        assertEquals(List.of(new Bearing.Pendulum(2, 0.05), new Bearing.Rubber(2e6, Optional.empty())), isolated
                .floor(1).members().stream().map(member -> ((Member.Isolator) member).bearing()).distinct().toList());
        assertEquals(100 * 4448.2216 / Math.pow(0.0254, 0.3), isolated.dampers(3).get(0).coefficient(), 0.1);
        assertEquals(Optional.of(new Yield(2e6, 0, OptionalDouble.of(0.4))),
                ((Member.Storey) isolated.floor(2).members().get(0)).yielding());
        assertEquals(new Damping.Proportional(0.05, 1), isolated.damping());
        assertTrue(isolated.facade(2).orElseThrow().walledAt(new Point(10, 2)));
        assertEquals(Optional.of(new Foundation.Springs(new Impedance(1e9, 2e7), new Impedance(2e9, 0),
                new Impedance(5e10, 0), new Impedance(5e10, 0), Optional.of(new Impedance(3e10, 1e9)))),
                site.buildings().get(1).modes().soil());
        assertEquals(List.of(new Link("Tie", "A", "B", 4, new Point(9, 5), new Point(11, 5), 2e7, 0)), site.links());
    }

    @Test
    void springsAreComputedFromTheSoil() {
        ModelFile file = Models.sound(MODEL.replaceAll("(?s)sway 1 GN.*s/rad",
                "soil { density 1.8 t/m^3  velocity 150 m/s  poisson 0.3  damping 4 % }"));
        assertEquals(new Soil(1800, 150, 0.3, 0.04),
                file.generator().site().buildings().get(1).foundation().orElseThrow().support());
    }

    /** A text, its replacement, a text of the line that is marked, and words of the message. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            level 4 m | level 5 m | link Tie | its nearest are at 4 m and 7 m
            to (11, 5) | to (9.5, 5) | link Tie | off the slab of B
            between A and B | between A and A | link Tie | to itself
            (11, 5)  stiffness 20 MN/m | (11, 5) | link Tie | neither a stiffness nor a damping
            column_shear 2 MN | isolator at (5, 5) stiffness 1 MN/m | (5, 5) | move the line into a block 'floor 1'
            isolator at (0, 10) | spring at (0, 10) | spring | give it to the floors from 2 up
            radius 2 m friction 0.05 | radius 2 m | pendulum | needs a radius and a friction
            until 20 mm | until 60 mm | until | make it thinner
            contact Rubber } | contact Rubber  gap 10 mm between A and B } | case Main | make it thinner
            until 20 mm then 3 GN/m | friction 0.1 | law bumper | such as 'until 20 mm then 3 GN/m'
            yield 3 MN | friction 0.1 | law crushing | such as 'yield 3 MN'
            law bumper | law linear | law linear | choose law bumper
            rocking 50 GN*m/rad | rocking 10 MN*m/rad | foundation | rocking
            rocking 50 GN*m/rad | rocking 0 GN*m/rad | rocking | cannot stand
            rocking 50 GN*m/rad | angle 5 deg | foundation | cannot stand without a spring in rocking
            rocking 50 GN*m/rad | rocking 50 GN/m | rocking | use GN*m/rad
            stiffness 200 MN/m | stiffness 0.5 MN/m | 0.5 MN/m | weight
            kip*s^0.3/in^0.3 | MN*s/m | damper | give the constant in MN*s^0.3/m^0.3
            0.3 stiffness 400 MN/m | 0.3 | damper | needs the stiffness of its brace
            kip*s^0.3/in^0.3 exponent 0.3 | MN*s/m | damper | put it before the damper
            angle 30 deg damping | damping | damper | acts along one direction
            takeda unloading 0.4 | takeda | takeda | need their exponent
            yield 2 MN hysteresis | hysteresis | takeda | needs a yield force
            """)
    void isRefusedAtItsLine(String old, String replacement, String line, String words) {
        assertFirst(true, old, replacement, line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from (10, 0) to (10, 4) | from (5, 2) to (5, 4) | wall from | lies on no face
            contact Rubber } | contact Rubber  without dampers of B } | case Main | no such dampers
            """)
    void whatDoesNothingDrawsAWarning(String old, String replacement, String line, String words) {
        assertFirst(false, old, replacement, line, words);
    }

    @Test
    void aStiffnessUnderADamperIsNotTakenForItsBraceInSilence() {
        assertFirst(false, "0.3 stiffness 400", "0.3\n        stiffness 400", "stiffness 400", "read as the brace");
    }

    private static void assertFirst(boolean error, String old, String replacement, String line, String words) {
        assertTrue(MODEL.contains(old), old);
        String text = MODEL.replace(old, replacement);
        Problem first = Models.parse(text).problems().stream().filter(problem -> problem.isError() == error).findFirst()
                .orElseThrow();
        assertTrue(first.message().contains(words), first.message());
        assertTrue(text.lines().toList().get(first.line() - 1).contains(line), first.toString());
    }
}
