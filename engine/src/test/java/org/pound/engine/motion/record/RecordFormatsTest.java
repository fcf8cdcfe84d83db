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
        for (String text : Samples.ALL.stream().filter(each -> !each.equals(Samples.KNET)).toList()) {
            for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
                for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
                    byte[] bytes = (text + "\n\u001A").replace("\n", end).getBytes(Charset.forName(charset));
                    assertValues(RecordReader.read(bytes, FIRST));
                }
            }
            assertValues(read("\uFEFF" + text, FIRST));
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
