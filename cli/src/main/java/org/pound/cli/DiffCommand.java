package org.pound.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.pound.dsl.answers.Comparisons;
import org.pound.dsl.file.ModelFile;
import org.pound.results.run.ModelResults;
import org.pound.results.run.ResultDiff;
import org.pound.results.run.ResultFolder;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Sheet;
import org.pound.results.versions.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Says what a change did to the gap, the forces and the verdict, by running a "
        + "model as it is and as a Git commit has it. Or compares two result folders of 'pound run --out'.",
        footer = {"", "Examples: pound diff site.pound --against HEAD --out change",
            "          pound diff before after --tolerance 1 --gate"})
final class DiffCommand extends AnswerCommand {
    @Parameters(index = "0", paramLabel = "MODEL or FIRST", description = "A .pound file, with --against. Or a result "
            + "folder, or its results.json.")
    private Path first;

    @Parameters(index = "1", arity = "0..1", paramLabel = "SECOND", description = "Another result folder.")
    private Optional<Path> second = Optional.empty();

    @Option(names = "--against", paramLabel = "REVISION", description = "A branch, a tag, a commit's id, HEAD for the "
            + "last commit, or HEAD~1 for the one before.")
    private Optional<String> revision = Optional.empty();

    @Option(names = "--tolerance", paramLabel = "PERCENT", description = "Changes up to this count as none. 0.1 "
            + "unless stated.")
    private double tolerance = 100 * Comparison.USUAL_TOLERANCE;

    @Option(names = "--gate", description = "Exit with status 1 if they differ.")
    private boolean gate;

    @Override
    public Integer call() {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw wrongCall("--tolerance must be zero or more");
        }
        if (second.isPresent() == revision.isPresent()) {
            throw wrongCall("give one model and --against REVISION, or two result folders");
        }
        boolean same = revision.isPresent() ? versions(revision.get()) : folders(second.get());
        if (gate && !same) {
            out().flush();
            throw new BadInput("pound", "the results differ");
        }
        return Pound.DONE;
    }

    private boolean versions(String against) {
        ModelFile file = load(first);
        Comparison comparison = answering(file, progress -> {
            try {
                return Comparisons.of(file, against, tolerance / 100, progress);
            } catch (IOException failure) {
                throw new BadInput(first, failure.getMessage());
            }
        });
        give("diff", comparison.answer());
        return comparison.same();
    }

    private boolean folders(Path other) {
        ModelResults before = onDisk(() -> ResultFolder.readFigures(first));
        ModelResults after = onDisk(() -> ResultFolder.readFigures(other));
        Answer answer = ResultDiff.of(before, after, tolerance / 100, units(after.units()));
        give("diff", answer);
        return answer.sheet().tone() != Sheet.Tone.BAD;
    }
}
