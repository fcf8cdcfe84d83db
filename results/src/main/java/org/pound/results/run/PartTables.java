package org.pound.results.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pound.engine.solver.DeviceResult;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.StruckColumn;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/** What a run's devices and struck columns went through, as its summary shows it. */
final class PartTables {
    private static final int MOST_COLUMNS = 20;

    private PartTables() {
    }

    /** A row for each link and each building's isolators, and one for all the dampers of a building. */
    static List<Table> devices(RunResult result, Units units) {
        Table.Builder table = Table.of("Devices, at their peak (Pound gives none a limit: compare with the maker's)",
                "Device", "Force (kN)", "Deformation (mm)", "Energy lost (kJ)", "Where");
        result.devices().stream().sorted(Comparator.comparing(DeviceResult::kind))
                .collect(Collectors.groupingBy(PartTables::name, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, alike) -> {
                    DeviceResult hardest = Collections.max(alike, Comparator.comparingDouble(DeviceResult::peakForce));
                    table.row(name, Cell.fixed(hardest.peakForce() / 1000, 0), Cell.fixed(1000 * alike.stream()
                            .mapToDouble(DeviceResult::peakDeformation).max().orElseThrow(), 1),
                            Cell.fixed(alike.stream().mapToDouble(DeviceResult::energyLost).sum() / 1000, 1),
                            where(hardest, alike.size(), units));
                });
        return table.unlessEmpty();
    }

    /** All the dampers of a building have one name. */
    static String name(DeviceResult device) {
        return switch (device.kind()) {
            case LINK -> "Link ";
            case DAMPER -> "Dampers of ";
            case ISOLATORS -> "Isolators of ";
        } + device.name();
    }

    private static String where(DeviceResult device, int count, Units units) {
        return switch (device.kind()) {
            case LINK -> "floor " + device.floor() + ", from " + units.place(device.at());
            case DAMPER -> (count > 1 ? "the largest force of " + count + " is in " : "") + "storey " + device.floor()
                    + " at " + units.place(device.at());
            case ISOLATORS -> "the force of all, the deformation of the furthest";
        };
    }

    /** Whether a floor is a building's isolation slab, whose ductility says nothing. */
    static boolean isOnIsolators(RunResult result, String building, int floor) {
        return floor == 1 && result.devices().stream()
                .anyMatch(device -> device.kind() == DeviceResult.Kind.ISOLATORS && device.name().equals(building));
    }

    private static Stream<StruckColumn> worstFirst(RunResult result) {
        return result.struckColumns().stream().sorted(Comparator.<StruckColumn>comparingDouble(
                column -> -column.ratio().orElse(0)).thenComparingDouble(column -> -column.demand().orElse(0)));
    }

    /** Shown once any struck storey states what its columns can take. */
    static List<Table> columns(RunResult result) {
        int count = result.struckColumns().size();
        Table.Builder table = Table.of("Shear in struck columns, worst first" + (count > MOST_COLUMNS ? " ("
                + MOST_COLUMNS + " of " + count + "; the JSON has all)" : ""), "Columns of", "Storey", "Struck by",
                "Level (m)", "Time (s)", "Demand (kN)", "Capacity (kN)", "Demand over capacity");
        worstFirst(result).limit(MOST_COLUMNS).forEach(column -> table.row(column.building(), column.floor(),
                column.by(), Cell.fixed(column.elevation(), 2), Cell.fixed(column.time(), 3),
                Cell.fixed(column.demand().orElse(Double.NaN) / 1000, 0),
                Cell.fixed(column.capacity().orElse(Double.NaN) / 1000, 0), column.ratio().isEmpty()
                        ? Cell.alarm("not checked") : ratio(column).alarmingIf(column.ratio().orElseThrow() > 1)));
        return result.struckColumns().stream().anyMatch(column -> column.capacity().isPresent())
                ? List.of(table.build()) : List.of();
    }

    /** Columns that fail never read as 1.00. */
    private static Cell ratio(StruckColumn column) {
        double ratio = column.ratio().orElseThrow();
        return Cell.fixed(ratio > 1 ? Math.max(1.01, ratio) : ratio, 2);
    }

    /** A sentence on the columns that are worst off, after a space; empty if none was checked. */
    static String columnSentence(RunResult result) {
        long unchecked = result.struckColumns().stream().filter(column -> column.ratio().isEmpty()).count();
        return worstFirst(result).filter(column -> column.ratio().isPresent()).findFirst()
                .map(column -> " The struck columns of storey " + column.floor() + " of " + column.building()
                        + (column.ratio().orElseThrow() > 1 ? " fail" : " hold") + ": demand over capacity is "
                        + ratio(column).text() + (unchecked == 0 ? "."
                                : "; those of " + Words.count(unchecked, "other storey") + " are not checked."))
                .orElse("");
    }
}
