package org.pound.dsl.generator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Limits;
import org.pound.dsl.source.Source;

/** Finds files by a path in which * stands for any letters and ? for one. Letter case is ignored on every system. */
public final class FilePatterns {
    private static final int MOST_FOUND = 10 * Limits.RECORDS;

    private FilePatterns() {
    }

    /** The paths that match, relative to the element's file as the pattern is, in an order that no system changes. */
    static List<String> matching(EObject element, String pattern) {
        List<String> found = List.of("");
        String[] parts = pattern.replace('\\', '/').split("/", -1);
        for (int i = 0; i < parts.length; i++) {
            String part = parts[i];
            String end = i < parts.length - 1 ? "/" : "";
            found = found.stream().flatMap(folder -> names(element, folder, part).map(name -> folder + name + end))
                    .limit(MOST_FOUND + 1L).toList();
            if (found.size() > MOST_FOUND) {
                throw new IllegalArgumentException("\"" + pattern + "\" matches too many files; narrow it");
            }
        }
        List<String> files = found.stream().filter(path -> Files.isRegularFile(Source.resolve(element, path)))
                .toList();
        if (files.isEmpty() || files.size() > Limits.RECORDS) {
            throw new ModelException(element, ModelPackage.Literals.SUITE_BLOCK__PATTERNS, IssueCodes.BAD_RECORD,
                    files.isEmpty() ? "no file matches \"" + pattern
                    + "\"; a pattern is relative to the model, such as "
                            + "\"records/*.AT2\"" : "\"" + pattern + "\" matches more than " + Limits.RECORDS
                            + " files; narrow it");
        }
        return files;
    }

    public static boolean isWild(String part) {
        return part.indexOf('*') >= 0 || part.indexOf('?') >= 0;
    }

    /** Which names a part of a pattern, between two slashes, stands for. */
    public static Predicate<String> fitting(String part) {
        // Each piece takes its first fit and keeps it, so that no pattern makes the matching slow.
        String[] pieces = Stream.of(part.split("\\*", -1)).map(piece -> Pattern.quote(piece).replace("?", "\\E.\\Q"))
                .toArray(String[]::new);
        StringBuilder regex = new StringBuilder(pieces[0]);
        for (int i = 1; i < pieces.length; i++) {
            regex.append(i < pieces.length - 1 ? "(?>.*?" + pieces[i] + ")" : ".*" + pieces[i]);
        }
        Pattern form = Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE);
        return name -> !name.startsWith(".") && form.matcher(name).matches();
    }

    private static Stream<String> names(EObject element, String folder, String part) {
        if (!isWild(part)) {
            return Stream.of(part);
        }
        try (Stream<Path> entries = Files.list(Source.resolve(element, folder + "."))) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .filter(fitting(part)).sorted().toList().stream();
        } catch (NoSuchFileException | NotDirectoryException absent) {
            return Stream.empty();
        } catch (IOException | UncheckedIOException unreadable) {
            throw new IllegalArgumentException("the folder \"" + folder + "\" cannot be read", unreadable);
        }
    }
}
