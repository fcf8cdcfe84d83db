package org.pound.engine.motion.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.Motions;
import org.pound.engine.motion.text.Archive;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.Hashes;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/** Reads one channel of an accelerogram file, whatever its format. */
public final class RecordReader {
    private static final List<RecordFormat> FORMATS = List.of(new CosmosFormat(), new SmcFormat(), new GeoNetFormat(),
            new Volume1Format(true), new Volume1Format(false), new CsmipFormat(), new KnetFormat(), new EsmFormat(),
            new OldAfadFormat(), new ItacaFormat(), new CwbFormat(), new AsaFormat(), new OldUsgsFormat(),
            new PeerFormat(), new TableFormat());
    /** The strongest horizontal shaking on record is near 3 g. */
    private static final double HIGHEST_PLAUSIBLE_G = 3;
    /** People do not feel less, so a weaker record is more likely in another unit. */
    private static final double LOWEST_PLAUSIBLE_G = 0.002;
    static final double LONGEST_STEP = 0.5;
    private static final double SHORTEST_STEP = 1e-6;
    private static final double STEP_TOLERANCE = 1e-3;
    private static final double PEAK_TOLERANCE = 0.02;
    private static final int MOST_LISTED = 12;
    private static final int MOST_FILES_LISTED = 200;

    private RecordReader() {
    }

    public static Recording read(Path file, ReadOptions options) throws RecordException {
        byte[] bytes;
        try {
            bytes = Lines.bytes(file);
        } catch (TextException e) {
            throw new RecordException(e.line(), e.getMessage());
        }
        return read(bytes, options);
    }

    public static Recording read(byte[] bytes, ReadOptions options) throws RecordException {
        try {
            if (Archive.isOne(bytes)) {
                List<Packed.Series> all = Packed.series(new Archive(bytes));
                int chosen = Math.max(1, Math.min(all.size(), options.channel().orElse(1)));
                return choose(all.get(chosen - 1).format(), all.stream().map(Packed.Series::channel).toList(), options,
                        Hashes.sha256(bytes));
            }
            Lines lines = Lines.of(bytes);
            RecordFormat format = formatOf(lines);
            return choose(format.name(), format.read(lines), options, Hashes.sha256(bytes));
        } catch (TextException e) {
            throw new RecordException(e.line(), e.getMessage());
        }
    }

    static RecordFormat formatOf(Lines lines) {
        return FORMATS.stream().filter(each -> each.recognises(lines)).findFirst().orElseThrow();
    }

    static Recording choose(String format, List<Channel> channels, ReadOptions options, String sha256)
            throws RecordException {
        int[] accelerations = IntStream.rangeClosed(1, channels.size())
                .filter(i -> Channel.otherQuantity(channels.get(i - 1).label()).isEmpty()).toArray();
        int number = options.channel().orElse(accelerations.length > 0 ? accelerations[0] : 1);
        if (number < 1 || number > channels.size()) {
            throw new RecordException(0, "there is no channel " + number + "; the file has " + list(channels));
        }
        Channel channel = channels.get(number - 1);
        Optional<String> other = Channel.otherQuantity(channel.label());
        if (other.isPresent()) {
            throw new RecordException(0, "channel " + number + " holds " + other.get() + ", not acceleration; the file "
                    + "has " + list(channels));
        }
        if (channel.refusal().isPresent()) {
            throw channel.refusal().get();
        }
        requireStated(channel, options, options.channel().isEmpty() && accelerations.length > 1 ? list(channels) : "",
                IntStream.of(accelerations).filter(i -> !channels.get(i - 1).isVertical()).findFirst().orElse(1));
        AccelerationUnit unit = unit(channel, options);
        Accelerogram record = accelerogram(channel, unit, step(channel, options));
        return new Recording(record, format, channel.title(), number,
                channels.stream().map(Channel::fullLabel).toList(), unit, sha256, warnings(channel, record, unit));
    }

