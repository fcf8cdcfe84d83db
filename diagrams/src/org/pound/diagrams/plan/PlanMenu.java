package org.pound.diagrams.plan;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;
import org.pound.results.plan.Picker;

/** The plan's context menu, whose edits the keys and a double click also make. */
final class PlanMenu {
    private PlanMenu() {
    }

    static Action action(String text, Runnable work) {
        return new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    static void fill(IMenuManager menu, PlanState state, Optional<Picker> picker, Point position, Runnable fit) {
        if (picker.isPresent() && state.isEditable()) {
            List<Handle> found = picker.get().at(position);
            found.stream().filter(handle -> handle.kind() == Handle.Kind.EDGE).findFirst().ifPresent(edge -> menu.add(
                    action("Add &Corner Here", () -> addCorner(state, edge, picker.get().onEdge(edge, position)))));
            found.stream().findFirst().ifPresent(on -> menu.add(action("Add &Spring Here",
                    () -> state.edit(edits -> edits.addSpring(on, picker.get().snapped(position))))));
            state.selection().flatMap(state.plan().orElseThrow()::spot)
                    .filter(spot -> spot.handle().kind() != Handle.Kind.EDGE)
                    .ifPresent(spot -> menu.add(action("&Remove " + (state.selected().size() > 1 ? "These"
                            : Character.toUpperCase(spot.noun().charAt(0)) + spot.noun().substring(1)),
                            () -> removeSelected(state))));
            menu.add(action("&Draw a Building", () -> state.setDrawing(true)));
            menu.add(new Separator());
        }
        menu.add(action("&Fit the Plan", fit));
    }

    static void addCorner(PlanState state, Handle edge, Point at) {
        if (state.edit(edits -> edits.addCorner(edge, at))) {
            state.select(Optional.of(new Handle(Handle.Kind.CORNER, edge.body(), edge.floor(), edge.part(),
                    edge.index() + 1)));
        }
    }

    static void removeSelected(PlanState state) {
        List<Handle> selected = state.selected();
        if (!selected.isEmpty() && state.isEditable() && state.edit(edits -> state.groupEdits().remove(selected))) {
            state.select(Optional.empty());
        }
    }
}
