package org.pound.engine.risk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.record.AccelerationUnit;
import org.pound.engine.motion.text.Cells;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.NumberTable;
import org.pound.engine.motion.text.Numbers;
import org.pound.engine.motion.text.TextException;

/**
 * Reads a hazard curve: one of OpenQuake's or the USGS's, with a row for each site and the intensities in g across its
 * heading, or a table of two columns. What the file says is set against what the user states.
 */
public final class HazardFile {
    private static final int MOST_HEADER_LINES = 30;
    private static final int MOST_LISTED = 6;
    private static final Pattern PLACE = Pattern.compile("(?i)\\bl(on|at)\\b|\\bl(ong|at)itude\\b|poe-\\d");
    private static final Pattern TIME = Pattern.compile("(?i)investigation_time=(\\d+(?:\\.\\d+)?)");
    private static final Pattern MEASURE = Pattern.compile("(?i)imt=\\W*(PGA|AvgSA|SA\\([\\d.]+\\)|\\w+)");
    private static final Pattern NAMED = Pattern.compile(
            "(?i)(?<![a-z])(?:(PGA)|(AvgSA)|SA ?\\(?(\\d+(?:[P.]\\d+)?)(?: ?s)?\\)?)(?![a-z])");

    private final Lines lines;
    private final Stated stated;

    /** What a file's values are. */
    public enum Values { RATES, PROBABILITIES, RETURN_PERIODS }

    /**
     * What the user says of a file.
     *
     * @param path as it is written; the USGS names the measure by the folder alone
     * @param row of the site, from 1
     * @param years those of its probabilities
     * @param unit that of its intensities, in m/s²
     */
    public record Stated(String path, OptionalInt row, Optional<Values> values, OptionalDouble years,
            Optional<Intensity> measure, OptionalDouble unit) {
    }

    private HazardFile(Lines lines, Stated stated) {
        this.lines = lines;
        this.stated = stated;
    }

    public static HazardCurve read(Lines lines, Stated stated) throws TextException {
        HazardFile file = new HazardFile(lines, stated);
        OptionalInt heading = IntStream.range(0, Math.min(lines.size(), MOST_HEADER_LINES))
                .filter(line -> PLACE.matcher(lines.header(line)).find()
                        && file.cells(line, line).stream().filter(cell -> level(cell).isPresent()).count() > 2)
                .findFirst();
        return heading.isPresent() ? file.bySite(heading.getAsInt()) : file.table();
    }

    private List<String> cells(int line, int heading) {
        String head = lines.get(heading);
        char separator = head.contains("\t") ? '\t' : head.contains(";") ? ';' : head.contains(",") ? ',' : ' ';
        return Cells.split(lines.get(line), separator);
    }

    private static OptionalDouble level(String cell) {
        return Numbers.parse(cell.replaceFirst("(?i)^poe-", ""));
    }

    private HazardCurve bySite(int heading) throws TextException {
        List<String> head = cells(heading, heading);
        int[] columns = IntStream.range(0, head.size()).filter(i -> level(head.get(i)).isPresent()).boxed()
                .sorted(Comparator.comparingDouble(i -> level(head.get(i)).orElseThrow())).mapToInt(Integer::intValue)
                .toArray();
        int line = site(heading);
        List<String> row = cells(line, heading);
        int last = IntStream.range(0, head.size()).filter(i -> !head.get(i).isEmpty()).max().orElseThrow();
        if (row.stream().skip(last + 1L).anyMatch(cell -> !cell.isEmpty())) {
            throw new TextException(line + 1, "the row has more cells than the heading; quote a name that holds the "
                    + "separator");
        }
        double[] values = new double[columns.length];
        for (int i = 0; i < values.length; i++) {
            String cell = columns[i] < row.size() ? row.get(columns[i]) : "";
            String under = head.get(columns[i]);
            values[i] = Numbers.parse(cell).orElseThrow(() -> new TextException(line + 1, "there is no number under "
                    + under));
        }
        if (Math.abs(stated.unit.orElse(IntensityMeasures.GRAVITY) / IntensityMeasures.GRAVITY - 1) > 1e-9) {
            throw new TextException(heading + 1, "the intensities of such a file are in g; leave the unit out");
        }
        boolean chances = head.get(columns[0]).toLowerCase(Locale.ROOT).startsWith("poe");
        return curve(Arrays.stream(columns).mapToDouble(i -> IntensityMeasures.GRAVITY * level(head.get(i))
                .orElseThrow()).toArray(), values, Optional.of(Values.PROBABILITIES).filter(any -> chances),
                lines.group(TIME, 0, heading).stream().mapToDouble(Double::parseDouble).findFirst(),
                lines.group(MEASURE, 0, heading), line + 1);
    }

