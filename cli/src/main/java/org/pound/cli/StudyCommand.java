package org.pound.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pound.dsl.answers.Answers;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.StudyBlock;
import org.pound.results.draw.SheetText;
import org.pound.results.files.Json;
import org.pound.results.sheet.Answer;
import org.pound.results.study.Shard;
import org.pound.results.study.StudyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "study", description = "Runs a model's studies on all cores, and writes a row a run with statistics "
        + "and "
        + "plots. A study that was stopped goes on from where it was.", footer = {"",
    "Example: pound study examples/studies.pound --study Gaps --out results"})
final class StudyCommand extends ResultCommand {
    @Parameters(paramLabel = "MODEL", description = "A .pound file.")
    private Path model;

    @Option(names = "--study", paramLabel = "NAME", description = "Run this study, not all. May be repeated.")
    private List<String> studies = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Write DIR/NAME.csv and the rest here, instead of to "
            + "MODEL-results in the current folder.")
    private Optional<Path> folder = Optional.empty();

    @Mixin
    private TrialOptions options = new TrialOptions();

    @Option(names = "--json", description = "Print one JSON object, in SI.")
    private boolean json;

    private record Keys(List<JsonObject> studies) {
    }

    private record ShardKeys(String study, String shard) {
    }

    @Override
    public Integer call() {
        Optional<Shard> part = options.shard(this);
        ModelFile file = load(model);
        Path place = folder.orElse(Path.of(model.getFileName() + "-results"));
        List<JsonObject> results = new ArrayList<>();
        List<String> hopeless = new ArrayList<>();
        for (StudyBlock block : choose(file, StudyBlock.class, studies)) {
            StudyFolder study = Answers.study(file, block, place);
            String gap = results.isEmpty() ? "" : "\n\n";
            if (part.isPresent()) {
                Path written = withBar(block,
                        bar -> study.run(part.get(), options.threads(), options.restart(), bar));
                results.add(Json.of(new ShardKeys(block.getName(), written.toString())));
                out().print(json ? "" : "Wrote " + written + "\n");
            } else {
                Answer answer = withBar(block, bar -> options.merge() ? study.merge()
                        : study.run(options.threads(), options.restart(), bar));
                results.add(answer.json());
                out().print(json ? "" : gap + SheetText.of(answer.sheet()) + "\nWrote " + study.table()
                        + ", with its plots in "
                        + study.page() + "\n");
                if (answer.json().get("failed").equals(answer.json().get("runs"))) {
                    hopeless.add(model + ": error: every run of study " + block.getName() + " failed");
                }
            }
            out().flush();
        }
        out().print(json ? Json.print(Json.document(new Keys(results))) : "");
        if (!hopeless.isEmpty()) {
            throw new BadInput(hopeless);
        }
        return Pound.DONE;
    }

    /** Work on a study's files that reports its progress. */
    @FunctionalInterface
    private interface Work<T> {
        T run(ProgressBar bar) throws IOException;
    }

    private <T> T withBar(StudyBlock block, Work<T> work) {
        try (ProgressBar bar = new ProgressBar(err(), block.getName(), "runs")) {
            return onDisk(() -> work.run(bar));
        }
    }
}
