package org.pound.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every command of the manual's page on the papers, and finds what the page says to look at. */
class PapersTest {
    private static final String NONE = "None";
    /** The folder into which each command has written. */
    private static final Map<String, Path> DONE = new HashMap<>();

    @TempDir
    static Path root;

    record Row(String item, String command, String outcome) {
    }

    static List<Row> rows() throws IOException {
        return Files.readAllLines(Path.of("../docs/papers.md")).stream()
                .filter(line -> line.startsWith("| ") && !line.startsWith("| In the paper"))
                .map(line -> line.split("\\|")).map(cells -> new Row(cells[1].strip(), cells[2].strip(),
                        cells[3].strip())).toList();
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static Path results(String command) throws IOException {
        if (!DONE.containsKey(command)) {
            Path folder = Files.createDirectory(root.resolve("results" + DONE.size()));
            Call call = Call.of(found("(\"[^\"]*\"|\\S+)", command).stream().skip(1).map(word -> word
                    .replace("\"", "").replaceFirst("^examples/", "../examples/")
                    .replaceFirst("^results", Matcher.quoteReplacement(folder.toString()))).toArray());
            assertEquals(0, call.status(), call.err());
            assertFalse(call.out().contains("failed"), call.out());
            DONE.put(command, folder);
        }
        return DONE.get(command);
    }

    private static Path results(String command, String example) throws IOException {
        return results("pound " + command + " examples/" + example + ".pound --out results");
    }

    private static JsonObject json(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    }

    private static List<JsonObject> list(JsonObject json, String key) {
        return json.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
    }

    /** One column of a study's table, in the rows that begin with some levels. */
    private static double[] column(Path table, String levels, String heading) throws IOException {
        List<String> lines = Files.readAllLines(table);
        int index = List.of(lines.get(0).split(",")).indexOf(heading);
        return lines.stream().filter(line -> line.matches("\\d+," + levels + ",.*"))
                .mapToDouble(line -> Double.parseDouble(line.split(",")[index])).toArray();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void eachRowGivesWhatItSaysOrWhyNot(Row row) throws IOException {
        if (row.command().equals(NONE)) {
            assertFalse(row.outcome().isEmpty());
            return;
        }
        Path folder = results(found("^`(pound [^`]*)`$", row.command()).get(0));
        List<String> files = found("`([^`]+)`", row.outcome());
        assertFalse(files.isEmpty());
        for (String file : files) {
            // A title may be set on several lines.
            String text = Files.readString(folder.resolve(file)).replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
            found("\\*([^*]+)\\*", row.outcome()).forEach(title -> assertTrue(text.contains(title), title));
        }
    }

    @Test
    void theReconstructionTwistsInProportionAndItsGapsAreWhatTheirNamesSay() throws IOException {
        List<JsonObject> cases = list(json(results("run", "zugic-brcic").resolve("results.json")), "cases");
        double[] ratios = list(cases.get(0), "buildings").stream().map(building -> list(building, "points"))
                .mapToDouble(points -> points.get(0).get("peak_u_m").getAsDouble()
                        / points.get(1).get("peak_u_m").getAsDouble()).toArray();
        assertArrayEquals(new double[] {242 / 188.0, 212 / 134.0}, ratios, 0.1);
        int[] impacts = cases.stream().mapToInt(each -> list(each, "impacts").size()).toArray();
        assertEquals(List.of(0, 0, impacts[1]), List.of(impacts[0], impacts[3], impacts[4]));
        assertTrue(impacts[1] > impacts[2] && impacts[2] > 0 && impacts[1] < 20, Arrays.toString(impacts));
        JsonObject safe = list(cases.get(3), "joints").get(0);
        assertEquals(safe.get("required_gap_m").getAsDouble(), safe.get("gap_m").getAsDouble(), 0.001);
    }

    @Test
    void mahmoudsTwoLawsKeepALineEachAndAgreeAsHeFound() throws IOException {
        Path folder = results("study", "mahmoud");
        List<String> panel = Files.readAllLines(folder.resolve("Intensity-displacement-amplification-of-stiff-against-"
                + "peak-ground-acceleration-period-of-stiff-0-3-s-ratio-0-3.csv"));
        double[] means = new double[2];
        List<String> laws = List.of("kelvin_voigt", "modified_kelvin_voigt");
        for (int i = 0; i < means.length; i++) {
            String law = laws.get(i);
            means[i] = Arrays.stream(column(folder.resolve("Intensity.csv"), law + ",0.3,9.80665",
                    "Stiff_displacement_ratio")).average().orElseThrow();
            assertEquals(means[i], panel.stream().filter(line -> line.startsWith(law + ",1,"))
                    .mapToDouble(line -> Double.parseDouble(line.split(",")[2])).sum(), 1e-6);
        }
        assertEquals(1, means[1] / means[0], 0.05);
    }

    @Test
    void oneWallHasASubharmonicThatTheEstimateMisses() throws IOException {
        Path table = results("study", "tran-kasai").resolve("OneWall.csv");
        // With no gap the system's period is 0.75 s, and the subharmonic answers a sine of half that.
        double[] near = column(table, "0,Elastic,0.(3|375|45)", "steady_left_m");
        assertTrue(near[1] > 3 * Math.max(near[0], near[2]), Arrays.toString(near));
        assertTrue(near[1] > 3 * column(table, "0,Elastic,0.375", "estimate_left_m")[0]);
        assertEquals(1, column(table, "0,Damped,0.75", "estimate_left_m")[0]
                / column(table, "0,Damped,0.75", "steady_left_m")[0], 0.02);
    }

    @Test
    void aSineThatReachesNoWallHasNoPlotOfForce() throws IOException {
        Path folder = results("study", "tran-kasai");
        assertFalse(Files.readString(folder.resolve("Clear.html")).contains("Steady force"));
        assertTrue(Files.readString(folder.resolve("Amplitudes.html")).contains("Steady force"));
    }

    /** The bounds are the paper's finding of a close displacement, and the manual's of a rough force. */
    @Test
    void theValidationFindsTheDisplacementCloseAndReportsWhatItMisses() throws IOException {
        JsonObject validation = json(results("pound estimate --validate --quick --out results")
                .resolve("validation.json"));
        assertEquals(720, validation.get("runs").getAsInt());
        for (JsonObject group : list(validation, "groups")) {
            JsonObject right = group.getAsJsonObject("right");
            assertEquals(60, right.get("count").getAsInt());
            assertEquals(1, right.get("mean").getAsDouble(), 0.05, group.toString());
            assertTrue(right.get("deviation").getAsDouble() < 0.12, group.toString());
        }
        JsonObject force = validation.getAsJsonObject("force");
        assertEquals(0.9, force.get("median").getAsDouble(), 0.15);
        // The estimate reaches the wall at every gap but the last of the ten.
        int missed = force.get("missed").getAsInt();
        assertTrue(missed > 0 && missed <= 72, force.toString());
        assertEquals(648, force.get("count").getAsInt() + force.get("unfounded").getAsInt());
    }
}
