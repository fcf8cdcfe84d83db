package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/** Taiwan's Central Weather Administration: "#Key: value" lines, then the time and three components, up first. */
final class CwbFormat implements RecordFormat {
    private static final Pattern SEQUENCE = Pattern.compile("(?i)^\\s*#\\s*Data ?Sequence\\s*:\\s*Time[\\s;,]*(.*)");
    private static final Pattern RATE = Pattern.compile("(?i)^\\s*#\\s*Sample ?Rate[^:]*:\\s*" + Blocks.NUMBER);
    private static final Pattern LENGTH = Pattern.compile("(?i)^\\s*#\\s*Record ?Length[^:]*:\\s*" + Blocks.NUMBER);
    private static final Pattern UNIT = Pattern.compile("(?i)^\\s*#\\s*Amplitude ?Unit\\s*:\\s*([^\\s.]+)");
    private static final Pattern STATION = Pattern.compile("(?i)^\\s*#\\s*Station ?Code\\s*:(.*)");
    private static final Pattern ORIGIN = Pattern.compile("(?i)^\\s*#\\s*Origin ?Time[^:]*:(.*)");
    private static final Pattern EXTREMES = Pattern.compile(Blocks.NUMBER + "\\s*~\\s*" + Blocks.NUMBER);
    private static final Pattern DATA = Pattern.compile("^\\s*+[^#\\s]");
    private static final int WIDTH = 10;

    @Override
    public String name() {
        return "CWB (Taiwan)";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(SEQUENCE, 0, HEADER_LINES) >= 0 && lines.find(RATE, 0, HEADER_LINES) >= 0;
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        int at = Blocks.next(lines, DATA, lines.find(SEQUENCE, 0, HEADER_LINES));
        String[] labels = lines.group(SEQUENCE, 0, at).orElse("").replaceAll("\\([-+]\\)", "").split("[\\s;,]+");
        int width = labels.length + 1;
        double[] all = Blocks.rows(lines, at, lines.size(), WIDTH, width);
        double step = 1 / Blocks.required(lines, RATE, 0, at, "the sampling rate");
        double[] times = Blocks.every(all, width, 0);
        if (times.length < 2 || !RecordReader.sameStep(step, TimeColumn.step(times, i -> at + i + 1))) {
            throw new RecordException(at + 1, "the times do not rise at the header's sampling rate; fetch the file "
                    + "again");
        }
        double length = Blocks.figure(lines, LENGTH, 0, at).orElse(0);
        List<String> doubts = times.length * step > length - 1 ? List.of() : List.of("the header gives a length of "
                + Figures.of(length) + " s, but the samples end after " + Figures.of(times.length * step) + " s");
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < labels.length; i++) {
            channels.add(new Channel(Blocks.title(lines.group(ORIGIN, 0, at).orElse(""),
                    lines.group(STATION, 0, at).orElse(""), labels[i]), labels[i], Blocks.every(all, width, i + 1),
                    lines.group(UNIT, 0, at).flatMap(AccelerationUnit::parse), OptionalDouble.of(step),
                    peak(lines, labels[i], at), doubts));
        }
        return channels;
    }

    private static OptionalDouble peak(Lines lines, String label, int end) {
        Matcher extremes = EXTREMES.matcher(lines.header(lines.find(
                Pattern.compile("(?i)Amplitude ?MAX\\.? *" + Pattern.quote(label) + " *:"), 0, end)));
        return !extremes.find() ? OptionalDouble.empty() : Arrays.stream(new int[] {1, 2})
                .mapToDouble(i -> Math.abs(Blocks.number(extremes.group(i)))).max();
    }
}
