package org.pound.engine.motion.record;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One series of a file, as the file gives it.
 *
 * @param values in the file's unit
 * @param statedPeak the peak that the header claims, in the same unit
 * @param doubts what the user should know of how the series was read
 * @param part the file of an archive, or the sheet of a workbook, that holds it; empty if there is just one
 * @param refusal why this series cannot be used, though others of the file may be
 */
record Channel(String title, String label, double[] values, Optional<AccelerationUnit> unit, OptionalDouble step,
        OptionalDouble statedPeak, List<String> doubts, String part, Optional<RecordException> refusal) {
    private static final Pattern VERTICAL = Pattern.compile("(?i)(?<![\\p{IsLatin}\\p{M}])(?:up|u[-_/]?d\\d?|down|dwn|"
            + "dn|ver|vrt|"
            + "vert[a-z]*|[bhes][nhlg]z|(?:a|acc|accel)?[zv]|acc(?:el)?u[pd]|u|düşey)(?![\\p{IsLatin}\\p{M}])");
    private static final Pattern OTHER_QUANTITY = Pattern.compile(
            "(?i)(?<![a-z])(?:(vel(?:o[cz][a-z]*)?|[cm]?m/s(?:ec)?(?=[)\\]]))"
            + "|disp?(?:l|lacements?)?|[(\\[][cm]?m[)\\]])"
            + "(?![a-z])");
    private static final Pattern ACCELERATION = Pattern.compile("(?i)(?<![a-z])acc");

    /** A channel of a format whose header gives both the unit and the step. */
    Channel(String title, String label, double[] values, AccelerationUnit unit, double step, OptionalDouble peak) {
        this(title, label, values, Optional.of(unit), OptionalDouble.of(step), peak, List.of());
    }

    Channel(String title, String label, double[] values, Optional<AccelerationUnit> unit, OptionalDouble step,
            OptionalDouble statedPeak, List<String> doubts) {
        this(title, label, values, unit, step, statedPeak, doubts, "", Optional.empty());
    }

    Channel in(String name) {
        return new Channel(Blocks.title(name, title), label, values, unit, step, statedPeak, doubts, name, refusal);
    }

    Channel refusedFor(RecordException reason) {
        return new Channel(title, label, values, unit, step, statedPeak, doubts, part, Optional.of(reason));
    }

    Channel doubting(String doubt) {
        return new Channel(title, label, values, unit, step, statedPeak,
                Stream.concat(doubts.stream(), Stream.of(doubt)).toList(), part, refusal);
    }

    /** The label, after the name of its part. */
    String fullLabel() {
        return (part + " " + label).strip();
    }

    boolean isVertical() {
        return isVertical(label);
    }

    static boolean isVertical(String label) {
        return VERTICAL.matcher(label).find();
    }

    /** Velocity or displacement, if a text names one of them and does not name acceleration. */
    static Optional<String> otherQuantity(String text) {
        Matcher matcher = OTHER_QUANTITY.matcher(text);
        if (!matcher.find() || ACCELERATION.matcher(text).find()) {
            return Optional.empty();
        }
        return Optional.of(matcher.start(1) >= 0 ? "velocity" : "displacement");
    }
}
