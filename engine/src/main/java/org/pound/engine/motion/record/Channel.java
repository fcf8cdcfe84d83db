package org.pound.engine.motion.record;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One series of a file, as the file gives it.
 *
 * @param values in the file's unit
 * @param statedPeak the peak that the header claims, in the same unit
 * @param doubts what the user should know of how the series was read
 */
record Channel(String title, String label, double[] values, Optional<AccelerationUnit> unit, OptionalDouble step,
        OptionalDouble statedPeak, List<String> doubts) {
    private static final Pattern VERTICAL = Pattern.compile("(?i)(?<![a-z])(?:up|u-?d\\d?|down|dwn|dn|ver|vrt|"
            + "vert[a-z]*|[bhes][nhlg]z|z|v)(?![a-z])");
    private static final Pattern OTHER_QUANTITY = Pattern.compile(
            "(?i)(?<![a-z])(?:(vel(?:o[cz][a-z]*)?|[cm]?m/s(?:ec)?(?=[)\\]]))"
            + "|disp?(?:l|lacements?)?|[(\\[][cm]?m[)\\]])"
            + "(?![a-z])");
    private static final Pattern ACCELERATION = Pattern.compile("(?i)(?<![a-z])acc");

    /** A channel of a format whose header gives both the unit and the step. */
    Channel(String title, String label, double[] values, AccelerationUnit unit, double step, OptionalDouble peak) {
        this(title, label, values, Optional.of(unit), OptionalDouble.of(step), peak, List.of());
    }

    boolean isVertical() {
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
