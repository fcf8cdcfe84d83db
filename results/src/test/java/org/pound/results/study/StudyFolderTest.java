package org.pound.results.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pound.engine.assessment.Excitation;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Solver;
import org.pound.engine.study.Factor;
import org.pound.engine.study.Study;
import org.pound.results.Fixtures;
import org.pound.results.files.Csv;
import org.pound.results.files.Provenance;
import org.pound.results.run.CaseResult;
import org.pound.results.sheet.Units;

class StudyFolderTest {
    private static final StudyFolder.Listener GO_ON = (done, total) -> true;
    private static final Analysis BASE = Fixtures.analysis(Contact.of(Law.KELVIN_VOIGT, 1e9, 0.6));
    /** A restitution of 0 is more than a damper can give, so a third of the runs fail. */
    private static final Study STUDY = new Study(BASE, List.of(
            Factor.record(List.of(new Excitation("=cmd", BASE.shaking().orElseThrow()),
                    new Excitation("Double", BASE.shaking().orElseThrow().withScale(2)))),
            Factor.gap("A", "B", Factor.range(0.01, 0.41, 0.4)), Factor.restitution(List.of(0.0, 0.3, 0.6))));

    @TempDir
    Path root;

    private StudyFolder folder(String name) {
        return new StudyFolder(root.resolve(name), new StudyName("S", "S"), STUDY, Fixtures.PROVENANCE, List.of(),
                Units.SI);
    }

    private Map<String, String> reference() throws IOException {
        folder("whole").run(1, false, GO_ON);
        return Fixtures.files(root.resolve("whole"));
    }

    private static String cell(String csv, int row, String heading) {
        List<String> lines = csv.lines().toList();
        return Csv.cells(lines.get(row)).get(Csv.cells(lines.get(0)).indexOf(heading));
    }

