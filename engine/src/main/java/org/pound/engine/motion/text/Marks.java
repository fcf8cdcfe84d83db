package org.pound.engine.motion.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Watches the points and commas in a table's numbers, until one shows that they are decimal and not of thousands. */
final class Marks {
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?[\\d.,]++(?:[eEdD][-+]?\\d++)?");
    private static final Pattern POINTED = Pattern.compile("[-+\u2212]?[\\d.]++(?:[eEdD][-+]?\\d++)?");

    private final boolean decimalComma;
    private boolean settled;
    private boolean semicolons;
    private boolean fromSpreadsheet;
    private boolean unmarked;
    private String doubtful = "";
    private int line;

    Marks(boolean decimalComma) {
        this.decimalComma = decimalComma;
    }

    void see(String row, int lineNumber) {
        if (settled) {
            return;
        }
        semicolons |= row.indexOf(';') >= 0;
        fromSpreadsheet |= row.indexOf('\t') >= 0 || row.indexOf('"') >= 0;
        boolean quotedAmongCommas = row.indexOf('"') >= 0 && !semicolons && row.indexOf('\t') < 0;
        for (String cell : quotedAmongCommas ? Cells.split(row, ',') : List.of(row)) {
            for (Matcher number = (decimalComma ? NUMBER : POINTED).matcher(cell); number.find() && !settled;) {
                String found = number.group();
                if (found.indexOf(decimalComma ? ',' : '.') < 0) {
                    unmarked = true;
                } else if (!Cells.mayBeGrouped(found)) {
                    settled = true;
                } else if (doubtful.isEmpty()) {
                    doubtful = found;
                    line = lineNumber;
                }
            }
        }
    }

    /** A point is in doubt only where a spreadsheet that parts thousands by points may have written it. */
    void requireCertain() throws TextException {
        if (!settled && !doubtful.isEmpty() && (decimalComma || semicolons || fromSpreadsheet && unmarked)) {
            throw Cells.ambiguous(doubtful, line);
        }
    }
}
