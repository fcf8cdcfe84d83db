package org.pound.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.pound.dsl.units.Dimension;
import org.pound.engine.motion.record.AccelerationUnit;
import org.pound.engine.motion.record.ReadOptions;
import org.pound.engine.motion.record.RecordException;
import org.pound.engine.motion.record.RecordReader;
import org.pound.engine.motion.record.Recording;
import org.pound.results.motion.MotionSheets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "record", description = "Describes an accelerogram. Its format is told from its content.")
final class RecordCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A record file.")
    private Path file;

    @Option(names = "--unit", paramLabel = "U", description = "The unit, where the file does not say: g, m/s2, gal...")
    private Optional<String> unit = Optional.empty();

    @Option(names = "--dt", paramLabel = "SECONDS", description = "The time step, where the file does not say.")
    private Optional<Double> step = Optional.empty();

    @Option(names = "--channel", paramLabel = "C", description = "The channel, counted from 1.")
    private Optional<Integer> channel = Optional.empty();

    @Option(names = "--json", description = "Print one JSON object, in SI.")
    private boolean json;

    @Override
    public Integer call() {
        ReadOptions options = new ReadOptions(unit.map(word -> AccelerationUnit.parse(word).orElseThrow(
                () -> wrongCall("--unit: " + Dimension.ACCELERATION.complaint(word)))),
                step.stream().mapToDouble(Double::doubleValue).findAny(),
                channel.stream().mapToInt(Integer::intValue).findAny());
        try {
            Recording recording = RecordReader.read(file, options);
            print(MotionSheets.record(file.getFileName().toString(), recording), json);
        } catch (RecordException fault) {
            throw new BadInput(fault.line() > 0 ? file + ":" + fault.line() + ":1" : file, fault.getMessage());
        }
        return Pound.DONE;
    }
}
