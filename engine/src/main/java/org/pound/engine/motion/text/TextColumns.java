package org.pound.engine.motion.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the columns of names, dates or remarks beside a table's numbers. What only resembles a number, such as 1O,
 * 1,234.5 or NaN, is no text: its column stays, so that it is refused in its place.
 */
final class TextColumns {
    private static final int PROBED_ROWS = 200;
    private static final int HEADING_ROWS = 3;
    private static final int MOST_PROBED_CHARACTERS = 2_000_000;
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("(?i)[-+\u2212(']{0,2} ?(?:[.,]?\\d[\\d.,' ]*+"
            + "(?:[ed][-+]?\\d++)?[a-z%*)]?(?: ?(?:gal|g|s|[cm]?m/s\\S*+|sec|ms|kn\\S*+))?"
            + "|nan|inf(?:inity)?)|#[a-z/\\d]++[!?]?");
    private static final Pattern BLANKS_PART = Pattern.compile("\\d +[-+\u2212]?\\d");

    private final char separator;
    private final BitSet numeric;
    private final BitSet text;

    private TextColumns(char separator, BitSet numeric, BitSet text) {
        this.separator = separator;
        this.numeric = numeric;
        this.text = text;
    }

    /** The lines without their columns of text, if the rows at the end show which columns hold the numbers. */
    static Optional<Lines> dropped(Lines lines) {
        List<String> probe = new ArrayList<>();
        int characters = 0;
        for (int i = lines.size() - 1; i >= 0 && probe.size() < PROBED_ROWS && characters < MOST_PROBED_CHARACTERS;
                i--) {
            String line = lines.get(i);
            characters += line.length();
            if (!NumberTable.isComment(line) && line.chars().anyMatch(Character::isDigit)) {
                probe.add(line);
            }
        }
        if (characters > 2 * MOST_PROBED_CHARACTERS) {
            return Optional.empty();
        }
        boolean blanks = probe.stream().allMatch(line -> BLANKS_PART.matcher(line).find()
                || !line.matches(".*\\d,\\d.*")) && probe.stream().noneMatch(line -> line.matches(".*,(?!\\d).*"));
        for (char separator : (blanks ? "\t;| " : "\t;|, ").toCharArray()) {
            Optional<TextColumns> found = of(probe, separator);
            if (found.isPresent()) {
                int headings = found.get().firstRow(lines) - HEADING_ROWS;
                return Optional.of(lines.edited((index, line) -> index < headings ? line : found.get().without(line)));
            }
        }
        return Optional.empty();
    }

    private static Optional<TextColumns> of(List<String> probe, char separator) {
        List<List<String>> rows = probe.stream().map(line -> Cells.split(line, separator))
                .filter(cells -> cells.stream().anyMatch(TextColumns::isNumber)).toList();
        if (rows.isEmpty() || probe.stream().noneMatch(line -> line.indexOf(separator) >= 0)
                || 2 * rows.stream().filter(cells -> cells.size() > 1).count() <= rows.size()) {
            return Optional.empty();
        }
        Map<Integer, int[]> tallies = new HashMap<>();
        for (List<String> cells : rows) {
            for (int i = 0; i < cells.size(); i++) {
                if (!cells.get(i).isEmpty()) {
                    tallies.computeIfAbsent(i, key -> new int[2])[isNumber(cells.get(i)) ? 0 : 1]++;
                }
            }
        }
        BitSet numeric = new BitSet();
        BitSet text = new BitSet();
        tallies.forEach((column, tally) -> {
            numeric.set(column, 2 * tally[0] >= rows.size());
            text.set(column, 2 * tally[0] < rows.size() && tally[1] > tally[0]);
        });
        // Among blanks, a stray word may as well be a title or a spoiled number.
        boolean sure = separator != ' ' || text.stream().anyMatch(column -> 2 * tallies.get(column)[1] > rows.size());
        return numeric.isEmpty() || !sure ? Optional.empty() : Optional.of(new TextColumns(separator, numeric, text));
    }

    private static boolean isNumber(String cell) {
        return LIKE_A_NUMBER.matcher(cell).matches();
    }

    private boolean holdsNumbers(List<String> cells) {
        return numeric.stream().allMatch(i -> i < cells.size() && isNumber(cells.get(i)));
    }

    private int firstRow(Lines lines) {
        return IntStream.range(0, lines.size()).filter(i -> holdsNumbers(Cells.split(lines.get(i), separator)))
                .findFirst().orElse(0);
    }

    private String without(String line) {
        boolean words = separator == ' ' && !holdsNumbers(Cells.split(line, separator));
        List<String> cells = words ? List.of(line.strip().split("\\s++(?![(\\[])")) : Cells.split(line, separator);
        if (cells.size() < numeric.length() || NumberTable.isComment(line)
                || words && cells.size() > numeric.length() + 1) {
            return line;
        }
        return IntStream.range(0, cells.size()).filter(i -> numeric.get(i) || !text.get(i) && isNumber(cells.get(i)))
                .mapToObj(cells::get).map(cell -> separator == ',' && cell.contains(",") ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(String.valueOf(separator)));
    }
}
