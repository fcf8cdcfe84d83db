package org.pound.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pound.dsl.answers.CaseRunner;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.git.Commits;
import org.pound.dsl.model.CaseBlock;
import org.pound.results.files.Json;
import org.pound.results.run.ModelResults;
import org.pound.results.run.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a model's cases: do the buildings collide, where, how hard, and what gap "
        + "is needed.", footer = {"", "Example: pound run examples/pair.pound --case Pounding --out results"})
final class RunCommand extends ResultCommand {
    @Parameters(paramLabel = "MODEL", description = "A .pound file.")
    private Path model;

    @Option(names = "--case", paramLabel = "NAME", description = "Run this case, not all. May be repeated.")
    private List<String> cases = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Write the JSON, the CSV histories and a page of "
            + "plots to this folder.")
    private Optional<Path> folder = Optional.empty();

    @Option(names = "--json", description = "Print one JSON object, in SI, instead of the summary.")
    private boolean json;

    @Override
    public Integer call() {
        ModelFile file = load(model);
        ModelResults run = answering(file,
                progress -> CaseRunner.run(file, choose(file, CaseBlock.class, cases), folder.isPresent(), progress));
        // The summary names no commit, so it need not wait for the repository.
        ModelResults results = json || folder.isPresent() ? run.from(Commits.provenance(file)) : run;
        folder.ifPresent(place -> onDisk(() -> {
            ResultFolder.write(place, results);
            return place;
        }));
        out().print(json ? Json.print(results.json()) : results.summary());
        return Pound.DONE;
    }
}
