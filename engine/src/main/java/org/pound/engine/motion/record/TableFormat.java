package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.NumberTable;
import org.pound.engine.motion.text.TextException;

/**
 * Any other table: a column of times beside columns of values, columns of values alone, values read across, or a row
 * for each series.
 */
final class TableFormat implements RecordFormat {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?<![a-z])(?:time|t|zeit|temps|tiempo|tempo|zaman|sec|seconds)(?![a-z/])");
    private static final Pattern SURELY_TIME = Pattern.compile("(?i)(?<![a-z])(?:time|zeit|temps|tiempo|tempo|zaman)");
    private static final Pattern MILLISECONDS = Pattern.compile("(?i)(?<![a-z])(?:ms|msec|millisec[a-z]*)(?![a-z^-])");
    /** Up to this many columns without times are more likely components than one series read across. */
    private static final int MOST_COMPONENTS = 3;
    private static final int MOST_COLUMNS = 200;
    /** So few rows of more than so many columns are each a series. */
    private static final int MOST_ROW_SERIES = 12;
    private static final int WIDEST_CARD = 20;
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
        if (PeerSearch.isOne(lines)) {
            throw new RecordException(0, "these are PEER's search results, not a record; name them, or the zip that "
                    + "they came in, after 'files' in a suite").ofOtherQuantity();
        }
        return new Reading(lines, Preamble.table(lines)).channels();
    }

    /** The work on one table. */
    private static final class Reading {
        private final Lines lines;
        private final NumberTable table;
        private final Titles titles;
        private final List<String> headings;
        private final OptionalDouble stated;
        private final int columns;

        Reading(Lines lines, NumberTable table) throws RecordException {
            this.lines = lines;
            this.table = table;
            this.titles = new Titles(table.titles());
            this.columns = table.columns();
            this.headings = columns > MOST_COLUMNS ? List.of("") : table.headings();
            this.stated = titles.step();
        }

        List<Channel> channels() throws TextException {
            boolean headed = headings.stream().anyMatch(heading -> !heading.isEmpty());
            if (table.rows() > 1 && table.rows() <= MOST_ROW_SERIES && table.hasFullRows() && !headed
                    && columns > Math.max(WIDEST_CARD, 2 * table.rows())) {
                return rows();
            }
            if (columns == 1 || columns > MOST_COLUMNS || table.rows() == 1) {
                return across(table.values(), columns > MOST_COLUMNS && table.rows() > 1 && table.hasFullRows());
            }
            for (int column = 0; column < columns; column++) {
                if (Spectral.ABSCISSA.matcher(headings.get(column)).find()
                        && TimeColumn.looksLike(table.column(column))) {
                    throw Spectral.refusal(table.line(0), "a column is headed '" + headings.get(column) + "'");
                }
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
            return untimed(first);
        }

        private List<Channel> rows() throws TextException {
            double[] all = table.values();
            List<Channel> channels = new ArrayList<>();
            OptionalDouble step = stated;
            String times = "";
            for (int row = 0; row < table.rows(); row++) {
                double[] values = Arrays.copyOfRange(all, row * columns, (row + 1) * columns);
                int line = table.line(row);
                String label = lines.header(line - 1).replaceFirst("(?:^|[\\s,;|])\"?[-+]?[.,]?\\d.*", "")
                        .replaceAll("^[\\s\",;|]++|[\\s\",;|]++$", "");
                if (Spectral.ABSCISSA.matcher(label).find()) {
                    throw Spectral.refusal(line, "a row is headed '" + label + "'");
                } else if (row == 0 && TimeColumn.looksLike(values)) {
                    times = label;
                    step = TimeColumn.countsRows(values) && label.isEmpty() ? step
                            : OptionalDouble.of(step(values, label, i -> line, 1));
                } else {
                    channels.add(channel(label, times, values, step, List.of()));
                }
            }
            return channels;
        }

        private List<Channel> timed(int column, int firstValues) throws TextException {
            String heading = headings.get(column);
            if (columns > 2 && columns % 2 == 0 && TimeColumn.looksLike(table.every(2, 0))
                    && table.column(2)[0] > table.column(0)[0]) {
                double step = step(table.every(2, 0), heading, i -> table.line(2 * i / columns), 1);
                return List.of(channel("", heading, table.every(2, 1), OptionalDouble.of(step), List.of()));
            }
            int width = columns - firstValues;
            if (column < firstValues && width > 1 && !hasOwnHeadings(firstValues) && runsAcross(firstValues, 0)) {
                double step = step(table.column(column), heading, table::line, width);
                return List.of(channel("", heading, inner(firstValues, 0), OptionalDouble.of(step),
                        stated.isPresent() ? List.of() : List.of("the " + width + " values after each time were read "
                        + "across, as one series; if they are separate components, give each a heading")));
            }
            table.requireFullRows();
            List<Channel> channels = new ArrayList<>();
            int times = column;
            for (int i = firstValues; i < columns; i++) {
                if (i != column && isTimes(i, column)) {
                    times = i;
                } else if (i != column) {
                    double[] values = table.column(i);
                    if (columns == 2 && !TimeColumn.isEven(table.column(times))) {
                        requireEarthquake(headings.get(i), heading, values);
                    }
                    channels.add(channel(headings.get(i), heading, values,
                            OptionalDouble.of(step(table.column(times), headings.get(times), table::line, 1)),
                            mayRunAcross(firstValues)));
                }
            }
            if (channels.isEmpty()) {
                throw onlyTimes();
            }
            return channels;
        }

        /** Whether a further column holds times too, or only counts the rows. */
        private boolean isTimes(int column, int first) {
            double[] values = table.column(column);
            return columns > 2 && column < columns - 1 && TimeColumn.looksLike(values)
                    && (SURELY_TIME.matcher(headings.get(column)).find()
                    || headings.get(column).equals(headings.get(first)) && TimeColumn.isEven(values));
        }

        private double step(double[] times, String heading, IntUnaryOperator line, int valuesEach)
                throws RecordException {
            double found = TimeColumn.step(times, line) / (MILLISECONDS.matcher(heading).find() ? 1000 : 1)
                    / valuesEach;
            if (stated.isPresent() && !RecordReader.sameStep(stated.getAsDouble(), found)) {
                throw new RecordException(table.line(0), "the title gives a step of " + Figures.of(stated.getAsDouble())
                        + " s, but the times rise by " + Figures.of(found) + " s; mend one of them");
            }
            return found;
        }

        /** A record changes little from one sample to the next, which shows which way its samples run. */
        private List<Channel> untimed(int first) throws TextException {
            double[] last = table.column(columns - 1);
            int cards = columns > 2 && last.length > 2 && TimeColumn.countsRows(last) ? 1 : 0;
            int width = columns - first - cards;
            double[] values = inner(first, cards);
            double across = roughness(values, 1);
            double down = roughness(values, width);
            if (width > 1 && !hasOwnHeadings(first) && across < CLEARLY_SMOOTHER * down
                    && (!table.hasFullRows() || runsAcross(first, cards))) {
                return across(values, false);
            }
            if (down < CLEARLY_SMOOTHER * across || table.hasFullRows() && (width <= MOST_COMPONENTS || first == 1
                    || hasOwnHeadings(first) || across < CLEARLY_SMOOTHER * down)) {
                table.requireFullRows();
                List<Channel> channels = new ArrayList<>();
                for (int i = first; i < columns - cards; i++) {
                    channels.add(channel(headings.get(i), "", table.column(i), stated, mayRunAcross(first)));
                }
                return channels;
            }
            return across(values, table.hasFullRows());
        }

        /** Whether the columns are named as components are, and not by the words of a title that happens to fit. */
        private boolean hasOwnHeadings(int first) {
            List<String> own = headings.subList(first, columns);
            return own.stream().anyMatch(Channel::isVertical) || own.stream().allMatch(heading -> heading.matches(
                    "(?i)[nsewxylt](?:-?[nsew])?\\b.*|.*(?:acc|vel|dis).*|.*[(\\[].*"));
        }

        /** The values read across, without so many at the start and at the end of each row. */
        private double[] inner(int before, int after) {
            double[] all = table.values();
            int end = table.hasFullRows() ? all.length : all.length - after;
            return before + after == 0 ? all : IntStream.range(0, end)
                    .filter(i -> i % columns >= before && i % columns < columns - after).mapToDouble(i -> all[i])
                    .toArray();
        }

        /** Like columns are smooth across too, but not from the end of one row to the start of the next. */
        private boolean runsAcross(int before, int after) {
            double[] values = inner(before, after);
            int width = columns - before - after;
            double turns = IntStream.range(1, values.length / width)
                    .mapToDouble(row -> Math.abs(values[row * width] - values[row * width - 1])).average().orElse(0);
            double across = roughness(values, 1);
            return Math.max(across, turns) < CLEARLY_SMOOTHER * roughness(values, width) && turns < 1.5 * across;
        }

        private List<String> mayRunAcross(int first) {
            int width = columns - first;
            if (width <= MOST_COMPONENTS + 1 || width > WIDEST_CARD || hasOwnHeadings(first)) {
                return List.of();
            }
            double[] values = inner(first, 0);
            return roughness(values, width) < CLEARLY_SMOOTHER * roughness(values, 1) ? List.of()
                    : List.of("each column was read as a series of its own; if the values run across the rows, delete "
                    + "the first column");
        }

        private static double roughness(double[] values, int lag) {
            return IntStream.range(lag, values.length).mapToDouble(i -> Math.abs(values[i] - values[i - lag]))
                    .average().orElse(0);
        }

        private List<Channel> across(double[] values, boolean inDoubt) throws RecordException {
            for (int i = 0; i < Math.min(2, values.length); i++) {
                if (isCount(values, i)) {
                    throw new RecordException(table.line(0), "the " + (i == 0 ? "first" : "second") + " number looks "
                            + "like a count of the samples, not a sample; start the lines above the samples with #");
                }
            }
            if (values.length > 20 && TimeColumn.looksLike(values) && values[1] != values[0]) {
                throw onlyTimes();
            }
            return List.of(channel("", "", values, stated, inDoubt ? List.of("the " + columns + " columns were read "
                    + "across, as one series; if they are separate components, add a column of times") : List.of()));
        }

        private static boolean isCount(double[] values, int at) {
            double count = values[at];
            if (count <= 10 || count != Math.rint(count) || values.length < 3) {
                return false;
            }
            double[] rest = Arrays.copyOfRange(values, at + 1, values.length);
            return rest.length == count + 1 || Blocks.unpadded(rest, count).length == count || rest.length > 20
                    && count > 10 * Arrays.stream(rest).map(Math::abs).max().orElse(0) && rest[rest.length / 2] != 0;
        }

        private RecordException onlyTimes() {
            return new RecordException(table.line(0), "the only column rises steadily, like times; add the column of "
                    + "accelerations");
        }

        private void requireEarthquake(String heading, String times, double[] values) throws RecordException {
            if (!Spectral.staysPositive(values)) {
                return;
            }
            if (Spectral.namesOrdinate(heading) || titles.nameASpectrum()) {
                throw Spectral.refusal(table.line(0), "its titles say so, and its values never change sign");
            }
            if (!SURELY_TIME.matcher(times).find() && !titles.nameAHistory()) {
                throw new RecordException(table.line(0), "the values never change sign, so this looks like a spectrum "
                        + "and not an earthquake; name it in a 'spectrum' block or, if it is a motion, add the title "
                        + "'time history'").ofOtherQuantity();
            }
        }

        private Channel channel(String ownHeading, String times, double[] read, OptionalDouble step,
                List<String> ofLayout) throws RecordException {
            String heading = AccelerationUnit.withoutPaths(columns == 1 ? headings.get(0) : ownHeading);
            Optional<String> other = Channel.otherQuantity(columns == 1 ? heading : "")
                    .filter(named -> titles.unit().isEmpty()).or(titles::otherQuantity);
            if (other.isPresent()) {
                throw RecordException.notAcceleration(1, other.get());
            }
            double[] values = Blocks.unpadded(read, titles.count().orElse(read.length));
            Blocks.requireCount(values.length, titles.count().orElse(values.length), lines.size());
            List<String> doubts = new ArrayList<>(ofLayout);
            Optional<String> multiplied = Optional.of(heading).filter(AccelerationUnit::isMultipliedIn)
                    .or(() -> AccelerationUnit.namedIn(heading).isEmpty() ? titles.multipliedUnit() : Optional.empty());
            multiplied.ifPresent(words -> doubts.add("'" + words.strip() + "' puts a factor on the unit, which may "
                    + "mean times or over; it is not applied, so state the unit of the numbers as they stand"));
            titles.factor().ifPresent(words -> doubts.add("the title's '" + words + "' is not applied; add 'scale' if "
                    + "the values lack it"));
            if (Spectral.staysPositive(values)) {
                doubts.add("the values never change sign, as no earthquake's do; check that this is no spectrum");
            }
            String title = table.titles().stream().filter(line -> !line.startsWith("# npts: ")).findFirst()
                    .map(line -> Blocks.title(line.replaceAll("^[#%!/\\s]+|[,;]+$", ""))).orElse("");
            boolean alone = ownHeading.isEmpty() || columns == 2 && !times.isEmpty();
            String label = alone && columns <= 2 && Channel.isVertical(heading) ? heading
                    : alone && Channel.isVertical(titles.component()) && (ownHeading.isEmpty() && columns > 4
                    || columns <= 2) ? titles.component() : ownHeading;
            Channel channel = new Channel(title, label, values, multiplied.isPresent() ? Optional.empty()
                    : AccelerationUnit.namedIn(heading).or(titles::unit), step, OptionalDouble.empty(), doubts);
            try {
                requireEarthquake(heading, times, values);
                return channel;
            } catch (RecordException spectrum) {
                return channel.refusedFor(spectrum);
            }
        }
    }
}
