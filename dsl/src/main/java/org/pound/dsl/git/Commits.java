package org.pound.dsl.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.Generator;
import org.pound.dsl.source.Source;
import org.pound.results.files.CommitStamp;
import org.pound.results.files.Provenance;

/** Ties a result to the commit that is checked out. */
public final class Commits {
    private Commits() {
    }

    /** What reproduces a checked model's results. It names no commit where there is none, or none can be read. */
    public static Provenance provenance(ModelFile file) {
        Provenance plain = file.provenance();
        if (GitFolder.rootOf(file.path()).isEmpty()) {
            return plain;
        }
        try (GitFolder folder = GitFolder.around(file.path())) {
            Optional<Revision> head = folder.head();
            return head.isEmpty() ? plain : plain.at(Optional.of(new CommitStamp(head.get().parsed().name(),
                    differing(file, head.get()))));
        } catch (IOException | IllegalArgumentException unreadable) {
            return plain;
        }
    }

    /** Goes by what was read, so that unsaved text counts, and a file that changed during the run does not. */
    static List<String> differing(ModelFile file, Revision head) throws IOException {
        Path model = GitFolder.located(file.path());
        List<String> differing = new ArrayList<>();
        if (!head.holds(model, file.sha256())) {
            differing.add(model.getFileName().toString());
        }
        for (Generator.InputFile input : file.generator().inputFiles()) {
            if (!head.holds(Path.of(input.written()).isAbsolute() ? GitFolder.located(input.path())
                    : model.resolveSibling(input.written()), input.sha256())) {
                differing.add(input.written());
            }
        }
        // A record that has gone from a suite's folder changes the result, though no file that was read has changed.
        for (Source each : Stream.concat(Stream.of(file), file.imports().files().stream()).toList()) {
            for (String pattern : NamedFiles.patterns(each)) {
                for (Path record : NamedFiles.matching(GitFolder.located(each.path()), pattern, head::names)) {
                    if (head.has(record) && !Files.exists(record)) {
                        differing.add(model.getParent().relativize(record.normalize()).toString().replace('\\', '/'));
                    }
                }
            }
        }
        return differing.stream().distinct().toList();
    }
}
