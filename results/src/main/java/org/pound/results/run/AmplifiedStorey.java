package org.pound.results.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pound.engine.solver.BuildingResult;
import org.pound.engine.solver.FloorResult;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;

/**
 * The storey of a building whose drift pounding amplifies most. It is often the one above a lower neighbour's roof,
 * while the building's largest drift, which lies further down, falls.
 */
public record AmplifiedStorey(String building, FloorResult floor) {
    /** The ratio from which the verdict names the storey. */
    public static final double NOTABLE = 1.05;

    /** None if no storey drifts in the free swing. */
    public static Optional<AmplifiedStorey> of(BuildingResult building) {
        Optional<AmplifiedStorey> worst = Optional.empty();
        double most = Double.NEGATIVE_INFINITY;
        for (FloorResult floor : building.floors()) {
            AmplifiedStorey storey = new AmplifiedStorey(building.name(), floor);
            double ratio = storey.ratio();
            if (Double.isFinite(ratio) && ratio > most) {
                worst = Optional.of(storey);
                most = ratio;
            }
        }
        return worst;
    }

    /** Its drift over the same when swinging freely. */
    public double ratio() {
        return Response.DRIFT.ratio(List.of(floor));
    }

    private static List<AmplifiedStorey> worstFirst(List<BuildingResult> buildings) {
        return buildings.stream().flatMap(building -> of(building).stream())
                .sorted(Comparator.comparingDouble(AmplifiedStorey::ratio).reversed()).toList();
    }

    /** A sentence for the verdict, with a space before it, or nothing. */
    static String sentence(List<BuildingResult> buildings, Units units) {
        return worstFirst(buildings).stream().findFirst().filter(storey -> storey.ratio() >= NOTABLE)
                .map(storey -> " Storey " + storey.floor().floor() + " of " + storey.building() + " drifts "
                        + units.length(storey.floor().peaks().drift()) + ", " + Cell.fixed(storey.ratio(), 2).text()
                        + " times as far as without pounding.").orElse("");
    }

    /** None if each building has one storey, for then the table of ratios says the same. */
    static List<Table> table(List<BuildingResult> buildings) {
        Table.Builder table = Table.of("The storey of each building whose drift pounding amplifies most", "Building",
                "Storey", "Drift (mm)", "Free (mm)", "Drift (ratio)");
        worstFirst(buildings).forEach(storey -> table.row(storey.building(), storey.floor().floor(),
                Cell.fixed(1000 * storey.floor().peaks().drift(), 1),
                Cell.fixed(1000 * storey.floor().free().drift(), 1), Cell.fixed(storey.ratio(), 2)));
        return buildings.stream().allMatch(building -> building.floors().size() == 1) ? List.of() : table.unlessEmpty();
    }
}
