package org.pound.dsl.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.generator.FilePatterns;
import org.pound.dsl.model.Import;
import org.pound.dsl.model.SuiteBlock;
import org.pound.dsl.source.Source;

/** The paths that one file of a model writes, and what its patterns match in a commit or on the disk. */
final class NamedFiles {
    /** The grammar's names for a property that is a path. */
    private static final List<String> PATHS = List.of("path", "file", "measured");

    /** Gives the names in a folder. */
    interface Listing {
        List<String> names(Path folder) throws IOException;
    }

    private NamedFiles() {
    }

    static List<String> imports(ModelFile file) {
        return valid(file.model().getImports().stream().map(Import::getPath));
    }

    /** Records and tables. */
    static List<String> data(ModelFile file) {
        List<String> paths = new ArrayList<>();
        for (EObject element : (Iterable<EObject>) file.model()::eAllContents) {
            for (EAttribute property : element.eClass().getEAllAttributes()) {
                if (!(element instanceof Import) && PATHS.contains(property.getName())
                        && element.eGet(property) instanceof String path) {
                    paths.add(path);
                }
            }
        }
        return valid(paths.stream());
    }

    static List<String> patterns(Source file) {
        return valid(file.model().getDeclarations().stream().filter(SuiteBlock.class::isInstance)
                .flatMap(suite -> ((SuiteBlock) suite).getPatterns().stream()));
    }

    /** Checking the model reports the others. */
    private static List<String> valid(Stream<String> written) {
        return written.filter(path -> {
            try {
                return path != null && !Path.of(path.replaceAll("[*?]", "x")).toString().isEmpty();
            } catch (InvalidPathException none) {
                return false;
            }
        }).map(path -> path.replace('\\', '/')).distinct().toList();
    }

    /** The paths that a pattern in a model stands for. Those without a wildcard at the end need not exist. */
    static List<Path> matching(Path model, String pattern, Listing listing) throws IOException {
        List<String> found = List.of("");
        for (String part : pattern.split("/", -1)) {
            List<String> deeper = new ArrayList<>();
            for (String folder : found) {
                (FilePatterns.isWild(part) ? listing.names(model.resolveSibling(folder + ".")).stream()
                        .filter(FilePatterns.fitting(part)) : Stream.of(part))
                        .forEach(name -> deeper.add(folder + name + "/"));
            }
            found = deeper;
        }
        return found.stream().map(model::resolveSibling).toList();
    }

    static List<String> onDisk(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
        }
    }
}
