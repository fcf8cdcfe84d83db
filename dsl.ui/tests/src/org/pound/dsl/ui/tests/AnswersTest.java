package org.pound.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.pound.dsl.answers.Answers;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.EstimateBlock;
import org.pound.dsl.model.ImpactBlock;
import org.pound.dsl.model.RiskBlock;
import org.pound.dsl.model.SeparationBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.widgets.ChartCanvas;
import org.pound.engine.solver.Progress;

class AnswersTest extends WorkbenchTestBase {
    private static final String ANSWER = "org.pound.dsl.ui.answer";
    private static final String STUDY = "study Gaps of Pounding { vary gap between Frame and Block over 20 mm, 200 mm "
            + "}\n";

    private static String verdict(Class<? extends Declaration> kind) {
        ModelFile file = ModelText.of(document()).parse();
        return Answers.answer(file, Declarations.of(file.model(), kind).get(0), Progress.NONE).sheet().verdict();
    }

    private static String ask(String command) throws CommandException {
        command(command);
        settle();
        assertEquals("", ResultSession.get().notice());
        return words(view(ANSWER));
    }

    @Test
    void showsTheRequiredGapUntilTheModelChanges() throws Exception {
        open("m.pound", example("pair.pound") + "separation Joint of Pounding { }\n");
        assertTrue(ask("gap").contains(verdict(SeparationBlock.class)));
        type("180 t", "190 t");
        assertTrue(words(view(ANSWER)).contains("Stale"));
    }

    @Test
    void anAnswerComesToTheFrontOfTheViewThatHasTheFocus() throws Exception {
        open("m.pound", example("pair.pound"));
        Ui.page().showView("org.pound.dsl.ui.envelopes");
        command("gap");
        settle();
        assertTrue(Ui.page().isPartVisible(Ui.page().findView(ANSWER)));
    }

    @Test
    void showsTheEstimateTheBenchAndSpectra() throws Exception {
        open("e.pound", example("estimate.pound"));
        assertTrue(ask("estimate").contains(verdict(EstimateBlock.class)));
        open("b.pound", example("impact-bench.pound"));
        assertTrue(ask("impact").contains(verdict(ImpactBlock.class)));
        assertFalse(find(view(ANSWER), ChartCanvas.class).isEmpty());
        assertTrue(ask("curves").contains("Damping ratio as published"));
        open("m.pound", example("pair.pound"));
        ask("spectra");
        assertEquals("Period", find(view(ANSWER), ChartCanvas.class).get(0).chart().x().name());
    }

    @Test
    void runsTheStudyUnderTheCursorAndWritesTheReport() throws Exception {
        open("m.pound", example("pair.pound") + STUDY).selectAndReveal(document().get().indexOf("vary"), 0);
        ask("run");
        assertFalse(find(view(ANSWER), ChartCanvas.class).isEmpty());
        assertEquals(3, project().getFile("m.pound-results/Gaps.csv").readString().lines().count());
        assertTrue(ask("report").contains("report-Pounding.html"));
        assertTrue(project().getFile("m.pound-results/report-Pounding.html").readString().contains("<svg"));
    }

    @Test
    void showsARiskAndWritesItsPage() throws Exception {
        open("m.pound", example("pair.pound") + """
                earthquake Short { synthetic  seed 1  pga 0.3 g  duration 5 s }
                suite Three { seeds 1 to 3 of Short }
                hazard Map { pga  at 0.1 g every 100 years  at 1 g every 10000 years }
                risk Fifty { records Three  hazard Map  years 50 }
                """);
        assertTrue(ask("risk").contains(verdict(RiskBlock.class)));
        assertEquals(3, find(view(ANSWER), ChartCanvas.class).size());
        assertTrue(project().getFile("m.pound-results/risk-Fifty.html").readString().contains("<svg"));
    }

    @Test
    void opensARecordAgainstTheDesignSpectrum() throws Exception {
        write("r.txt", IntStream.range(0, 400).mapToObj(i -> 0.2 * Math.sin(i / 5.0) + "\n")
                .collect(Collectors.joining()).getBytes());
        open("m.pound", "earthquake E { file \"r.txt\"  unit g  step 0.01 s }\n"
                + "spectrum Design { en1998  type 1  ground B  ag 0.2 g }\n").selectAndReveal(22, 0);
        command("openDeclaration");
        settle();
        Composite viewer = Ui.page().getActiveEditor().getSite().getService(Composite.class);
        assertEquals(List.of(), find(viewer, ChartCanvas.class));
        choose(viewer, "g");
        find(viewer, Text.class).get(0).setText("0.01");
        settle();
        assertEquals(List.of("r.txt", "Design"), find(viewer, ChartCanvas.class).get(1).chart().series().stream()
                .map(series -> series.name().split("[, ]")[0]).toList());
    }
}
