package org.pound.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pound.results.sheet.Words;

class AnswerCommandsTest {
    private static final Path EXAMPLES = Path.of("../examples");
    private static final Path PAIR = EXAMPLES.resolve("pair.pound");

    @TempDir
    Path folder;

    private Path pairWith(String more) throws IOException {
        return Files.writeString(folder.resolve("m.pound"), Files.readString(PAIR) + more);
    }

    /** The objects of a list. */
    private static List<JsonObject> each(JsonObject json, String key) {
        return json.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
    }

    /** The gap that the first joint needs, in each answer of a list. */
    private static List<Double> requiredGaps(Call call, String key) {
        return each(call.json(), key).stream()
                .map(answer -> each(answer, "joints").get(0).get("required_gap_m").getAsDouble()).toList();
    }

    @Test
    void theGateFailsOnAShortfallAndPassesAtTheGapThatItAsksFor() throws IOException {
        double needed = requiredGaps(Call.of("gap", PAIR, "--json"), "separations").get(0);
        Path senses = pairWith("case Back { earthquake Synthetic contact none direction 180 deg }");
        assertEquals(Collections.max(requiredGaps(Call.of("run", senses, "--json"), "cases")), needed, 2e-4 * needed);
        Call gated = Call.of("gap", PAIR, "--gate");
        assertEquals(1, gated.status());
        assertTrue(gated.err().contains("error: Pounding: Shortfall."), gated.err());
        Path wide = pairWith("case Wide { earthquake Synthetic contact Concrete gap " + Words.needed(needed)
                + " between Frame and Block }");
        assertEquals(0, Call.of("gap", wide, "--case", "Wide", "--gate").status());
        assertEquals(1, Call.of("gap", wide, "--case", "Wide", "--gate", "--rule", "en1998").status());
        assertEquals(2, Call.of("gap", wide, "--rule", "eurocode").status());
    }

    @Test
    void aPropertyLineThatIsTooNearFailsTheGate() throws IOException {
        Path model = pairWith("property_line West { from (-0.01, 0) to (-0.01, 9) }\n"
                + "case Wide { earthquake Synthetic contact none gap 1 m between Frame and Block }");
        Call call = Call.of("gap", model, "--case", "Wide", "--gate");
        assertEquals(1, call.status());
        assertTrue(call.err().contains("Shortfall. The setback of Frame from property line West"), call.err());
    }

    @Test
    void theGapExamplePassesByRecordsAndBySpectrumAlike() {
        List<Double> needed = requiredGaps(Call.of("gap", EXAMPLES.resolve("required-gap.pound"), "--gate", "--json"),
                "separations");
        assertEquals(1, needed.get(0) / needed.get(1), 0.1);
    }

    @Test
    void theEstimatesLieNearTheirTimeHistories() {
        JsonObject json = Call.of("estimate", EXAMPLES.resolve("estimate.pound"), "--json").json();
        for (int i : new int[] {0, 2}) {
            JsonObject side = each(json, "estimates").get(i).getAsJsonObject("right");
            double computed = side.get("time_history_displacement_m").getAsDouble();
            assertEquals(1, side.get("displacement_m").getAsDouble() / computed, 0.05);
        }
        Call outside = Call.of("estimate", PAIR);
        assertEquals(1, outside.status());
        assertTrue(outside.err().contains("outside the scope") && outside.err().contains("2 buildings"), outside.err());
    }

    @Test
    void theBenchFitsMahmoudsPeaksAndWritesItsPlots() {
        JsonObject json = Call.of("impact", EXAMPLES.resolve("mahmoud.pound"), "--json", "--out", folder).json();
        List<List<Double>> peaks = each(json, "impacts").stream()
                .map(impact -> each(impact, "laws").stream().map(law -> law.get("peak_force_N").getAsDouble()).toList())
                .toList();
        assertEquals(List.of(2, 2, 2, 2), peaks.stream().map(List::size).toList());
        peaks.get(1).forEach(peak -> assertEquals(80.7, peak, 0.01));
        peaks.get(3).forEach(peak -> assertEquals(102.5e3, peak, 10));
        assertTrue(Files.exists(folder.resolve("impact-ball-hysteresis-loops.svg")));
        assertEquals(9, Call.of("impact", "--law", "all", "--restitution", "0.6", "--mass", "60 t", "--velocity",
                "0.5 m/s",
                "--stiffness", "100 MN/m", "--stiffness", "2e9 N/m^1.5", "--json").json().getAsJsonArray("laws")
                .size());
    }

