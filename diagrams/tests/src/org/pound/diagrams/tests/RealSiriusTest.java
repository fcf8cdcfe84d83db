package org.pound.diagrams.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.pound.diagrams.sirius.LevelSheet;
import org.pound.diagrams.sirius.Mark;
import org.pound.diagrams.sirius.Projection;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.tests.WorkbenchTestBase;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Layer;

/** Makes each gesture in a real Sirius, with the events that a mouse sends. */
@EnabledIfSystemProperty(named = RealSirius.PROPERTY, matches = ".+",
        disabledReason = "name a workbench that has Sirius, by -Dsirius=FOLDER")
class RealSiriusTest extends WorkbenchTestBase {
    private static final String MODEL = """
            building A {
                floors 1..3 { height 3 m  mass 100 t  outline rectangle (0, 0) to (10, 8) }
                period 0.5 s
                damping modal 5 %
            }
            building B {
                floors 1..2 {
                    height 3 m  mass 120 t
                    outline polygon (10.05, -2) (24, -2) (24, 4) (18, 4) (18, 10) (10.05, 10)
                    spring at (12, 0) (22, 0) (14, 8) stiffness 200 MN/m
                }
                damping modal 5 %
            }
            contact Hard { law linear  stiffness 1 GN/m }
            earthquake Made { synthetic  seed 1  pga 0.8 g  duration 5 s }
            case Strong { earthquake Made  contact Hard }
            """;

    private IDocument text;
    private IEditorPart editor;
    private Object viewer;
    private Control canvas;
    private Projection projection;

    @BeforeAll
    static void loadSirius() throws Exception {
        RealSirius.load();
        settle();
    }

    @BeforeEach
    void openPlan() throws Exception {
        open("plan.pound", MODEL);
        text = document();
        execute("org.pound.diagrams.openSiriusPlan");
        editor = Ui.page().getActiveEditor();
        viewer = editor.getAdapter(RealSirius.type("org.eclipse.gef.GraphicalViewer"));
        canvas = (Control) RealSirius.get(viewer, "getControl");
        EObject level = (EObject) RealSirius.get(RealSirius.get(editor, "getRepresentation"), "getTarget");
        projection = Projection.of(level).orElseThrow();
        waitUntil("the sheet fills the editor", () -> Math.abs(sheet().view().width() - canvas.getSize().x) < 30
                && Math.abs(sheet().view().height() - canvas.getSize().y) < 30);
        draw();
    }

    private LevelSheet sheet() {
        return projection.gestures().sheet();
    }

    private void draw() {
        settle();
        canvas.update();
        settle();
    }

    private void execute(String command) throws Exception {
        Ui.page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
        settle();
    }

    private void send(int type, Point pixel, int keys) {
        Event event = new Event();
        event.x = (int) Math.round(pixel.x());
        event.y = (int) Math.round(pixel.y());
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = keys;
        canvas.notifyListeners(type, event);
    }

    private Point pixel(double x, double y) {
        return sheet().view().toScreen(new Point(x, y));
    }

    private void click(Point pixel, int keys) {
        send(SWT.MouseMove, pixel, keys);
        send(SWT.MouseDown, pixel, keys);
        send(SWT.MouseUp, pixel, keys | SWT.BUTTON1);
        draw();
    }

    private void drag(double fromX, double fromY, double toX, double toY) {
        Point from = pixel(fromX, fromY);
        Point to = pixel(toX, toY);
        send(SWT.MouseMove, from, 0);
        send(SWT.MouseDown, from, 0);
        draw();
        send(SWT.MouseMove, from.toward(to, 0.5), SWT.BUTTON1);
        send(SWT.MouseMove, to, SWT.BUTTON1);
        send(SWT.MouseUp, to, SWT.BUTTON1);
        draw();
    }

    private void pressDelete() {
        Event event = new Event();
        event.keyCode = SWT.DEL;
        event.character = SWT.DEL;
        canvas.notifyListeners(SWT.KeyDown, event);
        draw();
    }

    private List<Mark> marks(Mark.Kind kind) {
        return sheet().marks(Optional.empty()).stream().filter(mark -> mark.kind() == kind).toList();
    }

    private static Point middle(Mark mark) {
        return new Point(mark.box().x() + mark.box().width() / 4.0, mark.box().y() + mark.box().height() / 2.0);
    }

    private int nodes() {
        return ((Collection<?>) RealSirius.get(RealSirius.get(viewer, "getContents"), "getChildren")).size();
    }

