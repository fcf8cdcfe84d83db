package org.pound.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.pound.dsl.units.Dimension;
import org.pound.engine.motion.record.AccelerationUnit;
import org.pound.engine.motion.record.ReadOptions;
import org.pound.engine.motion.record.RecordException;
import org.pound.engine.motion.record.RecordReader;
import org.pound.engine.motion.record.Recording;
import picocli.CommandLine.Option;

/** What the user states about a record file. */
final class RecordOptions {
    @Option(names = "--unit", paramLabel = "U", description = "The unit, where the file does not say: g, m/s2, gal...")
    private Optional<String> unit = Optional.empty();

    @Option(names = "--dt", paramLabel = "SECONDS", description = "The time step, where the file does not say.")
    private Optional<Double> step = Optional.empty();

    @Option(names = "--channel", paramLabel = "C", description = "The channel, counted from 1.")
    private Optional<Integer> channel = Optional.empty();

    boolean isEmpty() {
        return unit.isEmpty() && step.isEmpty() && channel.isEmpty();
    }

    Recording read(Path file, Subcommand command) {
        ReadOptions options = new ReadOptions(unit.map(word -> AccelerationUnit.parse(word).orElseThrow(
                () -> command.wrongCall("--unit: " + Dimension.ACCELERATION.complaint(word)))),
                step.stream().mapToDouble(Double::doubleValue).findAny(), channel.stream().mapToInt(Integer::intValue)
                .findAny());
        try {
            return RecordReader.read(file, options);
        } catch (RecordException fault) {
            throw BadInput.inFile(file, fault);
        }
    }
}
