package org.pound.engine.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pound.engine.contact.Buffer;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.FreeImpact;
import org.pound.engine.contact.Law;
import org.pound.engine.contact.Loss;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.Motions;

/** The default solver over a whole earthquake under each law, against {@link OscillatorRow}. */
class EveryLawTest {
    private static final Accelerogram RECORD = Motions.synthetic(7, 4, 6);
    private static final Loss.BySpeed FALLING = new Loss.BySpeed(List.of(0.05, 0.2, 0.6), List.of(0.8, 0.6, 0.35));

    private static Contact usual(Law law) {
        if (law.hasBuffer()) {
            return law == Law.BUMPER ? Contact.of(1e7, new Buffer.Bottoming(0.008, 5e8))
                    : Contact.of(1e8, new Buffer.Crushing(4e5));
        }
        return law.hasStiffness() ? Contact.of(law, law.hertzian() ? 5e9 : 5e8, law.hasDamper() ? 0.6 : 1)
                : Contact.impulse(0.6);
    }

    static Stream<List<Contact>> contacts() {
        Stream<Contact> stated = Stream.of(usual(Law.KELVIN_VOIGT).withLoss(new Loss.Ratio(0.2)),
                usual(Law.JANKOWSKI).withLoss(new Loss.Ratio(0.5)),
                usual(Law.MODIFIED_KELVIN_VOIGT).withLoss(new Loss.Dashpot(3e6)),
                usual(Law.IMPULSE).withLoss(FALLING), usual(Law.HERTZDAMP).withLoss(FALLING),
                usual(Law.KELVIN_VOIGT).withLoss(FALLING));
        return Stream.concat(Stream.concat(Arrays.stream(Law.values()).map(EveryLawTest::usual), stated).map(List::of),
                Stream.of(List.of(usual(Law.IMPULSE), usual(Law.HERTZ)),
                        List.of(usual(Law.KELVIN_VOIGT), usual(Law.IMPULSE)),
                        List.of(Contact.impulse(0.9), Contact.impulse(0.4)),
                        List.of(usual(Law.JANKOWSKI), usual(Law.LINEAR)),
                        List.of(usual(Law.BUMPER), usual(Law.CRUSHING))));
    }

    private static Analysis analysis(List<Contact> contacts) {
        return Analysis.of(OscillatorRow.site(contacts.size() + 1), Shaking.of(RECORD), Optional.of(contacts.get(0)))
                .withJointContacts(contacts.size() > 1 ? List.of(new JointContact("B2", "B1", contacts.get(1)))
                        : List.of());
    }

    /** A fifth of the promised accuracy, which is about that of the reference's first-order steps. */
    @ParameterizedTest
    @MethodSource("contacts")
    void agreesWithAnIndependentIntegration(List<Contact> contacts) {
        RunResult result = new Solver().run(analysis(contacts));
        OscillatorRow expected = new OscillatorRow(contacts, RECORD);
        for (int i = 0; i <= contacts.size(); i++) {
            FloorPeaks peaks = result.buildings().get(i).roof().peaks();
            assertEquals(1, peaks.u() / expected.displacement(i), 0.002);
            assertEquals(1, peaks.velocity().orElseThrow() / expected.velocity(i), 0.002);
        }
        for (int joint = 0; joint < contacts.size(); joint++) {
            String first = "B" + joint;
            assertEquals(1, result.impacts().stream().filter(impact -> impact.first().equals(first))
                    .mapToDouble(impact -> impact.peakForce().orElse(impact.impulse())).max().orElseThrow()
                    / expected.hardest(joint), 0.004);
        }
        assertEquals(1, result.energy().damping() / expected.damped(), 0.002);
        assertEquals(0, result.energy().error(), 1e-3);
    }

    @ParameterizedTest
    @EnumSource(names = {"MODIFIED_KELVIN_VOIGT", "HERTZDAMP", "NADERPOUR"})
    void aCalibratedTableDeliversItsRestitutionAtEachSpeed(Law law) {
        Contact contact = new Contact(law, OptionalDouble.of(1e9), 1, true, 0).withLoss(FALLING);
        double[][] rows = {{0.01, 0.8}, {0.125, 0.7}, {0.4, 0.475}, {3, 0.35}};
        for (double[] row : rows) {
            assertEquals(row[1], FreeImpact.of(contact, 6e4, row[0]).restitution(), 5e-4);
        }
    }

    @Test
    void contactsThatContradictThemselvesOrTheSiteAreRefused() {
        Analysis row = analysis(List.of(usual(Law.LINEAR), usual(Law.HERTZ)));
        JointContact own = new JointContact("B0", "B1", usual(Law.HERTZ));
        List<Executable> refused = List.of(() -> usual(Law.LINEAR).withLoss(FALLING),
                () -> usual(Law.HERTZDAMP).withLoss(new Loss.Ratio(0.1)),
                () -> usual(Law.JANKOWSKI).withLoss(new Loss.Dashpot(1e6)),
                () -> usual(Law.KELVIN_VOIGT).withLoss(new Loss.Ratio(1)),
                () -> new Loss.BySpeed(List.of(1.0, 1.0), List.of(0.5, 0.4)),
                () -> usual(Law.KELVIN_VOIGT).withLoss(new Loss.BySpeed(List.of(1.0, 2.0), List.of(0.5, 0.0))),
                () -> row.withJointContacts(List.of(own, new JointContact("B1", "B0", own.contact()))),
                () -> row.withJointContacts(List.of(new JointContact("B0", "B7", own.contact()))),
                () -> row.withContact(Optional.empty()).withJointContacts(List.of(own)));
        refused.forEach(each -> assertThrows(IllegalArgumentException.class, each));
    }

    /** The critical dashpot of the pair is 2 √(k m), with m below the lighter mass of 75 t. */
    @ParameterizedTest
    @CsvSource({"1e6, false", "2e7, true"})
    void aDashpotThatHoldsTheSlabsTogetherDrawsAWarning(double dashpot, boolean warned) {
        assertEquals(warned, new Solver().run(Analysis.of(Sites.pair(), Shaking.of(RECORD), Optional.of(
                usual(Law.KELVIN_VOIGT).withLoss(new Loss.Dashpot(dashpot))))).warnings().stream()
                .anyMatch(warning -> warning.contains("above critical")));
    }
}