    /** Chooses a tool in the palette, and clicks with it. */
    private void use(String name, Point pixel) throws ReflectiveOperationException {
        Object palette = RealSirius.get(RealSirius.get(viewer, "getEditDomain"), "getPaletteViewer");
        List<Object> entries = new ArrayList<>(List.of(RealSirius.get(palette, "getPaletteRoot")));
        for (int i = 0; !name.equals(RealSirius.get(entries.get(i), "getLabel")); i++) {
            if (RealSirius.type("org.eclipse.gef.palette.PaletteContainer").isInstance(entries.get(i))) {
                entries.addAll((Collection<?>) RealSirius.get(entries.get(i), "getChildren"));
            }
        }
        palette.getClass().getMethod("setActiveTool", RealSirius.type("org.eclipse.gef.palette.ToolEntry")).invoke(
                palette, entries.stream().filter(entry -> name.equals(RealSirius.get(entry, "getLabel"))).findFirst()
                        .orElseThrow());
        click(pixel, 0);
    }

    private void assertOneUndoRestores() throws Exception {
        execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(MODEL, text.get());
    }

    @Test
    void itOpensWholeUnderTheModelsNameAndStaysStillWhenANodeIsSelected() {
        for (Mark mark : sheet().marks(Optional.empty())) {
            assertTrue(mark.box().x() >= 0 && mark.box().x() + mark.box().width() <= canvas.getSize().x
                    && mark.box().y() >= 0 && mark.box().y() + mark.box().height() <= canvas.getSize().y, mark.label());
        }
        assertEquals(sheet().marks(Optional.empty()).size(), nodes());
        assertTrue(canvas.getShell().getText().contains("Plan of Test/plan.pound"), canvas.getShell().getText());
        int top = canvas.toDisplay(0, 0).y;
        click(pixel(24, 4), 0);
        assertEquals(top, canvas.toDisplay(0, 0).y);
        assertEquals(MODEL, text.get());
    }

    @Test
    void aCornerASpringAndABuildingAreDragged() {
        drag(24, 4, 22, 4);
        drag(14, 8, 14, 4);
        drag(3, 2, 3, 4);
        assertEquals(MODEL.replace("(24, 4)", "(22, 4)").replace("(14, 8)", "(14, 4)")
                .replace("(0, 0) to (10, 8)", "(0, 2) to (10, 10)"), text.get());
    }

    @Test
    void anEdgeIsDraggedAnywhereAlongItAndEmptyGroundInANotchMovesNothing() throws Exception {
        drag(22, 8, 23, 6);
        assertEquals(MODEL, text.get());
        drag(20, 4, 20.5, 6);
        assertEquals(MODEL.replace("(24, 4) (18, 4)", "(24, 6) (18, 6)"), text.get());
        assertOneUndoRestores();
    }

    @Test
    void twoCornersAreDeletedAsOneEdit() throws Exception {
        click(pixel(24, 4), 0);
        click(pixel(18, 4), SWT.SHIFT);
        pressDelete();
        assertEquals(MODEL.replace(" (24, 4) (18, 4)", ""), text.get());
        assertOneUndoRestores();
    }

    @Test
    void aBuildingWithAGapLabelIsNotDeleted() {
        List<String> said = new ArrayList<>();
        click(pixel(3, 2), 0);
        click(middle(marks(Mark.Kind.GAP).get(0)), SWT.SHIFT);
        answerDialog("Sirius plan", shell -> said.add(words(shell)));
        pressDelete();
        waitUntil("the refusal has been read", () -> !said.isEmpty());
        assertTrue(said.get(0).contains("Nothing was changed"), said.get(0));
        assertEquals(MODEL, text.get());
    }

    @Test
    void whatARubberBandCatchesMovesAsOneEdit() throws Exception {
        drag(8.5, 11, 19, 9);
        drag(16, 10, 17, 8);
        assertEquals(MODEL.replace("(18, 10) (10.05, 10)", "(19, 8) (11.05, 8)"), text.get());
        assertOneUndoRestores();
    }

    @Test
    void thePalettesToolsAddThingsAndChooseTheLevelAndTheFloor() throws Exception {
        use("Add corner", pixel(14, -2));
        use("Add spring", pixel(18, 0));
        assertEquals(MODEL.replace("(10.05, -2)", "(10.05, -2) (14, -2)").replace("(14, 8)", "(14, 8) (18, 0)"),
                text.get());
        use("Level down", pixel(5, 4));
        use("This floor only", pixel(5, 4));
        drag(0, 8, 0, 10);
        assertTrue(text.get().contains("floor 1 { outline rectangle (0, 0) to (10, 10) }"), text.get());
        use("Level up", pixel(5, 4));
        use("Whole range", pixel(5, 4));
        use("Add building", pixel(22, 8));
        assertTrue(text.get().contains("building Building1"), text.get());
        assertEquals(2, sheet().level());
    }

