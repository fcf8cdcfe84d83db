package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/** The USGS's tapes before SMC: seven lines of text above each series, of acceleration, velocity or displacement. */
final class OldUsgsFormat implements RecordFormat {
    private static final Pattern KIND = Pattern.compile("(?i)SAMPLES/SEC\\s*=.*DATA TYPE\\s*=\\s*(\\w+)");
    private static final Pattern RATE = Pattern.compile("(?i)SAMPLES/SEC\\s*=\\s*" + Blocks.NUMBER);
    private static final Pattern COUNT = Pattern.compile("(?i)NO\\.? OF POINTS\\s*=\\s*(\\d+)");
    private static final Pattern UNIT = Pattern.compile("(?i)UNITS\\s*=\\s*([^\\s,]+)");
    /** The lines of a header above that of the rate. */
    private static final int ABOVE = 5;
    private static final int WIDTH = 8;

    @Override
    public String name() {
        return "USGS (older layout)";
    }

    @Override
    public boolean recognises(Lines lines) {
        int at = lines.find(KIND, 0, HEADER_LINES);
        return at >= 0 && lines.find(COUNT, at + 1, at + 2) >= 0;
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        List<Channel> channels = new ArrayList<>();
        for (int at = Blocks.next(lines, KIND, 0); at < lines.size(); at = Blocks.next(lines, KIND, at + 1)) {
            if (!"AC".equalsIgnoreCase(lines.group(KIND, at, at + 1).orElse(""))) {
                continue;
            }
            int next = Blocks.next(lines, KIND, at + 1);
            double[] values = Blocks.counted(lines, at + 2, next < lines.size() ? next - ABOVE : next, WIDTH,
                    Blocks.required(lines, COUNT, at + 1, at + 2, "the number of samples"));
            String label = Blocks.title(lines.header(at - ABOVE + 1));
            channels.add(new Channel(Blocks.title(lines.header(at - ABOVE + 2), lines.header(at - ABOVE), label), label,
                    values, lines.group(UNIT, at + 1, at + 2).flatMap(AccelerationUnit::parse),
                    OptionalDouble.of(1 / Blocks.required(lines, RATE, at, at + 1, "the sampling rate")),
                    OptionalDouble.empty(), List.of()));
        }
        if (channels.isEmpty()) {
            throw RecordException.notAcceleration(lines.find(KIND, 0, HEADER_LINES) + 1, "velocity or displacement");
        }
        return channels;
    }
}
