package org.pound.dsl.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pound.dsl.Models;
import org.pound.dsl.answers.CaseRunner;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.scoping.Declarations;
import org.pound.engine.solver.Progress;
import org.pound.results.files.Provenance;
import org.pound.results.run.ModelResults;

class ImportsTest {
    @TempDir
    Path folder;

    private ModelFile write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return ModelFile.read(Files.writeString(folder.resolve(name), text));
    }

    private static void assertOnlyError(ModelFile file, int line, String words) {
        assertEquals(1, file.problems().size(), file.problems().toString());
        assertEquals(line, file.problems().get(0).line());
        assertTrue(file.problems().get(0).message().contains(words), file.problems().toString());
    }

    @Test
    void anImportKeepsItsOwnUnitsAndPathsAndIsReadOnce() throws IOException {
        write("lib/r.txt", "0\n1\n-1\n0\n");
        write("lib/site.pound", "coordinates in ft\n" + Models.PAIR
                + "earthquake R { file \"r.txt\" unit g step 0.1 s }");
        write("lib/more.pound", "import \"site.pound\"");
        ModelFile file = write("m.pound", "import \"lib\\more.pound\" import \"lib/site.pound\" case Main { "
                + "earthquake R contact Soft }");
        assertEquals(List.of(), file.problems());
        ModelResults results = CaseRunner.run(file, Declarations.of(file.model(), CaseBlock.class), false,
                Progress.NONE);
        assertEquals(1, results.cases().size());
        assertEquals(0.03 * 0.3048, results.cases().get(0).result().joints().get(0).gap(), 1e-9);
        assertEquals(List.of("m.pound", "lib/site.pound", "lib/more.pound", "lib/r.txt"),
                results.provenance().sources().stream().map(Provenance.Source::file).toList());
    }

    @Test
    void aMissingFileIsTheOnlyErrorThatItCauses() throws IOException {
        assertOnlyError(write("m.pound", "\nimport \"gone.pound\"\ncase C { earthquake E contact K }"), 2,
                "cannot import gone.pound: there is no such file");
    }

    @Test
    void aCycleIsNamed() throws IOException {
        write("b.pound", "import \"a.pound\"");
        assertOnlyError(write("a.pound", "import \"b.pound\""), 1, "a.pound imports b.pound imports a.pound");
        assertOnlyError(write("c.pound", "import \"./c.pound\""), 1, "circle");
    }

    @Test
    void problemsOfImportedFilesShowAtTheImport() throws IOException {
        write("bad.pound", Models.spoil("mass 75 t", "mass 75"));
        assertOnlyError(write("m.pound", "import \"bad.pound\""), 1, "in bad.pound, line 5: a mass needs a unit");
        write("broken.pound", "building { floor");
        assertOnlyError(write("m.pound", "import \"broken.pound\""), 1, "in broken.pound, line 1");
        write("site.pound", Models.PAIR);
        write("wall.pound", "wall W { outline rectangle (1, 1) to (2, 2) }");
        assertOnlyError(write("m.pound", "import \"site.pound\"\nimport \"wall.pound\""), 2, "overlap");
        write("twin.pound", "contact Soft { law linear }");
        assertOnlyError(write("m.pound", "import \"site.pound\"\nimport \"twin.pound\""), 2,
                "already contact Soft in site.pound");
    }

    @Test
    void aLongChainIsRefused() throws IOException {
        for (int i = 1; i <= Limits.IMPORTS + 1; i++) {
            Files.writeString(folder.resolve(i + ".pound"), "import \"" + (i + 1) + ".pound\"");
        }
        assertOnlyError(write("m.pound", "import \"1.pound\""), 1, "at most 50 files");
    }
}
