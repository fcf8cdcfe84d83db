package org.pound.engine.motion.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table of numbers as people save one: parted by commas, semicolons, bars, tabs or blanks, with decimal points or
 * commas, quoted or not, under any title rows, among comment rows and empty rows. Every row but the last has the same
 * number of columns. Columns of text are passed over. A number that may be read in two ways, such as 160,000 with
 * nothing to show whether its comma is decimal, is refused.
 */
public final class NumberTable {
    private static final int MOST_TITLES = 1000;
    private static final int PROBED_ROWS = 5000;
    private static final Pattern COMMENT = Pattern.compile("^[\\s\"]*+(?:#(?!N/A|VALUE|DIV|NUM|REF)|%|//|!)");
    private static final Pattern QUOTED_COMMA = Pattern.compile("\"[-+\u2212 ]*+\\d*+,\\d[\\deE+-]*+ *+\"");
    private static final Pattern PARTED_OTHERWISE = Pattern.compile("[;|]|\\d[ \t]++[-+\u2212\\d]");
    private static final Pattern NOT_DECIMAL = Pattern.compile("\\.|,(?!\\d)");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("(?<![\\d.])\\d{1,3}[ ']\\d{3}(?!\\d)");
    private static final Pattern NAMES_COLUMNS = Pattern.compile(
            "(?i)^[#%!/\\s]*+(?:data ?sequence|components?|channels?|columns?|order)\\s*+[:=](.*)");
    /** It would otherwise pass for three numbers that touch. */
    private static final Pattern DATE = Pattern.compile("(?<![\\d.-])\\d{1,4}-\\d\\d?-\\d{1,4}(?![\\d.-])");
    private static final Pattern END = Pattern.compile("(?i)^[\\s*/&=`-]*+(?:end\\b[a-z ]*+|eof)?[\\s*=,;-]*+$");

    private final List<String> titles = new ArrayList<>();
    private Numbers numbers = new Numbers();
    private int[] lineOfRow = new int[16];
    private int rows;
    private int columns;

    public NumberTable(Lines lines) throws TextException {
        try {
            read(lines);
        } catch (TextException fault) {
            titles.clear();
            numbers = new Numbers();
            rows = 0;
            read(TextColumns.dropped(lines).orElseThrow(() -> fault));
        }
    }

    private void read(Lines lines) throws TextException {
        int first = 0;
        while (first < lines.size() && !isNumeric(lines.get(first))) {
            if (titles.size() == MOST_TITLES) {
                throw new TextException(0, "there is no row of numbers in the first " + MOST_TITLES + " lines");
            }
            if (!trim(lines.get(first)).isEmpty()) {
                titles.add(lines.header(first));
            }
            first++;
        }
        if (first == lines.size()) {
            throw new TextException(0, lines.size() == 0 ? "the file is empty" : "the file holds no row of numbers; "
                    + "put each number in a cell of its own, and its unit in the heading");
        }
        int above = first - 1;
        while (above > 0 && trim(lines.get(above)).isEmpty()) {
            above--;
        }
        if (isSpoiledRow(lines.header(above), lines.header(first))) {
            first = above;
        }
        int end = END.matcher(lines.header(lines.size() - 1)).matches() ? lines.size() - 1 : lines.size();
        boolean decimalComma = hasDecimalCommas(lines, first, end);
        Marks marks = new Marks(decimalComma);
        for (int i = first; i < end; i++) {
            String line = lines.get(i);
            String row = trim(line);
            if (!row.isEmpty() && !isComment(line)) {
                addRow(row, decimalComma, i + 1);
                marks.see(row, i + 1);
            }
        }
        marks.requireCertain();
        if (rows == 0) {
            throw new TextException(0, "the file holds no row of numbers");
        }
    }

    static boolean isComment(String line) {
        return !line.isEmpty() && !Character.isDigit(line.charAt(0)) && COMMENT.matcher(line).find();
    }

    private static boolean isNumeric(String line) {
        return !isComment(line) && !DATE.matcher(line).find()
                && Numbers.looksNumeric(line.replaceAll("[,;|\"']", " "));
    }

