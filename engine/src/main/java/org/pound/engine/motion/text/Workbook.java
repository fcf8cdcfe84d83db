package org.pound.engine.motion.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The visible sheets of an Excel (ECMA-376) or OpenDocument workbook, each as lines of cells parted by tabs. A line's
 * number is its row's. Numbers are as stored, not as shown, and a formula gives its last result.
 */
public final class Workbook {
    private static final String BOOK = "xl/workbook.xml";
    private static final String STRINGS = "xl/sharedStrings.xml";
    private static final String CONTENT = "content.xml";
    private static final int MOST_SHEETS = 200;
    private static final int MOST_STRINGS = 500_000;
    private static final int MOST_CHARACTERS = 20_000_000;
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?\\d{1,3}\\.\\d{3}");
    private static final Pattern NUMBER_CELL = Pattern.compile("(?:^|\t)[-+]?[\\d.,]*\\d(?:[eE][-+]?\\d+)?(?:\t|$)");

    /** One sheet that holds something. */
    public record Sheet(String name, Lines lines) {
        boolean holdsNumbers() {
            int first = lines.find(NUMBER_CELL, 0, lines.size());
            return first >= 0 && lines.find(NUMBER_CELL, first + 1, lines.size()) >= 0;
        }
    }

    private final Archive archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private long characters;
    private int row;
    private int column;

    private Workbook(Archive archive) {
        this.archive = archive;
    }

    public static boolean isOne(Archive archive) {
        return archive.names().contains(BOOK) || archive.names().containsAll(List.of(CONTENT, "mimetype"));
    }

    /** The sheets with numbers in two rows or more; failing those, all that hold anything. There is at least one. */
    public static List<Sheet> sheets(Archive archive) throws TextException {
        Workbook book = new Workbook(archive);
        if (archive.names().contains(BOOK)) {
            book.readExcel();
        } else {
            book.read(CONTENT, book.new OpenDocument());
        }
        if (book.sheets.isEmpty()) {
            throw new TextException(0, "the workbook is empty");
        }
        List<Sheet> numeric = book.sheets.stream().filter(Sheet::holdsNumbers).toList();
        return numeric.isEmpty() ? List.copyOf(book.sheets) : numeric;
    }

    static Lines onlySheet(Archive archive) throws TextException {
        List<Sheet> sheets = sheets(archive);
        if (sheets.size() > 1) {
            throw new TextException(0, "the workbook has several sheets of numbers (" + sheets.stream()
                    .map(Sheet::name).collect(Collectors.joining(", ")) + "); hide all but one, or save that as CSV");
        }
        return sheets.get(0).lines();
    }

    private void read(String part, Xml.Visitor visitor) throws TextException {
        try (InputStream in = archive.open(part)) {
            Xml.read(in, visitor);
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException broken) {
            throw new TextException(0, "the workbook is damaged in " + part + "; save it again");
        } catch (TextException fault) {
            throw new TextException(0, fault.getMessage());
        }
    }

