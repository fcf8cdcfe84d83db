package org.pound.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pound.results.files.Json;
import org.pound.results.run.ModelResults;
import org.pound.results.run.ResultFolder;

/** A stated damping, a table of restitutions and a joint's own contact reach every answer, or are refused. */
class StatedContactsTest {
    /** The mass is all but free, so that it strikes each wall as on the bench. 2√(k m) is 20 MN·s/m. */
    private static final String SITE = """
            building A {
                planar
                floor 1 { height 3 m  mass 100 t  outline rectangle (0, 0) to (10, 10) }
                period 9 s
                damping modal 0 %
            }
            wall East { outline rectangle (10.01, 0) to (11, 10) }
            wall West { outline rectangle (-1, 0) to (-0.01, 10) }
            contact Plain { law kelvin_voigt  stiffness 1 GN/m  restitution 0.8 }
            contact Ratio { law kelvin_voigt  stiffness 1 GN/m  damping 20 % }
            contact Pot   { law kelvin_voigt  stiffness 1 GN/m  dashpot 4 MN*s/m }
            contact Table { law kelvin_voigt  stiffness 1 GN/m  restitution 0.9 at 0 m/s, 0.4 at 100 cm/s }
            contact Hertz { law jankowski  stiffness 9e9 N/m^1.5  restitution 0.6  calibrated }
            contact Rigid { law impulse  restitution 0.9 at 0 m/s, 0.4 at 1 m/s }
            earthquake Sine { harmonic  amplitude 0.2 g  period 1 s  duration 3 s }
            """;
    /** The restitution of a linear spring and dashpot at a ratio of 20 %. */
    private static final double AT_A_FIFTH = Math.exp(-0.2 * Math.PI / Math.sqrt(1 - 0.04));

    @TempDir
    Path folder;

    private Path model(String more) throws IOException {
        return Files.writeString(folder.resolve("site.pound"), SITE + more);
    }

    private static String thrown(String contacts) {
        return "case Main { " + contacts + "  initial A floor 1 velocity 0.8 m/s  duration 0.4 s }\n";
    }

    private static List<JsonObject> each(JsonObject json, String key) {
        return json.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
    }

    private static double rebound(JsonObject impact) {
        return impact.get("impulse_Ns").getAsDouble() / 1e5 / impact.get("approach_speed_m_s").getAsDouble() - 1;
    }

    private static void assertSays(String words, String text) {
        assertTrue(text.replaceAll("\\s+", " ").contains(words), text);
    }

