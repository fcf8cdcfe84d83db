package org.pound.engine.benchmark;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.Motions;
import org.pound.engine.motion.record.ReadOptions;
import org.pound.engine.motion.record.RecordException;
import org.pound.engine.motion.record.RecordReader;

/** The record that every benchmark shakes its site with. */
@State(Scope.Benchmark)
public class Workload {
    /** The path of a record file, or the word synthetic. */
    @Param("synthetic")
    public String record = "synthetic";

    /** The synthetic motion has the peak, length and step of El Centro 1940. */
    Accelerogram accelerogram() throws RecordException {
        if (!record.equals("synthetic")) {
            return RecordReader.read(Path.of(record), ReadOptions.NONE).accelerogram();
        }
        Accelerogram fine = Motions.synthetic(1, 3.13, 31.2);
        return new Accelerogram(0.02, IntStream.range(0, 1559).mapToDouble(i -> fine.at(0.02 * i)).toArray());
    }
}
