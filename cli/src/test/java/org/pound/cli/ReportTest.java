package org.pound.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String TITLE = "<script>document.title='run'</script><img src=x onerror=alert(1)>";
    /** Windows allows no angle brackets in a file's name. */
    private static final String NAME = File.separatorChar == '/' ? "<img src=y> &amp; 'q'" : "&amp; 'q'";

    @TempDir
    Path folder;

    private Path report() throws IOException {
        Files.writeString(folder.resolve(NAME + ".txt"), TITLE + "\n" + IntStream.range(0, 300)
                .mapToObj(i -> Math.sin(i * 0.15) / 4 + "\n").collect(Collectors.joining()));
        Path model = Files.writeString(folder.resolve(NAME + ".pound"),
                Files.readString(Path.of("../examples/pair.pound"))
                .replaceFirst("\\{ synthetic.*}", "{ file \"" + NAME + ".txt\" unit g step 0.02 s }"));
        Call call = Call.of("report", model, "--out", folder.resolve("report.html"));
        assertEquals(0, call.status(), call.err());
        return folder.resolve("report.html");
    }

    @Test
    void givesTheVerdictFirstAndThenEveryPart() throws IOException {
        String html = Files.readString(report());
        int at = 0;
        for (String part : List.of("class=\"verdict bad\">Pounding:", "<h2>Inputs", "<h2>Periods", "<h2>Records",
                "<h2>Required gap",
                "<h2>Envelopes", "<h2>Impacts", "100 MN/m", "10 GN/m", "<h2>Energy check", "<h2>Warnings", "<h2>Limits",
                "<h2>Sources")) {
            at = html.indexOf(part, at);
            assertTrue(at > 0, part);
        }
        assertFalse(html.matches("(?s).*<[^>]*\\b(src|href)=.*"), "it needs no other file");
    }

    @Test
    void replacesItsOwnFileButNoOther() throws IOException {
        report();
        Files.writeString(report(), "mine");
        assertEquals(1, Call.of("report", "../examples/pair.pound", "--out", folder).status());
        assertEquals("mine", Files.readString(folder.resolve("report.html")));
    }

    @Test
    void markupInANameOrATitleStaysTextInABrowser() throws IOException, InterruptedException {
        Optional<Path> browser = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(place -> Stream.of("chromium", "google-chrome").map(name -> Path.of(place, name)))
                .filter(Files::isExecutable).findFirst();
        if (browser.isEmpty()) {
            System.err.println("LEFT OUT: the report was not tested in a browser; install chromium");
        }
        assumeTrue(browser.isPresent());
        Path dom = folder.resolve("dom.html");
        List<String> command = new ArrayList<>(List.of(browser.get().toString(), "--headless", "--disable-gpu",
                "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", "--user-data-dir=" + Path.of("target/browser").toAbsolutePath(), "--dump-dom",
                report().toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root with its sandbox on.
            command.add(1, "--no-sandbox");
        }
        Process process = new ProcessBuilder(command).redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD).start();
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }
        String parsed = Files.readString(dom);
        assertTrue(parsed.contains(TITLE.replace("<", "&lt;").replace(">", "&gt;")));
        assertTrue(parsed.contains("&amp;amp; 'q'.pound, case Pounding</h1>"));
        assertFalse(parsed.contains("<script") || parsed.contains("<img"));
        assertTrue(parsed.split("<svg ").length > 10);
    }
}
