package org.pound.dsl.source;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.pound.dsl.model.Import;
import org.pound.engine.motion.text.DecodedText;

/** The files that one model imports, directly or through others. Each is read once, however many ways lead to it. */
public final class Imports {
    private final Map<Import, Source> direct = new LinkedHashMap<>();
    private final Map<Import, String> refusals = new HashMap<>();
    private final Set<Source> all = new LinkedHashSet<>();

    /** Makes the source of an imported file, which reads its own imports with the same reading. */
    public interface Parser {
        Source parse(Path path, String text, byte[] bytes, Reading reading);
    }

    /** What the files of one model share while they are read. */
    public static final class Reading {
        private final Parser parser;
        private final Map<Path, String> edited = new HashMap<>();
        private final Map<Path, Source> done = new HashMap<>();
        private final List<Path> open = new ArrayList<>();
        private int count;
        private long length;

        /** The texts are read in place of their files. */
        public Reading(Parser parser, Map<Path, String> texts) {
            this.parser = parser;
            texts.forEach((path, text) -> edited.put(SourceFiles.identity(path), text));
        }
    }

    public Imports(Source file, Reading reading) {
        reading.open.add(SourceFiles.identity(file.path()));
        for (Import statement : file.model().getImports()) {
            try {
                if (statement.getPath() != null) {
                    Source other = read(Source.resolve(statement, statement.getPath()), reading);
                    direct.put(statement, other);
                    all.addAll(other.imports().all);
                    all.add(other);
                }
            } catch (IOException | InvalidPathException refusal) {
                refusals.put(statement, refusal instanceof IOException ? refusal.getMessage() : "this is not a path");
            }
        }
        reading.open.remove(reading.open.size() - 1);
    }

    private static Source read(Path path, Reading reading) throws IOException {
        Path identity = SourceFiles.identity(path);
        if (reading.open.contains(identity)) {
            throw new IOException("the imports go round in a circle (" + Stream.concat(reading.open.stream()
                    .dropWhile(other -> !other.equals(identity)), Stream.of(identity)).map(other -> ""
                    + other.getFileName())
                    .collect(Collectors.joining(" imports ")) + "); move what they share into a file of its own");
        }
        if (!reading.done.containsKey(identity)) {
            String edited = reading.edited.get(identity);
            byte[] bytes = edited == null ? SourceFiles.bytes(path) : edited.getBytes(StandardCharsets.UTF_8);
            reading.length += bytes.length;
            if (++reading.count > Limits.IMPORTS || reading.length > Limits.FILE_BYTES) {
                throw new IOException("a model may import at most " + Limits.IMPORTS + " files and "
                        + (Limits.FILE_BYTES >> 20) + " MB in all");
            }
            String text = edited == null ? DecodedText.of(bytes).text() : edited;
            reading.done.put(identity, reading.parser.parse(path, text, bytes, reading));
        }
        return reading.done.get(identity);
    }

    /** Every imported file, each after those that it imports. */
    public List<Source> files() {
        return List.copyOf(all);
    }

    /** The file that a statement names, if it could be read. */
    public Optional<Source> file(Import statement) {
        return Optional.ofNullable(direct.get(statement));
    }

    /** Why the file that a statement names could not be read. */
    public Optional<String> refusal(Import statement) {
        return Optional.ofNullable(refusals.get(statement));
    }

    /** The statement through which an element of another file comes in. */
    public Optional<Import> statementFor(EObject element) {
        Source home = Source.of(element);
        return direct.entrySet().stream()
                .filter(each -> each.getValue() == home || each.getValue().imports().all.contains(home))
                .map(Map.Entry::getKey).findFirst();
    }
}
