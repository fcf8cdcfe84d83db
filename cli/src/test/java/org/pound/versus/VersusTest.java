package org.pound.versus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.model.StudyBlock;
import org.pound.engine.study.Study;

/** The parts of the comparison that need no OpenSees. */
class VersusTest {
    @ParameterizedTest
    @EnumSource(Model.class)
    void eachStudyHasItsRunsCloseToTheModelAndUnderTheSameMotion(Model model, @TempDir Path folder) throws IOException {
        Motion motion = Motion.synthetic();
        motion.writeInto(folder);
        for (Sweep sweep : Sweep.values()) {
            ModelFile file = ModelFile.parse(folder.resolve("model.pound"),
                    Launcher.text(Path.of("../releng/opensees"), model, motion) + sweep.study("Timed", model, 777));
            assertEquals(List.of(), file.problems());
            Study study = file.generator().study(file.model().eContents().stream()
                    .filter(StudyBlock.class::isInstance).map(StudyBlock.class::cast).findFirst().orElseThrow());
            List<Double> values = study.factors().get(0).values();
            double own = sweep == Sweep.GAP ? 0.05 : 1;
            assertEquals(777, values.stream().distinct().count());
            assertTrue(values.stream().allMatch(value -> Math.abs(value / own - 1) < 0.011), values.toString());
            assertArrayEquals(motion.accelerogram().samples(), study.base().shaking().orElseThrow().first().samples());
        }
    }

    @Test
    void anInterfacesForceIsTheSumOfItsEndsAtOneInstant(@TempDir Path folder) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(3 * 33).order(ByteOrder.nativeOrder());
        for (double[] step : new double[][] {{-5, 0, 0, -4}, {-3, -4, -1, 0}, {0, -6, -6, 0}}) {
            Arrays.stream(step).forEach(bytes::putDouble);
            bytes.put((byte) '\n');
        }
        Path history = Files.write(folder.resolve("contact.bin"), bytes.array());
        assertEquals(7, OpenSees.peakForce(history, 2, 2));
        Files.write(history, Arrays.copyOf(bytes.array(), 70));
        assertThrows(Failure.class, () -> OpenSees.peakForce(history, 2, 2));
    }

    @Test
    void theWorstRoofIsShownAndAnErrorBeyondTheLimitIsMarked() {
        String rows = Report.answers(Model.SHEAR, new Peaks(List.of(0.1, 0.2), List.of(), 1e6),
                new Peaks(List.of(0.1001, 0.199), List.of(), 1.015e6), new Peaks(List.of(0.102, 0.2), List.of(), 0));
        assertEquals(List.of("shear roof displacement 200.0 mm -0.50 % +2.00 % !",
                "shear contact force 1.000 MN +1.50 % -100.00 % !"), rows.replaceAll(" +", " ").lines().toList());
    }

    @Test
    void contactInOneProgramAloneIsNoMatch() {
        Peaks apart = new Peaks(List.of(0.1), List.of(), 0);
        assertTrue(Report.answers(Model.SHEAR, apart, apart, new Peaks(List.of(0.1), List.of(), 5))
                .replaceAll(" +", " ").endsWith("+0.00 % no match !\n"));
    }

    @Test
    void ratiosAreTakenWithinEachRound() {
        assertEquals(List.of(10.0, 20.0, 40.0), new Timing(List.of(40.0, 20.0, 80.0), List.of(1.0, 2.0, 4.0)).ratios());
        assertEquals(2.5, Timing.median(List.of(4.0, 1.0, 2.0, 3.0)));
    }

    @Test
    void aMissingOpenSeesIsExplained(@TempDir Path empty) {
        assertTrue(String.valueOf(assertThrows(Failure.class, () -> OpenSees.find(Optional.empty(), empty.toString()))
                .getMessage()).contains("--opensees"));
    }
}
