package org.pound.diagrams.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pound.diagrams.plan.PlanCanvas;
import org.pound.diagrams.plan.PlanView;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.tests.WorkbenchTestBase;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Painter;

/** Drives the plan with the events that a mouse and a keyboard send. */
class PlanViewTest extends WorkbenchTestBase {
    private static final String MODEL = """
            building A {
                floors 1..3 {
                    height 3 m  mass 100 t
                    outline rectangle (0, 0) to (10, 8)  // as surveyed
                }
                period 0.5 s
                damping modal 5 %
            }

            building B {
                floors 1..2 { height 3 m  mass 100 t  outline polygon (10.05, -2) (20, -2) (20, 10) (10.05, 10) }
                period 0.2 s
                damping modal 5 %
            }

            contact Hard { law impulse  restitution 0.6 }
            earthquake Made { synthetic  seed 1  pga 0.8 g  duration 5 s }
            case Strong { earthquake Made  contact Hard }
            """;

    private ITextEditor editor;
    private Composite view;
    private PlanCanvas canvas;

    @BeforeEach
    void openModel() throws CoreException {
        editor = open("plan.pound", MODEL);
        view = view(PlanView.ID);
        canvas = find(view, PlanCanvas.class).get(0);
        choose(view, "Edit the plan");
        choose(view, "Whole range");
        choose(view, "Level 2 at 6 m");
        key(SWT.HOME);
        Ui.page().activate(Ui.page().findView(PlanView.ID));
    }

    private void send(int type, double x, double y) {
        Point at = canvas.viewport().toScreen(new Point(x, y));
        mouse(canvas, type, (int) Math.round(at.x()), (int) Math.round(at.y()));
    }

    private void click(double x, double y) {
        send(SWT.MouseDown, x, y);
        send(SWT.MouseUp, x, y);
    }

    private void drag(double fromX, double fromY, double toX, double toY) {
        send(SWT.MouseDown, fromX, fromY);
        send(SWT.MouseMove, toX, toY);
        send(SWT.MouseUp, toX, toY);
        settle();
    }

    private void key(int code) {
        Event event = new Event();
        event.keyCode = code;
        canvas.notifyListeners(SWT.KeyDown, event);
        settle();
    }

    private void enter(String value) {
        Text field = find(view, Text.class).get(0);
        field.setText(value);
        field.notifyListeners(SWT.DefaultSelection, new Event());
        settle();
    }

    private static void execute(String command) throws CommandException {
        Ui.page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
        settle();
    }

    private SitePlan shown() {
        return canvas.shown().orElseThrow();
    }

    @Test
    void aDraggedCornerChangesItsNumbersAndUndoRestoresThem() throws CommandException {
        drag(20, 10, 20, 8);
        assertEquals(MODEL.replace("(20, 10)", "(20, 8)"), document().get());
        execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(MODEL, document().get());
        assertEquals(MODEL, shown().file().text());
    }

    private void clickWithControl(double x, double y) {
        Point at = canvas.viewport().toScreen(new Point(x, y));
        Event event = new Event();
        event.x = (int) Math.round(at.x());
        event.y = (int) Math.round(at.y());
        event.button = 1;
        event.stateMask = SWT.MOD1;
        canvas.notifyListeners(SWT.MouseDown, event);
        canvas.notifyListeners(SWT.MouseUp, event);
    }

    @Test
    void severalThingsMoveAsOneEditAndAreDeletedAllOrNotAtAll() throws CommandException {
        click(20, -2);
        clickWithControl(20, 10);
        drag(20, 10, 18, 10);
        assertEquals(MODEL.replace("(20, -2) (20, 10)", "(18, -2) (18, 10)"), document().get());
        execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(MODEL, document().get());
        key(SWT.DEL);
        assertTrue(words(view).contains("Not changed: an outline needs at least three corners"), words(view));
        assertEquals(MODEL, document().get());
    }

    @Test
    void lookingAroundChangesNothing() {
        double scale = canvas.viewport().scale();
        Event wheel = new Event();
        wheel.count = 3;
        canvas.notifyListeners(SWT.MouseWheel, wheel);
        drag(3, -6, 5, -5);
        click(20, 10);
        key(SWT.PAGE_UP);
        assertTrue(canvas.viewport().scale() > scale);
        assertFalse(editor.isDirty());
    }

