package org.pound.dsl.importing.table;

import java.util.List;
import org.pound.dsl.importing.draft.Notes;
import org.pound.engine.motion.text.Cells;
import org.pound.engine.motion.text.Numbers;
import org.pound.engine.motion.text.TextException;

/** How a table writes its numbers. Any one of them that can be read in one way alone settles it for the others. */
final class Notation {
    private static final String POINT = "[-+]?(?:\\d{1,3}(?:,\\d{3}){1,5}|\\d*+)(?:\\.\\d*+)?(?:[eE][-+]?\\d++)?";

    private final boolean points;
    private final boolean commas;
    private final char separator;

    Notation(List<String> cells, char separator) {
        List<String> telling = cells.stream().map(Notation::tight).filter(cell -> !Cells.mayBeGrouped(cell)).toList();
        points = telling.stream().anyMatch(cell -> cell.matches(POINT) && !swapped(cell).matches(POINT));
        commas = telling.stream().anyMatch(cell -> swapped(cell).matches(POINT) && !cell.matches(POINT));
        this.separator = separator;
    }

    private static String tight(String cell) {
        return cell.replace('\u2212', '-').replaceAll("(?<=\\d)[ '\u2019\u202F](?=\\d{3}(?!\\d))", "");
    }

    private static String swapped(String cell) {
        return cell.replace(',', '\0').replace('.', ',').replace('\0', '.');
    }

    double read(String written, int line) throws TextException {
        String cell = tight(written);
        if (Cells.mayBeGrouped(cell) && points == commas && (cell.contains(",") || separator == ';' || commas)) {
            throw Cells.ambiguous(cell, line);
        }
        String pointed = !cell.matches(POINT) || commas && !points ? swapped(cell) : cell;
        double value = pointed.matches(POINT) ? Numbers.parse(pointed.replace(",", "")).orElse(Double.NaN) : Double.NaN;
        if (!(Math.abs(value) < 1e20)) {
            throw new TextException(line, "'" + Notes.brief(written) + "' is not a number; mend it, and put its unit "
                    + "in the heading");
        }
        return value;
    }
}
