package org.pound.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckAndFormatTest {
    private static final String UNTIDY = "// Café\r\nwall Süd{outline rectangle (0,0) to (1,1)}\r\n";
    private static final String TIDY = "// Café\r\nwall Süd { outline rectangle (0, 0) to (1, 1) }\r\n";

    @TempDir
    Path folder;

    @Test
    void checkNamesFileLineAndColumnAndGoesOnToTheNextFile() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.pound"), "\nwall W { height 3 }");
        Call call = Call.of("check", folder.resolve("none.pound"), bad, "../examples/pair.pound");
        assertEquals(1, call.status());
        assertEquals("", call.out());
        assertTrue(call.err().contains("none.pound: error: there is no such file"), call.err());
        assertTrue(call.err().contains(bad + ":2:17: error: a length needs a unit"), call.err());
    }

    @Test
    void checkIsSilentWhenAllIsWell() {
        assertEquals(new Call(0, "", ""), Call.of("check", "../examples/pair.pound"));
    }

    @Test
    void aWrongCallExitsWithTwo() {
        assertEquals(2, Call.of().status());
        assertEquals(2, Call.of("check").status());
        assertTrue(Call.of("chek").err().contains("pound check"));
        assertTrue(Call.of("run", "--help").out().contains("--case"));
        assertTrue(Call.of("--version").out().matches("Pound \\d+\\.\\d+\\.\\d+\\s+"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false",
        "windows-1252, false"})
    void formatKeepsEncodingAndLineEnds(Charset charset, boolean marked) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        Path model = Files.write(folder.resolve("m.pound"), (mark + UNTIDY).getBytes(charset));
        assertEquals(0, Call.of("check", model).status());
        assertEquals(1, Call.of("format", "--check", model).status());
        assertArrayEquals((mark + UNTIDY).getBytes(charset), Files.readAllBytes(model));
        assertEquals(0, Call.of("format", model).status());
        assertArrayEquals((mark + TIDY).getBytes(charset), Files.readAllBytes(model));
        assertEquals(0, Call.of("format", "--check", model).status());
    }

    @Test
    void formatLeavesABrokenFileAlone() throws IOException {
        Path model = Files.writeString(folder.resolve("m.pound"), UNTIDY + "wall");
        assertEquals(1, Call.of("format", model).status());
        assertEquals(UNTIDY + "wall", Files.readString(model));
    }
}
