package org.pound.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pound.dsl.answers.RiskRunner;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.RiskBlock;
import org.pound.results.files.Json;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Sheet;
import org.pound.results.study.Shard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "risk", description = "Finds how likely pounding and its harm are in so many years, and the gap that "
        + "meets a target. With --out, work that was stopped goes on from where it was.", footer = {"",
    "Example: pound risk examples/risk.pound --out results"})
final class RiskCommand extends AnswerCommand {
    @Parameters(paramLabel = "MODEL", description = "A .pound file.")
    private Path model;

    @Option(names = "--risk", paramLabel = "NAME", description = "Answer this risk, not all. May be repeated.")
    private List<String> risks = new ArrayList<>();

    @Mixin
    private TrialOptions options = new TrialOptions();

    @Override
    public Integer call() {
        Optional<Shard> part = options.shard(this);
        if ((part.isPresent() || options.merge()) && folder().isEmpty()) {
            throw wrongCall("--shard and --merge need the folder of the shards; add --out DIR");
        }
        ModelFile file = load(model);
        List<Answer> answers = new ArrayList<>();
        for (RiskBlock block : choose(file, RiskBlock.class, risks)) {
            try (ProgressBar bar = new ProgressBar(err(), block.getName(), "trials")) {
                answers.add(answering(file, () -> onDisk(() -> answer(new RiskRunner(file, block), block, part, bar))));
            }
        }
        if (part.isPresent()) {
            out().print(printsJson() ? Json.print(Json.document(new Keys(answers.stream().map(Answer::json).toList())))
                    : answers.stream().map(answer -> answer.sheet().verdict() + "\n").collect(Collectors.joining()));
        } else {
            give("risk", file, "risks", answers);
        }
        return Pound.DONE;
    }

    private record Keys(List<JsonObject> risks) {
    }

    private record ShardKeys(String risk, String shard) {
    }

    private Answer answer(RiskRunner runner, RiskBlock block, Optional<Shard> part, ProgressBar bar)
            throws IOException {
        if (part.isPresent()) {
            Path written = runner.with(trials -> trials.run(folder().orElseThrow(), part.get(), options.threads(),
                    options.restart(), bar));
            return new Answer(new Sheet("Risk: " + block.getName(), Sheet.Tone.NEUTRAL, "Wrote " + written, List.of()),
                    Json.of(new ShardKeys(block.getName(), written.toString())));
        }
        return runner.from(runner.with(trials -> folder().isEmpty() ? trials.run(options.threads(), bar)
                : options.merge() ? trials.merge(folder().get())
                : trials.run(folder().get(), options.threads(), options.restart(), bar)));
    }
}
