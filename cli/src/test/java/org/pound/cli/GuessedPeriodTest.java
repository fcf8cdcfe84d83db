package org.pound.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuessedPeriodTest {
    private static final String SITE = """
            building A {
                floor 1 { height 3 m  mass 100 t  outline rectangle (0, 0) to (10, 10) }
                period 0.3 s guessed
                damping modal 5 %
            }
            wall East { outline rectangle (10.5, 0) to (11, 10) }
            """;

    @Test
    void noVerdictPassesOnAGuessEvenInAnImportedFile(@TempDir Path folder) throws IOException {
        Path site = Files.writeString(folder.resolve("site.pound"), SITE);
        Path model = Files.writeString(folder.resolve("main.pound"), """
                import "site.pound"
                earthquake E { harmonic  amplitude 0.1 g  period 1 s  duration 2 s }
                case Main { earthquake E  contact none }
                """);
        assertFalse(Call.of("gap", model, "--json").json().get("passes").getAsBoolean());
        assertTrue(Call.of("gap", model).out().replaceAll("\\s+", " ").contains("period of A is guessed"));
        assertTrue(Call.of("run", model, "--json").out().contains("period of A is guessed"));
        Files.writeString(site, SITE.replace(" guessed", ""));
        assertEquals(0, Call.of("gap", model, "--gate").status());
    }
}
