package org.pound.dsl.generator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pound.dsl.Models;
import org.pound.dsl.answers.Answers;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.CaseBlock;
import org.pound.dsl.model.MotionSource;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.source.Problem;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.spectrum.ResponseSpectrum;

class MotionsInModelsTest {
    private static final String DESIGN = "spectrum D { en1998 type 1 ground B ag 2 m/s^2 }\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeRecords() throws IOException {
        Files.createDirectory(folder.resolve("r"));
        Files.writeString(folder.resolve("r/a.txt"), "t (s),a (m/s2)\n0,0\n0.02,1\n0.04,-2\n0.06,1\n0.08,0\n");
        Files.writeString(folder.resolve("r/B.TXT"), "t (s),a (m/s2),b (m/s2)\n0,0,0\n0.01,4,1\n0.02,-1,3\n");
    }

    private ModelFile parse(String text) {
        return ModelFile.parse(folder.resolve("m.pound"), text);
    }

    private Map<String, GroundMotion> motions(String text) {
        ModelFile file = parse(text);
        assertFalse(file.hasErrors(), () -> file.problems().toString());
        List<MotionSource> sources = Declarations.of(file.model(), MotionSource.class);
        return file.generator().suite(sources.get(sources.size() - 1)).motions();
    }

    private void assertRefused(String text, String words) {
        List<Problem> problems = parse(text).problems();
        assertTrue(problems.stream().anyMatch(each -> each.isError() && each.message().contains(words)), text
                + problems);
    }

    @Test
    void twoComponentsOfUnequalStepShareOneFactor() {
        List<Accelerogram> both = motions("earthquake E { file \"r\\a.txt\" second { file \"r/B.TXT\" channel 1 } pga "
                + "8 m/s^2 }")
                .get("E").components();
        assertArrayEquals(new double[] {0, 1, 2, -1, -4, -1, 2, 1, 0}, both.get(0).samples(), 1e-9);
        assertArrayEquals(new double[] {0, 8, -2, 0, 0, 0, 0, 0, 0}, both.get(1).samples(), 1e-9);
        assertEquals(3, motions("earthquake E { file \"r/B.TXT\" channel 1 second { channel 2 } }").get("E")
                .components().get(1).peak());
    }

    @Test
    void peersSearchResultsGiveScaledPairs() throws IOException {
        Files.writeString(folder.resolve("r/c.txt"), "t (s),a (m/s2)\n0,0\n0.02,3\n0.04,-1\n");
        Files.writeString(folder.resolve("r/_SearchResults.csv"), """
                 -- Summary of Metadata of Selected Records --
                Record Sequence Number, Scale Factor, Horizontal-1 Acc. Filename, Horizontal-2 Acc. Filename
                6, 1.5, a.txt, c.txt
                """);
        assertEquals(List.of(6.0, 9.0), motions("suite S { files \"r/_SearchResults.csv\" scale 2 }")
                .get("r/_SearchResults.csv RSN6").components().stream().map(Accelerogram::peak).toList());
    }

    @Test
    void theWindowComesBeforeTheScaling() {
        assertArrayEquals(new double[] {5, 0}, motions("earthquake E { pga 5 m/s^2 file \"r/a.txt\" window from 0.06 "
                + "s to 0.08 s }")
                .get("E").shaking().first().samples(), 1e-9);
    }

    @Test
    void aSuiteScalesEachSeedToTheSpectrum() {
        Map<String, GroundMotion> suite = motions(DESIGN + "earthquake E { synthetic seed 2 pga 0.1 g duration 5 s }\n"
                + "suite S { seeds 1 to 3 of E  scale to D at 1 s }");
        assertEquals(List.of("E 1", "E 2", "E 3"), List.copyOf(suite.keySet()));
        suite.values().forEach(motion -> assertEquals(3, new ResponseSpectrum(motion.shaking().first()).acceleration(1,
                0.05), 1e-9));
        assertNotEquals(suite.get("E 1").shaking().first().peak(), suite.get("E 2").shaking().first().peak());
    }

    @Test
    void aPatternFindsFilesWhateverTheirLetterCase() {
        assertEquals(List.of("r/B.TXT", "r/a.txt"), List.copyOf(motions("suite S { files \"?/*.txt\" channel 1 }")
                .keySet()));
        assertRefused("suite S { files \"r/*.AT2\" }", "no file matches");
        assertRefused("suite S { files \"r/*\" }", "r/B.TXT: the file does not say which channel");
        assertRefused("suite S { files \"r/a*\", \"r/a.txt\" }", "twice");
    }

    @Test
    void aLagReachesTheAnalysis() {
        ModelFile file = Models.sound(Models.spoil("contact Soft }", "contact Soft lag 50 ms at A }"));
        assertEquals(Map.of("A", 0.05), file.generator().analysis(Declarations.of(file.model(), CaseBlock.class).get(0))
                .shaking().orElseThrow().lags());
    }

    @Test
    void aSpectrumIsReadFromAFileInItsOwnUnit() throws IOException {
        Files.writeString(folder.resolve("s.csv"), "T (s);Sa (g)\n0;0,4\n1;1,0\n");
        assertEquals(0.7 * 9.80665, Answers.designSpectra(parse("spectrum S { file \"s.csv\" }")).get(0).spectrum()
                .acceleration(0.5, 0.05), 1e-9);
        assertRefused("spectrum S { file \"s.csv\" unit gal }", "the file says");
    }

    @Test
    void whatMakesNoSenseIsRefused() {
        assertRefused("spectrum S { en1998 type 1 ground F ag 1 g }", "ground A, B");
        assertRefused("spectrum S { asce7 sds 1 g sd1 0.5 g tl 8 s type 1 }", "does not go with 'asce7'");
        assertRefused("earthquake E { file \"r/a.txt\" scale 2 pga 1 g }", "already scaled");
        assertRefused("earthquake E { file \"r/a.txt\" window from 0 s to 9 s }", "within the record");
        assertRefused(DESIGN + "earthquake E { matched to D from 0.1 s to 4 s seed 1 duration 5 s }", "four times");
        Map.of("vary gap between A and East from 0 mm to 10 mm step 3 mm", "must divide",
                "vary scale from 1 to 2 step 1e-9", "above the limit",
                "vary scale over 1 vary pga over 1 g", "either scale or pga",
                "vary stiffness over 1e9 N/m^1.5", "takes a stiffness",
                "vary law over linear vary restitution over 0.5", "no restitution to vary",
                "vary law over hertz", "whose unit differs",
                "vary direction over 30", "needs a unit")
                .forEach((line, words) -> assertRefused(Models.PAIR + "study S of Main { " + line + " }", words));
        assertRefused(Models.PAIR + "estimate E of Main { }", "has 2 storeys");
        assertRefused(Models.PAIR + "separation S of Main { rules srs }", "srss");
    }
}
