package org.pound.engine.motion.record;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pound.engine.motion.record.Samples.assertRefused;
import static org.pound.engine.motion.record.Samples.assertValues;
import static org.pound.engine.motion.record.Samples.fields;
import static org.pound.engine.motion.record.Samples.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.NumberTable;
import org.pound.engine.motion.text.TextException;

/** Tables that could pass for something else. */
class TableTrapsTest {
    private static final ReadOptions NONE = ReadOptions.NONE;
    private static final ReadOptions SI = NONE.withUnit(AccelerationUnit.METRES);
    private static final ReadOptions GAL = NONE.withUnit(AccelerationUnit.CENTIMETRES);
    private static final ReadOptions BARE = SI.withStep(0.01);
    private static final String VALUES = fields("%f", 1, Samples.VALUES);
    private static final String TIMED = Samples.TABLE.substring(Samples.TABLE.indexOf('\n') + 1);
    private static final double[] WAVE = IntStream.range(0, 240).mapToDouble(i -> Math.sin(0.2 * i)).toArray();

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    private static String part(int from, int count) {
        return fields(" %.6f", count, Arrays.copyOfRange(WAVE, from, from + count)).stripTrailing();
    }

    private static void assertWave(Recording recording) {
        assertArrayEquals(WAVE, recording.accelerogram().samples(), 1e-6);
        assertEquals(0.01, recording.accelerogram().step(), 1e-12);
    }

    @Test
    void aVerticalIsKnownHoweverTheColumnsAreNamed() throws RecordException {
        String three = rows(240, i -> text("%.5f %.5f %.5f", WAVE[i], -WAVE[i], WAVE[239 - i]));
        for (String title : List.of("---**---\n  components: N Z E\n---**---\n", "N-S U/D E-W\n", "ax,az,ay\n",
                "# Columns: HNN; HNZ; HNE\n", "N U E\n-----\n")) {
            assertTrue(read(title + three, BARE.withChannel(2)).warnings().get(0).contains("vertical"), title);
            assertEquals(List.of(), read(title + three, BARE.withChannel(1)).warnings());
        }
        for (String title : List.of("Component: UP\n", "Vertical acceleration\n")) {
            assertTrue(read(title + TIMED, GAL).warnings().get(0).contains("vertical"), title);
            assertTrue(read(title + VALUES, GAL.withStep(0.01)).warnings().get(0).contains("vertical"), title);
        }
    }

    @Test
    void aSpectrumIsNoEarthquake() throws RecordException {
        String even = rows(40, i -> text("%.1f,%.4f", 0.1 * i, 1 / (1 + 0.1 * i * i)));
        for (String title : List.of("Period (s),Sa (g)\n", "Frequency,Amplitude\n", "T,Sa\n", "time,PSA (g)\n", "",
                "Elastic response spectrum\ntime,a\n")) {
            assertRefused(title + even, NONE, "spectrum");
        }
        assertRefused(rows(40, i -> text("%.4f %.4f", 0.01 * Math.pow(1.2, i), 2 + WAVE[i])), SI, "spectrum");
        assertRefused(rows(40, i -> text("%.4f", 2 + WAVE[i])), BARE, "spectrum");
        assertRefused("Frequency,Phase\n" + TIMED, SI, "spectrum");
        assertTrue(read("time,a\n" + even, SI).warnings().get(0).contains("never change sign"));
        assertValues(read("Matched to the design spectrum\n" + Samples.TABLE, NONE));
        assertEquals(List.of(), read(rows(40, i -> text("%.4f", Math.max(0, WAVE[i % 30] * (i < 30 ? 1 : 0)))), BARE)
                .warnings());
    }

    @Test
    void aPathOrANameIsNoUnit() throws RecordException {
        for (String title : List.of("Accelerogram: G:\\Work\\a.txt", "Accelerogram: G:\\My records in g\\a b.dat",
                "From elcentro_g.txt", "record_g", "/home/me/in_gal/x", "Station: GAL", "G. Smith, 2020",
                "Accelerogram: G:")) {
            assertRefused(title + "\n" + TIMED, NONE, "its unit");
            assertValues(read(title + "\n" + TIMED, GAL));
        }
    }

