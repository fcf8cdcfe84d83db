package org.pound.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.pound.dsl.answers.CaseRunner;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.session.Shown;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.widgets.ChartCanvas;
import org.pound.engine.solver.DeviceResult;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.Progress;
import org.pound.results.draw.ChartDrawing;
import org.pound.results.draw.ChartFrame;
import org.pound.results.draw.Stroke;
import org.pound.results.run.CaseResult;
import org.pound.results.run.Response;
import org.pound.results.run.RunSheets;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;
import org.pound.results.sheet.Units;

class RunTest extends WorkbenchTestBase {
    private static final String SUMMARY = "org.pound.dsl.ui.summary";
    private static final String HISTORIES = "org.pound.dsl.ui.histories";
    private static final String WIDE = "case Wide { earthquake Synthetic  contact Concrete  gap 1 m between Frame and "
            + "Block }\n";

    private final ResultSession session = ResultSession.get();

    /** Runs the example's case, and returns what the command line computes for it. */
    private CaseResult runPair() throws CoreException, CommandException {
        open("m.pound", example("pair.pound") + WIDE);
        ActiveModel.get().editor().orElseThrow().selectAndReveal(document().get().indexOf("case Pounding") + 2, 0);
        command("run");
        settle();
        ModelFile file = ModelText.of(document()).parse();
        return CaseRunner.run(file, Declarations.of(file.model(), CaseBlock.class), false, Progress.NONE).cases()
                .get(0);
    }

    private static Chart chart(String view) {
        return find(view(view), ChartCanvas.class).get(0).chart();
    }

    private static double largest(Series series, IntToDoubleFunction value) {
        return IntStream.range(0, series.size()).mapToDouble(value).map(Math::abs).max().orElseThrow();
    }

    @Test
    void theViewsShowTheFiguresOfTheCommandLine() throws CoreException, CommandException {
        CaseResult expected = runPair();
        assertTrue(words(view(SUMMARY)).contains(RunSheets.summary(expected, Units.SI).verdict()),
                words(view(SUMMARY)));

        choose(view(HISTORIES), "Building Frame");
        choose(view(HISTORIES), "Floor 4");
        double peak = Response.values()[0].largest(expected.result().buildings().get(0).floors());
        List<Series> history = chart(HISTORIES).series();
        assertEquals(Series.Style.BACKGROUND, history.get(0).style());
        assertEquals(peak, largest(history.get(1), history.get(1)::y), 0.01 * peak);
        Series envelope = chart("org.pound.dsl.ui.envelopes").series().get(1);
        assertEquals(peak, largest(envelope, envelope::x), 1e-6 * peak);

        choose(view(HISTORIES), "Joint Frame and Block");
        assertEquals(2, find(view(HISTORIES), ChartCanvas.class).size());
        choose(view(HISTORIES), "Energy");
        assertEquals("Energy", chart(HISTORIES).y().name());
        assertEquals("0.800", find(view("org.pound.dsl.ui.modes"), Table.class).get(0).getItem(0).getText(1));
        Series ground = chart("org.pound.dsl.ui.motion").series().get(0);
        assertEquals(0.3, largest(ground, ground::y), 1e-9);
    }

    @Test
    void theViewsShowALinksForceAndItsLoop() throws CoreException, CommandException {
        open("m.pound", example("cures.pound").replaceAll("(?s)case AsBuilt.*",
                "case Linked { earthquake Synthetic  contact Concrete }\n"));
        command("run");
        settle();
        DeviceResult link = session.shown().orElseThrow().results().cases().get(0).result().devices().get(0);
        assertEquals(List.of("Link Roof"), find(view(SUMMARY), Table.class).stream()
                .flatMap(table -> Stream.of(table.getItems())).map(row -> row.getText(0))
                .filter(name -> name.startsWith("Link")).toList());
        choose(view(HISTORIES), "Link Roof");
        Series loop = chart(HISTORIES).series().get(0);
        assertEquals(1000 * link.peakDeformation(), largest(loop, loop::x), 20 * link.peakDeformation());
    }

    @Test
    void choosingAnImpactMovesTheTimeCursor() throws CoreException, CommandException {
        List<Impact> impacts = runPair().result().impacts();
        Composite view = view("org.pound.dsl.ui.impacts");
        Table table = find(view, Table.class).get(0);
        assertEquals(impacts.size(), table.getItemCount());
        table.getColumn(7).notifyListeners(SWT.Selection, new Event());
        table.select(0);
        table.notifyListeners(SWT.Selection, new Event());
        settle();
        Impact softest = impacts.stream().min(Comparator.comparingDouble(each -> each.peakForce().orElseThrow()))
                .orElseThrow();
        assertEquals(softest.time(), session.time(), 1e-6);
        assertEquals("Indentation", find(view, ChartCanvas.class).get(0).chart().x().name());
    }

