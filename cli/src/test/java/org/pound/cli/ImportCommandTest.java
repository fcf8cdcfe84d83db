package org.pound.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    private static final String TABLE = "height (m),mass (t),stiffness (MN/m)\n3,100,40\n";

    @TempDir
    Path folder;

    @Test
    void noFileIsReplacedUnaskedAndTheSourceNever() throws IOException {
        Path table = Files.writeString(folder.resolve("a.csv"), TABLE);
        Path model = Files.writeString(folder.resolve("a.pound"), "// mine");
        Call refused = Call.of("import", table, "--out", model);
        assertEquals(1, refused.status());
        assertTrue(refused.err().contains("--force"), refused.err());
        assertEquals("// mine", Files.readString(model));
        assertEquals(1, Call.of("import", table, "--out", table, "--force").status());
        assertEquals(TABLE, Files.readString(table));
        assertEquals(0, Call.of("import", table, "--out", model, "--force").status());
        assertEquals(0, Call.of("check", model).status());
    }

    @Test
    void badInputNamesItsPlaceAndWritesNothing() throws IOException {
        Path table = Files.writeString(folder.resolve("a.csv"), TABLE.replace("100", "1OO"));
        Path model = folder.resolve("new/a.pound");
        Call call = Call.of("import", table, "--out", model);
        assertEquals(1, call.status());
        assertTrue(call.err().startsWith(table + ":2:1: error: '1OO' is not a number"), call.err());
        assertEquals(2, Call.of("import", table, "--out", model, "--gap", "20").status());
        assertEquals(2, Call.of("import", table).status());
        assertFalse(Files.exists(folder.resolve("new")));
    }

    @Test
    void anOptionWithNoBearingIsNotIgnoredInSilence() throws IOException {
        Call call = Call.of("import", Files.writeString(folder.resolve("a.csv"), TABLE), "--layer", "Slab", "--out",
                folder.resolve("a.pound"));
        assertTrue(call.err().contains("no bearing here: --layer"), call.err());
    }
}
