package org.pound.dsl.answers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.Guesses;
import org.pound.dsl.model.BuildingBlock;
import org.pound.dsl.model.RiskBlock;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.scoping.Declarations;
import org.pound.engine.risk.Risk;
import org.pound.engine.solver.Progress;
import org.pound.results.answers.RiskAnswer;
import org.pound.results.files.AnswerFolder;
import org.pound.results.files.FileNames;
import org.pound.results.plan.PlanSvg;
import org.pound.results.sheet.Answer;
import org.pound.results.study.RiskTrials;

/** Runs a risk of a model that has no errors. The command line, the workbench and the report all go through here. */
public final class RiskRunner {
    private final ModelFile file;
    private final RiskBlock block;
    private final Map<String, Risk> risks;
    private final String stem;
    private final RiskTrials trials;

    public RiskRunner(ModelFile file, RiskBlock block) {
        this.file = file;
        this.block = block;
        risks = file.generator().risks(block);
        List<RiskBlock> all = Declarations.of(file.model(), RiskBlock.class);
        stem = "risk-" + FileNames.distinct(all.stream().map(RiskBlock::getName).toList()).get(all.indexOf(block));
        trials = new RiskTrials(block.getName(), stem, List.copyOf(risks.values()), file.provenance());
    }

    /** Work on the trials that may use a folder. */
    @FunctionalInterface
    public interface Work<T> {
        T on(RiskTrials trials) throws IOException;
    }

    /** Does some work, and lays a failed run at the block's door. */
    public <T> T with(Work<T> work) throws IOException {
        try {
            return Answers.guarded(block, () -> {
                try {
                    return work.on(trials);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    /** The answer, found in memory on all cores. */
    public Answer answer(Progress progress) {
        return from(Answers.guarded(block, () -> trials.run(Runtime.getRuntime().availableProcessors(),
                (done, total) -> progress.proceed((double) done / total))));
    }

    /** Writes an answer's files to a folder, and gives its page. */
    public Path save(Answer answer, Path folder) throws IOException {
        AnswerFolder.write(folder, stem, answer);
        return folder.resolve(stem + ".html");
    }

    /** The answer from the results of its trials. */
    public Answer from(List<List<double[]>> results) {
        List<String> warnings = new ArrayList<>(CaseRunner.warnings(file, block));
        Set<String> guesses = Guesses.buildings(file.model()).stream().filter(building -> block.getUncertainties()
                .stream().noneMatch(line -> line.getBuilding() == building && line.getKind().equals("period")))
                .map(BuildingBlock::getName).collect(Collectors.toSet());
        RiskAnswer answer = Answers.guarded(block,
                () -> new RiskAnswer(risks, results, guesses, warnings, file.units()));
        SitePlan plan = SitePlan.of(file);
        return answer.answer(PlanSvg.of(plan, Reports.fullestLevel(plan), answer.pose()));
    }
}
