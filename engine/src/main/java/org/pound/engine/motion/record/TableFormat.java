package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.NumberTable;
import org.pound.engine.motion.text.TextException;

/** Any other table: a column of times beside columns of values, columns of values alone, or values read across. */
final class TableFormat implements RecordFormat {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?<![a-z])(?:time|t|zeit|temps|tiempo|tempo|zaman|sec|seconds)(?![a-z/])");
    private static final Pattern MILLISECONDS = Pattern.compile("(?i)(?<![a-z])(?:ms|msec|millisec[a-z]*)(?![a-z^-])");
    private static final Pattern STEP = Pattern.compile("(?i)(?<![a-z])(?:dt|time[ _]?step|sampling[ _]interval)"
            + "(?:[ _]?[(\\[]?s(?:ec)?[)\\]]?)?\\s*[=:]\\s*(\\d*+[.,]\\d++(?:e-?\\d+)?)(?!\\s*ms)");
    private static final Pattern COUNT = Pattern.compile("(?i)(?<![a-z])(?:npts|number of data)\\s*[=:]\\s*(\\d+)");
    private static final Pattern QUANTITY = Pattern.compile("(?i)velocity|displacement|[(\\[ "
            + "][cm]?m/s(?:ec)?(?![a-z/^*²\\d])");
    private static final Pattern ABOUT_PEAK = Pattern.compile("(?i)pg[avd]|peak|max|vs ?30|wave|depth|elev|dist");
    /** Up to this many columns without times are more likely components than one series read across. */
    private static final int MOST_COMPONENTS = 3;
    private static final int MOST_COLUMNS = 200;
    private static final double CLEARLY_SMOOTHER = 0.6;

    @Override
    public String name() {
        return "table";
    }

    @Override
    public boolean recognises(Lines lines) {
        return true;
    }

    @Override
    public List<Channel> read(Lines lines) throws TextException {
        NumberTable table = new NumberTable(lines);
        Reading reading = new Reading(table, Blocks.figure(lines, STEP, 0, table.line(0) - 1));
        List<Channel> channels = reading.channels();
        OptionalDouble count = Blocks.figure(lines, COUNT, 0, table.line(0) - 1);
        if (count.isPresent()) {
            Blocks.requireCount(channels.get(0).values().length, count.getAsDouble(), lines.size());
        }
        return channels;
    }

    /** The work on one table. */
    private static final class Reading {
        private final NumberTable table;
        private final List<String> headings;
        private final String notes;
        private OptionalDouble step;

        Reading(NumberTable table, OptionalDouble stepInTitle) {
            this.table = table;
            this.headings = table.columns() > MOST_COLUMNS ? List.of("") : table.headings();
            this.notes = table.titles().stream().filter(title -> !ABOUT_PEAK.matcher(title).find())
                    .collect(Collectors.joining("\t"));
            this.step = stepInTitle;
        }

        List<Channel> channels() throws TextException {
            int columns = table.columns();
            if (columns == 1 || columns > MOST_COLUMNS || table.rows() == 1) {
                return across(List.of());
            }
            for (int column = 1; column < columns; column++) {
                if (TIME.matcher(headings.get(column)).find() && TimeColumn.looksLike(table.column(column))
                        && !TimeColumn.looksLike(table.column(0))) {
                    return timed(column, 0);
                }
            }
            boolean named = TIME.matcher(headings.get(0)).find();
            int first = !named && TimeColumn.countsRows(table.column(0)) ? 1 : 0;
            boolean fewRows = columns > MOST_COMPONENTS + 1 && table.rows() < columns && !named;
            if (first + 1 < columns && !fewRows && TimeColumn.looksLike(table.column(first))) {
                return timed(first, first + 1);
            }
            if (named && !headings.get(0).matches("(?i).*(history|series|step).*")) {
                return timed(0, 1);
            }
            return first == 1 ? columns(1, 0) : untimed();
        }

        private List<Channel> timed(int column, int firstValues) throws TextException {
            int columns = table.columns();
            boolean pairs = columns > 2 && columns % 2 == 0 && TimeColumn.looksLike(table.every(2, 0))
                    && table.column(2)[0] > table.column(0)[0];
            double[] times = pairs ? table.every(2, 0) : table.requireFullRows().column(column);
            double found = TimeColumn.step(times, i -> table.line(pairs ? 2 * i / columns : i))
                    / (MILLISECONDS.matcher(headings.get(column)).find() ? 1000 : 1);
            if (step.isPresent() && !RecordReader.sameStep(step.getAsDouble(), found)) {
                throw new RecordException(table.line(0), "the title gives a step of " + Figures.of(step.getAsDouble())
                        + " s, but the times rise by " + Figures.of(found) + " s; mend one of them");
            }
            step = OptionalDouble.of(found);
            return pairs ? List.of(channel("", table.every(2, 1), List.of())) : columns(firstValues, column);
        }

        /** A record changes little from one sample to the next, which shows which way its samples run. */
        private List<Channel> untimed() throws TextException {
            double[] values = table.values();
            double across = roughness(values, 1);
            double down = roughness(values, table.columns());
            if (across < CLEARLY_SMOOTHER * down) {
                return across(List.of());
            }
            if (down < CLEARLY_SMOOTHER * across || table.hasFullRows() && table.columns() <= MOST_COMPONENTS) {
                return columns(0, -1);
            }
            return across(table.hasFullRows() ? List.of("the " + table.columns() + " columns were read across, as one "
                    + "series; if they are separate components, add a column of times") : List.of());
        }

        private static double roughness(double[] values, int lag) {
            return IntStream.range(lag, values.length).mapToDouble(i -> Math.abs(values[i] - values[i - lag]))
                    .average().orElse(0);
        }

        private List<Channel> across(List<String> doubts) throws RecordException {
            double[] values = table.values();
            int others = values.length - (int) values[0];
            if (values[0] > 10 && values[0] == Math.rint(values[0]) && (others == 1 || others == 2)) {
                throw new RecordException(table.line(0), "the first number looks like a count of the samples, not a "
                        + "sample; start the lines above the samples with #");
            }
            if (values.length > 20 && TimeColumn.looksLike(values) && values[1] != values[0]) {
                throw new RecordException(table.line(0), "the only column rises steadily, like times; add the column "
                        + "of accelerations");
            }
            return List.of(channel("", values, doubts));
        }

        /** The columns from a first one on, but for that of the times. */
        private List<Channel> columns(int first, int times) throws TextException {
            table.requireFullRows();
            List<Channel> channels = new ArrayList<>();
            for (int i = first; i < table.columns(); i++) {
                if (i != times) {
                    channels.add(channel(headings.get(i), table.column(i), List.of()));
                }
            }
            return channels;
        }

        private Channel channel(String heading, double[] values, List<String> doubts) throws RecordException {
            Optional<String> other = Channel.otherQuantity(table.columns() == 1 ? headings.get(0) : "")
                    .or(() -> Channel.otherQuantity(QUANTITY.matcher(notes).find() ? notes : ""));
            if (other.isPresent() && AccelerationUnit.namedIn(notes).isEmpty()) {
                throw RecordException.notAcceleration(1, other.get());
            }
            String title = table.titles().isEmpty() ? ""
                    : Blocks.title(table.titles().get(0).replaceAll("^[#%!/\\s]+|[,;]+$", ""));
            return new Channel(title, heading, values,
                    AccelerationUnit.namedIn(heading).or(() -> AccelerationUnit.namedIn(notes)), step,
                    OptionalDouble.empty(), doubts);
        }
    }
}
