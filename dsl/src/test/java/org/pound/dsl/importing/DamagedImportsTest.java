package org.pound.dsl.importing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, the answer is a sound model or a refusal in words. */
class DamagedImportsTest extends Trial {
    private static final int ROUNDS = Integer.getInteger("pound.fuzz", 250);
    private static final Map<String, String> SAMPLES = Map.of("geojson", MapImportTest.PAIR, "osm", MapImportTest.OSM,
            "dxf", DrawingImportTest.MIXED, "e2k", EtabsImportTest.MODEL, "log", EtabsImportTest.LOG, "csv",
            TableImportTest.TABLE);
    private static final List<String> NUMBERS = List.of("0", "1", "-1", "3", "10", "0.0001", "9.999", "1e-12",
            "99999999",
            "1e14", "1e300", "NaN", "");
    private static final List<String> SCRAPS = List.of("", "\n", "\"", ",", "[", "]", "{", "<", " ", "null", "\u00e9");

    @ParameterizedTest
    @ValueSource(strings = {"geojson", "osm", "dxf", "e2k", "log", "csv"})
    void aDamagedFileGivesAModelOrARefusal(String kind) throws IOException {
        Random random = new Random(18);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = SAMPLES.get(kind);
            for (int change = random.nextInt(3); change >= 0; change--) {
                text = damaged(text, random);
            }
            Path file = write("a." + kind, text);
            List<Path> files = "log".equals(kind) ? List.of(write("b.e2k", EtabsImportTest.MODEL), file)
                    : List.of(file);
            refused += assertDoesNotThrow(() -> isRefused(files), text) ? 1 : 0;
        }
        assertTrue(refused > 0 && refused < ROUNDS, "both outcomes occur: " + refused);
    }

    private static String damaged(String text, Random random) {
        List<MatchResult> numbers = Pattern.compile("\\d[\\d.]*").matcher(text).results().toList();
        if (random.nextInt(3) > 0 && !numbers.isEmpty()) {
            MatchResult number = numbers.get(random.nextInt(numbers.size()));
            return text.substring(0, number.start()) + NUMBERS.get(random.nextInt(NUMBERS.size()))
                    + text.substring(number.end());
        }
        int at = random.nextInt(text.length() + 1);
        return new StringBuilder(text).replace(at, at + random.nextInt(random.nextInt(5) == 0 ? 200 : 3),
                SCRAPS.get(random.nextInt(SCRAPS.size()))).toString();
    }

    private static boolean isRefused(List<Path> files) {
        try {
            assertFalse(Importer.read(files, options(MapImportTest.GAP)).model().hasErrors());
            return false;
        } catch (ImportException refusal) {
            assertFalse(refusal.getMessage().matches("(?s).*(Exception|unexpected ').*|"), refusal.getMessage());
            return true;
        }
    }

    @Test
    void tooManyPartsAreRefusedAsTheyAreRead() {
        assertRefused("limit of 1000000 points", "a.json", "{\"coordinates\":[" + "[[[1,2]]],".repeat(300_000));
        assertRefused("limit of 150000 lines", "a.e2k", EtabsImportTest.MODEL + "POINTLOAD\n".repeat(150_000));
        assertRefused("limit of 2000 rows", "a.csv", TableImportTest.TABLE + "3,3,1,1\n".repeat(2000));
    }

    @Test
    void aFilePastTheLimitIsRefusedUnread() throws IOException {
        Path file = folder.resolve("huge.osm");
        try (RandomAccessFile huge = new RandomAccessFile(file.toFile(), "rw")) {
            huge.setLength(Importer.MOST_BYTES + 1L);
        }
        assertTrue(assertThrows(ImportException.class,
                () -> Importer.read(List.of(file), options())).getMessage().contains("limit of 30 MB"));
    }
}
