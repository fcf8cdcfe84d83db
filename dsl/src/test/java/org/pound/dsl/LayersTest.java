package org.pound.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packages of dsl and results depend one way, as docs/architecture.md lists them, and none is crowded. */
class LayersTest {
    private static final int MOST_CLASSES = 32;
    private static final String ROOT = "";
    /** From the bottom up. A package may use those before it. */
    private static final List<String> DSL = List.of("source", "scoping", "units", "generator", "validation", ROOT,
            "syntax", "file", "git", "formatting", "ide", "plan", "answers", "importing.draft", "importing.map",
            "importing.dxf", "importing.etabs", "importing.table", "importing");
    private static final List<String> RESULTS = List.of("sheet", "draw", "plan", "files", "motion", "run", "study",
            "answers", "versions");
    /** What Xtext generates from the grammar alone. */
    private static final Pattern GENERATED = Pattern.compile("(model|parser|contentassist|services)(\\..*)?");

    @Test
    void eachPackageOfTheLanguageUsesOnlyThoseBelowIt() throws IOException {
        assertLayers(Path.of("src/main/java"), "org.pound.dsl", DSL);
    }

    @Test
    void eachPackageOfTheResultsUsesOnlyThoseBelowIt() throws IOException {
        assertLayers(Path.of("../results/src/main/java"), "org.pound.results", RESULTS);
    }

    @Test
    void noPackageIsCrowded() throws IOException {
        Map<Path, Integer> classes = new TreeMap<>();
        for (String module : List.of("engine/src/main", "results/src/main", "dsl/src/main", "cli/src/main",
                "dsl.ui/src", "diagrams/src")) {
            sources(Path.of("..", module)).forEach(source -> classes.merge(source.getParent(), 1, Integer::sum));
        }
        // The engine's own layers test looks after the solver.
        classes.keySet().removeIf(folder -> folder.endsWith("engine/solver"));
        classes.values().removeIf(count -> count <= MOST_CLASSES);
        assertEquals(Map.of(), classes);
    }

    private static void assertLayers(Path folder, String prefix, List<String> layers) throws IOException {
        Pattern named = Pattern.compile(Pattern.quote(prefix) + "((?:\\.[a-z]\\w*)*)");
        Set<String> found = new TreeSet<>();
        List<String> upward = new ArrayList<>();
        for (Path source : sources(folder)) {
            List<String> packages = new ArrayList<>();
            for (Matcher use = named.matcher(Files.readString(source)); use.find();) {
                packages.add(use.group(1).replaceFirst("^\\.", ""));
            }
            String own = packages.get(0);
            found.add(own);
            packages.stream().filter(used -> !GENERATED.matcher(used).matches())
                    .filter(used -> !layers.subList(0, layers.indexOf(own) + 1).contains(used))
                    .forEach(used -> upward.add(source.getFileName() + " in '" + own + "' uses '" + used + "'"));
        }
        assertEquals(new TreeSet<>(layers), found, "each package has its place among the layers");
        assertEquals(List.of(), upward);
    }

    private static List<Path> sources(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
                    .toList();
        }
    }
}
