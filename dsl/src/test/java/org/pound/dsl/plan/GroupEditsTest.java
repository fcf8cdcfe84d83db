package org.pound.dsl.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pound.dsl.source.Edit;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;
import org.pound.results.plan.Handle.Kind;

class GroupEditsTest {
    private static final String MODEL = """
            building A {
                floors 1..3 {
                    height 3 m  mass 100 t
                    outline polygon (0, 0) (10, 0) (10, 4) via (8, 5) (6, 4) (6, 8) (0, 8)
                    shear_wall from (0, 1) to (0, 5) thickness 0.2 m
                    shear_wall from (1, 0) to (5, 0) thickness 0.2 m
                    spring at (1, 1) (2, 2) (3, 3) stiffness 90 MN/m
                }
            }
            wall W { outline rectangle (10.05, 0) to (12, 8) }
            """;

    private final SitePlan plan = PlanEditsTest.plan(MODEL);
    private final GroupEdits edits = new GroupEdits(plan, Scope.RANGE);

    private static Handle of(Kind kind, int part, int index) {
        return new Handle(kind, "A", 2, part, index);
    }

    private static void assertMakes(String expected, List<Edit> made) {
        assertEquals(1, made.size());
        assertEquals(expected, Edit.apply(MODEL, made));
    }

    @Test
    void theCornersThatAreChosenGoInWhateverOrder() {
        String expected = MODEL.replace(" (6, 4) (6, 8)", "");
        assertMakes(expected, edits.remove(List.of(of(Kind.CORNER, 0, 3), of(Kind.CORNER, 0, 4))));
        assertMakes(expected, edits.remove(List.of(of(Kind.CORNER, 0, 4), of(Kind.EDGE, 0, 3), of(Kind.CORNER, 0, 3))));
        assertMakes(MODEL.replace(" (10, 4) via (8, 5)", ""),
                edits.remove(List.of(of(Kind.CORNER, 0, 2), of(Kind.VIA, 0, 2))));
    }

    @Test
    void bothEndsOfAWallTakeThatWallAndNotTheNext() {
        assertMakes(MODEL.replace("        shear_wall from (0, 1) to (0, 5) thickness 0.2 m\n", "")
                .replace("(1, 1) (2, 2) ", ""), edits.remove(List.of(of(Kind.MEMBER, 1, 0), of(Kind.MEMBER, 0, 0),
                        of(Kind.MEMBER, 1, 1), of(Kind.MEMBER, 0, 1))));
    }

    @Test
    void oneThingThatCannotGoRefusesAll() {
        Handle wall = Handle.body("W", 1);
        assertThrows(IllegalArgumentException.class, () -> edits.remove(List.of(wall, plan.gaps().get(0).handle())));
        assertThrows(IllegalArgumentException.class, () -> edits.remove(List.of(wall, of(Kind.CORNER, 0, 0),
                of(Kind.CORNER, 0, 1), of(Kind.CORNER, 0, 3), of(Kind.CORNER, 0, 4))));
    }

    @Test
    void whatIsMovedTogetherMovesOnceEach() {
        assertMakes(MODEL.replace("(6, 8) (0, 8)", "(7, 10) (1, 10)").replace("(10.05, 0) to (12, 8)",
                "(11.05, 2) to (13, 10)"), edits.move(List.of(of(Kind.EDGE, 0, 4), of(Kind.CORNER, 0, 5),
                        Handle.body("W", 1), new Handle(Kind.CORNER, "W", 1, 0, 2)), new Point(1, 2)));
    }

    private String typed(Scope scope, Handle handle, String label, String text) {
        return Edit.apply(MODEL, new Fields(plan, scope).of(handle).stream()
                .filter(field -> field.label().equals(label)).findFirst().orElseThrow().change().apply(text));
    }

    @Test
    void aFieldChangesItsRangeOrOneFloorAndRefusesAWrongValue() {
        Handle body = Handle.body("A", 2);
        assertEquals(MODEL.replace("100 t", "2e5 kg"), typed(Scope.RANGE, body, "Mass", " 2e5 kg "));
        assertEquals(MODEL.replace("    }\n}", "    }\n    floor 2 { height 4 m }\n}"),
                typed(Scope.FLOOR, body, "Storey height", "4 m"));
        assertEquals(MODEL.replace("90 MN/m\n", "90 MN/m\n        stiffness 5 MN/m\n"),
                typed(Scope.RANGE, body, "Storey stiffness", "5 MN/m"));
        assertEquals(MODEL.replace("90 MN/m", "7 kip/in"),
                typed(Scope.RANGE, of(Kind.MEMBER, 0, 1), "Spring stiffness", "7 kip/in"));
        assertEquals(MODEL.replace("(6, 8)", "(6.25, 8)"), typed(Scope.RANGE, of(Kind.CORNER, 0, 4), "x (m)", "6.25"));
        for (String wrong : List.of("", "100", "3 m", "-1 t", "1 t }", "1 t // note")) {
            assertThrows(IllegalArgumentException.class, () -> typed(Scope.RANGE, body, "Mass", wrong), wrong);
        }
    }
}
