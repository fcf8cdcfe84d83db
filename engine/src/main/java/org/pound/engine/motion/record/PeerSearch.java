package org.pound.engine.motion.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.pound.engine.motion.text.Cells;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.Numbers;
import org.pound.engine.motion.text.TextException;

/** The report of a search of PEER's database, _SearchResults.csv: each record's files and its scale factor. */
final class PeerSearch {
    private static final Pattern RECORDS = Pattern.compile("(?i)-- Summary of Metadata of Selected Records");
    private static final Pattern SPECTRA = Pattern.compile("(?i)-- Scaled Spectra used in Search");
    private static final Pattern EMPTY = Pattern.compile("^[\\s,;]*+$");
    private static final int MOST_RECORDS = 1000;

    /** A record, with the files of its horizontal components. */
    record Found(String name, double factor, List<String> files) {
    }

    private PeerSearch() {
    }

    static boolean isOne(Lines lines) {
        return lines.find(RECORDS, 0, RecordFormat.HEADER_LINES) >= 0;
    }

    static List<Found> records(Lines lines) throws TextException {
        int at = lines.find(RECORDS, 0, RecordFormat.HEADER_LINES) + 1;
        char separator = lines.get(at).contains(";") ? ';' : lines.get(at).contains("\t") ? '\t' : ',';
        List<String> headings = Cells.split(lines.get(at).toLowerCase(Locale.ROOT), separator);
        int number = headings.indexOf("record sequence number");
        int factor = headings.indexOf("scale factor");
        int first = headings.indexOf("horizontal-1 acc. filename");
        int second = headings.indexOf("horizontal-2 acc. filename");
        int end = Blocks.next(lines, EMPTY, at + 1);
        if (number < 0 || factor < 0 || first < 0 || second < 0 || end <= at + 1 || end > at + 1 + MOST_RECORDS) {
            throw new RecordException(at + 1, "the search results must list from 1 to " + MOST_RECORDS + " records, "
                    + "with their numbers, scale factors and files; fetch them again");
        }
        List<Found> found = new ArrayList<>();
        for (int i = at + 1; i < end; i++) {
            List<String> cells = Cells.split(lines.get(i), separator);
            if (cells.size() <= Math.max(Math.max(number, factor), Math.max(first, second))
                    || !(Numbers.parse(cells.get(factor)).orElse(0) > 0)) {
                throw new RecordException(i + 1, "this row of the search results lacks its scale factor or its files; "
                        + "fetch them again");
            }
            List<String> files = List.of(cells.get(first), cells.get(second)).stream()
                    .filter(file -> !file.matches("-*")).toList();
            if (files.isEmpty() || files.stream().anyMatch(file -> !file.matches("[^/\\\\:\\p{Cntrl}]+\\.\\w+"))) {
                throw new RecordException(i + 1, "this row of the search results does not name its files plainly; "
                        + "fetch them again");
            }
            found.add(new Found("RSN" + cells.get(number), Numbers.parse(cells.get(factor)).orElseThrow(), files));
        }
        return found;
    }

    /** The report with all left blank but the periods and the first spectrum, which is the target if there is one. */
    static Lines spectra(Lines lines) {
        int at = Blocks.next(lines, SPECTRA, 0);
        int end = Blocks.next(lines, EMPTY, at);
        return lines.edited((index, line) -> index <= at || index >= end ? ""
                : line.replaceFirst("^([^,]*+,[^,]*+),.*", "$1"));
    }
}
