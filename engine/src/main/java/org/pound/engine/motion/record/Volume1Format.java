package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/**
 * Caltech's volume 1 as Chile's RENADIC and Iran's BHRC write it. Each channel has 13 lines of text, 7 of integers and
 * 7 of reals. RENADIC then gives pairs of time and value in fields of 7, and BHRC values alone in fields of 13.
 */
final class Volume1Format implements RecordFormat {
    private static final Pattern UNITS = Pattern.compile("(?i)^\\s*units (?:of .*)?are sec(?:onds)? and ([^\\s.,]+)");
    private static final Pattern COUNT = Pattern.compile("(?i)^\\s*no\\. of points\\s*=\\s*(\\d+)");
    private static final Pattern DURATION = Pattern.compile("(?i)duration\\s*=\\s*" + Blocks.NUMBER);
    private static final Pattern BHRC = Pattern.compile("(?i)^\\W*VOL1DS");
    private static final Pattern OTHER_VOLUME = Pattern.compile("(?i)^\\s*+(?:corrected accelerogram|\\d++\\s++"
            + "(?:points of|accelerogram points))|spectra");
    private static final Pattern LABEL = Pattern.compile("(?i)^\\s*(?:chan\\s*\\d+\\s*:|comp )\\s*(\\S+(?: deg)?)");
    private static final Pattern END = Pattern.compile("(?i)^\\s*+(?:/&|[a-z*])");
    private static final Pattern FIRST_NUMBER = Pattern.compile("^\\s*" + Blocks.NUMBER);
    // Places from the line of units.
    private static final int START = -11;
    private static final int RATE = 10;
    private static final int DATA = 16;
    /** Shaking above this share of the peak in the first or last second shows a record that goes on in another file. */
    private static final double STRONG = 0.4;
    private static final int FULL_FILE = 10_000;

    private final boolean timed;

    Volume1Format(boolean timed) {
        this.timed = timed;
    }

    @Override
    public String name() {
        return timed ? "volume 1 (RENADIC, CSMIP)" : "BHRC (Iran)";
    }

    @Override
    public boolean recognises(Lines lines) {
        int units = lines.find(UNITS, 0, HEADER_LINES);
        return units > 0 && lines.find(COUNT, units - 1, units) >= 0 && lines.find(OTHER_VOLUME, 0, HEADER_LINES) < 0
                && timed == lines.find(BHRC, 0, units) < 0;
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        List<Channel> channels = new ArrayList<>();
        int end = 0;
        for (int at = Blocks.next(lines, UNITS, 0); at < lines.size(); at = Blocks.next(lines, UNITS, end)) {
            end = Blocks.next(lines, END, at + DATA);
            channels.add(channel(lines, at, end));
        }
        if (lines.size() > end + 2) {
            throw new RecordException(lines.size(), "the file is cut short in a channel's header, so fetch it again");
        }
        return channels;
    }

    private Channel channel(Lines lines, int at, int end) throws TextException {
        double count = Blocks.required(lines, COUNT, at - 1, at, "the number of samples");
        String label = lines.group(LABEL, at + START, at).orElse("");
        Optional<AccelerationUnit> unit = lines.group(UNITS, at, at + 1).flatMap(AccelerationUnit::parse);
        String title = Blocks.title(lines.header(at + START + 2).split("\\s{4}")[0],
                lines.header(at + START + (timed ? 5 : 7)).split("\\s{3}")[0], label);
        if (!timed) {
            double rate = Blocks.required(lines, FIRST_NUMBER, at + RATE, at + RATE + 1, "the sampling rate");
            double duration = Blocks.required(lines, DURATION, at - 1, at, "the duration");
            if (!(Math.abs(count / rate - duration) <= 0.01 * duration + 1 / rate)) {
                throw RecordException.missing(at + RATE + 1, "a sampling rate that fits the length of the record");
            }
            return new Channel(title, label, Blocks.counted(lines, at + DATA, end, 13, count), unit,
                    OptionalDouble.of(1 / rate), OptionalDouble.empty(), List.of());
        }
        double[] pairs = Blocks.numbers(lines, at + DATA, end, 7);
        double[] times = Blocks.every(Blocks.unpadded(pairs, 2 * count), 2, 0);
        double[] values = Blocks.every(Blocks.unpadded(pairs, 2 * count), 2, 1);
        if (times.length > 2 && !TimeColumn.isEven(times)) {
            throw new RecordException(at + 1, "this uncorrected (volume 1) record holds pairs of time and value at "
                    + "uneven steps; use the corrected (volume 2) file of the same record");
        }
        Blocks.requireCount(values.length, Math.max(2, count), end);
        double step = TimeColumn.step(times, i -> at + DATA + i / 5 + 1);
        return new Channel(title, label, values, unit, OptionalDouble.of(step),
                CsmipFormat.largest(lines, at, at + 1, unit, values), doubts(values, step));
    }

    private static List<String> doubts(double[] values, double step) {
        if (values.length == FULL_FILE) {
            return List.of("the file ends at " + FULL_FILE + " samples, where a long record is cut in two; this may be "
                    + "only one part");
        }
        int second = (int) Math.min(values.length / 10, 1 / step);
        double ends = Math.max(Blocks.peak(Arrays.copyOf(values, second)),
                Blocks.peak(Arrays.copyOfRange(values, values.length - second, values.length)));
        return ends <= STRONG * Blocks.peak(values) ? List.of() : List.of("the record starts or ends in strong "
                + "shaking; a long one comes as two files, and this may be only one part");
    }
}