    private List<String> column(String study, String heading) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(study + ".csv"));
        int index = List.of(lines.get(0).split(",")).indexOf(heading);
        return lines.stream().skip(1).map(line -> line.split(",")[index]).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Ratio | damping 20 %
        Pot | dashpot 4000 kN*s/m
        Table | restitution 0.9 at 0 m/s, 0.4 at 1 m/s
        Rigid | restitution 0.9 at 0 m/s, 0.4 at 1 m/s
        """)
    void eachJointReboundsAsStatedAndItsFolderSaysSo(String contact, String words) throws IOException {
        Path model = model(thrown("contact Plain  contact " + contact + " between East and A"));
        JsonObject json = Call.of("run", model, "--json", "--out", folder.resolve("out")).json();
        List<JsonObject> impacts = each(each(json, "cases").get(0), "impacts");
        assertTrue(impacts.size() > 3, impacts.toString());
        for (JsonObject impact : impacts) {
            double stated = words.startsWith("restitution")
                    ? 0.9 - 0.5 * impact.get("approach_speed_m_s").getAsDouble() : AT_A_FIFTH;
            // The building's own spring gives up to 0.1 % of the impulse.
            assertEquals(impact.get("between").toString().contains("East") ? stated : 0.8, rebound(impact), 0.003);
        }
        ModelResults read = ResultFolder.read(folder.resolve("out"));
        assertEquals(Files.readString(folder.resolve("out/results.json")), Json.print(read.json()));
        assertSays("But between East and A", read.summary());
        assertSays(words, read.summary());
    }

    @Test
    void amongForcesAndImpulsesTheHardestHasTheLargestImpulse() throws IOException {
        Path model = model(thrown("contact Rigid  contact Hertz between A and West"));
        JsonObject run = each(Call.of("run", model, "--json").json(), "cases").get(0);
        assertTrue(run.get("accelerations_omit_impacts").getAsBoolean());
        assertSays("The hardest is 120 kN*s, between A and East", Call.of("run", model).out());
        assertEquals(0, Call.of("report", model, "--out", folder.resolve("report.html")).status());
        String report = Files.readString(folder.resolve("report.html"));
        for (String words : List.of("9 GN/m^1.5 (this case)", "shows that between A and West", ": impulses",
                ": contact force", "But between A and West")) {
            assertSays(words, report.replaceAll("<[^>]*>", " "));
        }
    }

    @Test
    void theBenchTakesEachLossAndKeepsItThroughAFit() throws IOException {
        List<JsonObject> impacts = each(Call.of("impact", model("""
                impact Stated { contacts Ratio, Pot, Table, Rigid  mass 100 t  velocity 0.2 m/s }
                impact Fitted { contacts Ratio, Pot, Table  mass 100 t  velocity 0.2 m/s  peak force 1 MN }
                """), "--json").json(), "impacts");
        List<JsonObject> stated = each(impacts.get(0), "laws");
        for (int i = 0; i < 4; i++) {
            assertEquals(i < 2 ? AT_A_FIFTH : 0.8, stated.get(i).get("restitution").getAsDouble(), 1e-5);
            assertEquals(i < 2, stated.get(i).get("restitution_asked").isJsonNull());
        }
        List<JsonObject> fitted = each(impacts.get(1), "laws");
        fitted.forEach(law -> assertEquals(1e6, law.get("peak_force_N").getAsDouble(), 100));
        assertEquals(AT_A_FIFTH, fitted.get(0).get("restitution").getAsDouble(), 1e-5);
        assertEquals(4e6, 2 * fitted.get(1).get("damping_ratio").getAsDouble()
                * Math.sqrt(1e5 * fitted.get(1).get("stiffness").getAsDouble()), 10);
        assertEquals(0.8, fitted.get(2).get("restitution").getAsDouble(), 1e-5);
    }

    private static Call bench(String option, String value) {
        return Call.of("impact", "--law", "kelvin_voigt", "--stiffness", "1 GN/m", "--mass", "100 t", "--velocity",
                "1 m/s", option, value, "--json");
    }

    @Test
    void theBenchTakesADampingByOption() {
        assertEquals(AT_A_FIFTH, bench("--damping", "20 %").json().get("restitution").getAsDouble(), 1e-5);
        assertEquals(AT_A_FIFTH, bench("--dashpot", "4 MN*s/m").json().get("restitution").getAsDouble(), 1e-5);
        assertSays("200 % of critical", bench("--dashpot", "40 MN*s/m").err());
    }

    @Test
    void aStudyKeepsTheLossAndAJointsOwnContact() throws IOException {
        Path model = model(thrown("contact Table  contact Pot between A and West")
                + "study S of Main { vary stiffness over 1 GN/m  vary law over kelvin_voigt, linear }");
        assertSays("between A and West keeps its own contact", Call.of("study", model, "--out", folder).out());
        JsonObject run = each(Call.of("run", model, "--json").json(), "cases").get(0);
        double lost = each(run, "impacts").stream().mapToDouble(each -> each.get("energy_lost_J").getAsDouble()).sum();
        assertEquals(lost, Double.parseDouble(column("S", "energy_lost_J").get(0)), 1e-5 * lost);
        assertNotEquals(column("S", "peak_force_N").get(0), column("S", "peak_force_N").get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        contact Table | study S of Main { vary restitution over 0.5 } | would replace the contact's damping
        contact Plain | study S of Main { vary contact over Plain, Pot  vary restitution over 0.5 } | would replace
        contact Ratio | study S of Main { vary law over impulse } | has no dashpot to take
        contact Pot  contact Pot between A and East  contact Pot between A and West \
            | study S of Main { vary contact over Plain } | every joint of case Main has a contact of its own
        contact Pot  contact Pot between A and East  contact Ratio between East and A | // | has two contacts
        contact Table | estimate E of Main { spectrum D }  spectrum D { en1998  type 1  ground C  ag 1 g } | one damping
        """)
    void whatCouldNotBeUsedIsRefused(String contacts, String question, String words) throws IOException {
        Call call = Call.of("check", model(thrown(contacts) + question));
        assertEquals(1, call.status());
        assertSays(words, call.err());
    }

    @Test
    void unequalWallsGetATimeHistoryWhereverTheirContactsAreStated() throws IOException {
        List<JsonObject> estimates = each(Call.of("estimate", model("""
                case Same { earthquake Sine  contact Plain }
                case Both { earthquake Sine  contact Plain  contact Pot between A and West }
                estimate Equal of Same { }
                estimate InTheCase of Both { }
                estimate InTheBlock of Same { contact Ratio at West }
                """), "--json").json(), "estimates");
        for (String key : List.of("damping_in_contact", "force_N", "time_history_force_N")) {
            double[] left = estimates.stream().mapToDouble(each -> each.getAsJsonObject("left").get(key).getAsDouble())
                    .toArray();
            assertEquals(left[1], left[2], 1e-4 * left[1], key);
            assertNotEquals(left[0], left[1], 1e-3 * left[1], key);
        }
    }

    @Test
    void peakVelocityIsReportedAndFoldersWithoutItStillCompare() throws IOException {
        Path model = model("""
                case Main { contact Plain  initial A floor 1 displacement 5 mm  duration 5 s }
                case Struck { earthquake Sine  contact Plain }
                study S of Struck { vary scale over 1, 2 }
                """);
        List<JsonObject> floors = each(Call.of("run", model, "--json", "--out", folder.resolve("new")).json(), "cases")
                .stream().map(run -> each(each(run, "buildings").get(0), "floors").get(0)).toList();
        assertEquals(0.005 * 2 * Math.PI / 9, floors.get(0).get("peak_velocity_m_s").getAsDouble(), 1e-6);
        double peak = floors.get(1).get("peak_velocity_m_s").getAsDouble();
        double ratio = peak / floors.get(1).getAsJsonObject("free").get("peak_velocity_m_s").getAsDouble();
        assertEquals(ratio, floors.get(1).getAsJsonObject("ratio_to_free").get("velocity").getAsDouble(), 1e-5);
        assertEquals(0, Call.of("study", model, "--out", folder).status());
        assertEquals(peak, Double.parseDouble(column("S", "A_peak_velocity_m_s").get(0)), 1e-5);
        assertEquals(ratio, Double.parseDouble(column("S", "A_velocity_ratio").get(0)), 1e-5);

        Path old = Files.writeString(folder.resolve("old.json"), Files.readString(folder.resolve("new/results.json"))
                .replaceAll(",\\s*\"peak_velocity_m_s\": [^,\\s]*", ""));
        assertFalse(Files.readString(old).contains("peak_velocity"));
        assertTrue(Call.of("diff", old, folder.resolve("new"), "--json").json().get("same").getAsBoolean());
    }
}
