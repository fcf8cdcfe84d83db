package org.pound.engine.motion.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The cells of one line of a table, and what a number in one of them can mean. */
public final class Cells {
    private static final Pattern GROUPED = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");

    private Cells() {
    }

    /** Parts a line at a separator that is outside quotes. A blank stands for any run of blanks and tabs. */
    public static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        boolean justClosed = false;
        for (char c : (separator == ' ' ? line.strip() : line).toCharArray()) {
            boolean doubled = c == '"' && justClosed;
            justClosed = c == '"' && quoted;
            if (c == '"' && (quoted || doubled || isBlank(cell))) {
                cell.append(doubled ? "\"" : "");
                quoted = !quoted;
            } else if (quoted || c != separator && !(separator == ' ' && c == '\t')) {
                cell.append(c);
            } else if (separator != ' ' || !cell.isEmpty()) {
                cells.add(cell.toString().replace('\u00A0', ' ').strip());
                cell.setLength(0);
            }
        }
        cells.add(cell.toString().replace('\u00A0', ' ').strip());
        return cells;
    }

    private static boolean isBlank(StringBuilder cell) {
        return cell.length() < 20 && cell.toString().isBlank();
    }

    /** Whether a number's only mark may be a decimal one or may part thousands, as in 160,000 and 1.250. */
    public static boolean mayBeGrouped(String cell) {
        return GROUPED.matcher(cell).matches();
    }

    /** The refusal of such a number. */
    public static TextException ambiguous(String cell, int line) {
        String whole = cell.replaceAll("[.,]", "");
        return new TextException(line, "'" + cell + "' may be " + whole + " or " + Figures.of(Numbers.parse(cell)
                .orElse(0)) + ", and no other number in the table shows which; write " + whole + " with no thousands "
                + "separator, or give it one more decimal, as in " + cell + "0");
    }
}
