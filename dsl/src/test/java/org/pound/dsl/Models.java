package org.pound.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.source.Problem;

/** Models for tests. */
public final class Models {
    public static final Path EXAMPLES = Path.of("../examples");
    /** A sound model that tests spoil in one place. */
    public static final String PAIR = """
            building A {
                planar
                floors 1..2 {
                    height 3 m
                    mass 75 t
                    outline rectangle (0, 0) to (10, 10)
                }
                period 0.4 s
                damping modal 5 %
            }

            wall East { outline rectangle (10.03, 0) to (11, 10) }

            contact Soft { law kelvin_voigt  stiffness 100 MN/m  restitution 0.65 }

            earthquake Sine { harmonic  amplitude 0.2 g  period 1 s  duration 2 s }

            case Main { earthquake Sine  contact Soft }
            """;

    private Models() {
    }

    public static ModelFile parse(String text) {
        return ModelFile.parse(EXAMPLES.resolve("test.pound"), text);
    }

    /** Parses a model that must have no errors. */
    public static ModelFile sound(String text) {
        ModelFile file = parse(text);
        assertEquals(List.of(), file.problems().stream().filter(Problem::isError).toList());
        return file;
    }

    public static String spoil(String old, String replacement) {
        assertTrue(PAIR.contains(old), old);
        return PAIR.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement));
    }

    public static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".pound")).sorted().toList();
        }
    }
}