    @Test
    void thePlanFollowsTheTextAndItsCursor() throws BadLocationException {
        Ui.page().activate(editor);
        type("(10, 8)", "(9, 8)");
        settle();
        assertEquals(1.05, shown().gaps().get(0).width(), 1e-9);
        editor.selectAndReveal(document().get().indexOf("20, -2"), 0);
        waitUntil("the corner is selected", () -> find(view, Text.class).get(0).getText().equals("(20, -2)"));
        assertTrue(words(view).contains("Corner: edits change floors 1..2 of B"), words(view));
        Ui.page().activate(Ui.page().findView(PlanView.ID));
        click(20, 10);
        assertEquals("(20, 10)", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
    }

    @Test
    void aSyntaxErrorLeavesTheLastPlanReadOnlyAndLosesNothing() throws BadLocationException {
        Point corner = canvas.viewport().toScreen(new Point(20, 10));
        type("period 0.5 s", "period { 0.5 s");
        String broken = document().get();
        settle();
        assertEquals(0, corner.distance(canvas.viewport().toScreen(new Point(20, 10))), 1e-6);
        assertTrue(words(view).contains("read-only. Line 6"), words(view));
        drag(20, 10, 20, 8);
        key(SWT.DEL);
        assertEquals(broken, document().get());
        assertEquals(MODEL, shown().file().text());
    }

    @Test
    void aTypedGapMovesTheNeighbourAsOneStepOfUndo() throws CommandException {
        click(10.025, 4 - Painter.LINE / canvas.viewport().scale());
        enter("80");
        assertTrue(words(view).contains("Not changed: a length needs a unit"), words(view));
        enter("80 mm");
        assertEquals(MODEL.replace("10.05", "10.08").replace("(20,", "(20.03,"), document().get());
        execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(MODEL, document().get());
    }

    @Test
    void anOverlapShowsWhileDraggingAndEscapeDropsTheDrag() {
        send(SWT.MouseDown, 16, 1);
        send(SWT.MouseMove, 13, 1);
        assertEquals(1, shown().overlaps().size());
        key(SWT.ESC);
        send(SWT.MouseUp, 13, 1);
        assertEquals(MODEL, document().get());
    }

    @Test
    void oneFloorGetsALineOfItsOwn() {
        choose(view, "This floor");
        click(0, 8);
        assertTrue(words(view).contains("floor 2 only of A"), words(view));
        enter("(1.5, 8)");
        assertEquals(MODEL.replace("    }\n", "    }\n    floor 2 { outline rectangle (1.5, 0) to (10, 8) }\n"),
                document().get());
    }

    @Test
    void cornersAreAddedAndRemovedAndABuildingIsDrawn() {
        send(SWT.MouseDoubleClick, 20, 8);
        assertEquals(MODEL.replace("(20, -2)", "(20, -2) (20, 8)"), document().get());
        key(SWT.DEL);
        assertEquals(MODEL, document().get());
        Button draw = find(view, Button.class).stream().filter(button -> button.getText().equals("Draw")).findFirst()
                .orElseThrow();
        draw.setSelection(true);
        draw.notifyListeners(SWT.Selection, new Event());
        drag(0, -2, -8, 8);
        assertTrue(document().get().contains("building Building1 {"));
        assertFalse(shown().file().hasErrors());
        assertEquals(2, shown().gapsAt(1).size());
    }

    @Test
    void theSliderIsTheViewsTimeCursorAndPlaybackEditsNothing() throws CommandException {
        command("runAll");
        settle();
        choose(view, "Play the result");
        Scale slider = find(view, Scale.class).get(0);
        double duration = ResultSession.get().run().orElseThrow().result().duration();
        slider.setSelection(slider.getMaximum() / 4);
        slider.notifyListeners(SWT.Selection, new Event());
        assertEquals(duration / 4, ResultSession.get().time(), 1e-9);
        ResultSession.get().setTime(duration / 2);
        assertEquals(slider.getMaximum() / 2, slider.getSelection());
        assertFalse(words(view).contains("no result"));
        drag(20, 10, 20, 8);
        assertEquals(MODEL, document().get());
        choose(view, "Play a mode");
        int before = slider.getSelection();
        waitUntil("the mode swings", () -> slider.getSelection() != before);
        choose(view, "Edit the plan");
    }
}
