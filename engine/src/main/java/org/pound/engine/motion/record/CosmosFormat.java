package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/** The COSMOS strong-motion data format, v1.20: any number of series, each with its text, integer and real headers. */
final class CosmosFormat implements RecordFormat {
    private static final Pattern START = Pattern.compile("(?i)\\(Format v\\s*[\\d.]+ with\\s*\\d+ text lines");
    private static final Pattern INTEGERS = Pattern.compile("(?i)^\\s*(\\d+)\\s+Integer.header values");
    private static final Pattern REALS = Pattern.compile("(?i)^\\s*(\\d+)\\s+Real.header values");
    private static final Pattern COMMENTS = Pattern.compile("(?i)^\\s*(\\d+)\\s+Comment line");
    private static final Pattern DATA = Pattern.compile("(?i)^\\s*+(\\d++)\\s.*units\\s*=");
    private static final Pattern APPROXIMATE = Pattern.compile("(?i)approx\\.?\\s*" + Blocks.NUMBER);
    private static final Pattern DIRECTION = Pattern.compile("(?i)^Sta Cha[^(]*:([^(:]*)");
    private static final Pattern END = Pattern.compile("(?i)^\\s*+(?:End.of.data|/&)");
    private static final Pattern UNKNOWN_INTEGER = Pattern.compile("(?i)unknown/unspecified:\\s*" + Blocks.NUMBER);
    private static final Pattern UNKNOWN_REAL = Pattern.compile("(?i)unknown/unspecified:[^,]*,\\s*" + Blocks.NUMBER);
    /** Table 2 of the specification, as far as it names accelerations. */
    private static final Map<Integer, AccelerationUnit> UNITS = Map.of(2, AccelerationUnit.G,
            4, AccelerationUnit.CENTIMETRES, 7, AccelerationUnit.INCHES, 10, AccelerationUnit.CENTIMETRES,
            11, AccelerationUnit.MILLI_G, 12, AccelerationUnit.MICRO_G);
    // Places in the headers, counted from 0.
    private static final int QUANTITY = 1;
    private static final int UNIT = 2;
    private static final int AZIMUTH = 53;
    private static final int RECORDER_STEP = 33;
    private static final int SERIES_STEP_MS = 61;
    private static final int PEAK = 63;
    private static final int TIME_AND_G = 3;
    private static final double UNKNOWN = -999;

    @Override
    public String name() {
        return "COSMOS";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(START, 0, HEADER_LINES) >= 0;
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        List<Channel> channels = new ArrayList<>();
        int first = Blocks.next(lines, START, 0);
        int start = first;
        while (start < lines.size()) {
            int end = Blocks.next(lines, START, start + 1);
            series(lines, start, end).ifPresent(channels::add);
            start = end;
        }
        if (channels.isEmpty()) {
            throw RecordException.notAcceleration(first + 1, lines.header(first).split("\\(", -1)[0].strip());
        }
        return channels;
    }

    /** One series, if it is acceleration. */
    private static Optional<Channel> series(Lines lines, int start, int end) throws TextException {
        int integersAt = lines.find(INTEGERS, start, end);
        int realsAt = lines.find(REALS, integersAt, end);
        int commentsAt = lines.find(COMMENTS, realsAt, end);
        int dataAt = lines.find(DATA, commentsAt + 1, end);
        if (integersAt < start || realsAt < start || commentsAt < start || dataAt < start) {
            throw RecordException.missing(start + 1, "its integer, real, comment and data parts");
        }
        double[] integers = header(lines, INTEGERS, integersAt, realsAt,
                Blocks.figure(lines, UNKNOWN_INTEGER, start, integersAt).orElse(UNKNOWN));
        double[] reals = header(lines, REALS, realsAt, commentsAt,
                Blocks.figure(lines, UNKNOWN_REAL, start, integersAt).orElse(UNKNOWN));
        boolean acceleration = integers[QUANTITY] == 1
                || integers[QUANTITY] <= 0 && lines.header(start).matches("(?i).*accel.*");
        if (!acceleration || lines.header(start).matches("(?i).*(spectr|veloc|displ).*\\(Format.*")) {
            return Optional.empty();
        }
        if (integers[UNIT] == TIME_AND_G) {
            throw new RecordException(dataAt + 1, "the record holds pairs of time and value at uneven steps; use the "
                    + "corrected (volume 2) file of the same record");
        }
        AccelerationUnit unit = Optional.ofNullable(UNITS.get((int) integers[UNIT]))
                .or(() -> AccelerationUnit.namedIn(lines.header(dataAt)))
                .orElseThrow(() -> RecordException.notAcceleration(dataAt + 1, "raw counts or volts"));
        double count = Blocks.required(lines, DATA, dataAt, dataAt + 1, "the number of samples");
        int last = lines.find(END, dataAt, end);
        double[] values = Blocks.counted(lines, dataAt + 1, last < 0 ? end : last,
                Blocks.fieldWidth(lines.header(dataAt), 0), count);
        double azimuth = integers[AZIMUTH];
        String label = azimuth == 401 ? "down" : azimuth == 400 || azimuth == 402 ? "up"
                : azimuth > 0 && azimuth <= 360 ? Figures.of(azimuth) + " deg" : lines.group(DIRECTION, start,
                integersAt).orElse("");
        return Optional.of(new Channel(Blocks.title(lines.header(start + 1), lines.header(start + 4), label), label,
                values, unit, step(lines, dataAt, reals, count),
                reals[PEAK] == UNKNOWN ? OptionalDouble.empty() : OptionalDouble.of(reals[PEAK])));
    }

    /** The step of the series, which processing may have changed; failing that, the recorder's, if the length fits. */
    private static double step(Lines lines, int dataAt, double[] reals, double count) throws RecordException {
        OptionalDouble length = Blocks.figure(lines, APPROXIMATE, dataAt, dataAt + 1);
        for (double step : new double[] {reals[SERIES_STEP_MS] / 1000, reals[RECORDER_STEP]}) {
            if (step > 0 && Math.abs(step * count - length.orElse(step * count)) <= 1 + 0.1 * step * count) {
                return step;
            }
        }
        throw RecordException.missing(dataAt + 1, "a time step that fits the length of the record");
    }

    /** Takes the value that the file declares to mean unknown. */
    private static double[] header(Lines lines, Pattern pattern, int at, int end, double unknown)
            throws TextException {
        double[] values = Blocks.counted(lines, at + 1, end, Blocks.fieldWidth(lines.header(at), 0),
                Blocks.required(lines, pattern, at, at + 1, "the length of its parts"));
        double[] padded = Arrays.copyOf(values, Math.max(values.length, PEAK + 1));
        Arrays.fill(padded, values.length, padded.length, UNKNOWN);
        return Arrays.stream(padded).map(value -> value == unknown ? UNKNOWN : value).toArray();
    }
}
