package org.pound.dsl.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.model.Question;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Source;
import org.pound.dsl.source.SourceFiles;
import org.pound.dsl.syntax.Tokens;
import org.pound.engine.motion.text.DecodedText;

/** The renaming of one declaration, in its own file and in every model that imports it, directly or through others. */
public final class Rename {
    /** The edits of one file, placed in the text that it had. */
    public record Change(Path path, String text, List<Edit> edits) {
    }

    /** A file that sees the declaration, with the declaration as that file's own reading of it. */
    private record Reader(ModelFile file, Declaration declaration) {
    }

    private final Declaration declaration;
    private final Path home;
    private final List<Reader> readers = new ArrayList<>();
    private final List<ModelFile> broken = new ArrayList<>();

    /**
     * Seeks the models that see a declaration: among the given ones, the open ones, and those in the folders of the
     * file, of the declaration, and of the files between them.
     *
     * @param file where the user asked, parsed with the same open texts
     * @param open the texts in editors, which count instead of their files
     */
    public Rename(ModelFile file, Declaration declaration, Collection<Path> models, Map<Path, String> open) {
        this.declaration = declaration;
        home = SourceFiles.identity(Source.of(declaration).path());
        consider(file);
        if (declaration instanceof Question) {
            return;
        }
        List<Path> near = Stream.concat(Stream.of(file), file.imports().files().stream()).map(Source::path).toList();
        Map<Path, Path> others = new LinkedHashMap<>();
        Stream.of(open.keySet().stream().sorted(), near.stream(), models.stream(),
                near.stream().flatMap(Rename::beside)).flatMap(paths -> paths)
                .forEach(path -> others.putIfAbsent(SourceFiles.identity(path), path));
        others.remove(SourceFiles.identity(file.path()));
        others.forEach((identity, path) -> Optional.ofNullable(open.get(path)).or(() -> read(path))
                .filter(text -> identity.equals(home) || text.contains("import"))
                .ifPresent(text -> consider(ModelFile.parse(path, text, open))));
    }

    /** The files in which the name stands, the one where the user asked first. */
    public List<Path> files() {
        return changes(declaration.getName()).stream().map(Change::path).toList();
    }

    /** Why the declaration cannot have a name, if it cannot. */
    public Optional<String> objection(String name) {
        if (!broken.isEmpty()) {
            return Optional.of("Mend the syntax error in " + broken.get(0).path().getFileName()
                    + " first: uses after it would be missed.");
        }
        return Names.misfit(declaration, name).or(() -> readers.stream()
                .flatMap(reader -> Names.clash(reader.file, reader.declaration, name).stream()).findFirst());
    }

    public List<Change> changes(String name) {
        return readers.stream().map(reader -> new Change(reader.file.path(), reader.file.text(),
                Names.rename(reader.file, reader.declaration, name))).filter(change -> !change.edits.isEmpty())
                .toList();
    }

    private void consider(ModelFile file) {
        Optional<Declaration> seen = Declarations.of(file.model(), declaration.eClass()).stream()
                .filter(other -> other.getName().equals(declaration.getName())
                        && SourceFiles.identity(Source.of(other).path()).equals(home)).findFirst();
        seen.ifPresent(same -> readers.add(new Reader(file, same)));
        // The parser may have stopped before the import, too.
        if (file.hasSyntaxErrors() && (seen.isPresent() || file.text().contains(home.getFileName() + "\""))
                && Tokens.code(file.text()).stream().anyMatch(token -> token.is(declaration.getName()))) {
            broken.add(file);
        }
    }

    private static Stream<Path> beside(Path file) {
        try (Stream<Path> entries = Files.list(file.toAbsolutePath().normalize().getParent())) {
            return entries.filter(SourceFiles::isModel).sorted().toList().stream();
        } catch (IOException | UncheckedIOException noFolder) {
            return Stream.empty();
        }
    }

    private static Optional<String> read(Path file) {
        try {
            return Optional.of(DecodedText.of(SourceFiles.bytes(file)).text());
        } catch (IOException noModel) {
            return Optional.empty();
        }
    }
}