    @Test
    void propertiesEditCoordinatesAndOneFloorsMass() {
        Composite view = Ui.page().findView(IPageLayout.ID_PROP_SHEET).getSite().getService(Composite.class);
        click(pixel(24, 4), 0);
        waitUntil("the fields are shown", () -> words(view).contains("Storey stiffness"));
        enter(view, "24", "23.5");
        Button alone = find(view, Button.class).stream().filter(button -> button.getText().contains("floor 2 alone"))
                .findFirst().orElseThrow();
        alone.setSelection(true);
        alone.notifyListeners(SWT.Selection, new Event());
        draw();
        enter(view, "120 t", "150 t");
        assertEquals(MODEL.replace("(24, 4)", "(23.5, 4)").replace("MN/m\n    }\n",
                "MN/m\n    }\n    floor 2 { mass 150 t }\n"), text.get());
    }

    private void enter(Composite view, String old, String value) {
        Text field = find(view, Text.class).stream().filter(one -> one.getText().equals(old)).findFirst().orElseThrow();
        field.setText(value);
        field.notifyListeners(SWT.DefaultSelection, new Event());
        draw();
        assertEquals(value, field.getText());
    }

    @Test
    void layersHideMembersAndShowTheLastRunsImpacts() throws Exception {
        command("run");
        waitUntil("the impacts are drawn", () -> !marks(Mark.Kind.IMPACT).isEmpty());
        assertTrue(marks(Mark.Kind.IMPACT).get(0).tooltip().startsWith("Case Strong: "));
        Ui.page().activate(editor);
        click(pixel(3, 2), 0);
        click(pixel(22, 8), 0);
        int all = nodes();
        assertEquals(sheet().marks(Optional.empty()).size(), all);
        ToolItem layers = find(editor.getSite().getService(Composite.class), ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems())).filter(item -> "Layers".equals(item.getToolTipText()))
                .findFirst().orElseThrow();
        List<Menu> shown = new ArrayList<>();
        Listener opening = event -> Stream.of(event.widget).filter(Menu.class::isInstance).map(Menu.class::cast)
                .forEach(shown::add);
        canvas.getDisplay().addFilter(SWT.Show, opening);
        layers.notifyListeners(SWT.Selection, new Event());
        waitUntil("the menu of layers opens", () -> !shown.isEmpty());
        canvas.getDisplay().removeFilter(SWT.Show, opening);
        Menu menu = shown.get(0);
        assertEquals(List.of("Members", "Centres", "Gaps", "Impacts"),
                Stream.of(menu.getItems()).map(MenuItem::getText).toList());
        menu.getItem(0).setSelection(false);
        menu.getItem(0).notifyListeners(SWT.Selection, new Event());
        menu.setVisible(false);
        waitUntil("the springs are gone", () -> !sheet().look().layers().contains(Layer.MEMBERS) && nodes() == all - 3);
        assertFalse(marks(Mark.Kind.SHEET).get(0).picture().contains("spring"));
    }

    @Test
    void theContextMenuOpensAndValidateMarksAnErrorUntilItIsMended() throws Exception {
        drag(3, 2, 5, 2);
        assertEquals(1, sheet().plan().errors().size());
        click(pixel(22, 8), 0);
        item(canvas.getMenu(), "Show/Hide");
        item(item(canvas.getShell().getMenuBar(), "Diagram").getMenu(), "Validate")
                .notifyListeners(SWT.Selection, new Event());
        waitUntil("an error is marked", () -> !errors().isEmpty());
        assertEquals(1, errors().size());
        assertTrue(errors().get(0).getAttribute(IMarker.MESSAGE, "").startsWith("Line 6: A and B overlap"));
        assertTrue(errors().get(0).getAttribute(IMarker.LOCATION, "").contains("B"));
        assertOneUndoRestores();
        assertEquals(List.of(), errors());
    }

    private static MenuItem item(Menu menu, String label) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems()).filter(item -> item.getText().replace("&", "").startsWith(label)).findFirst()
                .orElseThrow(() -> new AssertionError("no " + label + " in " + List.of(menu.getItems())));
    }

    private static List<IMarker> errors() {
        try {
            return List.of(ResourcesPlugin.getWorkspace().getRoot().getProject(".pound-plans")
                    .findMarkers(null, true, IResource.DEPTH_INFINITE));
        } catch (CoreException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
