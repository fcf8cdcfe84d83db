package org.pound.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the README and the tutorial say that Pound prints is what it prints. */
class ManualTest {
    private static List<String> found(String page, String pattern) throws IOException {
        return Pattern.compile(pattern).matcher(Files.readString(Path.of("..", page))).results()
                .map(match -> match.group(1)).toList();
    }

    private static void assertPrints(String words, Call call) {
        assertTrue(call.out().replaceAll("\\s+", " ").contains(words.replaceAll("\\s+", " ")), call.toString());
    }

    @Test
    void theReadmeShowsTheFirstExamplesAnswer() throws IOException {
        assertPrints(found("README.md", "(?s)```text\n(.*?)\\.\\.\\.").get(0),
                Call.of("run", "../examples/pair.pound"));
    }

    @Test
    void aStreetLeadsToItsWorstJoint(@TempDir Path folder) throws IOException {
        List<String> quoted = found("docs/importing.md", "(?m)^ +> (.*)");
        Path model = folder.resolve("street.pound");
        assertPrints("5 Mill Street", Call.of("import", "../examples/street.geojson", "--list"));
        assertPrints("3 buildings", Call.of("import", "../examples/street.geojson", "--building", "5 Mill Street",
                "--gap", "20 mm", "--out", model));
        assertPrints(quoted.get(0), Call.of("gap", model));
        assertPrints(quoted.get(1), Call.of("study", model, "--out", folder.resolve("results")));
    }

    @Test
    void theTutorialEndsWithAJointThatPasses(@TempDir Path folder) throws IOException {
        String text = String.join("\n", found("docs/tutorial.md", "(?s)```pound\n(.*?)```"));
        List<String> quoted = found("docs/tutorial.md", "(?m)^> (.*)");
        Path model = Files.writeString(folder.resolve("site.pound"), text);
        assertPrints(quoted.get(0), Call.of("run", model));
        assertPrints(quoted.get(1), Call.of("gap", model));
        Files.writeString(model, text.replace("16.03", "16.08"));
        assertEquals(0, Call.of("gap", model, "--gate").status());
        assertEquals(0, Call.of("run", model, "--json").json().getAsJsonArray("cases").get(0).getAsJsonObject()
                .getAsJsonArray("impacts").size());
    }
}
