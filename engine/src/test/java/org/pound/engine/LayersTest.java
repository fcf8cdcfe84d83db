package org.pound.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packages depend one way, as docs/architecture.md draws them. */
class LayersTest {
    private static final Path ROOT = Path.of("src/main/java/org/pound/engine");
    private static final Pattern USE = Pattern.compile("org\\.pound\\.engine\\.(\\w+)|org\\.(eclipse)\\.");
    private static final Map<String, Set<String>> MAY_USE = Map.of(
            "internal", Set.of(),
            "geometry", Set.of(),
            "motion", Set.of(),
            "structure", Set.of("geometry"),
            "contact", Set.of("geometry", "structure"),
            "solver", Set.of("geometry", "structure", "contact", "motion"),
            "assessment", Set.of("geometry", "structure", "contact", "motion", "solver"),
            "study", Set.of("geometry", "structure", "contact", "motion", "solver", "assessment"),
            "risk", Set.of("geometry", "structure", "contact", "motion", "solver", "assessment", "study"));

    @Test
    void eachPackageUsesOnlyThoseBelowIt() throws IOException {
        List<Path> sources;
        try (Stream<Path> files = Files.walk(ROOT)) {
            sources = files.filter(file -> file.toString().endsWith(".java")).toList();
        }
        assertFalse(sources.isEmpty());
        for (Path source : sources) {
            String own = ROOT.relativize(source).getName(0).toString();
            Matcher use = USE.matcher(Files.readString(source));
            while (use.find()) {
                String used = use.group(1) == null ? use.group(2) : use.group(1);
                assertTrue(used.equals(own) || used.equals("internal") || MAY_USE.get(own).contains(used),
                        source + " uses " + used);
            }
        }
    }
}
