package org.pound.engine.risk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

class HazardTest {
    private static final double G = 9.80665;
    private static final Optional<Intensity> SECOND = Optional.of(new Intensity(List.of(1.0)));
    private static final String SITES = """
            name,lon,lat,0.1,0.2,0.4,0.8
            "Here, north",1.5,2.5,2.0e-2,5.0e-3,1.0e-3,0.0
            There,3.5,4.5,4.0e-2,1.0e-2,2.0e-3,1.0e-4
            """;
    private static final String CHANCES = """
            #,,,,"generated_by='x', kind='mean', investigation_time=50.0, imt='SA(1.0)'"
            lon,lat,depth,poe-0.0500000,poe-0.1000000,poe-0.2000000,poe-0.4000000
            1.5,2.5,0.0,1.000000E+00,4.988964E-01,1.018289E-01,6.387743E-03
            """;

    private static HazardCurve read(String text, String path, int row, Optional<HazardFile.Values> values,
            Optional<Intensity> measure) throws TextException {
        return HazardFile.read(new Lines(text), new HazardFile.Stated(path,
                row > 0 ? OptionalInt.of(row) : OptionalInt.empty(), values, OptionalDouble.empty(), measure,
                OptionalDouble.empty()));
    }

    /** H = 10⁻⁴ x^−2.5 with x in g, under θ = 0.25 g and β = 0.4, however few points draw the line. */
    @Test
    void aStraightCurveGivesTheClosedForm() {
        for (List<Double> points : List.of(List.of(0.3, 0.5), List.of(0.01, 0.1, 0.2, 0.3, 1.0, 5.0))) {
            HazardCurve.Exceedance found = new HazardCurve(Intensity.PEAK, points.stream().map(x -> x * G).toList(),
                    points.stream().map(x -> 1e-4 * Math.pow(x, -2.5)).toList())
                    .exceedance(new Fragility(0.25 * G, 0.4));
            assertEquals(5.2759e-3, found.rate(), 1e-7);
            assertEquals(0.2319, HazardCurve.chance(found.rate(), 50), 1e-4);
            assertEquals(points.size() == 2, found.below() + found.above() > 0.5);
        }
    }

    @Test
    void aBentCurveGivesTheSumOverItsShaking() throws TextException {
        HazardCurve curve = read(SITES, "a.csv", 2, Optional.of(HazardFile.Values.RATES), SECOND);
        Fragility fragility = new Fragility(0.3 * G, 0.5);
        double[] sums = new double[3];
        for (double x = 1e-3; x < 1e4; x *= 1.0005) {
            sums[x < curve.first() ? 0 : x < curve.last() ? 1 : 2] += fragility.chance(x * 1.00025)
                    * (curve.rate(x) - curve.rate(x * 1.0005));
        }
        HazardCurve.Exceedance found = curve.exceedance(fragility);
        assertEquals(1, found.rate() / (sums[0] + sums[1] + sums[2]), 1e-5);
        assertEquals(sums[0] / found.rate(), found.below(), 1e-3);
        assertEquals(sums[2] / found.rate(), found.above(), 1e-3);
    }

    @Test
    void openQuakesProbabilitiesBecomeRates() throws TextException {
        HazardCurve curve = read(CHANCES, "a.csv", 0, Optional.empty(), Optional.empty());
        assertEquals(SECOND.get(), curve.measure());
        assertEquals(0.1 * G, curve.first(), 1e-12);
        assertEquals(2.148e-3, curve.rate(0.2 * G), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Site 7\r\n\r\nNAME;LON;LAT;0,1;0,2;0,4;0,8;;\r\nHere;1,5;2,5;0,02;0,005;0,001;0;;\r\n;;;;",
        "lon\tlat\t0.1\t0.2\t0.4\n1\t2\t0.02\t0.005\t0.001", "Sa (g),Annual rate\n0.4,0.001\n0.2,0.005\n0.1,0.02",
        "My site\nAnnual frequency;Sa(1 s) (g)\n0,02;0,1\n\n0,005;0,2\n0,001;0,4"})
    void aCurveAsSpreadsheetsSaveItReadsAlike(String text) throws TextException {
        Optional<HazardFile.Values> rates = Optional.of(HazardFile.Values.RATES);
        assertEquals(read(SITES, "a.csv", 1, rates, SECOND), read(text, "a.csv", 0, rates, SECOND));
    }

    @Test
    void whatContradictsTheFileOrCannotBeAHazardIsRefused() {
        Optional<HazardFile.Values> rates = Optional.of(HazardFile.Values.RATES);
        Map<String, Executable> refused = Map.of(
                "holds probabilities, not annual rates", () -> read(CHANCES, "a.csv", 0, rates, SECOND),
                "of Sa(1 s), not of PGA", () -> read(CHANCES, "a.csv", 0, Optional.empty(),
                        Optional.of(Intensity.PEAK)),
                "by its path the curve is of Sa(0.2 s)", () -> read(SITES, "curves/SA0P2/total.csv", 1, rates, SECOND),
                "level off at 1", () -> read("lon,lat,0.1,0.2,0.4\n1,2,0.999,0.95,0.3", "a.csv", 0, rates, SECOND),
                "rises at 0.4 g", () -> read(SITES.replace("2.0e-3", "2.0e-2"), "a.csv", 2, rates, SECOND),
                "2 is There", () -> read(SITES, "a.csv", 0, rates, SECOND),
                "what its values are", () -> read(SITES, "a.csv", 1, Optional.empty(), SECOND),
                "what its intensities measure", () -> read(SITES, "a.csv", 1, rates, Optional.empty()),
                "unit of its intensities", () -> read("0.1,0.02\n0.2,0.005", "a.csv", 0, rates, SECOND));
        refused.forEach((reason, attempt) -> {
            String message = assertThrows(TextException.class, attempt).getMessage();
            assertTrue(message.contains(reason), message);
        });
    }
}
