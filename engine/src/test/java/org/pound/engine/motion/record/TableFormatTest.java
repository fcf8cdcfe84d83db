package org.pound.engine.motion.record;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pound.engine.motion.record.Samples.assertRefused;
import static org.pound.engine.motion.record.Samples.assertValues;
import static org.pound.engine.motion.record.Samples.read;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableFormatTest {
    private static final ReadOptions NONE = ReadOptions.NONE;
    private static final ReadOptions GAL = NONE.withUnit(AccelerationUnit.CENTIMETRES);
    private static final ReadOptions BARE = GAL.withStep(0.01);

    @Test
    void separatorsAndDecimalMarksReadAlike() throws RecordException {
        for (String separator : List.of(";", "\t", "  ", " ; ", "|")) {
            String text = Samples.TABLE.replace(",", separator);
            assertValues(read(text, NONE));
            assertValues(read(text.replace('.', ','), NONE));
        }
        String quoted = Samples.TABLE.replaceAll("([^,\n]+)", "\"$1\"");
        assertValues(read(quoted, NONE));
        assertValues(read(quoted.replace('.', ','), NONE));
        assertValues(read("10\n-120,5\n-1234,5\n60\n0\n", BARE));
    }

    @Test
    void titlesCommentsAndEmptyRowsAreSkipped() throws RecordException {
        assertValues(read("Site 4 in 1940, PGA = 1.26 g\n\n" + Samples.TABLE.replace("0.02,", "# note\n,\n0.02,")
                + ",,\n\n", NONE));
        assertValues(read("# dt = 0.01 s\n# units: gal\n10\n-120.5\n-1234.5\n60\n0\n", NONE));
    }

    @Test
    void fortranNumbersAreRead() throws RecordException {
        assertValues(read("1.0D+01-1.205d2-.12345+04 6.0E+010.0E+00\n", BARE));
    }

    @Test
    void otherLayoutsOfTimeAreRead() throws RecordException {
        assertValues(read("0 10 0.01 -120.5\n0.02 -1234.5 0.03 60\n0.04 0\n", GAL));
        assertValues(read("Time (ms),a\n0,10\n10,-120.5\n20,-1234.5\n30,60\n40,0\n", GAL));
        assertValues(read("a,time\n10,0\n-120.5,0.01\n-1234.5,0.02\n60,0.03\n0,0.04\n", GAL));
        assertValues(read("1 0 10\n2 0.01 -120.5\n3 0.02 -1234.5\n4 0.03 60\n5 0.04 0\n", GAL));
    }

    @Test
    void theOnlyColumnOfAccelerationIsTaken() throws RecordException {
        String text = "t [s],vel [cm/s],acc [cm/s²]\n0,1,10\n0.01,2,-120.5\n0.02,1,-1234.5\n0.03,0,60\n0.04,1,0\n";
        assertValues(read(text, NONE));
        assertRefused(text, NONE.withChannel(1), "velocity");
        assertRefused(Samples.TABLE.replace("acceleration (cm/s2)", "displacement"), GAL, "displacement");
    }

    @Test
    void valuesWithoutTimesRunTheWayInWhichTheyAreSmooth() throws RecordException {
        double[] wave = IntStream.range(0, 200).mapToDouble(i -> Math.sin(0.2 * i)).toArray();
        assertEquals(200, read(Samples.fields("%10.5f", 5, wave), BARE).accelerogram().size());
        double[] two = IntStream.range(0, 200).mapToDouble(i -> wave[i / 2] * (i % 2 == 0 ? 1 : -1)).toArray();
        assertRefused(Samples.fields("%10.5f", 2, two), BARE, "which channel");
        assertEquals(100, read(Samples.fields("%10.5f", 2, two), BARE.withChannel(2)).accelerogram().size());
    }

    @Test
    void roundedTimesAreEvenButAMissingRowIsNot() throws RecordException {
        String text = IntStream.range(0, 600).mapToObj(i -> String.format(Locale.ROOT, "%.3f %d%n", i / 256.0, i % 3))
                .collect(Collectors.joining());
        assertEquals(1 / 256.0, read(text, GAL).accelerogram().step(), 1e-15);
        assertEquals(257, assertRefused(text.replaceFirst("1\\.000 .*\\R", ""), GAL, "even steps").line());
        assertRefused(Samples.TABLE.replace("0.02,", "0.025,"), NONE, "even steps");
    }

    @Test
    void whatIsMissingIsAskedForAtOnce() {
        assertRefused("PGA 0.3 g\n1\n-2\n1\n", NONE, "'unit g step 0.02 s'", "--unit g --dt 0.02");
    }

    @Test
    void faultsNameTheirLine() {
        assertEquals(2, assertRefused(Samples.TABLE.replace("0,10", "0,NaN"), NONE, "'NaN'").line());
        assertEquals(5, assertRefused(Samples.TABLE.replace("0.03,60", "0.03,"), NONE, "1 number").line());
        assertRefused("0;1,234.5\n0.01;2\n", GAL, "mixes");
        assertRefused("12\n" + "1\n-1\n".repeat(6), BARE, "count");
        assertEquals(2, assertRefused(Samples.TABLE.replace("0,10", "0,1O"), NONE, "'1O'").line());
        assertRefused("0.1*\n0.2\n0.1\n", BARE, "'0.1*'");
        assertRefused("", NONE, "empty");
    }
}
