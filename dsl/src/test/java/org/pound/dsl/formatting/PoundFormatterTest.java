package org.pound.dsl.formatting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pound.dsl.Models;

class PoundFormatterTest {
    private static final String UNTIDY = """


            // head  \s
            building   A{

            \tplanar // why
              floors 1..2{height   3 m   mass 75t
            outline polygon ( 0,0 )(9 , 0)
            (9,9) /* last */
            stiffness 5 MN / m


            }}
            wall in {outline circle at(30,0)radius 12 in}""";
    private static final String TIDY = """
            // head
            building A {
                planar // why
                floors 1..2 { height 3 m   mass 75 t
                    outline polygon (0, 0) (9, 0)
                        (9, 9) /* last */
                    stiffness 5 MN/m
                } }
            wall in { outline circle at (30, 0) radius 12 in }
            """;

    @Test
    void setsIndentationAndSpacingAndKeepsComments() {
        assertEquals(TIDY, PoundFormatter.format(Models.parse(UNTIDY)));
        assertEquals(List.of(), PoundFormatter.edits(Models.parse(TIDY)));
    }

    @Test
    void keepsWindowsLineEnds() {
        assertEquals(TIDY.replace("\n", "\r\n"), PoundFormatter.format(Models.parse(UNTIDY.replace("\n", "\r\n"))));
    }

    @Test
    void leavesATextWithASyntaxErrorAlone() {
        assertEquals(UNTIDY + " {", PoundFormatter.format(Models.parse(UNTIDY + " {")));
    }
}