    /** Asks at once for all that neither the file nor the user has said. */
    private static void requireStated(Channel channel, ReadOptions options, String choice, int horizontal)
            throws RecordException {
        List<String[]> wanted = new ArrayList<>();
        if (!choice.isEmpty()) {
            wanted.add(new String[] {"which channel to use (it has " + choice + ")", "channel " + horizontal,
                "--channel " + horizontal});
        }
        if (channel.unit().isEmpty() && options.unit().isEmpty()) {
            wanted.add(new String[] {"its unit (g, m/s2, cm/s2, gal, mm/s2, in/s2 or ft/s2)", "unit g", "--unit g"});
        }
        if (channel.step().isEmpty() && options.step().isEmpty()) {
            wanted.add(new String[] {"its time step", "step 0.02 s", "--dt 0.02"});
        }
        if (!wanted.isEmpty()) {
            throw new RecordException(0, "the file does not say " + join(wanted, 0, " or ") + "; add, for example, '"
                    + join(wanted, 1, " ") + "' after the file's name in the model, or " + join(wanted, 2, " ")
                    + " on the command line" + (channel.unit().or(options::unit).isPresent() ? ""
                    : channel.doubts().stream().map(doubt -> ". Note that " + doubt).collect(Collectors.joining())));
        }
    }

    private static String join(List<String[]> rows, int column, String separator) {
        return rows.stream().map(row -> row[column]).collect(Collectors.joining(separator));
    }

    private static String list(List<Channel> channels) {
        int most = channels.get(0).part().isEmpty() ? MOST_LISTED : MOST_FILES_LISTED;
        return IntStream.range(0, Math.min(most, channels.size()))
                .mapToObj(i -> ((i + 1) + ": " + channels.get(i).fullLabel()).replaceFirst(": $", ""))
                .collect(Collectors.joining(", ", channels.size() == 1 ? "channel " : "channels ",
                        channels.size() > most ? " and so on to " + channels.size() : ""));
    }

    private static AccelerationUnit unit(Channel channel, ReadOptions options) throws RecordException {
        AccelerationUnit unit = channel.unit().or(options::unit).orElseThrow();
        AccelerationUnit stated = options.unit().orElse(unit);
        if (stated != unit) {
            throw new RecordException(0, "the unit is stated as " + stated.symbol() + ", but the file says "
                    + unit.symbol() + "; leave the unit out");
        }
        return unit;
    }

    private static double step(Channel channel, ReadOptions options) throws RecordException {
        double step = channel.step().orElseGet(() -> options.step().orElseThrow());
        if (!(step >= SHORTEST_STEP && step <= LONGEST_STEP)) {
            throw new RecordException(0, "a time step of " + Figures.of(step) + " s cannot describe an earthquake; it "
                    + "must be from " + Figures.of(SHORTEST_STEP) + " to " + LONGEST_STEP + " s"
                    + (step > LONGEST_STEP ? " (head a column of milliseconds 'time (ms)')" : ""));
        }
        double stated = options.step().orElse(step);
        if (!sameStep(stated, step)) {
            throw new RecordException(0, "the time step is stated as " + Figures.of(stated) + " s, but the file says "
                    + Figures.of(step) + " s; leave the step out");
        }
        return step;
    }

    static boolean sameStep(double stated, double found) {
        return Math.abs(stated - found) <= STEP_TOLERANCE * found;
    }

    private static Accelerogram accelerogram(Channel channel, AccelerationUnit unit, double step)
            throws RecordException {
        try {
            Motions.requireSamples(channel.values().length);
            return new Accelerogram(step, channel.values()).scaled(unit.inSi());
        } catch (IllegalArgumentException e) {
            throw new RecordException(0, e.getMessage());
        }
    }

    private static List<String> warnings(Channel channel, Accelerogram record, AccelerationUnit unit) {
        List<String> warnings = new ArrayList<>(channel.doubts());
        double inG = record.peak() / AccelerationUnit.G.inSi();
        if (inG > HIGHEST_PLAUSIBLE_G || inG < LOWEST_PLAUSIBLE_G) {
            warnings.add("the peak of " + Figures.of(inG, 3) + " g is implausibly " + (inG > 1 ? "high" : "low")
                    + " for strong shaking; check that the values are in " + unit.symbol());
        }
        if (channel.isVertical()) {
            warnings.add("the channel (" + channel.label() + ") is vertical, but Pound applies it horizontally");
        }
        double found = record.peak() / unit.inSi();
        double claimed = Math.abs(channel.statedPeak().orElse(found));
        if (claimed > 0 && Math.abs(claimed - found) > PEAK_TOLERANCE * claimed + 0.001) {
            warnings.add("the header gives a peak of " + Figures.of(claimed) + " " + unit.symbol()
                    + ", but the samples reach " + Figures.of(found));
        }
        return warnings;
    }
}