    @Test
    void eachRunIsARowWithTheFiguresOfThatRunAlone() throws IOException {
        Map<String, String> files = reference();
        String csv = files.get("S.csv");
        assertEquals(13, csv.lines().count());
        assertTrue(csv.startsWith("run,gap_A_B_m,restitution,record,impacts,"));
        assertEquals("failed", cell(csv, 1, "status"));
        assertTrue(cell(csv, 1, "reason").contains("needs a restitution of at least"));
        assertEquals("'=cmd", cell(csv, 5, "record"));
        double force = CaseResult.hardest(new Solver().run(BASE).impacts()).orElseThrow().peakForce().orElseThrow();
        assertEquals(force, Double.parseDouble(cell(csv, 5, "peak_force_N")), 1e-4 * force);
        assertEquals("0", cell(csv, 12, "impacts"));
        double other = Double.parseDouble(cell(csv, 6, "peak_force_N"));
        String statistics = files.get("S-statistics.csv");
        assertEquals((force + other) / 2, Double.parseDouble(cell(statistics, 3, "mean_peak_force_N")), 1e-4 * force);
        assertEquals(Math.abs(force - other) / Math.sqrt(2), Double.parseDouble(cell(statistics, 3,
                "deviation_peak_force_N")),
                1e-4 * force);
        assertTrue(files.containsKey("S-peak-force-against-gap.svg"));
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBytes() throws IOException {
        folder("many").run(5, false, GO_ON);
        assertEquals(reference(), Fixtures.files(root.resolve("many")));
    }

    @Test
    void aKilledStudyResumesWithoutLosingOrRepeatingARow() throws IOException {
        Map<String, String> reference = reference();
        for (int torn : new int[] {0, 1, 40}) {
            String name = "killed" + torn;
            assertThrows(CancellationException.class, () -> folder(name).run(2, false, (done, total) -> done < 5));
            try (FileChannel journal = FileChannel.open(root.resolve(name).resolve("S.unfinished"),
                    StandardOpenOption.WRITE)) {
                journal.truncate(journal.size() - torn);
            }
            List<Integer> heard = new ArrayList<>();
            folder(name).run(2, false, (done, total) -> heard.add(done));
            assertEquals(torn == 0 ? 5 : 4, heard.get(0));
            assertEquals(reference, Fixtures.files(root.resolve(name)));
        }
    }

    @Test
    void aChangedModelIsNotResumed() throws IOException {
        assertThrows(CancellationException.class, () -> folder("f").run(1, false, (done, total) -> done < 2));
        StudyFolder changed = new StudyFolder(root.resolve("f"), new StudyName("S", "S"), STUDY,
                new Provenance("1.0", List.of(new Provenance.Source("m.pound", "0b"))), List.of(), Units.SI);
        assertTrue(assertThrows(IOException.class, () -> changed.run(1, false, GO_ON)).getMessage()
                .contains("--restart"));
        changed.run(1, true, GO_ON);
        assertEquals(13, Files.readAllLines(changed.table()).size());
    }

    @Test
    void shardsMergeIntoTheSameBytes() throws IOException {
        for (int index : new int[] {5, 1, 2, 4}) {
            folder("parts").run(new Shard(index, 5), 2, false, GO_ON);
        }
        assertTrue(assertThrows(IOException.class, folder("parts")::merge).getMessage().contains("lacks shard 3/5"));
        assertThrows(CancellationException.class, () -> folder("parts").run(new Shard(3, 5), 1, false,
                (done, total) -> done < 1));
        assertTrue(assertThrows(IOException.class, folder("parts")::merge).getMessage()
                .contains("holds 1 of its 3 runs"));
        folder("parts").run(new Shard(3, 5), 1, false, GO_ON);
        folder("parts").merge();
        Map<String, String> merged = Fixtures.files(root.resolve("parts"));
        merged.keySet().removeIf(name -> name.contains(".shard-"));
        assertEquals(reference(), merged);
    }

    private StudyFolder named(String name, List<String> all) {
        Study one = new Study(BASE, List.of(Factor.gap("A", "B", List.of(0.4 + all.indexOf(name)))));
        return new StudyFolder(root, StudyName.among(name, all), one, Fixtures.PROVENANCE, List.of(), Units.SI);
    }

    @Test
    void studiesRunOneAtATimeKeepTheirOwnTables() throws IOException {
        List<String> names = List.of("Зазор", "Сдвиг", "間隔", "Gap", "gap", "CON", "CON_", "Щ".repeat(200) + "1",
                "Щ".repeat(200) + "2");
        for (int round = 0; round < 2; round++) {
            for (int i = names.size() - 1; i >= 0; i--) {
                named(names.get(i), names).run(1, false, GO_ON);
            }
        }
        for (String name : names) {
            assertEquals(names.indexOf(name) + ".4",
                    cell(Files.readString(named(name, names).table()), 1, "gap_A_B_m"));
        }
        Map<String, String> files = Fixtures.files(root);
        assertTrue(files.keySet().containsAll(List.of("Зазор.csv", "Сдвиг.csv", "間隔.csv", "Gap.csv", "gap-2.csv")));
        assertEquals(files.size(), files.keySet().stream().map(file -> file.toLowerCase(Locale.ROOT)).distinct()
                .count());
        assertTrue(files.get("gap-2.json").contains("the table of study gap is gap-2.csv"));
    }

    @Test
    void aStudyOfAnotherModelIsNotReplacedByOneWhoseFilesAreAlike() throws IOException {
        named("Gap", List.of("Gap")).run(1, false, GO_ON);
        named("nul", List.of("nul")).run(1, false, GO_ON);
        for (String name : List.of("GAP", "nul_")) {
            assertTrue(assertThrows(IOException.class, () -> named(name, List.of(name)).run(1, false, GO_ON))
                    .getMessage().contains("holds the results of study"));
        }
    }

    @Test
    void rangesIncludeBothEndsAndHaveALimit() {
        assertEquals(10, Factor.range(0.01, 0.1, 0.01).size());
        assertThrows(IllegalArgumentException.class, () -> Factor.range(0, 1, 1e-12));
    }

    @Test
    void noPlotOrTableAveragesOverLawsAndEachFurtherFactorHasPanels() throws IOException {
        Study study = new Study(BASE, List.of(Factor.gap("A", "B", List.of(0.005, 0.01)),
                Factor.scale(List.of(1.0, 2.0)), Factor.law(List.of(Law.KELVIN_VOIGT, Law.LINEAR))));
        new StudyFolder(root, new StudyName("S", "S"), study, Fixtures.PROVENANCE, List.of(), Units.SI)
                .run(2, false, GO_ON);
        Map<String, String> files = Fixtures.files(root);
        // The runs under law linear at a gap of 10 mm are the sixth, at scale 1, and the eighth.
        double weak = Double.parseDouble(cell(files.get("S.csv"), 6, "peak_force_N")) / 1e6;
        double strong = Double.parseDouble(cell(files.get("S.csv"), 8, "peak_force_N")) / 1e6;
        String panel = files.get("S-peak-force-against-gap-scale-2.csv");
        assertEquals("linear", cell(panel, 4, "Series"));
        assertEquals(strong, Double.parseDouble(cell(panel, 4, "Peak force (MN)")), 1e-6 * strong);
        String joined = files.get("S-peak-force-against-gap.csv");
        assertEquals("linear, scale 1", cell(joined, 4, "Series"));
        assertEquals(weak, Double.parseDouble(cell(joined, 4, "Peak force (MN)")), 1e-6 * weak);
        String table = files.get("S-means-by-gap.csv");
        assertEquals("linear", cell(table, 4, "Law"));
        assertEquals((weak + strong) / 2, Double.parseDouble(cell(table, 4, "Peak force (MN)")), 1e-6 * strong);
        assertTrue(files.get("S.html").contains("Study S"));
    }
}
