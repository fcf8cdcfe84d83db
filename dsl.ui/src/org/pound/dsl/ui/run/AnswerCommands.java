package org.pound.dsl.ui.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.pound.dsl.answers.Answers;
import org.pound.dsl.answers.Reports;
import org.pound.dsl.answers.RiskRunner;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.EarthquakeBlock;
import org.pound.dsl.model.EstimateBlock;
import org.pound.dsl.model.ImpactBlock;
import org.pound.dsl.model.RiskBlock;
import org.pound.dsl.model.SeparationBlock;
import org.pound.dsl.model.SpectrumBlock;
import org.pound.dsl.model.StudyBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.views.AnswerView;
import org.pound.dsl.ui.workspace.Projects;
import org.pound.engine.assessment.EstimateValidation;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.Solver;
import org.pound.results.answers.BenchAnswer;
import org.pound.results.answers.Report;
import org.pound.results.answers.ValidationAnswer;
import org.pound.results.files.Disk;
import org.pound.results.files.FileNames;
import org.pound.results.files.Provenance;
import org.pound.results.motion.MotionSheets;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Sheet;
import org.pound.results.study.StudyFolder;

/** Asks the active model for a gap, an estimate, the impact bench, spectra, a study, a risk or the report. */
public final class AnswerCommands extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        int caret = ActiveModel.get().caret();
        Function<ModelFile, CaseBlock> chosenCase = RunCommands.chosenCase();
        switch (event.getCommand().getId().substring(Ui.BUNDLE.length() + 1)) {
            case "gap" -> ModelJob.start("Finding the required gap of", (file, progress) -> show(file,
                    Answers.gap(file, subject(file, caret, SeparationBlock.class), List.of(), progress).answer()));
            case "estimate" -> ModelJob.start("Estimating", (file, progress) -> show(file,
                    Answers.estimate(file, subject(file, caret, EstimateBlock.class), progress)));
            case "impact" -> ModelJob.start("Following the impacts of", (file, progress) -> answer(file,
                    ModelJob.at(file, caret, ImpactBlock.class, any -> true), progress));
            case "curves" -> ModelJob.start("Drawing the damping curves for", (file, progress) -> show(file,
                    BenchAnswer.dampingCurves()));
            case "validate" -> ModelJob.start("Validating the estimate for", (file, progress) -> show(file,
                    ValidationAnswer.of(EstimateValidation.run(new Solver(), EstimateValidation.someSetups(), 1,
                            progress))));
            case "spectra" -> ModelJob.start("Finding the spectra of", AnswerCommands::spectra);
            case "risk" -> ModelJob.start("Finding the risk of", (file, progress) -> answer(file,
                    ModelJob.at(file, caret, RiskBlock.class, any -> true), progress));
            case "study" -> ModelJob.start("Studying", (file, progress) -> answer(file,
                    ModelJob.at(file, caret, StudyBlock.class, any -> true), progress));
            default -> ModelJob.start("Writing the report on", (file, progress) -> report(file, chosenCase, progress));
        }
        return null;
    }

    /** Answers a separation, an estimate, an impact, a study or a risk. */
    static Runnable answer(ModelFile file, Declaration question, Progress progress) throws IOException {
        return question instanceof StudyBlock study ? study(file, study, false, progress)
                : question instanceof RiskBlock risk ? risk(file, risk, progress)
                : show(file, Answers.answer(file, question, progress));
    }

    private static Runnable risk(ModelFile file, RiskBlock block, Progress progress) throws IOException {
        RiskRunner runner = new RiskRunner(file, block);
        Answer answer = runner.answer(progress);
        Path folder = SavedResults.folderOf(file.path());
        Path page = runner.save(answer, folder);
        Projects.reveal(folder);
        Provenance sources = file.provenance();
        return () -> AnswerView.show(answer.sheet(), file.path(), sources, Optional.of(page));
    }

    /** The block of a kind or the case that the cursor is in, or else the first that the command line would answer. */
    private static Declaration subject(ModelFile file, int caret, Class<? extends Declaration> kind) {
        return ModelJob.at(file, caret).filter(block -> kind.isInstance(block) || block instanceof CaseBlock)
                .or(() -> Answers.subjects(file, kind).stream().findFirst())
                .orElseThrow(() -> new IllegalArgumentException("the model has no case with an earthquake; add one"));
    }

    private static Runnable spectra(ModelFile file, Progress progress) {
        List<Declaration> blocks = Declarations.visibleFrom(file.model()).stream()
                .filter(block -> block instanceof SpectrumBlock || block instanceof EarthquakeBlock).toList();
        if (blocks.isEmpty()) {
            throw new IllegalArgumentException("the model has no earthquake and no spectrum; add one");
        }
        return show(file, Answers.spectra(file, blocks, List.of(), MotionSheets.USUAL_PERIODS));
    }

    private static Runnable study(ModelFile file, StudyBlock block, boolean restart, Progress progress)
            throws IOException {
        Path folder = SavedResults.folderOf(file.path());
        try {
            StudyFolder study = Answers.study(file, block, folder);
            Sheet sheet = study.run(Runtime.getRuntime().availableProcessors(), restart,
                    (done, total) -> progress.proceed((double) done / total)).sheet()
                    .with(List.of(new Block.Paragraph("Every run is a row of " + study.table())));
            Projects.reveal(folder);
            Provenance sources = file.provenance();
            return () -> AnswerView.show(sheet, file.path(), sources, Optional.of(study.page()));
        } catch (IOException failure) {
            if (restart || !failure.getMessage().contains("--restart")) {
                throw failure;
            }
            String name = block.getName();
            return () -> {
                if (MessageDialog.openQuestion(Ui.page().getWorkbenchWindow().getShell(), "Study", "The model has "
                        + "changed since study " + name + " was stopped. Drop its unfinished work and start again?")) {
                    ModelJob.start("Studying", (now, again) -> study(now, ModelJob.at(now, -1, StudyBlock.class,
                            each -> each.getName().equals(name)), true, again));
                }
            };
        }
    }

    /** A model that has separations needs no case. */
    private static Runnable report(ModelFile file, Function<ModelFile, CaseBlock> chosenCase, Progress progress)
            throws IOException {
        List<CaseBlock> cases = Declarations.of(file.model(), CaseBlock.class);
        List<CaseBlock> chosen = cases.isEmpty() && Reports.needsNoCase(file) ? List.of()
                : List.of(chosenCase.apply(file));
        Report report = Reports.of(file, chosen, progress);
        Path folder = SavedResults.folderOf(file.path());
        Path page = folder.resolve(chosen.isEmpty() ? "report.html" : "report-" + FileNames.distinct(cases.stream()
                .map(CaseBlock::getName).toList()).get(cases.indexOf(chosen.get(0))) + ".html");
        Disk.createFolder(folder);
        report.write(page);
        Projects.reveal(folder);
        Provenance sources = file.provenance();
        Sheet done = report.headline().with(List.of(new Block.Paragraph("Wrote " + page
                + ", which any browser shows and prints.")));
        return () -> AnswerView.show(done, file.path(), sources, Optional.of(page));
    }

    private static Runnable show(ModelFile file, Answer answer) {
        Provenance sources = file.provenance();
        return () -> AnswerView.show(answer.sheet().in(file.units()), file.path(), sources, Optional.empty());
    }
}