    @Test
    void aChartShowsValuesMovesTheCursorAndZooms() throws CoreException, CommandException {
        runPair();
        choose(view(HISTORIES), "Building Frame");
        ChartCanvas canvas = find(view(HISTORIES), ChartCanvas.class).get(0);
        waitUntil("the chart is drawn", () -> canvas.placeOf(0, 0).isPresent());
        Point five = canvas.placeOf(5, 0).orElseThrow();
        Point ten = canvas.placeOf(10, 0).orElseThrow();
        assertTrue(canvas.valueAt(five.x, five.y).matches("(?s).* mm at [45].* s"), canvas.valueAt(five.x, five.y));
        mouse(canvas, SWT.MouseDown, five.x, five.y);
        mouse(canvas, SWT.MouseUp, five.x, five.y);
        assertEquals(5, session.time(), 5.0 / (ten.x - five.x));
        mouse(canvas, SWT.MouseDown, five.x, five.y);
        mouse(canvas, SWT.MouseUp, ten.x, ten.y);
        settle();
        assertTrue(canvas.placeOf(10, 0).orElseThrow().x - canvas.placeOf(5, 0).orElseThrow().x > 3 * (ten.x - five.x));
    }

    @Test
    void aChartOnScreenShowsEveryStrokeOfTheReportsDrawing() throws CoreException, CommandException {
        runPair();
        choose(view(HISTORIES), "Building Frame");
        ChartCanvas canvas = find(view(HISTORIES), ChartCanvas.class).get(0);
        ImageData pixels = canvas.picture();
        List<Stroke> strokes = new ChartDrawing(new ChartFrame(canvas.chart(), pixels.width / 2, pixels.height / 2,
                Optional.empty())).strokes();
        assertTrue(strokes.stream().anyMatch(stroke -> stroke.points().size() > 500), "a history is among them");
        RGB paper = new RGB(255, 255, 255);
        assertEquals(paper, pixels.palette.getRGB(pixels.getPixel(1, 1)));
        for (Stroke stroke : strokes.stream().filter(each -> each.kind() == Stroke.Kind.SOLID).toList()) {
            var middle = stroke.points().get(stroke.points().size() / 2 - 1)
                    .toward(stroke.points().get(stroke.points().size() / 2), 0.5).times(2);
            assertNotEquals(paper, pixels.palette.getRGB(pixels.getPixel((int) middle.x(), (int) middle.y())),
                    middle.toString());
        }
    }

    @Test
    void runsAllCasesAndMarksThemStaleWhenTheModelChanges() throws Exception {
        open("m.pound", example("pair.pound") + WIDE);
        command("runAll");
        settle();
        choose(view(SUMMARY), "Wide");
        assertEquals(List.of(), session.run().orElseThrow().result().impacts());
        assertFalse(words(view(SUMMARY)).contains("Stale"));
        type("180 t", "190 t");
        assertTrue(words(view(SUMMARY)).contains("Stale"));
        type("190 t", "180 t");
        assertFalse(words(view(SUMMARY)).contains("Stale"));
    }

    @Test
    void oneCasesFiguresNeverStandUnderAnothersName() throws CoreException, CommandException {
        open("m.pound", example("pair.pound") + WIDE);
        command("runAll");
        settle();
        Composite summary = view(SUMMARY);
        choose(summary, "Pounding");
        String pounding = RunSheets.summary(session.run().orElseThrow(), Units.SI).verdict();
        assertTrue(words(summary).contains(pounding), words(summary));
        // No event is handled in between, so the new sheet cannot have arrived.
        session.chooseCase("Wide");
        assertEquals("Wide", find(summary, Combo.class).get(0).getText());
        assertFalse(words(summary).contains(pounding), words(summary));
        assertEquals(List.of(), find(summary, Table.class));
        settle();
        assertTrue(words(summary).contains(RunSheets.summary(session.run().orElseThrow(), Units.SI).verdict()));
        assertFalse(words(summary).contains("Preparing"), words(summary));
    }

    @Test
    void savedResultsOpenAgain() throws CoreException, CommandException {
        String verdict = RunSheets.summary(runPair(), Units.SI).verdict();
        command("saveResults");
        settle();
        Shown before = session.shown().orElseThrow();
        IDE.openEditor(Ui.page(), project().getFile("m.pound-results/results.json"));
        waitUntil("the results are read", () -> session.shown().orElseThrow() != before);
        assertTrue(words(view(SUMMARY)).contains(verdict));
        assertFalse(session.isStale());
        choose(view(HISTORIES), "Building Block");
        assertTrue(chart(HISTORIES).series().get(0).size() > 1000);
    }

    @Test
    void aModelWithAnErrorIsNotRun() throws CoreException, CommandException {
        open("m.pound", example("pair.pound").replace("180 t", "180"));
        command("run");
        assertTrue(words(view(SUMMARY)).contains("Not run: m.pound:7:14: error: a mass needs a unit"));
    }

    @Test
    void aLongRunIsCancelled() throws CoreException, CommandException {
        open("m.pound", example("pair.pound").replace("contact Concrete }",
                "contact Concrete  duration 100 s  integrator alpha 0 step 0.02 ms }"));
        session.setNotice("");
        Optional<Shown> before = session.shown();
        command("run");
        waitUntil("the run has begun", () -> !session.notice().isEmpty());
        assertEquals("Running m.pound...", session.notice());
        command("stop");
        assertTrue(words(view(SUMMARY)).contains("Cancelled"), session.notice());
        assertSame(before.orElse(null), session.shown().orElse(null));
    }
}
