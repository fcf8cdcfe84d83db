package org.pound.results.files;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.util.FastMath;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Table;

/** Comma-separated values as in RFC 4180, with line feeds and decimal points. Text never becomes a formula. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("^[\\s']*+[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20]");
    private static final Pattern LATER_FORMULA = Pattern.compile(";(?=[\\s\"]*+[=+\\-@])");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;]");
    private static final int FIGURES = 9;
    private static final double SMALLEST = 1e-99;
    /** The powers of ten, as far below 1 as above. */
    private static final int TABULATED = 30;
    private static final double[] POWERS = IntStream.rangeClosed(-TABULATED, TABULATED)
            .mapToDouble(exponent -> FastMath.pow(10.0, exponent)).toArray();

    private Csv() {
    }

    /** A cell of text on one line. An apostrophe goes before anything that a spreadsheet would evaluate. */
    public static String text(String text) {
        if (isWord(text)) {
            return text;
        }
        String line = CONTROL.matcher(text).replaceAll(" ");
        // A spreadsheet that parts cells at semicolons would start a new cell there.
        String safe = LATER_FORMULA.matcher(FORMULA.matcher(line).find() ? "'" + line : line).replaceAll(";'");
        return NEEDS_QUOTES.matcher(safe).find() ? "\"" + safe.replace("\"", "\"\"") + "\"" : safe;
    }

    private static boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isLetterOrDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** A number to nine figures; empty if it is not finite. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        if (Math.abs(value) < SMALLEST) {
            return "0";
        }
        // Histories hold millions of numbers, and rounding in a long is several times quicker than exact rounding.
        int scale = FIGURES - 1 - decade(Math.abs(value));
        long digits = Math.round(value * (Math.abs(scale) <= TABULATED ? POWERS[TABULATED + scale]
                : FastMath.pow(10.0, scale)));
        for (; digits % 10 == 0; digits /= 10) {
            scale--;
        }
        BigDecimal rounded = BigDecimal.valueOf(digits, scale);
        return scale < 0 && scale > -FIGURES ? rounded.toPlainString() : rounded.toString();
    }

    /** The platform's logarithm is quick, but next to a power of ten its last bit may differ between machines. */
    private static int decade(double size) {
        double logarithm = Math.log10(size);
        return (int) Math.floor(Math.abs(logarithm - Math.rint(logarithm)) > 1e-9 ? logarithm : FastMath.log10(size));
    }

    public static String headings(List<String> headings) {
        return headings.stream().map(Csv::text).collect(Collectors.joining(",", "", "\n"));
    }

    public static String of(Table table) {
        StringBuilder csv = new StringBuilder(table.hasHeadings() ? headings(table.headings()) : "");
        for (List<Cell> row : table.rows()) {
            csv.append(row.stream()
                    .map(cell -> cell.isNumber() ? number(cell.value()) : cell.equals(Cell.NONE) ? ""
                    : text(cell.text()))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return csv.toString();
    }

    /** Reads rows that this class wrote. A failure to read them is an UncheckedIOException of the iterator. */
    public static CSVParser rows(Reader in) throws IOException {
        return CSVFormat.RFC4180.parse(in);
    }

    /** The cells of one line that this class wrote. A line that is damaged has none. */
    public static List<String> cells(String line) {
        if (!line.isEmpty() && line.indexOf('"') < 0 && line.indexOf('\n') < 0 && line.indexOf('\r') < 0) {
            return List.of(line.split(",", -1));
        }
        try (CSVParser parser = rows(new StringReader(line))) {
            List<CSVRecord> rows = parser.getRecords();
            return rows.size() == 1 ? rows.get(0).toList() : List.of();
        } catch (IOException | UncheckedIOException damaged) {
            return List.of();
        }
    }
}
