package org.pound.dsl.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The examples that are packed into this bundle. */
final class Examples {
    static final String FIRST = "pair.pound";
    private static final String FOLDER = "examples";
    private static final Bundle BUNDLE = FrameworkUtil.getBundle(Examples.class);

    private Examples() {
    }

    /** The names of all their files, models or not. */
    static List<String> files() {
        return BUNDLE.adapt(BundleWiring.class).listResources(FOLDER, "*.*", BundleWiring.LISTRESOURCES_LOCAL).stream()
                .map(path -> path.substring(FOLDER.length() + 1)).distinct()
                .sorted(Comparator.comparing((String name) -> !name.equals(FIRST)).thenComparing(name -> name))
                .toList();
    }

    static String text(String file) {
        try (InputStream in = BUNDLE.getResource(FOLDER + "/" + file).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A model, and the files that it names. */
    static List<String> filesOf(String model) {
        String text = text(model);
        Stream<String> named = files().stream().filter(file -> !file.equals(model) && text.contains('"' + file + '"'));
        return Stream.concat(Stream.of(model), named.flatMap(file -> filesOf(file).stream())).distinct().toList();
    }

    /** The comment at the head of a model. */
    static String description(String model) {
        return text(model).lines().takeWhile(line -> line.startsWith("//")).map(line -> line.substring(2).strip())
                .collect(Collectors.joining(" "));
    }
}
