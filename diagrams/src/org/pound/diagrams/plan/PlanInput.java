package org.pound.diagrams.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.pound.dsl.plan.Numbers;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.plan.Spot;
import org.pound.dsl.source.Edit;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;
import org.pound.results.plan.Ink;
import org.pound.results.plan.Painter;
import org.pound.results.plan.Picker;
import org.pound.results.plan.PlanDrawing;
import org.pound.results.plan.Pose;
import org.pound.results.plan.Viewport;

/** Turns the pointer and the keys on the plan into selections and edits. */
final class PlanInput {
    /** Pixels that the pointer must move before a press is a drag. */
    private static final double DRAG = 3;

    private final PlanCanvas canvas;
    private final PlanState state;
    private final Runnable typeValue;
    private final Sketch sketch;
    private Point pointer = Point.ORIGIN;
    private boolean snapping = true;
    private Optional<Press> press = Optional.empty();
    private boolean dragging;
    /** The plan under the drag, which is worked out when it is painted and not at every move of the pointer. */
    private Optional<SitePlan> preview = Optional.empty();
    private boolean previewStale;

    /**
     * A button that is down.
     *
     * @param spot what a drag would move; with nothing, it pans
     * @param next what a click selects, where several things lie together and one of them was selected already
     */
    private record Press(Point at, Viewport view, Optional<Spot> spot, Optional<Handle> next) {
    }

    PlanInput(PlanCanvas canvas, PlanState state, Runnable typeValue) {
        this.canvas = canvas;
        this.state = state;
        this.typeValue = typeValue;
        sketch = new Sketch(state);
        canvas.addListener(SWT.MouseDown, event -> onPlan(event, () -> pressed(event)));
        canvas.addListener(SWT.MouseMove, event -> onPlan(event, this::moved));
        canvas.addListener(SWT.MouseUp, event -> onPlan(event, this::released));
        canvas.addListener(SWT.MouseDoubleClick, event -> onPlan(event, this::doubleClicked));
        canvas.addListener(SWT.KeyDown, this::keyPressed);
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(manager -> PlanMenu.fill(manager, state, state.plan().map(plan -> picker()), position(),
                canvas::fit));
        canvas.setMenu(menu.createContextMenu(canvas));
    }

    private void onPlan(Event event, Runnable action) {
        pointer = new Point(event.x, event.y);
        snapping = (event.stateMask & SWT.SHIFT) == 0;
        if (state.plan().isPresent()) {
            action.run();
        }
    }

    private Picker picker() {
        return new Picker(state.plan().orElseThrow(), state.level(), 1 / canvas.viewport().scale());
    }

    private Point position() {
        return canvas.viewport().toSite(pointer);
    }

    private List<Handle> underPointer() {
        SitePlan plan = state.plan().orElseThrow();
        return new PlanDrawing(plan, state.level(), canvas.viewport(), Pose.REST).jointAt(pointer).map(List::of)
                .orElseGet(() -> picker().at(position()));
    }

    private void pressed(Event event) {
        int button = event.button;
        canvas.setFocus();
        dragging = false;
        press = button == 3 ? Optional.empty()
                : Optional.of(new Press(pointer, canvas.viewport(), Optional.empty(), Optional.empty()));
        if (button == 2 || !state.isEditable()) {
            return;
        }
        if (state.isDrawing()) {
            if (button == 1) {
                sketch.press(picker().snapped(position()), DRAG * 2 / canvas.viewport().scale());
            }
            return;
        }
        List<Handle> found = underPointer();
        if (!found.isEmpty() && chooseAmongSeveral(found.get(0), (event.stateMask & SWT.MOD1) != 0)) {
            return;
        }
        int kept = state.selection().filter(handle -> handle.kind() != Handle.Kind.BODY).map(found::indexOf).orElse(-1);
        state.select(found.stream().skip(Math.max(0, kept)).findFirst());
        press = press.map(down -> new Press(down.at, down.view,
                state.selection().flatMap(state.plan().orElseThrow()::spot),
                kept < 0 ? Optional.empty() : Optional.of(found.get((kept + 1) % found.size()))));
    }

    /** Ctrl adds a thing to the selection or takes it out, and a press on one of several keeps them all for a drag. */
    private boolean chooseAmongSeveral(Handle handle, boolean toggling) {
        List<Handle> rest = state.selected().stream().filter(other -> !other.equals(handle)).toList();
        boolean among = state.selected().contains(handle);
        if (!toggling && !(among && !rest.isEmpty())) {
            return false;
        }
        state.select(toggling && among ? rest : Stream.concat(Stream.of(handle), rest.stream()).toList());
        press = press.filter(down -> !toggling).map(down -> new Press(down.at, down.view,
                state.plan().orElseThrow().spot(handle), Optional.of(handle)));
        return true;
    }

