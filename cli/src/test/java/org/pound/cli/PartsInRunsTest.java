package org.pound.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pound.engine.contact.Buffer;
import org.pound.engine.solver.Loop;
import org.pound.results.files.Csv;
import org.pound.results.files.Json;
import org.pound.results.run.BuildingShape;
import org.pound.results.run.CaseResult;
import org.pound.results.run.LoopCharts;
import org.pound.results.run.ModelResults;
import org.pound.results.run.ResultFolder;

/** Devices, struck columns and instability, from the text to every output. */
class PartsInRunsTest {
    private static final String SITE = """
            building A {
                p_delta
                floors 1..3 {
                    height 4 m  mass 200 t  outline rectangle (0, 0) to (10, 10)
                    stiffness 200 MN/m yield 1 MN hardening 5 % hysteresis clough
                    column_shear 50 kN
                }
                foundation { mass 200 t  soil { density 1.8 t/m^3  velocity 200 m/s } }
                damping modal 5 %
            }
            building B {
                floors 1..2 { height 2 m  mass 200 t  outline rectangle (10.01, 0) to (20, 10) }
                floor 1 { isolator at (11, 1) (19, 1) (19, 9) (11, 9) pendulum radius 2 m friction 0.05 }
                floor 2 { stiffness 400 MN/m  damper at (15, 5) angle 0 deg damping 2 MN*s/m }
                damping stiffness 2 % in mode 1
            }
            link Tie { between A and B  level 4 m  from (9, 5) to (11, 5)  damping 100 kN*s/m }
            contact Pad { law bumper  stiffness 100 MN/m until 5 mm then 1 GN/m }
            earthquake E { harmonic  amplitude 0.2 g  period 1 s  duration 1.5 s }
            case Main { earthquake E  contact Pad }
            """;
    private static final String WEAK = """
            building A {
                planar  p_delta  damping modal 2 %
                floor 1 {
                    height 3 m  mass 300 t  outline rectangle (0, 0) to (10, 10)  stiffness 50 MN/m yield 100 kN
                }
            }
            wall W { outline rectangle (10.9, 0) to (12, 10) }
            contact Foam { law crushing  stiffness 1 GN/m  yield 1 MN }
            earthquake E { harmonic  amplitude 0.3 g  period 2 s  duration 4 s }
            case Main { earthquake E  contact Foam }
            study Up of Main { vary scale over 0.01, 1 }
            """;

    private static JsonObject firstCase(JsonObject json) {
        return json.getAsJsonArray("cases").get(0).getAsJsonObject();
    }

    private static JsonObject first(JsonObject json, String key) {
        return json.getAsJsonArray(key).get(0).getAsJsonObject();
    }

    private static void assertSays(String text, String... phrases) {
        String flat = text.replaceAll("\\s+", " ");
        assertEquals(List.of(), Stream.of(phrases).filter(phrase -> !flat.contains(phrase)).toList());
    }

    private static ModelResults assertReopens(Path out) throws IOException {
        ModelResults read = ResultFolder.read(out);
        assertEquals(Files.readString(out.resolve("results.json")), Json.print(read.json()));
        assertEquals(Files.readString(out.resolve("summary.txt")), read.summary());
        return read;
    }

    @Test
    void devicesAndColumnsAreSavedDrawnAndReopened(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("site.pound"), SITE);
        Path out = folder.resolve("out");
        JsonObject run = firstCase(Call.of("run", model, "--json", "--out", out).json());
        JsonObject column = first(run, "struck_columns");
        assertEquals(column.get("demand_N").getAsDouble() / 5e4, column.get("demand_over_capacity").getAsDouble(),
                1e-3);
        assertEquals("B", first(run, "dampers").get("name").getAsString());
        ModelResults read = assertReopens(out);
        CaseResult saved = read.cases().get(0);
        assertEquals(Optional.of(new Buffer.Bottoming(0.005, 1e9)), saved.contact().orElseThrow().buffer());
        Loop link = LoopCharts.loops(saved).get(0);
        double peak = first(run, "links").get("peak_force_N").getAsDouble();
        assertEquals(peak, Arrays.stream(link.table().column(1)).map(Math::abs).max().orElseThrow(), 0.05 * peak);
        assertSays(read.summary(), "storey 1 of A fail: demand over capacity is", "Link Tie", "Isolators of B");
        assertSays(read.plots(), "Link Tie: force against lengthening", "Isolators of B: shear against displacement");
        List<String> headings = Csv.cells(Files.readAllLines(out.resolve("Main/building-A.csv")).get(0));
        assertEquals(List.of("floor1_velocity_u_m_s", "foundation_u_m"), List.of(headings.get(10), headings.get(28)));
        assertEquals(1, saved.shapes().get(0).modes().stream().mapToDouble(BuildingShape.Mode::massX).sum(), 0.2);

