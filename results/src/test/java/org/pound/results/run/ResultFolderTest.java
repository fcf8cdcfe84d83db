package org.pound.results.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.JointHistory;
import org.pound.results.Fixtures;
import org.pound.results.files.Json;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;
import org.pound.results.sheet.Units;

class ResultFolderTest {
    private static final Contact SPRING = Contact.of(Law.KELVIN_VOIGT, 1e9, 0.6);
    private static final ModelResults RESULTS = new ModelResults(Fixtures.PROVENANCE,
            List.of(Fixtures.run("Case", SPRING), Fixtures.run("case", Contact.impulse(0.5))), Units.SI);

    @TempDir
    Path folder;

    @Test
    void aFolderReadsBackToTheSameFiguresAndCharts() throws IOException {
        ResultFolder.write(folder, RESULTS);
        ModelResults read = ResultFolder.read(folder);
        assertEquals(Json.print(RESULTS.json()), Json.print(read.json()));
        assertEquals(RESULTS.summary(), read.summary());
        for (int i = 0; i < 2; i++) {
            List<Chart> before = charts(RESULTS.cases().get(i));
            List<Chart> after = charts(read.cases().get(i));
            assertEquals(before.size(), after.size());
            for (int chart = 0; chart < before.size(); chart++) {
                assertSameSeries(before.get(chart), after.get(chart));
            }
        }
    }

    private static void assertSameSeries(Chart before, Chart after) {
        assertEquals(before.title(), after.title());
        for (int s = 0; s < before.series().size(); s++) {
            Series one = before.series().get(s);
            assertEquals(one.size(), after.series().get(s).size());
            for (int i = 0; i < one.size(); i++) {
                assertEquals(one.y(i), after.series().get(s).y(i), 1e-5, before.title());
            }
        }
    }

    private static List<Chart> charts(CaseResult run) {
        JointHistory level = RunCharts.criticalLevels(run).get(0);
        return Stream.of(List.of(RunCharts.history(run, 0, 2, RunCharts.Quantity.ACCELERATION,
                RunCharts.Component.ROTATION),
                RunCharts.history(run, 0, 1, new Point(10, 10), "corner", RunCharts.Quantity.VELOCITY,
                RunCharts.Component.X),
                RunCharts.opening(run, level, Units.SI), RunCharts.force(run, level, Units.SI), RunCharts.energy(run),
                RunCharts.mode(run, 0, 1)),
                RunCharts.envelopes(run, 1), RunCharts.ground(run), RunCharts.impact(run.result().impacts().get(0)))
                .flatMap(List::stream).toList();
    }

    @Test
    void casesInAnyScriptHaveTheirOwnFoldersAndThoseOfTheFirstReleaseStillOpen() throws IOException {
        ModelResults results = new ModelResults(Fixtures.PROVENANCE, List.of(Fixtures.run("Удар", SPRING),
                Fixtures.run("удар", Contact.impulse(0.5))), Units.US);
        ResultFolder.write(folder, results);
        ResultFolder.write(folder, results);
        assertEquals(results.summary(), ResultFolder.read(folder).summary());
        Files.move(folder.resolve("Удар"), folder.resolve("____"));
        Files.move(folder.resolve("удар-2"), folder.resolve("____-2"));
        List<CaseResult> read = ResultFolder.read(folder).cases();
        assertTrue(read.get(0).result().impacts().get(0).trace().isPresent());
        assertFalse(read.get(1).result().impacts().get(0).trace().isPresent());
    }

    @Test
    void theBytesDoNotDependOnTheLocale() throws IOException {
        ResultFolder.write(folder.resolve("one"), RESULTS);
        Locale own = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                ResultFolder.write(folder.resolve(tag), RESULTS);
                assertEquals(Fixtures.files(folder.resolve("one")), Fixtures.files(folder.resolve(tag)));
            }
        } finally {
            Locale.setDefault(own);
        }
    }

    @Test
    void theSummaryAnswersFirstAndWarnsOfStruckColumns() {
        String summary = RESULTS.summary().replaceAll("\\s+", " ");
        assertTrue(summary.startsWith("Case Case Pounding: " + RESULTS.cases().get(0).result().impacts().size()
                + " impacts."));
        assertTrue(summary.contains("the slab of B at 4 m strikes the columns of A between floors"), summary);
        assertTrue(summary.contains("Ductility"));
    }

    @Test
    void damagedAndLaterFoldersAreRefusedWithTheReason() throws IOException {
        Supplier<String> refusal = () -> assertThrows(IOException.class, () -> ResultFolder.read(folder)).getMessage();
        assertTrue(refusal.get().contains("holds no results.json"));
        ResultFolder.write(folder, RESULTS);
        Files.writeString(folder.resolve("Case/energy.csv"), "time_s\n1;2\n");
        assertTrue(refusal.get().contains("energy.csv has been changed or damaged"));
        Files.writeString(folder.resolve("Case/energy.csv"), "time_s\n1,2,3,4,5,6,\"7\n");
        assertTrue(refusal.get().contains("energy.csv has been changed or damaged"));
        Path index = folder.resolve("results.json");
        Files.writeString(index, Files.readString(index).replace("required_gap_m", "other"));
        assertTrue(refusal.get().endsWith("are damaged: 'required_gap_m' is missing or of the wrong kind"));
        Files.writeString(folder.resolve("results.json"), "{\"format\": 1, \"cases\": [3]}");
        assertTrue(refusal.get().contains("damaged"));
        Files.writeString(folder.resolve("results.json"), "{\"format\": 2}");
        assertTrue(refusal.get().contains("needs a later Pound"));
    }

    @Test
    void aComparisonSaysWhatMovedAndWhatIsNew() {
        assertTrue(ResultDiff.of(RESULTS, RESULTS, 0, Units.SI).json().get("same").getAsBoolean());
        CaseResult stiffer = Fixtures.run("Case", Contact.of(Law.KELVIN_VOIGT, 4e9, 0.6));
        record Moved(String place, String figure, double change) {
        }
        record Diff(List<String> only_in_first, List<Moved> moved) {
        }
        Diff diff = Json.bind(ResultDiff.of(RESULTS, new ModelResults(Fixtures.PROVENANCE, List.of(stiffer), Units.SI),
                0.001, Units.SI).json(), Diff.class);
        assertEquals(List.of("case case"), diff.only_in_first());
        Map<String, Double> joint = diff.moved().stream().filter(each -> each.place().equals("A and B"))
                .collect(Collectors.toMap(Moved::figure, Moved::change));
        assertEquals(1, joint.get("Peak force (kN)"), 0.3, "four times the stiffness gives about twice the force");
        assertFalse(joint.containsKey("Required gap (mm)"));
    }
}