    @Test
    void aUnitThatIsStatedPlainlyIsRead() throws RecordException {
        for (String title : List.of("Acceleration in g", "Seismic wave 3, acceleration values are in g, peak 2",
                "t,acc_g", "Accelerogram: G:\\a.txt\nTime[s]\tAccel[g]", "UNITS: G", "acceleration in g.")) {
            assertEquals(AccelerationUnit.G, read(title + "\n" + TIMED, NONE).unit(), title);
        }
        assertRefused("Peak acceleration in g: 0.3\n" + TIMED, NONE, "its unit");
    }

    @Test
    void aFactorOnTheUnitIsAskedAbout() throws RecordException {
        for (String heading : List.of("Acc (x0.1 gal)", "Acc (cm/s2 x 10)", "a [10^-3 g]", "a (0.01 m/s2)", "a (g/100)",
                "a (gal)*10")) {
            assertRefused("t," + heading + "\n" + TIMED, NONE, "its unit", "factor on the unit");
            assertValues(read("t," + heading + "\n" + TIMED, GAL));
        }
        assertEquals(AccelerationUnit.TENTH_G, read("t,a (g/10)\n" + TIMED, NONE).unit());
    }

    @Test
    void aStepOrARateInATitleIsRead() throws RecordException {
        for (String title : List.of("DT = 0.1D-01", "dt = 1e-2", "dt: 10 ms", "sampling frequency: 100.0 Hz",
                "Sample rate (Hz),100", "# 5 POINTS OF ACCEL DATA EQUALLY SPACED AT .010 SEC.", "\"@ DT =\",.01",
                "Time step (ms) = 10", "100 samples/sec")) {
            assertValues(read(title + "\n" + VALUES, GAL));
            assertRefused(title + "\n" + VALUES, GAL.withStep(0.02), "says 0.01 s");
        }
        assertRefused("dt = 0.01\nsampling rate: 200\n" + VALUES, GAL, "two time steps");
    }

    @Test
    void aCountAndAStepAreNoSamples() throws RecordException {
        String column = fields("%.6f", 1, WAVE);
        String timed = rows(240, i -> text("%.2f %.6f", 0.01 * (i + 1), WAVE[i]));
        for (String text : List.of("240 0.01\n" + timed, "m1\n240 0.0100\n" + column, "0.01\n240\n" + column,
                "240\n0.01\n" + column + "0\n".repeat(16), "0.01,240\n" + fields(" %.6f", 8, WAVE))) {
            assertWave(read(text, SI));
        }
        assertRefused("250 0.01\n" + timed, SI, "promises 250");
        assertRefused("0.01\n250\n" + column, SI, "promises 250");
        assertRefused("240\n" + column + "0\n".repeat(16), BARE, "count");
        assertRefused("300\n" + column, BARE, "count");
    }

    @Test
    void numberedHeadingsAreNoSamples() throws RecordException {
        assertWave(read("0,1,2\n" + rows(240, i -> text("%.6f,0.5,%.6f", -WAVE[239 - i], WAVE[i])),
                BARE.withChannel(3)));
        assertWave(read(",0,1\n" + rows(240, i -> text("%d,%.2f,%.6f", i, 0.01 * i, WAVE[i])), SI));
        assertWave(read("0,1\n" + rows(240, i -> text("%.2f,%.6f", 0.01 * i, WAVE[i])), SI));
        assertEquals(3, read("0,1\n0.01,-2\n0.02,1\n", SI).accelerogram().size());
    }

    @Test
    void aRowMayHoldAWholeSeries() throws RecordException {
        String times = fields(" %.2f", 240, IntStream.range(0, 240).mapToDouble(i -> 0.01 * i).toArray());
        assertWave(read(times + part(0, 240), SI));
        String three = (part(0, 240) + "\n").repeat(3);
        assertRefused(three, BARE, "which channel");
        assertWave(read(three, BARE.withChannel(3)));
        assertRefused(("UD" + part(0, 240) + "\nNS" + part(0, 240)).replace(' ', ','), BARE, "1: UD, 2: NS");
    }

