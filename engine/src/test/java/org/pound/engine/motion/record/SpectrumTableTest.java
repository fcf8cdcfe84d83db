package org.pound.engine.motion.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.motion.text.TextException;

class SpectrumTableTest {
    private static final double G = 9.80665;
    private static final String ROWS = "0.1,0.5\n1,0.2\n";

    private static Spectrum read(String text, OptionalDouble unit) throws TextException {
        return SpectrumTable.read(text.getBytes(UTF_8), unit, 0.05);
    }

    @Test
    void everyLayoutGivesTheSameSpectrum() throws TextException {
        for (String text : List.of("T (s),Sa (g)\n" + ROWS, "Frequency (Hz),Sa (g)\n0,0.1\n1,0.2\n10,0.5\n",
                "T (ms),Sa (g)\n100,0.5\n1000,0.2\n", "Sa (g),Period\n0.5,0.1\n0.2,1\n", "Sa in g\n1,0.2\n0.1,0.5\n",
                "T,Sd(T) [g]\n0.1,0.5\n0.1,0.5\n1,0.2\n", "T,Sd (m),PSA (g),note\n0.1,7,0.5,a\n1,8,0.2,b\n",
                "Period,Sa 2% (g),Sa 5% (g)\n0.1,1,0.5\n1,1,0.2\n", "Period,Frequency,Sa (g)\n0.1,10,0.5\n1,1,0.2\n",
                PackedTest.SEARCH)) {
            Spectrum spectrum = read(text, OptionalDouble.empty());
            assertEquals(0.5 * G, spectrum.acceleration(0.1, 0.05), 1e-12, text);
            assertEquals(0.2 * G, spectrum.acceleration(1, 0.05), 1e-12, text);
            assertEquals(1, spectrum.longestPeriod());
        }
    }

    @Test
    void aRowForThePeakIsThePeriodOfZero() throws TextException {
        assertEquals(0.3 * G, read("T,Sa (g)\nPGA,0.3\n" + ROWS, OptionalDouble.empty()).acceleration(0, 0.05));
    }

    @Test
    void whatIsNoAccelerationInTheStatedUnitIsRefused() {
        List<String> cases = List.of("T,Sd (m)\n" + ROWS, "not a pseudo-acceleration", "T,PSV (cm/s)\n" + ROWS,
                "not a pseudo-acceleration", "Sa in m/s2\n" + ROWS, "says m/s^2", "0.1,7.4\n1,3\n", "7.4 g",
                "0.1,1,2\n1,1,2\n", "two columns", "0.1,1\n0.1,2\n1,1\n", "two accelerations", "0.1,1\n2,1\n1,1\n",
                "one way", "T,Sa (g x 100)\n" + ROWS, "factor");
        for (int i = 0; i < cases.size(); i += 2) {
            String text = cases.get(i);
            String message = assertThrows(TextException.class, () -> read(text, OptionalDouble.of(G)), text)
                    .getMessage();
            assertTrue(message.contains(cases.get(i + 1)), message);
        }
    }
}