    private void readExcel() throws TextException {
        Map<String, String> names = new LinkedHashMap<>();
        Map<String, String> parts = new HashMap<>();
        Xml.Visitor index = new Xml.Visitor() {
            @Override
            public void open(Xml.Tag tag) throws TextException {
                if ("sheet".equals(tag.name()) && !tag.get("state").matches("hidden|veryHidden")) {
                    names.put(tag.get("id"), tag.get("name"));
                } else if (tag.get("Type").endsWith("/worksheet")) {
                    String target = tag.get("Target");
                    parts.put(tag.get("Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
                }
                require(Math.max(names.size(), parts.size()) <= MOST_SHEETS, MOST_SHEETS + " sheets");
            }

            @Override
            public void close(String name, String content) {
                // The attributes say it all.
            }
        };
        read(BOOK, index);
        read("xl/_rels/workbook.xml.rels", index);
        if (archive.names().contains(STRINGS)) {
            read(STRINGS, new Excel());
        }
        for (Map.Entry<String, String> sheet : names.entrySet()) {
            if (parts.containsKey(sheet.getKey())) {
                read(parts.get(sheet.getKey()), new Excel());
                endSheet(sheet.getValue());
            }
        }
    }

    private static void require(boolean within, String limit) throws TextException {
        if (!within) {
            throw new TextException(0, "the workbook has more than the limit of " + limit + "; save the part that "
                    + "matters as CSV");
        }
    }

    private void spend(long more) throws TextException {
        characters += more;
        require(characters <= MOST_CHARACTERS, MOST_CHARACTERS + " characters");
    }

    /** Puts a cell at a row and a column, counted from 0. Cells come in the order of reading. */
    private void put(int atRow, int atColumn, String value, boolean number) throws TextException {
        if (value.isBlank()) {
            return;
        }
        require(atRow < MOST_ROWS && atColumn < MOST_COLUMNS, MOST_ROWS + " rows or " + MOST_COLUMNS + " columns");
        column = atRow > row ? 0 : column;
        if (atRow < row || atColumn < column) {
            throw new TextException(0, "the workbook's cells are out of order; save it again");
        }
        // A stored number is never in doubt, as 1.250 in a text would be.
        String cell = number && LIKE_THOUSANDS.matcher(value).matches() ? value + "0"
                : number ? value : value.replaceAll("\\p{Cntrl}+", " ").replace('"', '\'').strip();
        spend(atRow - row + atColumn - column + cell.length());
        text.append("\n".repeat(atRow - row)).append("\t".repeat(atColumn - column)).append(cell);
        row = atRow;
        column = atColumn;
    }

    private void endSheet(String name) throws TextException {
        if (!text.isEmpty()) {
            sheets.add(new Sheet(name.replaceAll("\\p{Cntrl}", " "), new Lines(text.toString())));
        }
        require(sheets.size() <= MOST_SHEETS, MOST_SHEETS + " sheets");
        text.setLength(0);
        row = 0;
        column = 0;
    }

    /** A worksheet, or the table of strings that the worksheets share. */
    private final class Excel implements Xml.Visitor {
        private final StringBuilder value = new StringBuilder();
        private String type = "";
        private boolean formula;
        private boolean phonetic;
        private int atRow = -1;
        private int atColumn;

        @Override
        public void open(Xml.Tag tag) {
            if ("row".equals(tag.name())) {
                atRow = tag.get("r").isEmpty() ? atRow + 1 : Integer.parseInt(tag.get("r")) - 1;
                atColumn = -1;
            } else if ("c".equals(tag.name())) {
                int named = tag.get("r").chars().filter(Character::isUpperCase).limit(4)
                        .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
                atColumn = named == 0 ? atColumn + 1 : named - 1;
                type = tag.get("t");
                formula = false;
                value.setLength(0);
            }
            formula |= "f".equals(tag.name());
            phonetic |= "rPh".equals(tag.name());
        }

        @Override
        public void close(String name, String content) throws TextException {
            phonetic &= !"rPh".equals(name);
            if ("v".equals(name) || "t".equals(name) && !phonetic) {
                value.append(content);
                require(value.length() < MOST_STRINGS, MOST_STRINGS + " characters in a cell");
            } else if ("si".equals(name)) {
                spend(value.length());
                strings.add(value.toString());
                require(strings.size() <= MOST_STRINGS, MOST_STRINGS + " texts");
                value.setLength(0);
            } else if ("c".equals(name)) {
                String stored = value.toString().strip();
                if (stored.isEmpty() && formula && !"str".equals(type)) {
                    throw new TextException(0, "a formula in row " + (atRow + 1) + " has no stored result; open the "
                            + "workbook in a spreadsheet program, and save it");
                }
                put(atRow, atColumn, stored.isEmpty() ? "" : switch (type) {
                    case "s" -> strings.get(Integer.parseInt(stored));
                    case "b" -> "0".equals(stored) ? "FALSE" : "TRUE";
                    default -> stored;
                }, type.isEmpty() || "n".equals(type));
            }
        }
    }

    /** The tables of content.xml, in which a row or a cell may stand for many alike. */
    private final class OpenDocument implements Xml.Visitor {
        private record Cell(int column, String value, boolean number) {
        }

        private final List<Cell> cells = new ArrayList<>();
        private final StringBuilder shown = new StringBuilder();
        private String sheet = "";
        private String stored = "";
        private boolean remark;
        private int atRow;
        private int atColumn;
        private int rows;
        private int columns;

        @Override
        public void open(Xml.Tag tag) {
            switch (tag.name()) {
                case "table" -> {
                    sheet = tag.get("name");
                    atRow = 0;
                }
                case "table-row" -> {
                    rows = repeats(tag.get("number-rows-repeated"));
                    atColumn = 0;
                    cells.clear();
                }
                case "table-cell", "covered-table-cell" -> {
                    columns = repeats(tag.get("number-columns-repeated"));
                    stored = tag.get("value-type").matches("float|percentage|currency") ? tag.get("value") : "";
                    shown.setLength(0);
                }
                default -> remark |= "annotation".equals(tag.name());
            }
        }

        private static int repeats(String stated) {
            return stated.isEmpty() ? 1 : Math.max(1, Math.min(MOST_ROWS, Integer.parseInt(stated)));
        }

        @Override
        public void close(String name, String content) throws TextException {
            remark &= !"annotation".equals(name);
            if ("table".equals(name)) {
                endSheet(sheet);
            } else if ("table-row".equals(name)) {
                for (int i = 0; i < rows && !cells.isEmpty(); i++) {
                    for (Cell cell : cells) {
                        put(atRow + i, cell.column(), cell.value(), cell.number());
                    }
                }
                atRow = Math.min(MOST_ROWS, atRow + rows);
            } else if (name.endsWith("table-cell")) {
                String value = stored.isEmpty() ? shown.toString() : stored;
                for (int i = 0; i < columns && !value.isBlank(); i++) {
                    require(atColumn + i < MOST_COLUMNS, MOST_COLUMNS + " columns");
                    cells.add(new Cell(atColumn + i, value, !stored.isEmpty()));
                }
                atColumn = Math.min(MOST_COLUMNS, atColumn + columns);
            } else if (!remark && shown.length() < 1000) {
                shown.append(content).append("p".equals(name) ? " " : "");
            }
        }
    }
}
