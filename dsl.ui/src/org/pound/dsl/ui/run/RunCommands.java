package org.pound.dsl.ui.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IViewPart;
import org.pound.dsl.answers.CaseRunner;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.git.Commits;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.Question;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.session.Shown;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.views.ImpactsView;
import org.pound.dsl.ui.views.SummaryView;
import org.pound.results.run.CaseResult;

/** Runs the case or other question under the cursor, or all cases, and stops what is running. */
public final class RunCommands extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String command = event.getCommand().getId();
        if (command.endsWith(".stop")) {
            Job.getJobManager().cancel(ModelJob.RUNS);
            return null;
        }
        boolean all = command.endsWith(".runAll");
        int caret = ActiveModel.get().caret();
        Function<ModelFile, CaseBlock> chosen = chosenCase();
        ModelJob.start("Running", (file, progress) -> {
            Optional<Declaration> question = ModelJob.at(file, caret)
                    .filter(block -> !all && block instanceof Question && !(block instanceof CaseBlock));
            if (question.isPresent()) {
                return AnswerCommands.answer(file, question.get(), progress);
            }
            CaseBlock one = chosen.apply(file);
            List<CaseBlock> cases = all ? Declarations.of(file.model(), CaseBlock.class) : List.of(one);
            Shown shown = new Shown(CaseRunner.run(file, cases, true, progress).from(Commits.provenance(file)),
                    Optional.of(file.path()),
                    cases.stream().collect(Collectors.toMap(CaseBlock::getName, file.generator()::analysis)));
            return () -> show(shown);
        });
        return null;
    }

    /** Notes the cursor now, and later finds the case there, or else the one that was shown, or else the first. */
    static Function<ModelFile, CaseBlock> chosenCase() {
        int caret = ActiveModel.get().caret();
        String last = ResultSession.get().run().map(CaseResult::name).orElse("");
        return file -> ModelJob.at(file, caret, CaseBlock.class, block -> block.getName().equals(last));
    }

    static void show(Shown shown) {
        ResultSession.get().show(shown);
        IViewPart impacts = Ui.page().findView(ImpactsView.ID);
        if (impacts == null || !Ui.page().isPartVisible(impacts)) {
            Ui.reveal(SummaryView.ID);
        }
    }
}
