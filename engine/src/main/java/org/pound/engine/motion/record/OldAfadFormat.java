package org.pound.engine.motion.record;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/** AFAD's older layout: one header for three columns, N-S, E-W and U-D, in gal. */
final class OldAfadFormat implements RecordFormat {
    private static final Pattern STEP = Pattern.compile("(?i)^\\s*SAMPLING INTERVAL \\(sec\\)\\s*:(.*)");
    private static final Pattern COUNT = Pattern.compile("(?i)^\\s*NUMBER OF DATA\\s*:(.*)");
    private static final Pattern UNIT = Pattern.compile("(?i)^\\s*RAW PGA VALUES \\((\\w+)\\)");
    private static final Pattern PLACE = Pattern.compile("(?i)^\\s*PLACE\\s*:(.*)");
    private static final Pattern DATE = Pattern.compile("(?i)^\\s*EARTHQUAKE DATE\\s*:(.*)");
    private static final Pattern COLUMNS = Pattern.compile("^\\s*N-S\\s+E-W\\s+U-D\\s*$");

    @Override
    public String name() {
        return "AFAD (older layout)";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(STEP, 0, HEADER_LINES) >= 0 && lines.find(COLUMNS, 0, HEADER_LINES) >= 0;
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        int at = lines.find(COLUMNS, 0, HEADER_LINES);
        String[] labels = lines.header(at).split("\\s+");
        double count = Blocks.required(lines, COUNT, 0, at, "the number of samples");
        double[] values = Blocks.counted(lines, at + 1, lines.size(), 0, labels.length * count);
        String title = Blocks.title(lines.group(DATE, 0, at).orElse(""), lines.group(PLACE, 0, at).orElse(""));
        return IntStream.range(0, labels.length).mapToObj(column -> new Channel(Blocks.title(title, labels[column]),
                labels[column], IntStream.range(0, (int) count).mapToDouble(i -> values[labels.length * i + column])
                        .toArray(),
                lines.group(UNIT, 0, at).flatMap(AccelerationUnit::parse), Blocks.figure(lines, STEP, 0, at),
                Blocks.figure(lines, Pattern.compile("(?i)RAW PGA VALUES.*\\(" + labels[column] + "\\)\\s*"
                        + Blocks.NUMBER), 0, at), List.of())).toList();
    }
}
