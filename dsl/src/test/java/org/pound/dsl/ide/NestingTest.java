package org.pound.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pound.dsl.Models;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Fix;
import org.pound.dsl.source.Problem;

/** Words that belong in a deeper block than the one where they stand. */
class NestingTest {
    private static final String FRAME = "frame at (0, 0) (10, 0) columns 40 cm by 40 cm beams rigid // south";

    private static Problem problem(String text) {
        return Models.parse(text).problems().get(0);
    }

    private static String fixed(String text) {
        Fix fix = problem(text).fixes().get(0);
        assertEquals("Move into floors 1..2", fix.label());
        return Edit.apply(text, List.of(fix.edit()));
    }

    @Test
    void theMessageNamesTheBlock() {
        assertEquals("'frame' belongs inside a floor, as in floor 1 { frame ... }",
                problem(Models.spoil("planar", FRAME)).message());
        assertEquals("'mass' belongs inside a floor of a building, a foundation of a building or an impact, as in "
                + "building Name { floor 1 { mass ... } }", problem(Models.PAIR + "mass 3 t").message());
        assertEquals("'law' belongs inside a contact, as in contact Name { law ... }", problem("law hertz").message());
    }

    @Test
    void theFixMovesTheLineIntoTheFloorAbove() {
        String text = Models.spoil("period 0.4 s", "period 0.4 s\n    " + FRAME);
        String expected = Models.spoil("(10, 10)", "(10, 10)\n        " + FRAME);
        assertEquals(expected, fixed(text));
        assertEquals(expected.replace("\n", "\r\n"), fixed(text.replace("\n", "\r\n")));
        assertEquals(expected, fixed(text.replace("(10, 10)\n    }", "(10, 10) }")));
        assertEquals(List.of(), problem(Models.spoil("planar", FRAME)).fixes());
    }

    @Test
    void completionOffersTheWordInItsBlock() {
        String text = Models.spoil("planar", "fra");
        List<Proposal> proposals = Completions.at(Models.parse(text), text.indexOf("fra") + 3);
        assertEquals(List.of("frame (inside a floor)"), proposals.stream().map(Proposal::label).toList());
        assertEquals("floor 1 { frame  }", proposals.get(0).plainText());
    }
}
