package org.pound.results.answers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pound.engine.assessment.ImpactBench;
import org.pound.engine.contact.Contact;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.text.TextException;
import org.pound.results.files.Json;
import org.pound.results.sheet.Units;

class BenchAnswerTest {
    @Test
    void theDampingCurvesHoldNaderpoursTableOne() {
        record Curve(String law, List<Double> damping_ratios) {
        }
        record Curves(List<Curve> laws) {
        }
        List<Double> computed = Json.bind(BenchAnswer.dampingCurves().json(), Curves.class).laws().stream()
                .filter(curve -> curve.law().equals("naderpour")).findFirst().orElseThrow().damping_ratios();
        // The table cuts most of its figures off after two decimals, and rounds the last.
        assertArrayEquals(new double[] {320.71, 78.59, 32.74, 16.39, 8.74, 4.62, 2.26, 0.90, 0.21},
                computed.stream().mapToDouble(Double::doubleValue).toArray(), 0.01);
    }

    @Test
    void aMeasuredHistoryIsReadInItsOwnUnits() throws TextException {
        String rows = IntStream.range(0, 32).mapToObj(i -> i * 100 + ";" + (Math.sin(i / 10.0) / 500 + "\n")
                .replace('.', ','))
                .collect(Collectors.joining());
        MeasuredForce measured = MeasuredForce.read(("time (ms);force (kN)\n" + rows).getBytes(StandardCharsets.UTF_8));
        assertEquals(0.5, BenchAnswer.of("b", ImpactBench.free(1, 1), Map.of("c", Contact.of(Law.LINEAR, 1, 1)),
                OptionalDouble.empty(), Optional.of(measured), Units.SI).json().get("normalised_error")
                .getAsDouble(), 1e-4);
        assertThrows(TextException.class, () -> MeasuredForce.read(rows.getBytes(StandardCharsets.UTF_8)));
    }
}
