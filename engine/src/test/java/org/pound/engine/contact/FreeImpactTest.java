package org.pound.engine.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FreeImpactTest {
    /** The figures are from an independent integration (DOP853, relative tolerance 1e-11), to six digits. */
    @ParameterizedTest
    @CsvSource({"LINEAR, 1, 1, 1224740, 0.0122474, 0.076953", "KELVIN_VOIGT, 0.6, 0.6, 1026290, 0.00973877, 0.0779636",
        "MODIFIED_KELVIN_VOIGT, 0.6, 0.64277, 1010920, 0.00787229, 0.0703617",
        "MAHMOUD_JANKOWSKI, 0.4, 0.407076, 2093890, 0.00498564, 0.0642301",
                "HERTZ, 1, 1, 1924030, 0.00974515, 0.0573653",
        "HERTZDAMP, 0.6, 0.756149, 1749290, 0.00874818, 0.059415",
        "JANKOWSKI, 0.6, 0.596249, 1381800, 0.00644363, 0.0566779",
        "NADERPOUR, 0.4, 0.0338742, 16721100, 0.000649656, 0.0639309"})
    void eachLawMatchesAnIndependentIntegration(Law law, double asked, double delivered, double force,
            double indentation, double duration) {
        FreeImpact impact = FreeImpact.of(Contact.of(law, law.hertzian() ? 2e9 : 1e8, asked), 60e3, 0.5);
        assertEquals(1, impact.restitution() / delivered, 1e-5);
        assertEquals(1, impact.peakForce() / force, 1e-4);
        assertEquals(1, impact.peakIndentation() / indentation, 1e-5);
        assertEquals(1, impact.duration() / duration, 1e-5);
        assertEquals(1, impact.impulse() / (60e3 * 0.5 * (1 + delivered)), 1e-5);
    }

    @ParameterizedTest
    @EnumSource(value = Law.class, names = {"IMPULSE", "LINEAR", "HERTZ", "BUMPER", "CRUSHING"},
            mode = EnumSource.Mode.EXCLUDE)
    void aCalibratedLawDeliversItsRestitutionAtAnyScale(Law law) {
        for (double asked : new double[] {Contact.LEAST_DAMPED_RESTITUTION, 0.6, 1}) {
            Contact contact = new Contact(law, OptionalDouble.of(3e7), asked, true, 0);
            assertEquals(asked, FreeImpact.of(contact, 570, 2).restitution(), 1e-6);
            assertTrue(contact.warning().isEmpty());
        }
    }

    @Test
    void aLawThatMissesByMuchSaysSoWithTheFigure() {
        assertTrue(Contact.of(Law.NADERPOUR, 2e9, 0.6).warning().orElseThrow().contains("0.115"));
        assertTrue(Contact.of(Law.NADERPOUR, 2e9, 0.05).warning().isPresent());
        assertTrue(Contact.of(Law.JANKOWSKI, 2e9, 0.6).warning().isEmpty());
        assertThrows(IllegalArgumentException.class, () -> Contact.of(Law.JANKOWSKI, 2e9, 0));
    }

    @ParameterizedTest
    @EnumSource(value = Law.class, names = {"LINEAR", "HERTZ"})
    void theChosenStiffnessGivesTheStatedDuration(Law law) {
        Contact contact = new Contact(law, OptionalDouble.empty(), 1, false, 0);
        assertEquals(Contact.DEFAULT_DURATION, FreeImpact.of(contact, 2e5, Contact.DEFAULT_SPEED).duration(), 1e-6);
    }

    /** 1 t at 2 m/s has 2000 J, of which either buffer takes 500 J up to its knee at 10 mm and 100 kN. */
    @Test
    void buffersTakeTheEnergyAsTheirDiagramsSay() {
        FreeImpact bottomed = FreeImpact.of(Contact.of(1e7, new Buffer.Bottoming(0.01, 1e8)), 1000, 2);
        assertEquals(Math.sqrt(1e10 + 2 * 1e8 * 1500), bottomed.peakForce(), 1);
        assertEquals(1, bottomed.restitution(), 1e-6);
        FreeImpact crushed = FreeImpact.of(Contact.of(1e7, new Buffer.Crushing(1e5)), 1000, 2);
        assertEquals(1e5, crushed.peakForce(), 1e-3);
        assertEquals(0.025, crushed.peakIndentation(), 1e-8);
        assertEquals(1500, crushed.energyLost(), 1e-3);
    }
}