        Files.writeString(model, SITE.replace("100 kN*s/m", "200 kN*s/m"));
        assertEquals(0, Call.of("run", model, "--out", folder.resolve("later")).status());
        assertSays(Call.of("diff", out, folder.resolve("later"), "--json").out(), "link Tie");
    }

    @Test
    void theReportStatesEveryPart(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("report.html");
        assertEquals(0, Call.of("report", Files.writeString(folder.resolve("site.pound"), SITE), "--out", page)
                .status());
        assertSays(Files.readString(page), "with P-delta", "Foundation of A", "shear waves at 200 m/s",
                "4 × friction pendulum of radius 2 m, friction 0.05", "damper of 2 MN*s/m along 0 deg",
                "of 2 % in mode 1 above the isolators", "Shear in struck columns", "Force loops", "Column shear");
    }

    @Test
    void instabilityIsAnAnswerAndNeedsNoGap(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("weak.pound"), WEAK);
        Path out = folder.resolve("out");
        JsonObject run = firstCase(Call.of("run", model, "--json", "--out", out).json());
        assertEquals(1, run.getAsJsonObject("instability").get("storey").getAsInt());
        assertTrue(first(run, "joints").get("required_gap_m").isJsonNull());
        String summary = assertReopens(out).summary();
        assertSays(summary, "Unstable: storey 1 of A", "Closure so far", "crushing at 1 MN");
        assertFalse(summary.contains("Needed") || summary.contains("needs"), summary);
        Call gap = Call.of("gap", model, "--gate");
        assertEquals(1, gap.status());
        assertSays(gap.out(), "no gap is wide enough; strengthen or stiffen that storey. The figures below");
        JsonObject report = Call.of("report", model, "--json", "--out", folder.resolve("report.html")).json();
        assertFalse(report.get("passes").getAsBoolean());
        assertSays(report.get("verdict").getAsString(), "A storey becomes unstable in case Main");
        assertFalse(report.get("verdict").getAsString().contains("collide"));
    }

    @Test
    void aStudyMarksItsUnstableRuns(@TempDir Path folder) throws IOException {
        Call call = Call.of("study", Files.writeString(folder.resolve("weak.pound"), WEAK), "--out", folder);
        assertEquals(0, call.status(), call.err());
        assertSays(call.out(), "Unstable in 1 of 2 runs", "in the stable runs", " unstable ");
        List<List<String>> rows = Files.readAllLines(folder.resolve("Up.csv")).stream().map(Csv::cells).toList();
        Function<String, List<String>> column = name -> rows.stream().skip(1)
                .map(row -> row.get(rows.get(0).indexOf(name))).toList();
        assertEquals(List.of("ok", "unstable"), column.apply("status"));
        assertEquals(List.of(false, true), column.apply("required_gap_m").stream().map(String::isEmpty).toList());
    }

    @Test
    void theExampleComparesItsCuresAsTheirOwnCasesRun(@TempDir Path folder) throws IOException {
        String model = "../examples/cures.pound";
        assertEquals(0, Call.of("study", model, "--study", "Cures", "--out", folder).status());
        List<List<String>> rows = Files.readAllLines(folder.resolve("Cures.csv")).stream().map(Csv::cells).toList();
        JsonArray cases = Call.of("run", model, "--json").json().getAsJsonArray("cases");
        BiFunction<Integer, String, String> cell = (cure, name) -> rows.get(1 + 5 * cure)
                .get(rows.get(0).indexOf(name));
        for (int i = 0; i < 4; i++) {
            JsonObject own = cases.get(i).getAsJsonObject();
            assertEquals(own.get("name").getAsString(), cell.apply(i, "case"));
            assertEquals(first(own, "joints").get("required_gap_m").getAsDouble(),
                    Double.parseDouble(cell.apply(i, "required_gap_m")), 1e-6);
            assertEquals(i != 2, cell.apply(i, "Roof_link_force_N").isEmpty());
            assertEquals(i != 3, cell.apply(i, "Frame_damper_force_N").isEmpty());
            assertTrue(i == 0 || Double.parseDouble(cell.apply(i, "peak_force_N"))
                    < Double.parseDouble(cell.apply(0, "peak_force_N")));
        }
    }

    @Test
    void aFillingOnTheBenchLosesWhatItCannotStore(@TempDir Path folder) throws IOException {
        // Of 7.5 kJ, the spring gives back F² / 2k = 1.25 kJ.
        assertSays(Call.of("impact", Files.writeString(folder.resolve("bench.pound"), """
                contact Foam { law crushing  stiffness 100 MN/m  yield 500 kN }
                impact I { contacts Foam  mass 60 t  velocity 0.5 m/s }
                """)).out(), " 6.25");
    }

    @Test
    void theBenchTakesNoBufferWithoutItsFigures() {
        Call call = Call.of("impact", "--law", "bumper", "--stiffness", "100 MN/m", "--mass", "60 t", "--velocity",
                "0.5 m/s");
        assertEquals(2, call.status());
        assertSays(call.err(), "needs the figures of its buffer");
    }
}
