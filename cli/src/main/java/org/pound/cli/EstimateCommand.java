package org.pound.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pound.dsl.answers.Answers;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.EstimateBlock;
import org.pound.engine.assessment.EstimateValidation;
import org.pound.engine.solver.Solver;
import org.pound.results.answers.ValidationAnswer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "estimate", description = "Estimates, by Tran and Kasai's method, the peak displacements and the force "
        + "of one storey between rigid walls. It answers the model's estimates or, with none, its cases.", footer = {"",
    "Example: pound estimate examples/estimate.pound"})
final class EstimateCommand extends AnswerCommand {
    @Parameters(paramLabel = "MODEL", arity = "0..1", description = "A .pound file.")
    private Optional<Path> model = Optional.empty();

    @Option(names = "--estimate", paramLabel = "NAME", description = "Answer this estimate. May be repeated.")
    private List<String> estimates = new ArrayList<>();

    @Option(names = "--case", paramLabel = "NAME", description = "Estimate this case. May be repeated.")
    private List<String> cases = new ArrayList<>();

    @Option(names = "--validate", description = "Instead of a model, repeat the paper's validation against 11,520 "
            + "time histories.")
    private boolean validate;

    @Option(names = "--quick", description = "With --validate, take one motion and three of the periods: 720 time "
            + "histories.")
    private boolean quick;

    @Override
    public Integer call() {
        if (validate == model.isPresent()) {
            throw wrongCall("give either a MODEL or --validate");
        }
        if (quick && !validate) {
            throw wrongCall("--quick goes with --validate");
        }
        if (validate) {
            List<EstimateValidation.Setup> setups = quick ? EstimateValidation.someSetups()
                    : EstimateValidation.setups();
            EstimateValidation validation;
            try (ProgressBar bar = new ProgressBar(err(), "Validation", "systems")) {
                validation = EstimateValidation.run(new Solver(), setups, quick ? 1 : EstimateValidation.MOTIONS,
                        share -> bar.proceed((int) Math.round(share * setups.size()), setups.size()));
                bar.proceed(setups.size(), setups.size());
            }
            give("validation", ValidationAnswer.of(validation));
            return Pound.DONE;
        }
        ModelFile file = load(model.get());
        give("estimate", file, "estimates", answeringEach(file, answering(file, () -> subjects(file,
                EstimateBlock.class, estimates, cases)), (block, progress) -> Answers.estimate(file, block, progress)));
        return Pound.DONE;
    }
}
