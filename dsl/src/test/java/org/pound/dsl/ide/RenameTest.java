package org.pound.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.source.Edit;

class RenameTest {
    private static final String SITE = "contact Soft { law linear } // Soft\ncase Main { contact Soft }";
    private static final String USE = "\ncase Main { contact Soft }";

    @TempDir
    private Path folder;
    private final Map<Path, String> open = new HashMap<>();

    @BeforeEach
    void writeModels() throws IOException {
        write("site.pound", SITE);
        write("middle.pound", "import \"site.pound\"");
        write("far/top.pound", "import \"../middle.pound\"" + USE);
        write("other.pound", "contact Soft { law hertz }");
        write("stranger.pound", "import \"other.pound\"" + USE);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private Rename rename(String name, String word) throws IOException {
        Path path = folder.resolve(name);
        ModelFile file = ModelFile.parse(path, Files.readString(path), open);
        return new Rename(file, Names.declarationAt(file, file.text().lastIndexOf(word)).orElseThrow(),
                List.of(folder.resolve("far/top.pound")), open);
    }

    private static Map<String, String> texts(Rename rename) {
        assertEquals(Optional.empty(), rename.objection("Hard"));
        return rename.changes("Hard").stream().collect(Collectors.toMap(change -> "" + change.path().getFileName(),
                change -> Edit.apply(change.text(), change.edits())));
    }

    @Test
    void reachesEveryImporterFromEitherEndAndNoNamesake() throws IOException {
        Map<String, String> expected = Map.of("site.pound", SITE.replace("contact Soft", "contact Hard"),
                "top.pound", "import \"../middle.pound\"\ncase Main { contact Hard }");
        assertEquals(expected, texts(rename("site.pound", "Soft")));
        assertEquals(expected, texts(rename("far/top.pound", "Soft")));
    }

    @Test
    void leavesTheCasesOfImportersAlone() throws IOException {
        assertEquals(List.of(folder.resolve("site.pound")), rename("site.pound", "Main").files());
    }

    @Test
    void takesUnsavedTextsForTheirFiles() throws IOException {
        open.put(folder.resolve("site.pound"), "// new\ncontact Soft { }");
        assertEquals("// new\ncontact Hard { }", texts(rename("far/top.pound", "Soft")).get("site.pound"));
    }

    @Test
    void refusesANameThatAnImporterHas() throws IOException {
        write("own.pound", "import \"site.pound\"\ncontact Hard { }");
        assertEquals(Optional.of("There is already contact Hard in own.pound."),
                rename("site.pound", "Soft").objection("Hard"));
    }

    @Test
    void refusesWhileASyntaxErrorCouldHideAUse() throws IOException {
        write("draft.pound", "import \"site.pound\"\nwall {");
        assertEquals(Optional.empty(), rename("site.pound", "Soft").objection("Hard"));
        write("draft.pound", "} import \"site.pound\"" + USE);
        assertEquals(Optional.of("Mend the syntax error in draft.pound first: uses after it would be missed."),
                rename("site.pound", "Soft").objection("Hard"));
    }
}
