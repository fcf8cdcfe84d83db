package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/**
 * GeoNet's V2A and V1A files. Each component has 16 lines of text, 40 integers and 60 reals, then its acceleration in
 * mm/s², velocity and displacement as 10F8.
 */
final class GeoNetFormat implements RecordFormat {
    private static final Pattern START = Pattern.compile("(?i)^\\s*+(?:un)?corrected accelerogram");
    private static final Pattern POINTS = Pattern.compile("(?i)^\\s*Number of points\\s*(\\d+)");
    private static final Pattern COMPONENT = Pattern.compile("(?i)^\\s*Component\\s+(\\S+)");
    private static final Pattern STEP = Pattern.compile("(?i)data at\\s*" + Blocks.NUMBER + "\\s*sec");
    private static final Pattern PEAK = Pattern.compile("(?i)^\\s*Acceleration:\\s*peak\\s*" + Blocks.NUMBER);
    private static final int INTEGERS_AT = 16;
    private static final int REALS_AT = 20;
    private static final int DATA_AT = 26;
    private static final int WIDTH = 8;
    private static final int PER_LINE = 10;
    // Places in the headers, counted from 0.
    private static final int VELOCITIES = 34;
    private static final int DISPLACEMENTS = 35;
    private static final int DATA_STEP = 25;
    /** The text gives the step to a thousandth of a second. */
    private static final double TEXT_ROUNDING = 0.00051;

    @Override
    public String name() {
        return "GeoNet";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(START, 0, INTEGERS_AT) >= 0 && lines.find(POINTS, 0, DATA_AT) >= 0
                && lines.find(COMPONENT, 0, DATA_AT) >= 0;
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        List<Channel> channels = new ArrayList<>();
        int start = Blocks.next(lines, START, 0);
        while (start < lines.size()) {
            int end = Blocks.next(lines, START, start + DATA_AT);
            channels.add(channel(lines, start, end));
            start = end;
        }
        return channels;
    }

    private static Channel channel(Lines lines, int start, int end) throws TextException {
        int text = start + INTEGERS_AT;
        double count = Blocks.required(lines, POINTS, start, text, "the number of points");
        double[] integers = Blocks.counted(lines, text, start + REALS_AT, WIDTH, 40);
        double[] reals = Blocks.counted(lines, start + REALS_AT, start + DATA_AT, WIDTH, 60);
        int dataEnd = (int) Math.min(end, start + DATA_AT + Math.ceil(count / PER_LINE));
        double[] values = Blocks.counted(lines, start + DATA_AT, dataEnd, WIDTH, count);
        // A lost line of accelerations would be made up from the velocities, so these are counted too.
        Blocks.requireCount(values.length + Blocks.numbers(lines, dataEnd, end, WIDTH).length,
                count + integers[VELOCITIES] + integers[DISPLACEMENTS], end);
        double inText = Blocks.figure(lines, STEP, start, text).orElse(reals[DATA_STEP]);
        double step = Math.abs(inText - reals[DATA_STEP]) <= TEXT_ROUNDING ? reals[DATA_STEP] : inText;
        String label = lines.group(COMPONENT, start, text).orElse("");
        return new Channel(Blocks.title(lines.header(start + 7), lines.header(start + 2), label), label, values,
                AccelerationUnit.MILLIMETRES, step, Blocks.figure(lines, PEAK, start, text));
    }
}
