package org.pound.engine.motion.record;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the user states about a record file. Stating something that the file contradicts is an error.
 *
 * @param step the time step in seconds
 * @param channel counted from 1 in the order of the file; a column of times is not counted
 */
public record ReadOptions(Optional<AccelerationUnit> unit, OptionalDouble step, OptionalInt channel) {
    /** States nothing. */
    public static final ReadOptions NONE = new ReadOptions(Optional.empty(), OptionalDouble.empty(),
            OptionalInt.empty());

    public ReadOptions withUnit(AccelerationUnit stated) {
        return new ReadOptions(Optional.of(stated), step, channel);
    }

    public ReadOptions withStep(double stated) {
        return new ReadOptions(unit, OptionalDouble.of(stated), channel);
    }

    public ReadOptions withChannel(int stated) {
        return new ReadOptions(unit, step, OptionalInt.of(stated));
    }
}