    @Test
    void eachComponentMayHaveItsOwnTimes() throws RecordException {
        Recording second = read("Time,NS,Time,EW\n" + rows(240, i -> text("%.2f,%.6f,%.2f,%.6f", 0.02 * i,
                WAVE[239 - i], 0.01 * i, WAVE[i])), SI.withChannel(2));
        assertWave(second);
        assertEquals(List.of("NS", "EW"), second.channels());
    }

    @Test
    void valuesRunAcrossBesideATimeOrACardNumber() throws RecordException {
        assertWave(read(rows(48, i -> text("%.2f", 0.05 * i) + part(5 * i, 5)), SI));
        assertWave(read(rows(30, i -> part(8 * i, 8) + " " + (i + 1)), BARE));
        assertWave(read(rows(35, i -> part(7 * i, Math.min(7, 240 - 7 * i)) + " " + (i + 1)), BARE));
        assertWave(read(rows(30, i -> i + 1 + part(8 * i, 8)), BARE));
        String alike = rows(240, i -> text("%.2f %.6f %.6f %.6f", 0.01 * i, WAVE[i], 1.01 * WAVE[i], 1.02 * WAVE[i]));
        assertWave(read(alike, SI.withChannel(1)));
    }

    @Test
    void textBesideTheNumbersIsPassedOver() throws RecordException {
        for (String separator : List.of(",", ";", "\t", " ")) {
            String text = Samples.TABLE.replace(",", separator);
            assertValues(read(text.replace("\n", separator + "ok\n"), NONE));
            assertValues(read(text.replaceAll("(?m)^(?=.)", "2020-01-02" + separator).replaceFirst("^[\\d-]+", "day"),
                    NONE));
        }
        assertValues(read(Samples.TABLE.replace("0,10", "0,10,\"starts, at last\""), NONE));
        assertValues(read(Samples.TABLE.replace("-1234.5", "-1234.5,peak"), NONE));
        assertValues(read(Samples.TABLE.replace("\n", ";ok\n").replace(',', ';').replace('.', ','), NONE));
        assertEquals(5, assertRefused(Samples.TABLE.replace("\n", ",ok\n").replace(",60", ",sixty"), NONE, "sixty")
                .line());
    }

    @Test
    void aMarkThatMayPartThousandsIsAskedAbout() throws TextException {
        for (String matrix : List.of("\"160,000\",\"-80,000\"\n\"-80,000\",0", "160.000;-80.000\n-80.000;80.000",
                "160,000;-80,000\n-80,000;0", "160.000\t0\n0\t80.000", "160 000;0\n0;80 000", "160'000,0\n0,80'000",
                "\"160,000\",0\n0,0.5", "1,250\n-999\n1,100")) {
            String message = assertThrows(TextException.class, () -> new NumberTable(new Lines(matrix)), matrix)
                    .getMessage();
            assertTrue(message.contains("thousands separator"), message);
        }
        for (String matrix : List.of("160,000;0,5\n0,5;1", "160.000 0.5\n0.5 1", "160.000,0\n0,1", "160.0000;0\n0;1",
                "k,u1,u2\nu1,160,0\nu2,0,1")) {
            assertEquals(160, new NumberTable(new Lines(matrix)).values()[0], matrix);
        }
    }

    @Test
    void aSpoiledFirstRowIsNoTitle() {
        for (String cell : List.of("#DIV/0!", "about 0", "\uFF10")) {
            assertEquals(2, assertRefused(Samples.TABLE.replace("0,10", cell + ",10"), NONE, "not a finite").line());
        }
        for (String cell : List.of("16O", "about 160", "\uFF11\uFF16\uFF10")) {
            assertEquals(1, assertThrows(TextException.class, () -> new NumberTable(new Lines(cell
                    + ",-80,0\n-80,160,-80\n0,-80,80"))).line());
        }
    }
}