    private void moved() {
        dragging = press.filter(down -> dragging || down.at.distance(pointer) > DRAG).isPresent();
        if (state.isDrawing()) {
            sketch.point(picker().snapped(position()), dragging);
            canvas.redraw();
        } else if (dragging) {
            Press down = press.orElseThrow();
            previewStale = down.spot.isPresent();
            // The view stops fitting the plan here, or it would slide away under the pointer.
            canvas.show(down.spot.isPresent() ? down.view : down.view.panned(pointer.minus(down.at)));
        }
        canvas.setCursor(canvas.getDisplay().getSystemCursor(state.isDrawing() ? SWT.CURSOR_CROSS
                : dragging || state.isEditable() && underPointer().stream()
                        .anyMatch(handle -> handle.kind() != Handle.Kind.BODY)
                ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW));
    }

    private Point target(Press down) {
        return picker().dragged(down.spot.orElseThrow(), down.view.toSite(pointer).minus(down.view.toSite(down.at)),
                snapping);
    }

    private List<Edit> dragEdits(Press down) {
        return state.groupEdits().move(state.selected(), target(down).minus(down.spot.orElseThrow().at()));
    }

    Optional<SitePlan> preview() {
        if (previewStale && press.isPresent() && state.isEditable()) {
            previewStale = false;
            try {
                preview = Optional.of(state.source.preview(dragEdits(press.get())));
            } catch (IllegalArgumentException refused) {
                // The reason is shown when the pointer is released.
                preview = Optional.empty();
            }
        }
        return preview;
    }

    private void released() {
        Optional<Press> ended = press;
        boolean dragged = dragging;
        cancelDrag();
        if (state.isDrawing()) {
            sketch.release(dragged);
        } else if (dragged) {
            ended.filter(down -> down.spot.isPresent()).ifPresent(down -> state.edit(edits -> dragEdits(down)));
        } else if (ended.flatMap(Press::next).isPresent()) {
            state.select(ended.get().next);
        }
        if (ended.isPresent() && state.selection().filter(handle -> handle.kind() == Handle.Kind.JOINT).isPresent()) {
            typeValue.run();
        }
    }

    private void cancelDrag() {
        press = Optional.empty();
        dragging = false;
        preview = Optional.empty();
        previewStale = false;
        canvas.redraw();
    }

    private void doubleClicked() {
        cancelDrag();
        if (state.isDrawing()) {
            sketch.finish();
        } else if (state.isEditable()) {
            underPointer().stream().findFirst().filter(handle -> handle.kind() == Handle.Kind.EDGE)
                    .ifPresentOrElse(edge -> PlanMenu.addCorner(state, edge, picker().onEdge(edge, position())),
                            typeValue);
        }
    }

    private void keyPressed(Event event) {
        Point middle = new Point(canvas.getSize().x / 2.0, canvas.getSize().y / 2.0);
        switch (event.keyCode) {
            case SWT.ESC -> {
                cancelDrag();
                state.setDrawing(false);
            }
            case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> (state.isDrawing() ? (Runnable) sketch::finish : typeValue).run();
            case SWT.DEL, SWT.BS -> PlanMenu.removeSelected(state);
            case SWT.PAGE_UP -> state.showLevel(state.level() + 1);
            case SWT.PAGE_DOWN -> state.showLevel(state.level() - 1);
            case SWT.HOME -> canvas.fit();
            default -> {
                if (event.character == '+' || event.character == '-') {
                    canvas.zoom(event.character == '+' ? 1 : -1, middle);
                }
            }
        }
    }

    /** Draws the building being drawn, or what the drag under way would do and to which floors. */
    void paint(Painter painter) {
        sketch.paint(painter, canvas.viewport());
        press.filter(down -> preview.isPresent()).ifPresent(down -> {
            Spot spot = down.spot.orElseThrow();
            Numbers numbers = new Numbers(preview.get().unit());
            String text = (spot.handle().kind() == Handle.Kind.BODY || spot.handle().kind() == Handle.Kind.EDGE
                    ? "by " + numbers.of(target(down).minus(spot.at())) : numbers.of(target(down)))
                    + ", " + state.edits().reach(spot.handle());
            double half = Painter.LETTER * text.length() / 2 + Painter.LETTER;
            PlanDrawing.boxed(painter, text, new Point(Math.max(half + 6,
                    Math.min(canvas.getSize().x - half - 6, pointer.x())),
                    Math.max(Painter.LINE, pointer.y() - 1.6 * Painter.LINE)), Ink.TEXT);
        });
    }
}
