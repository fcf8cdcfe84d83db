package org.pound.dsl.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.source.Edit;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;
import org.pound.results.plan.Handle.Kind;
import org.pound.results.plan.Picker;

class PlanEditsTest {
    static final String MODEL = """
            // Two neighbours.
            building A {
                floors 1..3 {
                    height 3 m  mass 100 t
                    outline rectangle (0.0, 0) to (10,  8)   // as surveyed
                    spring at (0, 0) (10, 0) stiffness 90 MN/m
                    spring at (5, 8) stiffness 60 MN/m
                }
                damping modal 5 %
            }

            building B {
                floors 1..2 { height 3 m  mass 100 t }
                floors 1..2 { outline polygon (10.05, 0) (20, 0) via (22, 4) (20, 8) (10.05, 8) }
                period 0.4 s
                damping modal 5 %
            }

            wall W { outline circle at (30, 4) radius 200 cm }
            """;

    static SitePlan plan(String text) {
        return SitePlan.sketch(ModelFile.parse(Path.of("plan.pound"), text));
    }

    private static String edited(String text, Scope scope, Function<PlanEdits, List<Edit>> edit) {
        return Edit.apply(text, edit.apply(new PlanEdits(plan(text), scope)));
    }

    private static void assertChanges(String old, String replacement, Function<PlanEdits, List<Edit>> edit) {
        assertTrue(MODEL.contains(old));
        assertEquals(MODEL.replace(old, replacement), edited(MODEL, Scope.RANGE, edit));
    }

    private static Handle of(Kind kind, String body, int part, int index) {
        return new Handle(kind, body, body.equals("W") ? 1 : 2, part, index);
    }

    @Test
    void aMoveChangesOnlyTheNumbersConcerned() {
        assertChanges("(10,  8)", "(10,  9.5)", edits -> edits.move(of(Kind.CORNER, "A", 0, 3), new Point(0, 9.5)));
        assertChanges("(0.0, 0) to", "(-1, 0) to", edits -> edits.move(of(Kind.EDGE, "A", 0, 3), new Point(-1, 7)));
        assertChanges("(5, 8)", "(4.25, 8)", edits -> edits.relabel(of(Kind.MEMBER, "A", 1, 0), "4.25, 8"));
        assertChanges("200 cm", "250 cm", edits -> edits.move(of(Kind.RADIUS, "W", 0, 0), new Point(30, 6.5)));
        assertChanges("building B", "building Annex", edits -> edits.relabel(Handle.body("B", 1), "Annex"));
    }

    @Test
    void cornersAndSpringsAreAddedAndRemoved() {
        assertChanges("rectangle (0.0, 0) to (10,  8)", "polygon (0, 0) (10, 0) (10, 8) (5, 9) (0, 8)",
                edits -> edits.addCorner(of(Kind.EDGE, "A", 0, 2), new Point(5, 9)));
        assertChanges(" (10.05, 8)", "", edits -> edits.remove(of(Kind.CORNER, "B", 0, 3)));
        assertChanges(" via (22, 4)", "", edits -> edits.remove(of(Kind.VIA, "B", 0, 1)));
        assertChanges("(5, 8)", "(5, 8) (1, 2)", edits -> edits.addSpring(Handle.body("A", 1), new Point(1, 2)));
        assertChanges("        spring at (5, 8) stiffness 60 MN/m\n", "",
                edits -> edits.remove(of(Kind.MEMBER, "A", 1, 0)));
    }

    @Test
    void aTypedGapMovesTheNeighbourAndAllBeyondIt() {
        Handle joint = plan(MODEL).gapsAt(1).get(0).handle();
        assertEquals("50 mm", new PlanEdits(plan(MODEL), Scope.RANGE).label(joint));
        assertEquals(MODEL.replace("(10.05, 0) (20, 0) via (22, 4) (20, 8) (10.05, 8)",
                "(10.12, 0) (20.07, 0) via (22.07, 4) (20.07, 8) (10.12, 8)").replace("(30, 4)", "(30.07, 4)"),
                edited(MODEL, Scope.RANGE, edits -> edits.relabel(joint, "12 cm")));
    }