    /** The line of the site that is asked for. */
    private int site(int heading) throws TextException {
        int[] rows = IntStream.range(heading + 1, lines.size())
                .filter(line -> lines.get(line).chars().anyMatch(Character::isDigit)).toArray();
        if (rows.length == 0) {
            throw new TextException(heading + 1, "there is no site under the heading");
        }
        int row = stated.row.orElse(rows.length == 1 ? 1 : 0);
        if (row < 1 || row > rows.length) {
            throw new TextException(0, "the file has " + rows.length + (rows.length == 1 ? " site" : " sites")
                    + "; choose one, such as 'row 1': " + IntStream.range(0, Math.min(MOST_LISTED, rows.length))
                            .mapToObj(i -> (i + 1) + " is " + String.join(" ", cells(rows[i], heading).stream().limit(2)
                                    .toList())).collect(Collectors.joining(", ")));
        }
        return rows[row - 1];
    }

    private HazardCurve table() throws TextException {
        NumberTable table = new NumberTable(lines).requireFullRows();
        if (table.columns() != 2) {
            throw new TextException(table.line(0), "a hazard table has two columns: the intensity, and its annual "
                    + "rate, probability or return period");
        }
        if (stated.row.isPresent()) {
            throw new TextException(0, "the table holds one curve; remove 'row'");
        }
        int second = kind(table.headings().get(0)).isPresent() && kind(table.headings().get(1)).isEmpty() ? 0 : 1;
        String first = table.headings().get(1 - second);
        String other = table.headings().get(second);
        OptionalDouble own = AccelerationUnit.namedIn(first).stream().mapToDouble(AccelerationUnit::inSi).findFirst();
        if (own.isEmpty() && stated.unit.isEmpty()) {
            throw new TextException(0, "the table does not say the unit of its intensities; add one, such as 'unit g'");
        }
        double unit = stated.unit.orElseGet(own::getAsDouble);
        if (Math.abs(own.orElse(unit) / unit - 1) > 1e-9) {
            throw new TextException(0, "the table's heading says '" + first + "'; leave the unit out");
        }
        double[] intensities = table.column(1 - second);
        double[] values = table.column(second);
        int[] rising = IntStream.range(0, values.length).boxed().sorted(Comparator.comparingDouble(i -> intensities[i]))
                .mapToInt(Integer::intValue).toArray();
        Matcher years = Pattern.compile("(?i)(\\d+)[ _-]?y").matcher(other);
        return curve(Arrays.stream(rising).mapToDouble(i -> unit * intensities[i]).toArray(),
                Arrays.stream(rising).mapToDouble(i -> values[i] / (other.contains("%") ? 100 : 1)).toArray(),
                kind(other), years.find() ? OptionalDouble.of(Double.parseDouble(years.group(1)))
                        : OptionalDouble.empty(), NAMED.matcher(first).results().map(MatchResult::group).findFirst(),
                table.line(0));
    }

    private static Optional<Values> kind(String heading) {
        String words = heading.toLowerCase(Locale.ROOT);
        return words.matches(".*(return|recurrence).*") ? Optional.of(Values.RETURN_PERIODS)
                : words.matches(".*(prob|poe|chance).*") ? Optional.of(Values.PROBABILITIES)
                : Optional.of(Values.RATES).filter(any -> words.matches(".*(\\brate|_rate|freq|lambda|mafe).*"));
    }