    @Test
    void aSpectrumIsWrittenAsATableAndAPlot() throws IOException {
        Path record = Files.writeString(folder.resolve("step.txt"), "1\n".repeat(300));
        JsonObject spectrum = each(Call.of("spectrum", record, "--unit", "m/s2", "--dt", "0.01", "--damping", "0%",
                "--periods", "1",
                "--against", EXAMPLES.resolve("spectra.pound"), "--out", folder, "--json").json(), "spectra").get(0);
        assertEquals(2, spectrum.getAsJsonArray("sa_m_s2").get(0).getAsDouble(), 1e-4);
        assertEquals(4, Files.readAllLines(folder.resolve("spectrum-table.csv")).size());
        assertTrue(Files.readString(folder.resolve("spectrum-acceleration-spectrum-at-0-damping.svg"))
                .contains("Europe"));
        assertEquals(2, Call.of("spectrum", record, "--damping", "5").status());
        assertEquals(1, each(Call.of("spectrum", EXAMPLES.resolve("spectra.pound"), "--json").json(), "fits").get(0)
                .get("lowest").getAsDouble(), 0.1);
    }

    @Test
    void aStudyWritesARowARunWholeOrInShards() throws IOException {
        Path model = pairWith("""
                study Sweep of Pounding {
                    vary gap between Frame and Block from 10 mm to 100 mm step 30 mm
                    vary direction over 0 deg, 30 deg, 60 deg
                }
                """);
        assertEquals(0, Call.of("study", model, "--out", folder.resolve("whole"), "--threads", 3).status());
        List<String> rows = Files.readAllLines(folder.resolve("whole/Sweep.csv"));
        assertEquals(13, rows.size());
        assertTrue(rows.get(12).startsWith("12,0.1,60,"), rows.get(12));
        for (String shard : List.of("1/2", "2/2")) {
            assertEquals(0, Call.of("study", model, "--out", folder.resolve("parts"), "--shard", shard).status());
        }
        assertEquals(0, Call.of("study", model, "--out", folder.resolve("parts"), "--merge").status());
        assertEquals(rows, Files.readAllLines(folder.resolve("parts/Sweep.csv")));
        assertEquals(2, Call.of("study", model, "--shard", "0/2").status());
    }

    @Test
    void theStudyExamplesRunWithNoFailure() {
        JsonObject json = Call.of("study", EXAMPLES.resolve("studies.pound"), "--out", folder, "--json").json();
        assertEquals(0, each(json, "studies").get(0).get("failed").getAsInt());
        for (String plot : List.of("Gaps-peak-force-against-gap", "Gaps-share-that-pounds-against-gap",
                "Directions-peak-force-by-direction-of-shaking")) {
            assertTrue(Files.exists(folder.resolve(plot + ".svg")), plot);
        }
    }

    @Test
    void aDiffSaysWhatMoved() throws IOException {
        Call.of("run", PAIR, "--out", folder.resolve("before"));
        Path model = Files.writeString(folder.resolve("pair.pound"), Files.readString(PAIR).replace("(16.03,",
                "(16.06,"));
        Call.of("run", model, "--out", folder.resolve("after"));
        Call diff = Call.of("diff", folder.resolve("before"), folder.resolve("after"));
        assertTrue(diff.out().matches("(?s).*Inputs that differ: pair.pound.*Gap \\(mm\\) +30 +60 +100.0.*"),
                diff.out());
        assertEquals(1, Call.of("diff", folder.resolve("before"), folder.resolve("after"), "--gate").status());
        assertEquals(0, Call.of("diff", folder.resolve("before"), folder.resolve("before"), "--gate").status());
        assertEquals(1, Call.of("diff", folder.resolve("before"), folder.resolve("none")).status());
    }
}
