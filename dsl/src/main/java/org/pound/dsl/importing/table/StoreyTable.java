package org.pound.dsl.importing.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.dsl.importing.draft.DraftBuilding;
import org.pound.dsl.importing.draft.DraftFloor;
import org.pound.dsl.importing.draft.Notes;
import org.pound.dsl.importing.draft.Options;
import org.pound.dsl.importing.draft.Setting;
import org.pound.dsl.source.Limits;
import org.pound.engine.geometry.Outline;
import org.pound.engine.geometry.Point;
import org.pound.engine.geometry.Ring;
import org.pound.engine.motion.text.Archive;
import org.pound.engine.motion.text.Cells;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;
import org.pound.engine.motion.text.Workbook;

/** One table of storeys: a CSV file, or a sheet of a workbook. A column of buildings parts it into several. */
public final class StoreyTable {
    private static final int MOST_TITLES = 50;
    private static final int LONGEST_ROW = 20_000;
    private static final String TOP = "(?i)roof.*|top|azotea|cubierta|dach.*";
    private static final String BOTTOM = "(?i)base|ground.*|gf?|foundation";
    private static final String NO_STOREY = "(?i)(?:total|sum|summe|average|mean|notes?|source)\\b.*|"
            + "# .*|#|Σ.*|```.*";

    private record Row(int line, List<String> cells) {
    }

    private record Storey(int line, String name, Map<Heading, Double> values) {
        double get(Heading heading) {
            return values.getOrDefault(heading, Double.NaN);
        }
    }

    private final Options options;
    private final Notes notes;
    private final char separator;
    private final int line;
    private final List<String> headings;
    private final Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
    private final Map<Heading, Double> units = new EnumMap<>(Heading.class);
    private final List<Row> rows = new ArrayList<>();

    private StoreyTable(int at, char separator, List<String> headings, Options options, Notes notes) {
        this.line = at + 1;
        this.separator = separator;
        this.headings = headings;
        this.options = options;
        this.notes = notes;
    }