    /** Whether the line above the first clean row is a row with a bad cell, which must not pass for a title. */
    private static boolean isSpoiledRow(String line, String firstRow) {
        String separator = firstRow.matches(".*[;|\t].*") ? "[;|\t]" : firstRow.contains(",") ? "," : "\\s+";
        String[] cells = trim(line).split(separator);
        String[] clean = trim(firstRow).split(separator);
        long numbers = Stream.of(cells).limit(clean.length).map(cell -> cell.replace("\"", ""))
                .filter(cell -> Numbers.parse(cell).isPresent()).count();
        if (isComment(line) || cells.length != clean.length) {
            // A whole row with a remark beside it.
            return !isComment(line) && !"\\s+".equals(separator) && clean.length > 1 && numbers == clean.length;
        }
        if (cells.length > 2 && numbers == cells.length - 1 && cells[0].matches(".*\\p{Nd}.*|#.*")) {
            return true;
        }
        if (cells.length == 1) {
            return cells[0].matches("[-+]?\\d*\\.\\d.*|#.*");
        }
        return Numbers.parse(cells[0]).orElse(Double.NaN) <= Numbers.parse(clean[0]).orElse(Double.NaN)
                || cells[0].matches("#.*|.*\\p{Nd}") && Stream.of(cells).skip(1)
                .allMatch(cell -> (cell.matches(".*\\d[.,]\\d.*") || cells[0].matches("#.*|\\P{L}+|.* (?:0|"
                + "\\d*[.,]\\d+)"))
                        && Numbers.parse(cell).isPresent());
    }

