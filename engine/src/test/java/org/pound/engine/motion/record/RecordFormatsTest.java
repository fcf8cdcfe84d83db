package org.pound.engine.motion.record;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pound.engine.motion.record.Samples.assertRefused;
import static org.pound.engine.motion.record.Samples.assertValues;
import static org.pound.engine.motion.record.Samples.read;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pound.engine.motion.text.Lines;

class RecordFormatsTest {
    private static final ReadOptions NONE = ReadOptions.NONE;
    private static final ReadOptions FIRST = NONE.withChannel(1);

    @Test
    void everyFormatReadsInEveryEncodingAndLineEnd() throws RecordException {
        for (String text : Samples.ALL.stream()
                .filter(each -> !List.of(Samples.KNET, Samples.RENADIC, Samples.BHRC).contains(each)).toList()) {
            for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
                for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
                    byte[] bytes = (text + "\n\u001A").replace("\n", end).getBytes(Charset.forName(charset));
                    assertValues(RecordReader.read(bytes, FIRST));
                }
            }
            assertValues(read("\uFEFF" + text, FIRST));
            assertValues(read(text.replace(' ', '\u00A0'), FIRST));
        }
    }

    @Test
    void kikNetCountsAreScaledAndLoseTheirMean() throws RecordException {
        Recording recording = read(Samples.KNET, NONE);
        assertArrayEquals(new double[] {1, -0.5, -0.5, 0}, recording.accelerogram().samples(), 1e-12);
        assertEquals(0.25, recording.accelerogram().step());
        assertEquals(List.of("the channel (U-D, surface) is vertical, but Pound applies it horizontally"),
                recording.warnings());
    }

    @Test
    void chileanAndIranianRecordsAreInTenthsOfG() throws RecordException {
        for (String text : List.of(Samples.RENADIC, Samples.BHRC)) {
            Recording second = read(text + text.replace(": V", ": L").replace("V2", "T3"), NONE.withChannel(2));
            assertArrayEquals(new double[] {0.980665, -2.4516625, 0.4903325, 0, 0}, second.accelerogram().samples(),
                    1e-12);
            assertEquals(0.01, second.accelerogram().step(), 1e-12);
            assertEquals(List.of(), second.warnings());
            assertTrue(read(text, NONE).warnings().get(0).contains("vertical"));
            assertRefused(text.replace("=      5", "=      6").replace("0.050", "0.060"), NONE, "promises 6");
        }
        assertRefused(Samples.RENADIC.replace("100.010", "100.017"), NONE, "uneven steps");
        assertRefused(Samples.BHRC.replace(".100000E+03", ".200000E+02"), NONE, "sampling rate");
    }

    @Test
    void aVerticalThatComesFirstIsNamedAndNotSuggested() throws RecordException {
        assertRefused(Samples.CWB, NONE, "1: U, 2: N, 3: E", "--channel 2");
        assertRefused(Samples.ASA, NONE, "1: V, 2: N90E", "--channel 2");
        for (String text : List.of(Samples.CWB, Samples.ASA, Samples.PEER.replace(", 90", ", UP, (CWB)"),
                Samples.PEER.replace(", 90", ", DWN (USGS, STATION 5)"))) {
            assertTrue(read(text, FIRST).warnings().get(0).contains("vertical"), text);
        }
        assertEquals(List.of(), read(Samples.CWB, NONE.withChannel(2)).warnings());
        assertEquals(0.02, read(Samples.ASA, NONE.withChannel(2)).accelerogram().step());
        assertArrayEquals(new double[] {0.3, -0.2, 0.01}, read(Samples.ASA, NONE.withChannel(2)).accelerogram()
                .samples(), 1e-12);
    }

    @Test
    void peerFilesMayBePaddedOrRewritten() throws RecordException {
        assertValues(read(Samples.PEER.stripTrailing() + "   .0\n", NONE));
        assertValues(read(Samples.PEER.replace("TIME SERIES IN UNITS OF", "IN"), NONE));
        assertValues(read("NPTS=5, DT=0.01\n" + Samples.TABLE, NONE));
    }

    @Test
    void anSmcFileOfUnknownKindIsAskedForItsUnit() throws RecordException {
        String text = Samples.SMC.replace("2 CORRECTED ACCELEROGRAM", "0 UNKNOWN");
        assertRefused(text, NONE, "its unit");
        assertValues(read(text, NONE.withUnit(AccelerationUnit.CENTIMETRES)));
        assertRefused(text.replace("1 comment", "VELOCITY TIME HISTORY"), NONE, "velocity");
    }

    @Test
    void everyPeakThatAHeaderGivesIsCompared() throws RecordException {
        List<String> lines = new ArrayList<>(Samples.SMC.lines().toList());
        lines.set(22, lines.get(22).substring(0, 60) + "  9.9000000E+01");
        for (String text : List.of(String.join("\n", lines), Samples.OLD_AFAD.replace("(N-S) 1234.5", "(N-S) 99"),
                Samples.CWB.replace("-1234.500\n#", "-99\n#"), Samples.ASA.replace("/-1234.50", "/99"),
                Samples.RENADIC.replace("-0.250 G", " 9.900 G"))) {
            assertTrue(read(text, FIRST).warnings().toString().contains("a peak of 99 "), text);
        }
        assertRefused(Samples.USC.replace("-1234.50000", "-123.45"), NONE, "its unit");
    }

    @Test
    void cosmosDeclaresWhatMeansUnknown() throws RecordException {
        String text = Samples.COSMOS.replace("-999", " 999").replaceAll("text lines\\)\ntext",
                "text lines)\nValues used when parameter or data value is unknown/unspecified:    999,  999.0");
        assertEquals(List.of(), read(text, NONE).warnings());
    }

    @Test
    void positiveNumbersThatFillTheirFieldsAreParted() throws RecordException {
        String text = Samples.CSMIP.replace("   10.0000 -120.5000", "10.0000000120.500000");
        assertEquals(1.205, read(text, FIRST).accelerogram().sample(1), 1e-12);
    }

    @Test
    void aChannelIsNeverGuessed() throws RecordException {
        assertRefused(Samples.CSMIP, NONE, "1: 90 Deg, 2: Up", "--channel 1", "'channel 1'");
        assertRefused(Samples.GEONET, NONE.withChannel(3), "no channel 3", "1: N28W, 2: Up");
        assertEquals(List.of(), read(Samples.GEONET, FIRST).warnings());
        assertTrue(read(Samples.GEONET, NONE.withChannel(2)).warnings().get(0).contains("vertical"));
    }

    @Test
    void otherQuantitiesAreRefused() {
        assertRefused(Samples.PEER.replace("ACCELERATION", "VELOCITY"), NONE, "velocity, not acceleration");
        assertRefused(Samples.PEER.replace("CM/SEC/SEC", "CM"), NONE, "not acceleration");
        assertRefused(Samples.ESM.replace("ACCELERATION", "DISPLACEMENT"), NONE, "displacement");
        assertRefused(Samples.ESM.replace("ACCELERATION", "ACCELERATION RESPONSE SPECTRUM"), NONE, "spectrum");
        assertRefused(Samples.ITACA.replace("Accelaration", "Velocity"), NONE, "velocity");
        assertRefused(Samples.SMC.replace("2 CORRECTED ACCELEROGRAM", "3 VELOCITY"), NONE, "velocity");
        assertRefused(Samples.cosmos("Corrected velocity", 2, 5), NONE, "velocity");
        assertRefused(Samples.cosmos("Raw acceleration counts", 1, 50), NONE, "counts");
    }

    @Test
    void aCountThatDisagreesWithTheHeaderIsRefused() {
        assertRefused(Samples.PEER.replace("   5,", "   6,"), NONE, "promises 6 values, but there are 5");
        assertRefused(Samples.ESM + "1.0\n", NONE, "promises 5 values, but there are 6");
        assertRefused(Samples.KNET.replace("     1000", ""), NONE, "cut short");
        assertRefused(Samples.GEONET.replaceFirst("   100.0 -1205.0.*\n", ""), FIRST, "promises");
    }

    @Test
    void whatTheUserStatesMustAgreeWithTheFile() throws RecordException {
        assertRefused(Samples.PEER, NONE.withUnit(AccelerationUnit.G), "stated as g", "says cm/s^2");
        assertRefused(Samples.PEER, NONE.withStep(0.02), "stated as 0.02 s", "says 0.01 s");
        assertValues(read(Samples.PEER, NONE.withStep(0.01).withUnit(AccelerationUnit.parse("gal").orElseThrow())));
    }

    @Test
    void doubtfulPeaksDrawWarnings() throws RecordException {
        assertTrue(read(Samples.PEER.replace("CM/SEC/SEC", "G"), NONE).warnings().get(0).contains("implausibly high"));
        assertTrue(read(Samples.ESM.replace(": -1234.5", ": 99"), NONE).warnings().get(0).contains("a peak of 99"));
    }

    @Test
    void aFilePastTheLimitIsRefused(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge.txt");
        try (RandomAccessFile huge = new RandomAccessFile(file.toFile(), "rw")) {
            huge.setLength(Lines.MOST_BYTES + 1L);
        }
        assertTrue(assertThrows(RecordException.class, () -> RecordReader.read(file, NONE)).getMessage()
                .contains("limit of 50 MB"));
    }

    @Test
    void damagedFilesGiveAReadingOrARefusal() {
        Random random = new Random(6);
        List<String> scraps = List.of("", "\n", "-", ".", ",", ";", "\"", "9999999999", "1e999", "NaN", " ", "0", "\t");
        int refused = 0;
        int rounds = 600;
        for (String sample : Samples.ALL) {
            for (int round = 0; round < rounds; round++) {
                StringBuilder text = new StringBuilder(sample);
                for (int change = random.nextInt(3); change >= 0 && text.length() > 0; change--) {
                    int at = random.nextInt(text.length());
                    int length = random.nextInt(random.nextInt(10) == 0 ? text.length() : 4);
                    text.replace(at, at + length, scraps.get(random.nextInt(scraps.size())));
                }
                try {
                    assertTrue(Double.isFinite(read(text.toString(), FIRST).accelerogram().peak()));
                } catch (RecordException e) {
                    assertFalse(e.getMessage().isBlank());
                    refused++;
                }
            }
        }
        assertTrue(refused > rounds && refused < rounds * (Samples.ALL.size() - 1), "both outcomes occur: " + refused);
    }
}
