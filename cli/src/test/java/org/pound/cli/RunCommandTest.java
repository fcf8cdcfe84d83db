package org.pound.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pound.engine.motion.text.Hashes;

class RunCommandTest {
    private static final Path PAIR = Path.of("../examples/pair.pound");

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(PAIR.getParent())) {
            List<Path> withCases = new ArrayList<>();
            for (Path file : files.filter(each -> each.toString().endsWith(".pound")).sorted().toList()) {
                if (Files.readString(file).contains("\ncase ")) {
                    withCases.add(file);
                }
            }
            return withCases;
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRunsAndKeepsItsEnergyBalance(Path example) {
        JsonArray cases = Call.of("run", example, "--json").json().getAsJsonArray("cases");
        assertFalse(cases.isEmpty());
        for (JsonElement each : cases) {
            assertTrue(Math.abs(each.getAsJsonObject().get("energy_error").getAsDouble()) <= 0.005);
        }
    }

    @Test
    void aModelWithNoCaseNamesTheCommandThatAnswersIt() {
        Call call = Call.of("run", "../examples/impact-bench.pound");
        assertEquals(1, call.status());
        assertTrue(call.err().contains("has no case; add one, or ask for what it has with 'pound impact "), call.err());
    }

    @Test
    void theSummaryGoesToStandardOutput() {
        Call call = Call.of("run", PAIR, "--case", "Pounding");
        assertEquals(new Call(0, call.out(), ""), call);
        assertTrue(call.out().contains("Frame and Block"), call.out());
    }

    @Test
    void anUnknownCaseIsRefusedWithTheNearest() {
        Call call = Call.of("run", PAIR, "--case", "Poundin");
        assertEquals(1, call.status());
        assertTrue(call.err().contains("did you mean Pounding?"), call.err());
    }

    @Test
    void resultsAreTheSameBytesUnderAnyLocaleAndNameTheirModel(@TempDir Path folder) throws IOException {
        Locale usual = Locale.getDefault();
        assertEquals(0, Call.of("run", PAIR, "--out", folder.resolve("a")).status());
        try {
            Locale.setDefault(new Locale("tr", "TR"));
            assertEquals(0, Call.of("run", PAIR.toAbsolutePath(), "--out", folder.resolve("b")).status());
        } finally {
            Locale.setDefault(usual);
        }
        assertTrue(Files.readString(folder.resolve("a/results.json"))
                .contains(Hashes.sha256(Files.readAllBytes(PAIR))));
        try (Stream<Path> files = Files.walk(folder.resolve("a"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertEquals(-1, Files.mismatch(file, folder.resolve("b")
                        .resolve(folder.resolve("a").relativize(file))),
                        file.toString());
            }
        }
    }
}
