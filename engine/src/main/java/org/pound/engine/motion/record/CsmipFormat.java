package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/**
 * The California Strong Motion Instrumentation Program's volume 2, and its evenly sampled volume 1. Channels follow
 * each other; in volume 2 each has its velocity and displacement after its acceleration.
 */
final class CsmipFormat implements RecordFormat {
    private static final Pattern START = Pattern.compile("(?i)^\\s*(?:file\\s+\\d+ of )?(?:un)?corrected accelerogram");
    private static final Pattern DATA = Pattern.compile(
            "(?i)^\\s*+(\\d++)\\s++(?:points of acc\\w* data|accelerogram points at)");
    private static final Pattern OTHER_DATA = Pattern.compile("(?i)^\\s*+\\d++\\s++points of (vel|dis)\\w* data");
    private static final Pattern DATA_END = Pattern.compile("(?i)^\\s*+(?:/&|\\d++\\s++points of|(?:un)?corrected)");
    private static final Pattern STEP = Pattern.compile("(?i)spaced at\\s*" + Blocks.NUMBER);
    private static final Pattern RATE = Pattern.compile("(?i)" + Blocks.NUMBER + "\\s*pts/sec");
    private static final Pattern LABEL = Pattern.compile("(?i)^\\s*(?:(?:sta )?chan\\s*\\d+\\s*:|comp )\\s*(\\S+(?: "
            + "deg)?)");
    private static final Pattern PEAK = Pattern.compile("(?i)peak acceleration\\s*=\\s*" + Blocks.NUMBER + "\\s*cm");
    private static final Pattern STATION = Pattern.compile("(?i)^\\s*station (?:no|id|usc)");
    private static final Pattern LARGEST = Pattern.compile("(?i)\\bmax\\s*=\\s*" + Blocks.NUMBER + "\\s*g\\b(?!/)");
    private static final double PEAK_AGREES = 0.1;
    private static final int WIDTH = 10;

    @Override
    public String name() {
        return "CSMIP";
    }

    @Override
    public boolean recognises(Lines lines) {
        return lines.find(DATA, 0, HEADER_LINES) >= 0 || lines.find(OTHER_DATA, 0, HEADER_LINES) >= 0
                || lines.find(START, 0, HEADER_LINES) >= 0 && lines.find(STATION, 0, HEADER_LINES) >= 0;
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        List<Channel> channels = new ArrayList<>();
        int from = 0;
        for (int at = Blocks.next(lines, DATA, 0); at < lines.size(); at = Blocks.next(lines, DATA, from)) {
            int end = Blocks.next(lines, DATA_END, at + 1);
            channels.add(channel(lines, Math.max(from, at - HEADER_LINES), at, end));
            from = end;
        }
        if (channels.isEmpty()) {
            throw noAcceleration(lines);
        }
        if (lines.find(START, from, lines.size()) >= 0) {
            throw new RecordException(lines.size(), "the file is cut short in a channel's header, so fetch it again");
        }
        return channels;
    }

    private static Channel channel(Lines lines, int from, int at, int end) throws TextException {
        String line = lines.header(at);
        double count = Blocks.required(lines, DATA, at, at + 1, "the number of samples");
        OptionalDouble rate = Blocks.figure(lines, RATE, at, at + 1);
        double step = rate.isPresent() ? 1 / rate.getAsDouble()
                : Blocks.required(lines, STEP, at, at + 1, "the time step");
        String label = lines.group(LABEL, from, at).orElse("");
        int station = lines.find(STATION, from, at);
        String title = station < 0 ? label
                : Blocks.title(lines.header(station - 3), lines.header(station + 1).split("\\s{3}")[0], label);
        double[] values = Blocks.counted(lines, at + 1, end, Blocks.fieldWidth(line, WIDTH), count);
        OptionalDouble peak = Blocks.figure(lines, PEAK, from, at);
        // USC names the unit only beside the peak, which shows it to be that of the samples if they agree.
        Optional<AccelerationUnit> unit = AccelerationUnit.namedIn(line).or(() -> Optional.of(
                AccelerationUnit.CENTIMETRES).filter(own -> Math.abs(Math.abs(peak.orElse(0)) / Blocks.peak(values) - 1)
                < PEAK_AGREES));
        double perUnit = AccelerationUnit.CENTIMETRES.inSi() / unit.orElse(AccelerationUnit.CENTIMETRES).inSi();
        return new Channel(title, label, values, unit, OptionalDouble.of(step), peak.isPresent()
                ? OptionalDouble.of(peak.getAsDouble() * perUnit) : largest(lines, from, at, unit, values), List.of());
    }

    /** Volume 1's peak, which is given in g to three places, in the unit of the samples. */
    static OptionalDouble largest(Lines lines, int from, int to, Optional<AccelerationUnit> unit, double[] values) {
        double perG = AccelerationUnit.G.inSi() / unit.map(AccelerationUnit::inSi).orElse(Double.NaN);
        return Blocks.rounded(Blocks.figure(lines, LARGEST, from, to).stream().map(inG -> inG * perG).findAny(),
                0.001 * perG, values);
    }

    private static RecordException noAcceleration(Lines lines) {
        int other = lines.find(OTHER_DATA, 0, lines.size());
        if (lines.header(0).matches("(?i).*spectra.*")) {
            return RecordException.notAcceleration(1, "spectra");
        }
        if (other >= 0) {
            return RecordException.notAcceleration(other + 1, "velocity or displacement");
        }
        return RecordException.missing(0, "the line that starts the acceleration data");
    }
}