    /** Drops the empty cells at both ends of a row, and a comment after it. */
    private static String trim(String line) {
        int start = 0;
        int end = line.indexOf(" # ") > 0 ? line.indexOf(" # ") : line.length();
        while (start < end && " \t,;|".indexOf(line.charAt(start)) >= 0) {
            start++;
        }
        while (start < end && " \t,;|".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        String row = line.substring(start, end);
        return row.startsWith("\"\"") && row.replaceAll("[\" \t,;]", "").isEmpty() ? "" : row;
    }

    /** Commas are decimal if something else parts the cells, or if they make one column that is not two. */
    private static boolean hasDecimalCommas(Lines lines, int first, int end) {
        int quoted = lines.find(QUOTED_COMMA, first, first + PROBED_ROWS);
        if (quoted >= 0 && lines.get(quoted).indexOf('.') < 0) {
            return true;
        }
        boolean partedOtherwise = false;
        boolean oneCommaAtMost = true;
        boolean rising = true;
        double previous = Double.NEGATIVE_INFINITY;
        for (int i = first; i < Math.min(end, first + PROBED_ROWS); i++) {
            String row = trim(lines.get(i));
            if (row.isEmpty() || isComment(row)) {
                continue;
            }
            if (NOT_DECIMAL.matcher(row).find()) {
                return false;
            }
            partedOtherwise |= PARTED_OTHERWISE.matcher(row).find();
            int comma = row.indexOf(',');
            oneCommaAtMost &= comma == row.lastIndexOf(',');
            double leading = Numbers.parse(comma < 0 ? "" : row.substring(0, comma)).orElse(Double.NaN);
            rising &= leading > previous;
            previous = leading;
        }
        return partedOtherwise || oneCommaAtMost && !rising;
    }

    private void addRow(String row, boolean decimalComma, int line) throws TextException {
        if (numbers.size() != rows * columns) {
            throw ragged(lineOfRow[rows - 1], numbers.size() - (rows - 1) * columns);
        }
        boolean quotes = row.indexOf('"') >= 0;
        boolean commasPartCells = !decimalComma && row.indexOf(';') < 0;
        if (decimalComma ? row.indexOf('.') >= 0 : !commasPartCells && row.indexOf(',') >= 0) {
            throw new TextException(line, "the table mixes decimal points and commas; use one of them throughout, "
                    + "with no thousands separator");
        }
        requirePlain(row, quotes || commasPartCells && row.indexOf(',') >= 0, line);
        char[] cells = row.toCharArray();
        boolean quoted = false;
        for (int i = 0; i < cells.length; i++) {
            char c = cells[i];
            quoted ^= c == '"';
            if (c == ',' && decimalComma && (quoted || !quotes || row.indexOf(';') >= 0)) {
                cells[i] = '.';
            } else if (c == ',' && !quoted || c == ';' || c == '|' || c == '"' || c == '\'') {
                cells[i] = ' ';
            }
        }
        int before = numbers.size();
        numbers.add(new String(cells), line);
        int found = numbers.size() - before;
        if (found == 0) {
            return;
        }
        columns = rows == 0 ? found : columns;
        if (found > columns) {
            throw ragged(line, found);
        }
        if (rows == lineOfRow.length) {
            lineOfRow = Arrays.copyOf(lineOfRow, 2 * rows);
        }
        lineOfRow[rows++] = line;
    }

    /** Refuses one cell that would pass for several numbers. Few rows get as far as a pattern, which is slow. */
    private static void requirePlain(String row, boolean parted, int line) throws TextException {
        if (joinsDigits(row, '-')) {
            Matcher date = DATE.matcher(row);
            if (date.find()) {
                throw new TextException(line, "'" + date.group() + "' is a date, not a number; mend the value");
            }
        }
        if (joinsDigits(row, '\'') || (parted || row.indexOf(';') >= 0 || row.indexOf('\t') >= 0)
                && joinsDigits(row, ' ')) {
            Matcher spaced = SPACED_THOUSANDS.matcher(row);
            if (spaced.find()) {
                throw new TextException(line, "'" + spaced.group() + "' has a thousands separator; write it without "
                        + "one");
            }
        }
    }

    private static boolean joinsDigits(String row, char sign) {
        for (int at = row.indexOf(sign, 1); at > 0 && at + 1 < row.length(); at = row.indexOf(sign, at + 1)) {
            if (Character.isDigit(row.charAt(at - 1)) && Character.isDigit(row.charAt(at + 1))) {
                return true;
            }
        }
        return false;
    }

    private TextException ragged(int line, int found) {
        return new TextException(line, "this row has " + found + (found == 1 ? " number" : " numbers") + ", but line "
                + lineOfRow[0] + " has " + columns + "; fill in what is missing, or start a title row with #");
    }

    /** Refuses a table whose last row is shorter than the others. */
    public NumberTable requireFullRows() throws TextException {
        if (!hasFullRows()) {
            throw ragged(lineOfRow[rows - 1], numbers.size() % columns);
        }
        return this;
    }

    public boolean hasFullRows() {
        return numbers.size() == rows * columns;
    }

    /** The rows of text above the numbers. */
    public List<String> titles() {
        return List.copyOf(titles);
    }

    /**
     * Each column's heading, from a title such as "components: N Z E" or else from the last two title rows that have a
     * cell for every column; failing those, empty texts.
     */
    public List<String> headings() {
        String[] headings = new String[columns];
        Arrays.fill(headings, "");
        for (String title : titles) {
            Matcher list = NAMES_COLUMNS.matcher(title);
            String[] names = list.find() ? trim(list.group(1)).split("[\\s,;]++(?![(\\[])") : new String[0];
            if (names.length == columns || names.length == columns - 1 && columns > 1) {
                System.arraycopy(names, 0, headings, columns - names.length, names.length);
            }
        }
        List<String> worded = titles.stream().filter(title -> title.chars().anyMatch(Character::isLetterOrDigit)
                && !NAMES_COLUMNS.matcher(title).find()).toList();
        for (String title : worded.subList(Math.max(0, worded.size() - 2), worded.size())) {
            String row = trim(title.replaceFirst("^[#%!/\\s]+", "").replace("\"", ""));
            for (String separator : List.of("\t+", ";", ",", "\\|", "\\s{2,}", "\\s+(?![\\s(\\[])")) {
                String[] cells = row.split(separator);
                boolean keyAndValue = cells.length > 0 && cells[0].matches(columns == 1 ? "[^(\\[]*:.*" : ".*:");
                if (cells.length == columns && !keyAndValue) {
                    Arrays.setAll(headings, i -> (headings[i] + " " + cells[i].strip()).strip());
                    break;
                }
            }
        }
        return List.of(headings);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** The line of the file, counted from 1, that holds a row. */
    public int line(int row) {
        return lineOfRow[row];
    }

    /** Every number, read across the rows. */
    public double[] values() {
        return numbers.toArray();
    }

    public double[] column(int column) {
        return every(columns, column);
    }

    /** Every n-th number, read across the rows, from a first one on. */
    public double[] every(int n, int first) {
        double[] values = new double[(numbers.size() - first + n - 1) / n];
        Arrays.setAll(values, i -> numbers.get(first + i * n));
        return values;
    }
}