    private HazardCurve curve(double[] intensities, double[] values, Optional<Values> said, OptionalDouble years,
            Optional<String> measure, int line) throws TextException {
        Values kind = stated.values.or(() -> said).orElseThrow(() -> new TextException(0, "the file does not say what "
                + "its values are; add 'annual rates', 'probabilities in 50 years' or 'return periods'"));
        if (said.isPresent() && said.get() != kind) {
            throw new TextException(line, "the file holds " + words(said.get()) + ", not " + words(kind)
                    + "; leave that out");
        }
        DoubleUnaryOperator rate = toRate(kind, values, years, line);
        // A probability of 1 has no rate, and no intensity is below zero.
        int[] kept = IntStream.range(0, values.length).dropWhile(i -> intensities[i] == 0
                || kind == Values.PROBABILITIES && values[i] == 1).toArray();
        try {
            return new HazardCurve(measure(measure), Arrays.stream(kept).mapToObj(i -> intensities[i]).toList(),
                    Arrays.stream(kept).mapToObj(i -> rate.applyAsDouble(values[i])).toList());
        } catch (IllegalArgumentException refusal) {
            throw new TextException(line, String.valueOf(refusal.getMessage()));
        }
    }

    private static String words(Values kind) {
        return kind == Values.RATES ? "annual rates" : kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private DoubleUnaryOperator toRate(Values kind, double[] values, OptionalDouble said, int line)
            throws TextException {
        if (kind == Values.RETURN_PERIODS) {
            return period -> 1 / period;
        }
        if (kind == Values.RATES) {
            if (values.length > 1 && values[0] <= 1 && values[0] > 0.98 && values[1] > 0.9) {
                throw new TextException(line, "the values level off at 1, as probabilities do and rates do not; write "
                        + "'probabilities in 50 years', with the file's own years");
            }
            return rate -> rate;
        }
        double years = stated.years.orElse(said.orElse(0));
        if (!(years > 0)) {
            throw new TextException(0, "the file does not say in how many years; add 'probabilities in 50 years'");
        }
        if (said.orElse(years) != years) {
            throw new TextException(0, "the file's probabilities are in " + Figures.of(said.getAsDouble())
                    + " years, not " + Figures.of(years) + "; leave that out");
        }
        if (Arrays.stream(values).anyMatch(value -> value > 1)) {
            throw new TextException(line, "a probability is at most 1, and the file has "
                    + Figures.of(Arrays.stream(values).max().orElseThrow())
                    + "; if they are rates, write 'annual rates'");
        }
        return chance -> -StrictMath.log1p(-chance) / years;
    }

    private Intensity measure(Optional<String> inFile) throws TextException {
        List<String> parts = List.of(stated.path.split("[/\\\\]"));
        Optional<String> said = inFile.or(() -> NAMED.matcher(String.join(" ", parts.subList(Math.max(0,
                parts.size() - 2), parts.size()))).results().map(MatchResult::group).reduce((folder, name) -> name));
        String choices = "'pga', 'sa at 1 s' or 'average sa at 0.5 s, 1 s, 1.5 s'";
        if (said.isEmpty()) {
            return stated.measure.orElseThrow(() -> new TextException(0, "the file does not say what its intensities "
                    + "measure; add " + choices));
        }
        Matcher name = NAMED.matcher(said.get());
        if (!name.matches()) {
            throw new TextException(0, "the curve is of " + said.get() + ", and Pound knows " + choices);
        }
        Optional<Intensity> own = name.group(2) != null ? Optional.empty() : Optional.of(name.group(1) != null
                ? Intensity.PEAK : new Intensity(List.of(Double.parseDouble(name.group(3).replaceAll("(?i)P", ".")))));
        Intensity used = stated.measure.or(() -> own).orElseThrow(() -> new TextException(0, "the curve is of average "
                + "Sa, and the file does not say over which periods; add them, as 'average sa at 0.5 s, 1 s, 1.5 s'"));
        if (own.isPresent() ? !own.get().name().equals(used.name()) : used.periods().size() < 2) {
            throw new TextException(0, "by its " + (inFile.isPresent() ? "heading" : "path") + " the curve is of "
                    + own.map(Intensity::name).orElse("average Sa") + ", not of " + used.name() + "; state its own "
                    + "measure, or take another curve");
        }
        return used;
    }
}
