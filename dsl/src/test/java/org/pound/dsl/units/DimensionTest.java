package org.pound.dsl.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionTest {
    /** The US factors are those of NIST SP 811, which gives seven figures. */
    @ParameterizedTest
    @CsvSource({"LENGTH, 1 ft, 0.3048", "LENGTH, 40mm, 0.04", "MASS, 2 t, 2000", "MASS, 1 kip*s^2/in, 175126.8",
        "MASS, 555 kN*s^2/m, 555000", "FORCE, 1 kip, 4448.222", "STIFFNESS, 1 kip/in, 175126.8",
        "STIFFNESS, 3 kN/mm, 3e6", "MODULUS, 1 ksi, 6894757", "MODULUS, 30 N/mm2, 3e7", "ACCELERATION, 1 g, 9.80665",
        "ACCELERATION, 100 gal, 1", "ACCELERATION, 2 m/s², 2", "ACCELERATION, 2 cm/s/s, 0.02", "RATIO, 5 %, 0.05",
        "ANGLE, 180 deg, 3.141593", "HERTZ_STIFFNESS, 1 kN/mm^1.5, 3.162278e7", "SECOND_MOMENT, 1 in^4, 4.162314e-7"})
    void convertsToSi(Dimension dimension, String quantity, double si) {
        assertEquals(si, dimension.parse(quantity), 1e-6 * si);
    }

    @ParameterizedTest
    @CsvSource({"MASS, 5 g", "MASS, 5 kN", "MASS, 5", "MASS, '1,5 t'", "ANGLE, 5 %", "STIFFNESS, 1 N/m^1.5",
        "LENGTH, 1e99 m", "LENGTH, 1 m/", "LENGTH, m"})
    void refusesWhatDoesNotFit(Dimension dimension, String quantity) {
        assertThrows(IllegalArgumentException.class, () -> dimension.parse(quantity));
    }

    @Test
    void everyOfferedUnitFits() {
        for (Dimension dimension : Dimension.values()) {
            dimension.units().forEach(unit -> assertTrue(dimension.fits(unit), unit));
        }
    }
}
