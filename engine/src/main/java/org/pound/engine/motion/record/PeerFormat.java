package org.pound.engine.motion.record;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/** PEER's AT2 files of every generation: "NPTS= 7814, DT= .005 SEC", or the older "4096 0.01 NPTS, DT". */
final class PeerFormat implements RecordFormat {
    private static final Pattern COUNTS = Pattern.compile("(?i)^\\s*+(?![#%]).*\\bNPTS\\b.*\\bDT\\b");
    private static final Pattern COUNT = Pattern.compile("(?i)(?:NPTS\\s*[=:]|^(?=.*NPTS[\\s,]*DT))\\s*(\\d+)");
    private static final Pattern STEP = Pattern.compile(
            "(?i)(?:DT\\s*[=:]|^(?=.*NPTS[\\s,]*DT)\\s*\\d++[\\s,])\\s*([\\d.]++(?:,\\d++)?(?:[ed][-+]?\\d+)?)");
    private static final Pattern QUANTITY = Pattern.compile(
            "(?i)\\b(velocity|displacement)\\b.*\\b(?:time|units)\\b");
    private static final Pattern UNIT_LINE = Pattern.compile(
            "(?i)(.*\\b(?:units?|acc[a-z]*+(?: time \\w++)? in)\\b.*)");
    private static final Pattern UNIT_WORD = Pattern.compile("(?i)\\bunits of\\s+([^\\s,]*[^\\s,.])");
    private static final Pattern END = Pattern.compile("(?i)^[\\s*]*end\\b");

    @Override
    public String name() {
        return "PEER AT2";
    }

    @Override
    public boolean recognises(Lines lines) {
        int at = lines.find(COUNTS, 0, HEADER_LINES);
        return at >= 0 && !isTable(lines, at);
    }

    /** Whether the count is that of rows of several numbers, such as a time and a value. */
    private static boolean isTable(Lines lines, int at) {
        double count = Blocks.figure(lines, COUNT, at, at + 1).orElse(0);
        long rows = IntStream.range(at + 1, lines.size()).filter(i -> !lines.get(i).isEmpty()).count();
        return count > 2 && rows >= count && lines.header(lines.size() - 2).matches(".*\\d[\\s,;]++[-+.\\d].*");
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        int at = lines.find(COUNTS, 0, HEADER_LINES);
        Optional<String> other = lines.group(QUANTITY, 0, at);
        if (other.isPresent()) {
            throw RecordException.notAcceleration(lines.find(QUANTITY, 0, at) + 1, other.get());
        }
        Optional<String> word = lines.group(UNIT_WORD, 0, at);
        Optional<AccelerationUnit> unit = word.flatMap(AccelerationUnit::parse)
                .or(() -> lines.group(UNIT_LINE, 0, at + 1).flatMap(AccelerationUnit::namedIn));
        if (word.isPresent() && unit.isEmpty()) {
            throw RecordException.notAcceleration(lines.find(UNIT_WORD, 0, at) + 1, "values in " + word.get());
        }
        double count = Blocks.required(lines, COUNT, at, at + 1, "the number of samples (NPTS)");
        double step = Blocks.required(lines, STEP, at, at + 1, "the time step (DT)");
        int end = END.matcher(lines.header(lines.size() - 1)).find() ? lines.size() - 1 : lines.size();
        double[] values = Blocks.counted(lines, at + 1, end, 0, count);
        boolean peer = at >= 3 && lines.header(at - 3).toUpperCase(Locale.ROOT).matches(".*(PEER|PACIFIC).*");
        String title = at == 0 ? "" : Blocks.title(lines.header(peer ? at - 2 : 0));
        // The direction comes last, but for the agency or the station's number in brackets.
        String named = at == 3 && lines.header(1).matches(".*\\d/\\d.*,.*") ? Blocks.title(lines.header(1)) : title;
        String bare = named.replaceAll("\\([^()]*+\\)?", "").replaceFirst("[\\s,]++$", "");
        String label = bare.contains(",") ? bare.substring(bare.lastIndexOf(',') + 1).strip() : "";
        return List.of(new Channel(title, label, values, unit, OptionalDouble.of(step), OptionalDouble.empty(),
                List.of()));
    }
}
