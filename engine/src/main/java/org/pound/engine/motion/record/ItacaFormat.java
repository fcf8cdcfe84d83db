package org.pound.engine.motion.record;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/** The older layout of the Italian archive: nine "name : value" lines, a line that names the series, then 5E14.7. */
final class ItacaFormat implements RecordFormat {
    private static final Pattern STEP = Pattern.compile("(?i)^\\s*Time Increment \\(s\\)\\s*:(.*)");
    private static final Pattern COUNT = Pattern.compile("(?i)^\\s*Number of Data\\s*:(.*)");
    private static final Pattern SERIES = Pattern.compile("(?i)(.*time (?:series|history).*)");
    private static final Pattern PEAK = Pattern.compile("(?i)^\\s*PGA[^:]*:(.*)");
    private static final Pattern EVENT = Pattern.compile("(?i)^\\s*Event Date[^:]*:(.*)");
    private static final Pattern STATION = Pattern.compile("(?i)^\\s*Station Code[^:]*:(.*)");
    private static final Pattern ORIENTATION = Pattern.compile("(?i)^\\s*Orientation\\s*:(.*)");
    private static final int WIDTH = 14;

    @Override
    public String name() {
        return "ITACA (older layout)";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(STEP, 0, HEADER_LINES) >= 0 && lines.find(ORIENTATION, 0, HEADER_LINES) >= 0;
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        double count = Blocks.required(lines, COUNT, 0, HEADER_LINES, "the number of samples");
        int at = lines.find(SERIES, lines.find(COUNT, 0, HEADER_LINES), HEADER_LINES);
        if (at < 0) {
            throw RecordException.missing(0, "the line that names the time series and its unit");
        }
        Optional<String> other = Channel.otherQuantity(lines.header(at));
        if (other.isPresent()) {
            throw RecordException.notAcceleration(at + 1, other.get());
        }
        String label = lines.group(ORIENTATION, 0, at).orElse("");
        String title = Blocks.title(lines.group(EVENT, 0, at).orElse(""), lines.group(STATION, 0, at).orElse(""),
                label);
        return List.of(new Channel(title, label, Blocks.counted(lines, at + 1, lines.size(), WIDTH, count),
                AccelerationUnit.namedIn(lines.header(at)), Blocks.figure(lines, STEP, 0, at),
                Blocks.figure(lines, PEAK, 0, at), List.of()));
    }
}