    public static List<DraftBuilding> read(byte[] bytes, String stem, Options options, Notes notes)
            throws TextException {
        List<Workbook.Sheet> sheets = Archive.isOne(bytes) && Workbook.isOne(new Archive(bytes))
                ? Workbook.sheets(new Archive(bytes)) : List.of(new Workbook.Sheet(stem, Lines.of(bytes)));
        List<DraftBuilding> buildings = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Workbook.Sheet sheet : sheets) {
            Optional<StoreyTable> table = find(sheet.lines(), options, notes);
            try {
                if (table.isPresent()) {
                    buildings.addAll(table.get().buildings(sheet.lines(), sheets.size() == 1 ? stem : sheet.name()));
                } else {
                    others.add(sheet.name());
                }
            } catch (TextException fault) {
                throw sheets.size() == 1 ? fault : new TextException(fault.line(), "on sheet " + sheet.name() + ", "
                        + fault.getMessage());
            }
        }
        if (buildings.isEmpty()) {
            throw new TextException(0, "this is no map, ETABS model or drawing, and no table with headings such as "
                    + "'storey, height (m), mass (t), stiffness (kN/m)'");
        }
        notes.warn("these sheets have no headings of height and mass, and are left out", others);
        if (buildings.size() > 1 && options.texts(Setting.GAP).isEmpty() && options.texts(Setting.AT).isEmpty()) {
            throw new TextException(0, "a table does not say where its " + buildings.size() + " buildings stand; "
                    + "state the --gap between them, or place each with --at");
        }
        return buildings;
    }

    private static Optional<StoreyTable> find(Lines lines, Options options, Notes notes) {
        for (int i = 0; i < Math.min(lines.size(), MOST_TITLES); i++) {
            for (char separator : "\t;,| ".toCharArray()) {
                String text = lines.get(i).length() > LONGEST_ROW ? "" : lines.get(i);
                List<String> cells = separator == ' ' ? List.of(text.strip().split("\\s++(?![(\\[])"))
                        : Cells.split(text, separator);
                List<Heading> kinds = cells.stream().map(Heading::of).toList();
                // Among blanks, the words of a title would pass for headings.
                if (kinds.contains(Heading.MASS) && (kinds.contains(Heading.HEIGHT)
                        || kinds.contains(Heading.ELEVATION))
                        && (separator != ' ' || !text.matches(".*[,;].*") && lines.get(i + 2).matches("\\s*\\S+(?:\\s+"
                        + "[\\d.,eE+-]+){" + (cells.size() - 1) + "}"))) {
                    return Optional.of(new StoreyTable(i, separator, cells, options, notes));
                }
            }
        }
        return Optional.empty();
    }

    private String cell(Row row, Heading heading) {
        int column = columns.getOrDefault(heading, Integer.MAX_VALUE);
        return column < row.cells().size() ? row.cells().get(column) : "";
    }

    /** A cell without its unit, if that is the column's own. */
    private String number(Row row, Heading heading) {
        String cell = cell(row, heading);
        String number = cell.replaceFirst("(?<=\\d) ?(?![eE][-+]?\\d)\\p{L}.*", "");
        return heading.size(cell.substring(number.length()).strip()).equals(OptionalDouble.of(units.get(heading)))
                ? number : cell;
    }

    private List<DraftBuilding> buildings(Lines lines, String stem) throws TextException {
        for (int i = line; i < lines.size(); i++) {
            if (rows.size() > Limits.SITE_FLOORS || lines.get(i).length() > LONGEST_ROW) {
                throw new TextException(i + 1, "the table has more than the limit of " + Limits.SITE_FLOORS + " rows, "
                        + "or of " + LONGEST_ROW + " characters in a row; split it");
            }
            List<String> cells = Cells.split(lines.get(i), separator);
            String first = cells.stream().filter(cell -> !cell.matches("-*")).findFirst().orElse("#");
            if (!first.matches(NO_STOREY) && !cells.equals(headings)) {
                rows.add(new Row(i + 1, cells));
            }
        }
        readHeadings();
        Notation notation = new Notation(rows.stream().flatMap(row -> units.keySet().stream()
                .map(heading -> number(row, heading))).toList(), separator);
        Map<String, List<Storey>> byBuilding = new LinkedHashMap<>();
        String building = stem;
        for (Row row : rows) {
            if (row.cells().stream().skip(headings.size()).anyMatch(cell -> cell.matches("[\\d.]+"))) {
                throw new TextException(row.line(), "this row has more numbers than there are headings; if a comma in "
                        + "it is decimal or parts thousands, put the number in quotes");
            }
            Map<Heading, Double> values = new EnumMap<>(Heading.class);
            for (Map.Entry<Heading, Double> unit : units.entrySet()) {
                if (!cell(row, unit.getKey()).matches("-?")) {
                    values.put(unit.getKey(), notation.read(number(row, unit.getKey()), row.line()) * unit.getValue());
                }
            }
            building = cell(row, Heading.BUILDING).isEmpty() ? building
                    : Normalizer.normalize(cell(row, Heading.BUILDING), Normalizer.Form.NFC);
            byBuilding.computeIfAbsent(building, any -> new ArrayList<>())
                    .add(new Storey(row.line(), Notes.brief(cell(row, Heading.STOREY)), values));
        }
        List<DraftBuilding> buildings = new ArrayList<>();
        for (Map.Entry<String, List<Storey>> each : byBuilding.entrySet()) {
            buildings.add(building(DraftBuilding.nameFrom(each.getKey()), each.getValue()));
        }
        if (buildings.isEmpty()) {
            throw new TextException(line, "there is no storey under these headings");
        }
        return buildings;
    }

    private void readHeadings() throws TextException {
        List<String> others = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            Heading kind = Heading.of(headings.get(i));
            if (kind == Heading.OTHER || kind == Heading.STOREY && columns.containsKey(kind)) {
                others.add(headings.get(i));
            } else if (columns.containsKey(kind)) {
                throw new TextException(line, "'" + Notes.brief(headings.get(columns.get(kind))) + "' and '"
                        + Notes.brief(headings.get(i)) + "' head the same quantity; delete or rename one");
            } else {
                columns.put(kind, i);
            }
        }
        // ETABS puts the units in a row of their own.
        boolean unitRow = !rows.isEmpty() && columns.keySet().stream().anyMatch(kind -> kind.size(
                cell(rows.get(0), kind).replaceAll("[()\\[\\]]", "")).isPresent())
                && rows.get(0).cells().stream().noneMatch(cell -> cell.matches("[\\d.,]+"));
        Row under = unitRow ? rows.remove(0) : new Row(line, List.of());
        for (Heading kind : columns.keySet().stream().filter(each -> each.dimension().isPresent()).toList()) {
            String heading = headings.get(columns.get(kind));
            String unit = Heading.unit(heading).isEmpty() ? cell(under, kind).replaceAll("[()\\[\\]]", "")
                    : Heading.unit(heading);
            OptionalDouble below = kind.size(cell(under, kind).replaceAll("[()\\[\\]]", ""));
            if (below.isPresent() && !below.equals(kind.size(unit))) {
                throw new TextException(under.line(), "this row gives '" + Notes.brief(heading) + "' another unit; "
                        + "keep one of them");
            }
            List<String> usual = kind.dimension().orElseThrow().units();
            units.put(kind, kind.size(unit).orElseThrow(() -> new TextException(line, "the heading '"
                    + Notes.brief(heading) + "' " + (unit.isEmpty() ? "has no unit" : "has the unit '"
                    + Notes.brief(unit) + "', which is unknown, has two meanings or does not fit") + "; write one of "
                    + String.join(", ", usual) + " in brackets, as in '(" + usual.get(0) + ")'")));
        }
        if (columns.containsKey(Heading.STIFFNESS_Y) && !columns.containsKey(Heading.STIFFNESS)) {
            throw new TextException(line, "there is a stiffness along y but none along x; add it, or drop the y");
        }
        others.removeIf(String::isEmpty);
        notes.warn("these columns are not used", others);
    }

    /** From the lowest: by elevation, else by the storeys' names, else as listed. */
    private List<Storey> upward(String name, List<Storey> listed) throws TextException {
        List<Storey> storeys = new ArrayList<>(listed);
        double lowest = listed.stream().mapToDouble(storey -> rank(storey.name())).min().orElseThrow();
        if (lowest > 1 && Double.isFinite(lowest)) {
            notes.warn("the storeys of " + name + " start at " + (int) lowest + ", which is taken as its lowest; check "
                    + "for rows that are missing, or that spell their building otherwise");
        }
        if (columns.containsKey(Heading.ELEVATION)) {
            storeys.sort(Comparator.comparingDouble(storey -> storey.get(Heading.ELEVATION)));
            return storeys;
        }
        double[] ranks = storeys.stream().mapToDouble(storey -> rank(storey.name())).toArray();
        for (Storey storey : storeys) {
            if (storey.name().matches("(?i)\\D*\\d+ ?(?:-|–|to|\\.\\.) ?\\D*\\d+")) {
                throw new TextException(storey.line(), "'" + storey.name() + "' looks like several storeys; give each "
                        + "a row of its own");
            }
        }
        double[] known = Arrays.stream(ranks).filter(rank -> !Double.isNaN(rank)).toArray();
        for (int i = 0; i < ranks.length; i++) {
            for (int j = 0; j < i; j++) {
                if (!storeys.get(i).name().isEmpty() && storeys.get(i).name().equals(storeys.get(j).name())) {
                    throw new TextException(storeys.get(i).line(), "storey " + storeys.get(i).name() + " is listed "
                            + "twice; delete one row, or add a column 'building'");
                }
            }
        }
        if (known.length == ranks.length && Arrays.stream(known).distinct().count() == known.length) {
            storeys.sort(Comparator.comparingDouble(storey -> rank(storey.name())));
            double[] numbers = Arrays.stream(known).filter(rank -> rank >= 1 && Double.isFinite(rank)).sorted()
                    .toArray();
            if (numbers.length > 0 && numbers[numbers.length - 1] - numbers[0] >= numbers.length) {
                notes.warn("the storeys of " + name + " skip a number; each storey needs a row of its own");
            }
        } else if (known.length > 1 && IntStream.range(1, known.length).allMatch(i -> known[i] < known[i - 1])) {
            Collections.reverse(storeys);
        } else if (storeys.size() > 1 && (known.length < 2
                || IntStream.range(1, known.length).anyMatch(i -> known[i] <= known[i - 1]))) {
            notes.warn("the first row of " + name + " is taken as its lowest storey; if it is the top, add a column "
                    + "'storey' with their numbers");
        }
        return storeys;
    }

    private static double rank(String name) {
        if (name.matches(TOP) || name.matches(BOTTOM)) {
            return name.matches(TOP) ? Double.POSITIVE_INFINITY : 0.5 * (name.matches("(?i)g.*") ? 1 : -2000);
        }
        String digits = name.replaceFirst("^\\D*?(-?\\d{1,4})(?:\\.0+)?\\D*$", "$1");
        return !digits.matches("-?\\d{1,4}") ? Double.NaN : name.matches("(?i)(?:b|basement|s[oó]tano) ?-?\\d.*")
                ? -Math.abs(Integer.parseInt(digits)) : Math.abs(Integer.parseInt(digits))
                * (name.startsWith("-") ? -1 : 1);
    }

    private DraftBuilding building(String name, List<Storey> listed) throws TextException {
        if (listed.size() > Limits.FLOORS + 1) {
            throw new TextException(0, name + " has more than the limit of " + Limits.FLOORS + " storeys; add a column "
                    + "'building' if it is several");
        }
        List<Storey> storeys = upward(name, listed);
        Storey lowest = storeys.get(0);
        boolean heights = columns.containsKey(Heading.HEIGHT);
        boolean ground = storeys.size() > 1 && (heights ? !(lowest.get(Heading.HEIGHT) > 0)
                && (lowest.name().matches(BOTTOM + "|0") || lowest.get(Heading.HEIGHT) == 0)
                : lowest.get(Heading.ELEVATION) <= 0 || lowest.name().matches("(?i)base"));
        double base = !columns.containsKey(Heading.ELEVATION) ? 0 : ground ? lowest.get(Heading.ELEVATION)
                : heights ? lowest.get(Heading.ELEVATION) - lowest.get(Heading.HEIGHT) : 0;
        List<Storey> above = storeys.subList(ground ? 1 : 0, storeys.size());
        List<DraftFloor> floors = new ArrayList<>();
        double level = base;
        for (Storey storey : above) {
            for (Heading kind : units.keySet()) {
                if (!(storey.get(kind) > 0 || kind == Heading.ELEVATION && storey.get(kind) > level)) {
                    throw new TextException(storey.line(), "this storey needs a value above zero under '"
                            + Notes.brief(headings.get(columns.get(kind))) + "'");
                }
            }
            double height = heights ? storey.get(Heading.HEIGHT) : storey.get(Heading.ELEVATION) - level;
            level += height;
            if (height <= 0 || Math.abs(storey.get(Heading.ELEVATION) - level) > 0.02) {
                throw new TextException(storey.line(), "this storey's elevation does not follow from the one below it "
                        + "and its height; mend one of them");
            }
            floors.add(new DraftFloor(height, storey.get(Heading.MASS), outline(name, storey, above), Optional.empty(),
                    OptionalDouble.empty(), Stream.of(Heading.STIFFNESS, Heading.STIFFNESS_Y).filter(units::containsKey)
                    .map(storey::get).toList(), ""));
        }
        if (heights && floors.size() > 2 && IntStream.range(1, floors.size())
                .allMatch(i -> floors.get(i).height() > floors.get(i - 1).height() + 2)) {
            throw new TextException(line, "the heights grow from storey to storey, as elevations do; head the column "
                    + "'elevation'");
        }
        if (floors.stream().anyMatch(floor -> floor.height() < 1.5 || floor.height() > 15)) {
            notes.warn("a storey of " + name + " is below 1.5 m or above 15 m; check the unit in the heading");
        }
        return new DraftBuilding(name, List.of(), base, floors, OptionalDouble.empty());
    }

    private Outline outline(String name, Storey storey, List<Storey> all) {
        double side = Math.max(0.1, Math.min(1000, Math.rint(10 * Math.sqrt(all.stream().mapToDouble(
                each -> each.values().getOrDefault(Heading.MASS, 0.0)).max().orElseThrow()
                / options.massPerArea())) / 10));
        boolean own = units.containsKey(Heading.WIDTH) && units.containsKey(Heading.DEPTH);
        double[] size = own ? new double[] {storey.get(Heading.WIDTH), storey.get(Heading.DEPTH)}
                : options.numbers(Setting.SIZE).orElse(new double[] {side, side});
        if (own) {
            notes.assume("The floors are rectangles, with their south-western corners above each other.");
        } else if (options.texts(Setting.SIZE).isEmpty()) {
            notes.warn("the table gives no plan, so " + name + " is taken as a square of " + Figures.of(side) + " m; "
                    + "state --size, or add columns of width and depth");
        }
        return Outline.of(Ring.rectangle(Point.ORIGIN, new Point(size[0], size[1])));
    }
}
