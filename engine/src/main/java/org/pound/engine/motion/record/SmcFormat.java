package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/** The USGS SMC format: 11 lines of text, 48 integers, 50 reals, comments, then one series in cm/s² as 8E10.4. */
final class SmcFormat implements RecordFormat {
    private static final Pattern START = Pattern.compile(
            "(?i)^\\s*\\d ((?:un)?corrected accelerogram|velocity|displacement"
            + "|response spectra|fourier.*|unknown)\\s*$");
    private static final Pattern COMPONENT = Pattern.compile("(?i)component\\s*=\\s*(\\S+)");
    private static final int INTEGERS_AT = 11;
    private static final int REALS_AT = 17;
    private static final int COMMENTS_AT = 27;
    // Places in the headers, counted from 0.
    private static final int FROM_VERTICAL = 12;
    private static final int COMMENTS = 15;
    private static final int COUNT = 16;
    private static final int RATE = 1;
    private static final int HIGHEST = 29;
    private static final int LOWEST = 31;
    private static final double UNKNOWN = 1e38;

    @Override
    public String name() {
        return "USGS SMC";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(START, 0, INTEGERS_AT) >= 0;
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        List<Channel> channels = new ArrayList<>();
        int start = Blocks.next(lines, START, 0);
        while (start < lines.size()) {
            int end = Blocks.next(lines, START, start + COMMENTS_AT);
            channels.add(channel(lines, start, end));
            start = end;
        }
        return channels;
    }

    private static Channel channel(Lines lines, int start, int end) throws TextException {
        String kind = lines.group(START, start, start + 1).orElse("");
        boolean unknown = "unknown".equalsIgnoreCase(kind);
        if (!unknown && !kind.toLowerCase(Locale.ROOT).endsWith("accelerogram")) {
            throw RecordException.notAcceleration(start + 1, kind);
        }
        double[] integers = Blocks.counted(lines, start + INTEGERS_AT, start + REALS_AT, 10, 48);
        double[] reals = Blocks.counted(lines, start + REALS_AT, start + COMMENTS_AT, 15, 50);
        if (reals[RATE] > UNKNOWN) {
            throw new RecordException(start + REALS_AT + 1, "the header gives no sampling rate, so the record holds "
                    + "pairs of time and value at uneven steps; use the corrected file of the same record");
        }
        int comments = (int) Math.max(0, Math.min(integers[COMMENTS], lines.size()));
        double[] values = Blocks.counted(lines, start + COMMENTS_AT + comments, end, 10, integers[COUNT]);
        String label = integers[FROM_VERTICAL] == 0 ? "up" : integers[FROM_VERTICAL] == 180 ? "down"
                : lines.group(COMPONENT, start, start + INTEGERS_AT).orElse("");
        String station = lines.header(start + 5).replaceAll("(?i)station\\s*=|component\\s*=.*", "");
        String remarks = IntStream.range(0, Math.min(comments, HEADER_LINES))
                .mapToObj(i -> lines.header(start + COMMENTS_AT + i)).collect(Collectors.joining(" "));
        Optional<String> other = unknown ? Channel.otherQuantity(remarks) : Optional.empty();
        if (other.isPresent()) {
            throw RecordException.notAcceleration(start + COMMENTS_AT + 1, other.get());
        }
        if (unknown && label.isEmpty() && remarks.matches("(?i).*, *(?:up|dwn|down|vert?[a-z]*)\\b.*")) {
            label = "vertical";
        }
        return new Channel(Blocks.title(lines.header(start + 3), station, label), label, values,
                unknown ? Optional.empty() : Optional.of(AccelerationUnit.CENTIMETRES),
                OptionalDouble.of(1 / reals[RATE]), DoubleStream.of(reals[HIGHEST], reals[LOWEST]).map(Math::abs)
                .filter(peak -> peak < UNKNOWN).max(), List.of());
    }
}
