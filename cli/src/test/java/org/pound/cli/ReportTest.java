package org.pound.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String TITLE = "<script>document.title='run'</script><img src=x onerror=alert(1)>";
    /** Windows allows no angle brackets in a file's name. */
    private static final String NAME = File.separatorChar == '/' ? "<img src=y> &amp; 'q'" : "&amp; 'q'";

    private static final String SITE = """
            building A { planar  period 0.8 s  damping modal 5 %
                floors 1..2 { height 3 m  mass 100 t  outline rectangle (0, 0) to (10, 10) } }
            wall W { outline rectangle (10.03, 0) to (11, 10) }
            earthquake E { synthetic  seed 1  pga 0.4 g  duration 8 s }
            spectrum Strong { en1998  type 1  ground B  ag 0.4 g }
            """;
    private static final String WEAK = "case Weak { earthquake E  contact none  scale 0.05 }\n";

    @TempDir
    Path folder;

    @Test
    void itReplacesAnEarlierReportButNotThePageOfAStudy() throws IOException {
        Path model = Files.writeString(folder.resolve("m.pound"),
                SITE + WEAK + "study report of Weak { vary scale over 0.01, 0.02 }");
        assertEquals(0, Call.of("study", model, "--out", folder).status());
        Path page = folder.resolve("report.html");
        String study = Files.readString(page);
        Call refused = Call.of("report", model, "--out", folder);
        assertEquals(1, refused.status());
        assertTrue(refused.err().contains("is the page of a study"), refused.err());
        assertEquals(study, Files.readString(page));

        Files.delete(page);
        for (int time = 0; time < 2; time++) {
            assertEquals(0, Call.of("report", model, "--out", folder).status());
        }
    }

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
        for (String part : List.of("class=\"verdict bad\">Shortfall.", "<h1>Required gap",
                "class=\"verdict bad\">Pounding:", "<h2>Inputs", "<h2>Periods", "<h2>Records",
                "<h2>Envelopes", "<h2>Impacts", "100 MN/m", "10 GN/m", "<h2>Energy check", "<h2>Warnings", "<h2>Limits",
                "<h2>Sources")) {
            at = html.indexOf(part, at);
            assertTrue(at > 0, part);
        }
        assertFalse(html.matches("(?s).*<[^>]*\\b(src|href)=.*"), "it needs no other file");
    }

    /** The headline of the report on a model, which {@code pound gap} must bear out. */
    private String headline(String text, String outcome) throws IOException {
        Path model = Files.writeString(folder.resolve("site.pound"), text);
        JsonObject json = Call.of("report", model, "--out", folder, "--json").json();
        assertEquals(outcome, json.get("outcome").getAsString());
        assertEquals(outcome, Call.of("gap", model, "--json").json().get("outcome").getAsString());
        String headline = page().replaceFirst("(?s).*?<p class=\"verdict (\\w+)\">([^<]*).*", "$1 $2");
        assertEquals(headline.startsWith("good"), json.get("passes").getAsBoolean());
        return headline;
    }

    private String page() throws IOException {
        return Files.readString(folder.resolve("report.html"));
    }

    @Test
    void leadsWithTheWorstSeparationThoughTheCaseIsClear() throws IOException {
        String headline = headline(SITE + WEAK + "separation Mild of Weak { }  separation Design { spectrum Strong }",
                "short");
        assertTrue(headline.matches("bad Shortfall\\..* by separation Design, the worst of 2\\."), headline);
        assertTrue(page().contains("No pounding."));
    }

    @Test
    void aPassIsNoGoodNewsWhileACaseCollides() throws IOException {
        String passing = SITE + WEAK + "separation Mild of Weak { }";
        assertTrue(headline(passing, "pass").startsWith("good Pass."));
        assertTrue(headline(passing + " case Hard { earthquake E  contact none }", "pass")
                .matches("bad Pass\\..* Yet the buildings collide in case Hard\\."));
    }

    @Test
    void whatIsNotCheckedIsNeverGreen() throws IOException {
        assertTrue(headline(SITE + WEAK + "separation Code of Weak { rules en1998 }", "not_checked")
                .startsWith("warning Not checked:"));
    }

    @Test
    void needsNoCaseAndCarriesItsTitleBlockAsText() throws IOException {
        headline("project \"Quay <b>7</b>\"  author \"A. Öz\"  revision \"C\"\n" + SITE
                + "separation Design { spectrum Strong }", "short");
        for (String part : List.of("<h1>Pounding report: Quay &lt;b&gt;7", "Author</td><td>A. Öz",
                "Revision</td><td>C<", "<h2>Plan", "Floors of A")) {
            assertTrue(page().contains(part), part);
        }
    }

    @Test
    void isInInchesThroughoutOnRequest() throws IOException {
        Call.of("report", "../examples/pair.pound", "--out", folder, "--units", "us", "--json").json();
        assertEquals(List.of(), Pattern.compile(".{20}[\\d(] ?(mm|m|kN|MN|kJ|t)[ ,.)<]").matcher(page()
                .replaceAll("<[^>]*>", "<>")).results().map(MatchResult::group).toList());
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
        assertTrue(parsed.contains("&amp;amp; 'q'.pound</h1>"));
        assertFalse(parsed.contains("<script") || parsed.contains("<img"));
        assertTrue(parsed.split("<svg ").length > 10);
    }
}
