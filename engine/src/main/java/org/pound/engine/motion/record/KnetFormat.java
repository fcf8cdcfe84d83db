package org.pound.engine.motion.record;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/** K-NET and KiK-net ASCII: counts times a scale factor, less the mean, which is how the header's peak is defined. */
final class KnetFormat implements RecordFormat {
    private static final Pattern SCALE = Pattern.compile("(?i)^\\s*Scale Factor\\s+" + Blocks.NUMBER + "\\s*\\(");
    private static final Pattern UNIT = Pattern.compile("(?i)^\\s*Scale Factor[^(]*\\(([^)]*)\\)");
    private static final Pattern DIVISOR = Pattern.compile("(?i)^\\s*Scale Factor.*\\)\\s*/\\s*" + Blocks.NUMBER);
    private static final Pattern RATE = Pattern.compile("(?i)^\\s*Sampling Freq\\(Hz\\)\\s+" + Blocks.NUMBER);
    private static final Pattern DURATION = Pattern.compile("(?i)^\\s*Duration Time\\(s\\)\\s+" + Blocks.NUMBER);
    private static final Pattern PEAK = Pattern.compile("(?i)^\\s*Max\\. Acc\\. ?\\(gal\\)\\s+" + Blocks.NUMBER);
    private static final Pattern DIRECTION = Pattern.compile("(?i)^\\s*Dir\\.(.*)");
    private static final Pattern ORIGIN = Pattern.compile("(?i)^\\s*Origin Time(.*)");
    private static final Pattern STATION = Pattern.compile("(?i)^\\s*Station Code(.*)");
    private static final Pattern MEMO = Pattern.compile("(?i)^\\s*Memo");
    /** KiK-net numbers its six sensors instead of naming their directions. */
    private static final Map<String, String> KIK_NET = Map.of("1", "N-S, borehole", "2", "E-W, borehole",
            "3", "U-D, borehole", "4", "N-S, surface", "5", "E-W, surface", "6", "U-D, surface");

    @Override
    public String name() {
        return "K-NET/KiK-net";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(ORIGIN, 0, HEADER_LINES) >= 0 && lines.find(RATE, 0, HEADER_LINES) >= 0;
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        int memo = lines.find(MEMO, 0, HEADER_LINES);
        if (memo < 0) {
            throw RecordException.missing(0, "its last line, Memo.");
        }
        double scale = Blocks.required(lines, SCALE, 0, memo, "the scale factor")
                / Blocks.required(lines, DIVISOR, 0, memo, "the scale factor");
        String word = lines.group(UNIT, 0, memo).orElse("");
        AccelerationUnit unit = AccelerationUnit.parse(word).orElseThrow(
                () -> RecordException.notAcceleration(lines.find(UNIT, 0, memo) + 1, "values in " + word));
        double rate = Blocks.required(lines, RATE, 0, memo, "the sampling frequency");
        double duration = Blocks.required(lines, DURATION, 0, memo, "the duration");
        double[] counts = Blocks.counted(lines, memo + 1, lines.size(), 0, Math.rint(rate * duration));
        double mean = Arrays.stream(counts).average().orElse(0);
        double[] values = Arrays.stream(counts).map(count -> (count - mean) * scale).toArray();
        String direction = lines.group(DIRECTION, 0, memo).orElse("");
        String label = KIK_NET.getOrDefault(direction, direction);
        String title = Blocks.title(lines.group(ORIGIN, 0, memo).orElse(""), lines.group(STATION, 0, memo).orElse(""),
                label);
        return List.of(new Channel(title, label, values, unit, 1 / rate, Blocks.figure(lines, PEAK, 0, memo)));
    }
}
