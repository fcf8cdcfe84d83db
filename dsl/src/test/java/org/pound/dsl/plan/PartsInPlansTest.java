package org.pound.dsl.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.pound.dsl.Models;
import org.pound.dsl.source.Edit;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;
import org.pound.results.plan.PlanSvg;
import org.pound.results.plan.Pose;
import org.pound.results.plan.Tie;

/** Isolators, dampers, links, stretches of wall and foundations in a plan. */
class PartsInPlansTest {
    private static final String MODEL = """
            building A {
                floors 1..2 { height 3 m  mass 100 t  outline rectangle (0, 0) to (10, 8) }
                floor 1 { isolator at (1, 1) (9, 1) (5, 7) stiffness 2 MN/m }
                floor 2 { damper at (5, 0) angle 90 deg damping 1 MN*s/m }
                period 0.2 s
                damping modal 5 %
            }
            building B {
                floor 1 { height 6 m  mass 100 t  outline rectangle (10.05, 0) to (20.05, 8)  stiffness 90 MN/m
                    wall from (10.05, 0) to (10.05, 8) }
                foundation { mass 50 t  size 12 m by 10 m  soil { density 1.8 t/m^3  velocity 150 m/s } }
                damping modal 5 %
            }
            link Tie { between A and B  level 6 m  from (9, 4) to (11, 4)  stiffness 20 MN/m }
            """;

    private static String edited(Function<PlanEdits, List<Edit>> edit) {
        return Edit.apply(MODEL, edit.apply(new PlanEdits(PlanEditsTest.plan(MODEL), Scope.RANGE)));
    }

    @Test
    void eachIsDrawnAtItsLevel() {
        SitePlan plan = SitePlan.of(Models.sound(MODEL));
        List<String> words = List.of("isolator", "damper", "link", "Tie", "stretch of wall", "foundation");
        IntFunction<List<String>> shown = level -> words.stream()
                .filter(word -> PlanSvg.of(plan, level, Pose.REST).contains(">" + word + "</text>")).toList();
        assertEquals(List.of("isolator", "stretch of wall", "foundation"), shown.apply(1));
        assertEquals(words.subList(1, 6), shown.apply(2));
        assertEquals(List.of(new Tie("Tie", "A", "B", 6, new Point(9, 4), new Point(11, 4))), plan.ties());
        assertEquals(0, plan.footings().get(0).corners().get(0).distance(new Point(9.05, -1)), 1e-9);
        assertEquals(Math.PI / 2, plan.slab("A", 2).orElseThrow().supports().get(0).angle(), 1e-12);
    }

    @Test
    void aSlabThatFacesAWallFacesNoColumns() {
        assertEquals(Optional.empty(), PlanEditsTest.plan(MODEL).gapsAt(1).get(0).betweenFloors());
        assertEquals(Optional.of("B"), PlanEditsTest.plan(MODEL.replace("to (10.05, 8)", "to (10.05, 3)")).gapsAt(1)
                .get(0).betweenFloors());
    }

    @Test
    void aBuildingTakesItsEndOfALinkAlong() {
        String moved = edited(edits -> edits.move(Handle.body("B", 1), new Point(12.05, 0)));
        assertTrue(moved.contains("from (9, 4) to (13, 4)") && moved.contains("wall from (12.05, 0) to (12.05, 8)"),
                moved);
        assertEquals(List.of(), Models.parse(moved).problems());
        Handle joint = PlanEditsTest.plan(MODEL).gapsAt(2).get(0).handle();
        assertTrue(edited(edits -> edits.setGap(joint, 0.15)).contains("from (9, 4) to (11.1, 4)"));
        assertTrue(edited(edits -> edits.relabel(Handle.body("B", 1), "Annex")).contains("between A and Annex"));
        assertThrows(IllegalArgumentException.class, () -> edited(edits -> edits.remove(Handle.body("B", 1))));
    }

    @Test
    void oneBearingGoesAloneAndAStretchOfWallWhole() {
        assertEquals(MODEL.replace(" (9, 1)", ""),
                edited(edits -> edits.remove(new Handle(Handle.Kind.MEMBER, "A", 1, 0, 1))));
        assertFalse(edited(edits -> edits.remove(new Handle(Handle.Kind.MEMBER, "B", 1, 1, 0))).contains("wall"));
    }

    @Test
    void aStoreysNewStiffnessIsNotTakenForABrace() {
        List<Edit> edits = new Fields(PlanEditsTest.plan(MODEL), Scope.FLOOR).of(Handle.body("A", 2)).stream()
                .filter(field -> field.label().equals("Storey stiffness")).findFirst().orElseThrow().change()
                .apply("70 MN/m");
        assertEquals(MODEL.replace("damper at", "stiffness 70 MN/m  damper at"), Edit.apply(MODEL, edits));
    }
}
