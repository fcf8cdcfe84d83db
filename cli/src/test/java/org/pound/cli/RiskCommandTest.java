package org.pound.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RiskCommandTest {
    private static final String SITE = """
            building A { planar  floor 1 { height 4 m  mass 300 t  outline rectangle (0, 0) to (10, 10) }
                period 1.2 s  damping modal 5 % }
            building B { planar  floor 1 { height 4 m  mass 300 t  outline rectangle (10.1, 0) to (20, 10) }
                period 0.5 s  damping modal 5 % }
            earthquake E { synthetic  seed 1  pga 0.3 g  duration 5 s }
            suite S { seeds 1 to 4 of E }
            contact Hard { law linear  stiffness 1 GN/m }
            contact Soft { law linear  stiffness 20 MN/m }
            case Bare { earthquake E  contact Hard }
            case Padded { earthquake E  contact Soft }
            """;
    private static final String POINTS = "hazard H { pga  at 0.1 g every 100 years  at 1 g every 10000 years }\n";
    private static final String ASKED = "risk R { records S  hazard H  years 50  target 2 % }";

    @TempDir
    Path folder;

    private Path model(String rest) throws IOException {
        return Files.writeString(folder.resolve("m.pound"), SITE + rest);
    }

    private static JsonObject risk(Call call) {
        assertEquals(0, call.status(), call.err());
        return JsonParser.parseString(call.out()).getAsJsonObject().getAsJsonArray("risks").get(0).getAsJsonObject();
    }

    private static JsonObject joint(JsonObject risk) {
        return risk.getAsJsonArray("joints").get(0).getAsJsonObject();
    }

    /** The curve is H = 10⁻⁴ x⁻², with x in g. */
    @Test
    void twoPointsOfAMapGiveTheClosedForm() throws IOException {
        JsonObject joint = joint(risk(Call.of("risk", model(POINTS + ASKED), "--json")));
        double median = joint.get("median_m_s2").getAsDouble() / 9.80665;
        double rate = 1e-4 / (median * median) * Math.exp(2 * Math.pow(joint.get("dispersion").getAsDouble(), 2));
        assertEquals(1, joint.get("annual_rate").getAsDouble() / rate, 1e-9);
        assertEquals(1 - Math.exp(-50 * rate), joint.get("probability").getAsDouble(), 1e-9);
        assertEquals(0.1 * Math.sqrt(50 * rate / -Math.log(0.98)), joint.get("gap_for_target_m").getAsDouble(), 1e-6);
    }

    @Test
    void shardsThreadsAndATornAttemptGiveTheSameAnswer() throws IOException {
        Path model = model(POINTS + "risk R of Bare { records S  hazard H  years 50  limit force 3 MN  cures Padded\n"
                + "uncertain period of A from 1 s to 1.4 s  samples 2 }");
        Call whole = Call.of("risk", model, "--json", "--threads", "1");
        JsonObject risk = risk(whole);
        ToDoubleFunction<JsonObject> harm = site -> joint(site).getAsJsonArray("harm").get(0).getAsJsonObject()
                .get("probability").getAsDouble();
        assertTrue(harm.applyAsDouble(risk.getAsJsonArray("cures").get(0).getAsJsonObject())
                < harm.applyAsDouble(risk) / 2);
        Path out = folder.resolve("out");
        for (int i = 1; i <= 3; i++) {
            assertEquals(0, Call.of("risk", model, "--out", out, "--shard", i + "/3", "--threads", "3").status());
        }
        Path torn = out.resolve("risk-R.shard-2-of-3");
        String rows = Files.readString(torn);
        Files.writeString(torn, rows.substring(0, rows.length() / 2));
        assertTrue(Call.of("risk", model, "--out", out, "--merge").err().contains("run that shard again"));
        assertEquals(0, Call.of("risk", model, "--out", out, "--shard", "2/3").status());
        assertEquals(whole.out(), Call.of("risk", model, "--out", out, "--merge", "--json").out());
        assertTrue(Files.readString(out.resolve("risk.html")).contains("Chance against the gap between A and B"));
    }

    @Test
    void equalGuessesThatNeverTouchProveNothingUntilTheyAreSampled() throws IOException {
        String site = SITE.replaceAll("period [\\d.]+ s", "period 1 s guessed") + POINTS;
        Call inStep = Call.of("risk", Files.writeString(folder.resolve("m.pound"), site + ASKED));
        assertEquals(1, inStep.status(), inStep.out());
        assertTrue(inStep.err().contains("'uncertain period of A"), inStep.err());
        Path sampled = Files.writeString(folder.resolve("m.pound"), site + ASKED.replace("}", "samples 4\n"
                + "uncertain period of A from 0.6 s to 1 s  uncertain period of B from 1 s to 1.4 s }"));
        assertTrue(joint(risk(Call.of("risk", sampled, "--json"))).get("probability").getAsDouble() > 0.01);
    }

    @Test
    void theReportHasASectionForEachRisk() throws IOException {
        assertEquals(0, Call.of("report", model(POINTS + ASKED), "--case", "Bare", "--out", folder).status());
        assertTrue(Files.readString(folder.resolve("report.html")).contains("Fragility between A and B"));
    }

    @Test
    void badHazardsAndOutcomesWithNoFitAreRefusedAtTheirLine() throws IOException {
        Files.writeString(folder.resolve("h.csv"), "PGA (g),Probability in 50 years\n0.1,0.4\n0.5,0.02\n");
        Map<String, String> refused = Map.of(
                "rises at 1 g", POINTS.replace("10000", "10") + ASKED,
                "holds probabilities, not annual rates", "hazard H { file \"h.csv\"  annual rates }\n" + ASKED,
                "of PGA, not of Sa(1 s)", "hazard H { file \"h.csv\"  sa at 1 s }\n" + ASKED,
                "a case that has one", POINTS + ASKED.replace("target 2 %", "limit drift 1 %"),
                "add weaker stripes", POINTS + ASKED.replace("target 2 %", "stripes 5 g, 6 g"));
        for (Map.Entry<String, String> each : refused.entrySet()) {
            Call call = Call.of("risk", model(each.getValue()));
            assertEquals(1, call.status(), each.getKey());
            assertTrue(call.err().matches("(?s).*m\\.pound:1[12]:\\d+: error: .*")
                    && call.err().contains(each.getKey()), call.err());
        }
    }
}
