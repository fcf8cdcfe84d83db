package org.pound.dsl.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.Generator;
import org.pound.dsl.source.Limits;
import org.pound.dsl.source.Problem;

/**
 * A model as a commit has it, with that commit's imports and records, in a temporary folder until it is closed. A file
 * that the commit lacks is taken as it is today, and {@link #borrowed} says so.
 */
public final class EarlierModel implements AutoCloseable {
    private final Revision revision;
    private final Path copies;
    private final Path path;
    private final Set<Path> models = new HashSet<>();
    private final Set<Path> fromCommit = new HashSet<>();
    private ModelFile file;

    private EarlierModel(Revision revision, Path path) throws IOException {
        this.revision = revision;
        this.path = path;
        copies = Files.createTempDirectory("pound-revision").toRealPath();
    }

    /** The model has been checked, and has no error. */
    public static EarlierModel of(GitFolder folder, Path model, String written) throws IOException {
        Revision revision = folder.revision(written);
        EarlierModel earlier = new EarlierModel(revision, new History(folder).pathIn(revision, model).orElseThrow(
                () -> new IOException("commit " + revision.commit().shortId() + " does not hold "
                        + folder.name(GitFolder.located(model)) + ", under this name or an earlier one")));
        try {
            earlier.copyModel(earlier.path);
            earlier.file = ModelFile.read(earlier.copyOf(earlier.path));
            Optional<Problem> error = earlier.file.problems().stream().filter(Problem::isError).findFirst();
            if (error.isPresent()) {
                throw earlier.refusal(error.get());
            }
            return earlier;
        } catch (IOException | RuntimeException failure) {
            earlier.close();
            throw failure;
        }
    }

    public ModelFile file() {
        return file;
    }

    public Commit commit() {
        return revision.commit();
    }

    /** Where the commit has the model. */
    public Path path() {
        return path;
    }

    /** The files of today's checked model that are not as the commit has them. */
    public List<String> differing(ModelFile today) throws IOException {
        return Commits.differing(today, revision);
    }

    /** The inputs that did not come from the commit. */
    public List<String> borrowed() {
        return file.generator().inputFiles().stream().filter(input -> !fromCommit.contains(input.path()))
                .map(Generator.InputFile::written).toList();
    }

    /** Says that a problem lies in the earlier version, and not in today's. */
    public IOException refusal(Problem problem) {
        return new IOException("the model cannot be run as it was in commit " + commit().shortId() + ": "
                + path.getFileName() + ":" + problem.line() + ":" + problem.column() + ": "
                + problem.message().replace(copyOf(path.getRoot()) + path.getFileSystem().getSeparator(),
                        path.getRoot().toString()));
    }

    /** The whole path is kept, so that one which leads out of the repository still has a place. */
    private Path copyOf(Path original) {
        Path plain = original.normalize();
        return copies.resolve(plain.getRoot().relativize(plain).toString());
    }

    private void copyModel(Path model) throws IOException {
        if (models.size() > Limits.IMPORTS || !models.add(model.normalize()) || !copy(model)) {
            return;
        }
        ModelFile parsed = ModelFile.read(copyOf(model));
        for (String written : relative(NamedFiles.imports(parsed))) {
            copyModel(model.resolveSibling(written));
        }
        for (String written : relative(NamedFiles.data(parsed))) {
            copy(model.resolveSibling(written));
        }
        for (String pattern : relative(NamedFiles.patterns(parsed))) {
            List<Path> records = new ArrayList<>();
            for (Path record : NamedFiles.matching(model, pattern, revision::names)) {
                if (revision.has(record)) {
                    records.add(record);
                }
            }
            for (Path record : records.isEmpty() ? NamedFiles.matching(model, pattern, NamedFiles::onDisk) : records) {
                copy(record);
            }
        }
    }

    /** An absolute path leads to today's file whatever is copied. */
    private static List<String> relative(List<String> written) {
        return written.stream().filter(each -> Path.of(each.replaceAll("[*?]", "x")).getRoot() == null).toList();
    }

    private boolean copy(Path original) throws IOException {
        Optional<byte[]> bytes = revision.bytes(original);
        if (bytes.isEmpty() && !Files.isRegularFile(original)) {
            return false;
        }
        // Every folder on the way must exist, even one that the path leaves again by "..".
        for (Path folder = original.getParent(); folder != null; folder = folder.getParent()) {
            Files.createDirectories(copyOf(folder));
        }
        Path copy = copyOf(original);
        if (bytes.isPresent()) {
            Files.write(copy, bytes.get());
            fromCommit.add(copy);
        } else if (!Files.exists(copy)) {
            Files.copy(original, copy);
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> all = Files.walk(copies)) {
            for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                each.toFile().setWritable(true);
                Files.delete(each);
            }
        }
    }
}
