package org.pound.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pound.dsl.answers.Answers;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.SeparationBlock;
import org.pound.dsl.source.Spelling;
import org.pound.engine.assessment.Outcome;
import org.pound.engine.assessment.SeparationRule;
import org.pound.results.answers.GapAnswer;
import org.pound.results.files.Json;
import org.pound.results.sheet.Answer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "gap", description = "Checks whether each joint and setback is wide enough: pass, short or not "
        + "checked. It answers the model's separations or, with none, its cases.", footer = {"",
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

    @Option(names = "--gate", description = "Exit with status 1 unless everything passes.")
    private boolean gate;

    @Option(names = "--all-rules", description = "Show every code's rule, as the JSON always does.")
    private boolean allRules;

    private record Overall(boolean passes, Outcome outcome) {
    }

    @Override
    public Integer call() {
        List<SeparationRule> binding = rules.stream().map(rule -> SeparationRule.named(rule).orElseThrow(
                () -> wrongCall("there is no rule " + rule + "; " + Spelling.advice(rule, new Rules())))).toList();
        ModelFile file = load(model);
        List<GapAnswer> answers = answeringEach(file, subjects(file, SeparationBlock.class, separations, cases),
                (block, progress) -> Answers.gap(file, block, binding, allRules || givesJson(), progress));
        List<GapAnswer> failing = answers.stream().filter(answer -> !answer.passes()).toList();
        Outcome outcome = answers.stream().map(GapAnswer::outcome).reduce(Outcome.PASS, Outcome::and);
        give("gap", file, "separations", answers.stream()
                .map(answer -> new Answer(answer.sheet(allRules), answer.json())).toList(),
                Json.of(new Overall(failing.isEmpty(), outcome)));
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