    @Test
    void aFileInFeetStaysInFeetAndKeepsItsLineEnds() {
        String feet = ("coordinates in ft\n" + MODEL).replace("\n", "\r\n");
        assertEquals(feet.replace("(10,  8)", "(10,  12)"),
                edited(feet, Scope.RANGE, edits -> edits.move(of(Kind.CORNER, "A", 0, 3), new Point(0, 12 * 0.3048))));
        String drawn = edited(feet, Scope.RANGE, edits -> edits.addBuilding(List.of(new Point(0, 6.096),
                new Point(3.048, 9.144)), 2));
        assertTrue(drawn.contains("rectangle (0, 20) to (10, 30)\r\n") && !drawn.replace("\r\n", "").contains("\n"));
        assertEquals(List.of(), ModelFile.parse(Path.of("plan.pound"), drawn).problems());
    }

    @Test
    void anEditOfOneFloorAddsOneLine() {
        Handle corner = of(Kind.CORNER, "A", 0, 3);
        String once = edited(MODEL, Scope.FLOOR, edits -> edits.move(corner, new Point(0, 7)));
        assertEquals(MODEL.replace("    }\n    damping",
                "    }\n    floor 2 { outline rectangle (0.0, 0) to (10,  7) }\n    damping"), once);
        assertEquals("floors 1..3 of A", new PlanEdits(plan(MODEL), Scope.RANGE).reach(corner));
        assertEquals("floor 2 only of A", new PlanEdits(plan(once), Scope.RANGE).reach(corner));
        assertEquals("floors 1 and 3 of A", new PlanEdits(plan(once), Scope.RANGE)
                .reach(new Handle(Kind.CORNER, "A", 1, 0, 0)));
        assertTrue(edited(once, Scope.FLOOR, edits -> edits.remove(of(Kind.MEMBER, "A", 0, 1)))
                .contains("(10,  7)  spring at (0, 0) stiffness 90 MN/m  spring at (5, 8) stiffness 60 MN/m }"));
    }

    @Test
    void whatCannotBeDoneIsRefusedInWords() {
        PlanEdits edits = new PlanEdits(plan(MODEL + "case C { gap 1 cm between A and B }"), Scope.RANGE);
        Map<String, Executable> refused = Map.of("B is named in 1 other place", () -> edits.remove(Handle.body("B", 1)),
                "already", () -> edits.relabel(Handle.body("A", 1), "B"),
                "A name", () -> edits.relabel(Handle.body("A", 1), "two words"),
                "out of range", () -> edits.relabel(of(Kind.CORNER, "A", 0, 0), "1e999 0"),
                "needs a unit", () -> edits.relabel(plan(MODEL).gaps().get(0).handle(), "50"),
                "no longer in the text", () -> edits.move(of(Kind.CORNER, "A", 0, 9), Point.X),
                "takes no spring", () -> edits.addSpring(Handle.body("W", 1), Point.X),
                "syntax error", () -> plan("building A {"));
        refused.forEach((words, edit) -> {
            String message = assertThrows(IllegalArgumentException.class, edit).getMessage();
            assertTrue(message.contains(words), message);
        });
    }

    @Test
    void aDragAlongAJointKeepsItsGapAndPicksTheSlabUnderThePointer() {
        SitePlan plan = plan(MODEL);
        Picker picker = new Picker(plan, 2, 0.05);
        Handle corner = picker.at(new Point(10.2, 7.9)).get(0);
        assertEquals(of(Kind.CORNER, "B", 0, 3), corner);
        assertEquals(0, picker.dragged(plan.spot(corner).orElseThrow(), new Point(-0.1, 2.03), true)
                .distance(new Point(10.05, 10)), 1e-9);
        assertEquals(of(Kind.MEMBER, "A", 1, 0), plan.spotInText(MODEL.indexOf("5, 8"), 2).orElseThrow().handle());
    }

    @Test
    void crossingsAndOverlapsAreFound() {
        assertEquals(1, plan(MODEL.replace("(10.05, 0)", "(9, 0)")).overlaps().size());
        assertTrue(plan(MODEL.replace("(10.05, 8)", "(15, -3.5)")).slab("B", 1).orElseThrow().contour().fault()
                .isPresent());
    }
}
