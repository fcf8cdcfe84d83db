package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.NumberTable;
import org.pound.engine.motion.text.Numbers;
import org.pound.engine.motion.text.TextException;

/**
 * Numbers above a table that are no samples: a count and a step, as DEEPSOIL and eqsig write them, or the columns'
 * numbers, as pandas does. They are turned into titles.
 */
final class Preamble {
    private static final int FEWEST = 5;
    private static final int WIDEST = 2000;

    private record Row(int index, List<String> cells) {
        double number(int cell) {
            return Numbers.parse(cells.get(cell)).orElse(Double.NaN);
        }
    }

    private Preamble() {
    }

    static NumberTable table(Lines lines) throws TextException {
        List<Row> rows = firstRows(lines);
        if (rows.size() < 3) {
            return new NumberTable(lines);
        }
        if (numbersColumns(rows)) {
            return new NumberTable(lines.edited((index, line) -> index == rows.get(0).index() ? "#" : line));
        }
        Optional<NumberTable> counted = counted(lines, rows);
        return counted.isPresent() ? counted.get() : new NumberTable(lines);
    }

    private static List<Row> firstRows(Lines lines) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < Math.min(lines.size(), RecordFormat.HEADER_LINES) && rows.size() < 3; i++) {
            String line = lines.get(i).length() > WIDEST ? lines.header(i).replaceFirst("[\\s,;][^\\s,;]*+$", "")
                    : lines.get(i).replace('"', ' ').strip();
            String separator = line.contains(";") || line.matches("[^.]*\\d\\s++[-\\d][^.]*") ? "[\\s;]+" : "[\\s,]+";
            List<String> cells = Arrays.stream(line.split(separator)).filter(cell -> !cell.isEmpty()).toList();
            if (!cells.isEmpty() && Numbers.looksNumeric(String.join(" ", cells).replace(',', '.'))) {
                rows.add(new Row(i, cells));
            }
        }
        return rows;
    }

    /** Whether the first row is 0, 1, 2… or 1, 2, 3…, and is not the first of a column of times. */
    private static boolean numbersColumns(List<Row> rows) {
        List<String> cells = rows.get(0).cells();
        int from = "1".equals(cells.get(0)) ? 1 : 0;
        double rise = rows.get(1).number(0) - rows.get(0).number(0);
        boolean inStep = rise > 0 && Math.abs(rows.get(2).number(0) - rows.get(1).number(0) - rise) < 0.4 * rise;
        return cells.size() > 1 && !inStep
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(from + i)))
                && rows.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> cell.matches(".*[.,eE].*"));
    }

    private static Optional<NumberTable> counted(Lines lines, List<Row> rows) throws TextException {
        boolean oneLine = rows.get(0).cells().size() == 2;
        Row last = rows.get(oneLine ? 0 : 1);
        List<String> two = new ArrayList<>(rows.get(0).cells());
        two.addAll(oneLine ? List.of() : last.cells());
        int at = two.get(0).matches("[1-9]\\d{0,8}(?:[.,]0*+)?") ? 0 : 1;
        if (two.size() != 2 || !two.get(at).matches("[1-9]\\d{0,8}(?:[.,]0*+)?")) {
            return Optional.empty();
        }
        int count = (int) Numbers.parse(two.get(at)).orElse(0);
        double step = Numbers.parse(two.get(1 - at)).orElse(0);
        if (count < FEWEST || !(step > 0 && step <= RecordReader.LONGEST_STEP)) {
            return Optional.empty();
        }
        NumberTable rest = new NumberTable(lines.edited((index, line) -> index == rows.get(0).index()
                ? "# npts: " + count + " dt: " + step : index == last.index() ? "" : line));
        double[] values = rest.values();
        boolean fits = rest.rows() == count || values.length == 2 * count
                || Blocks.unpadded(values, count).length == count;
        // A count that is wrong must be refused, not taken for a sample.
        boolean apart = rest.columns() != rows.get(0).cells().size()
                || at == 0 && TimeColumn.looksLike(rest.column(0)) && values[0] < count
                || count > 3 * Arrays.stream(values).map(Math::abs).max().orElse(0);
        return fits || apart ? Optional.of(rest) : Optional.empty();
    }
}
