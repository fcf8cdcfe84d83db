package org.pound.versus;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.Motions;
import org.pound.engine.motion.record.ReadOptions;
import org.pound.engine.motion.record.RecordException;
import org.pound.engine.motion.record.RecordReader;
import org.pound.engine.motion.record.Recording;

/** The ground's motion, which both programs read from one file of bare values in m/s². */
record Motion(String name, Accelerogram accelerogram, List<String> warnings) {
    static final String FILE = "motion.txt";

    /** It has the peak, the length and the step of El Centro 1940. */
    static Motion synthetic() {
        Accelerogram fine = Motions.synthetic(1, 3.13, 31.2);
        return new Motion("A synthetic motion",
                new Accelerogram(0.02, IntStream.range(0, 1559).mapToDouble(i -> fine.at(0.02 * i)).toArray()),
                List.of());
    }

    static Motion read(Path file, ReadOptions options) {
        try {
            Recording recording = RecordReader.read(file, options);
            return new Motion(String.valueOf(file.getFileName()), recording.accelerogram(), recording.warnings());
        } catch (RecordException fault) {
            throw new Failure(file + (fault.line() > 0 ? ":" + fault.line() : "") + ": " + fault.getMessage());
        }
    }

    void writeInto(Path folder) throws IOException {
        Files.write(folder.resolve(FILE), Arrays.stream(accelerogram.samples()).mapToObj(Double::toString).toList());
    }

    /** The time step in seconds, with all its digits and no exponent. */
    String step() {
        return BigDecimal.valueOf(accelerogram.step()).stripTrailingZeros().toPlainString();
    }

    String description() {
        return String.format(Locale.ROOT, "%s: %.1f s in steps of %.3g s, with a peak of %.3f g", name,
                accelerogram.duration(), accelerogram.step(), accelerogram.peak() / IntensityMeasures.GRAVITY);
    }
}
