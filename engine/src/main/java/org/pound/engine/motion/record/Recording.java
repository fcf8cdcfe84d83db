package org.pound.engine.motion.record;

import java.util.List;
import org.pound.engine.motion.Accelerogram;

/**
 * One channel of a record file, and what the file says about it.
 *
 * @param format the name of the file's format
 * @param title the file's own words, which may hold anything
 * @param channel which channel this is, counted from 1
 * @param channels the label of every channel in the file
 * @param unit the unit of the file's numbers; the accelerogram is in m/s²
 * @param sha256 the digest of the file's bytes
 */
public record Recording(Accelerogram accelerogram, String format, String title, int channel, List<String> channels,
        AccelerationUnit unit, String sha256, List<String> warnings) {
    public Recording {
        channels = List.copyOf(channels);
        warnings = List.copyOf(warnings);
    }
}
