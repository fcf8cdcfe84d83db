package org.pound.results.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pound.engine.motion.text.Hashes;

class OutputFolderTest {
    @TempDir
    Path folder;

    private void write(String... namesAndTexts) throws IOException {
        Map<String, Disk.Content> files = new LinkedHashMap<>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            files.put(namesAndTexts[i], Disk.Content.of(namesAndTexts[i + 1]));
        }
        new OutputFolder(folder, "run").write(files);
    }

    private Map<String, String> visible() throws IOException {
        Map<String, String> found = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                found.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        found.remove(".pound-run.sha256");
        return found;
    }

    @Test
    void aNewSetReplacesTheOldOneAndLeavesOtherFiles() throws IOException {
        write("a/1.csv", "old", "b/1.csv", "old", "edited.csv", "old", "r.json", "old");
        Files.writeString(folder.resolve("a/notes.txt"), "mine");
        Files.writeString(folder.resolve("edited.csv"), "mine");
        write("r.json", "new");
        assertEquals(Map.of("a/notes.txt", "mine", "edited.csv", "mine", "r.json", "new"), visible());
        assertFalse(Files.exists(folder.resolve("b")));
    }

    @Test
    void aFileThatPoundDidNotWriteIsNeverReplaced() throws IOException {
        Files.writeString(folder.resolve("r.json"), "mine");
        assertTrue(assertThrows(IOException.class, () -> write("a.csv", "new", "r.json", "new")).getMessage()
                .contains("Pound did not write it"));
        assertThrows(IOException.class, () -> Disk.replace(folder.resolve("r.json"), "Pound", Disk.Content.of("new")));
        assertEquals(Map.of("r.json", "mine"), visible());
    }

    @Test
    void aFullDiskLeavesTheEarlierSetWhole() throws IOException {
        write("a.csv", "old", "r.json", "old");
        Map<String, Disk.Content> files = new TreeMap<>(Map.of("a.csv", Disk.Content.of("new"), "r.json", out -> {
            out.write("half");
            throw new IOException("No space left on device");
        }));
        assertTrue(assertThrows(IOException.class, () -> new OutputFolder(folder, "run").write(files)).getMessage()
                .contains("No space left on device. Earlier results are kept."));
        assertEquals(Map.of("a.csv", "old", "r.json", "old"), visible());
    }

    @Test
    void aKillWhileMovingIsCompletedByTheNextReader() throws IOException {
        write("a.csv", "old", "r.json", "old");
        Path staging = Files.createDirectory(folder.resolve(".pound-run.staging"));
        String digest = Hashes.sha256("new".getBytes(StandardCharsets.UTF_8));
        Files.writeString(staging.resolve(".ready"), digest + "  a.csv\n" + digest + "  r.json\n");
        Files.writeString(staging.resolve("r.json"), "new");
        Files.writeString(folder.resolve("a.csv"), "new");
        new OutputFolder(folder, "run").settle();
        assertEquals(Map.of("a.csv", "new", "r.json", "new"), visible());
        write("a.csv", "newer");
        assertEquals(Map.of("a.csv", "newer"), visible());
    }

    @Test
    void whatAKillLeftHalfWrittenIsDropped() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve(".pound-run.staging")).resolve("b.csv"), "half");
        write("a.csv", "new");
        assertEquals(Map.of("a.csv", "new"), visible());
    }

    @Test
    void textNeverBecomesAFormulaAndReadsBack() {
        assertEquals("'=1+1,'@a,' -2,\"a,\"\"b\"\"\",\"x;'=1\",a b\n",
                Csv.headings(List.of("=1+1", "@a", " -2", "a,\"b\"", "x;=1", "a\nb")));
        assertEquals(List.of("a,\"b\"", "", "-1.5"), Csv.cells(Csv.text("a,\"b\"") + ",," + Csv.number(-1.5)));
        assertEquals(List.of(), Csv.cells("1,\"cut sho"));
    }
}
