package org.pound.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pound.dsl.answers.Answers;
import org.pound.dsl.model.SeparationBlock;
import org.pound.dsl.source.ModelFile;
import org.pound.dsl.source.Spelling;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.solver.Progress;
import org.pound.results.answers.GapAnswer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "gap", description = "Finds the gap that each joint needs at each level, beside the combination rules "
        + "and the codes. It answers the model's separations or, with none, its cases.", footer = {"",
    "Example: pound gap examples/required-gap.pound --gate"})
final class GapCommand extends AnswerCommand {
    @Parameters(paramLabel = "MODEL", description = "A .pound file.")
    private Path model;

    @Option(names = "--separation", paramLabel = "NAME", description = "Answer this separation. May be repeated.")
    private List<String> separations = new ArrayList<>();

    @Option(names = "--case", paramLabel = "NAME", description = "Answer for this case's earthquake. May be repeated.")
    private List<String> cases = new ArrayList<>();

    @Option(names = "--rule", paramLabel = "RULE", split = ",", completionCandidates = Rules.class,
            description = "The rules that decide the verdict, instead of the model's or the closure: "
                    + "${COMPLETION-CANDIDATES}.")
    private List<String> rules = new ArrayList<>();

    @Option(names = "--gate", description = "Exit with status 1 on a shortfall.")
    private boolean gate;

    @Override
    public Integer call() {
        List<SeparationRule> binding = rules.stream().map(rule -> SeparationRule.named(rule).orElseThrow(
                () -> wrongCall("there is no rule " + rule + "; " + Spelling.advice(rule, new Rules())))).toList();
        ModelFile file = load(model);
        List<GapAnswer> answers = answering(file, () -> subjects(file, SeparationBlock.class, separations, cases)
                .stream()
                .map(block -> Answers.gap(file, block, binding, Progress.NONE)).toList());
        List<GapAnswer> failing = answers.stream().filter(answer -> !answer.passes()).toList();
        give("gap", file, "separations", answers.stream().map(GapAnswer::answer).toList(), "passes", failing.isEmpty());
        if (gate && !failing.isEmpty()) {
            out().flush();
            throw new BadInput(failing.stream().map(answer -> model + ": error: " + answer.name() + ": "
                    + answer.verdict()).toList());
        }
        return Pound.DONE;
    }

    /** The rules' names, for the help. */
    static final class Rules extends ArrayList<String> {
        private static final long serialVersionUID = 1L;

        Rules() {
            super(Stream.of(SeparationRule.values()).map(SeparationRule::keyword).toList());
        }
    }
}
