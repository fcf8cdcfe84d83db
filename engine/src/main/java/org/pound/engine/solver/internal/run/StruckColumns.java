package org.pound.engine.solver.internal.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.StruckColumn;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Facade;
import org.pound.engine.structure.Site;

/**
 * The shear that slabs cause in the columns that they strike. A column that is fixed at both ends, and is struck by F
 * at a from the nearer and b from the further, carries F b² (h + 2a) / h³ at the nearer. Blows on one storey by one
 * neighbour that overlap in time at different levels are added at their peaks.
 */
final class StruckColumns {
    private StruckColumns() {
    }

    private record Storey(int building, int floor) {
    }

    /** Building by building, upward. The impacts are in time order. */
    static List<StruckColumn> of(Site site, List<Impact> impacts) {
        Map<Storey, List<Impact>> blows = new TreeMap<>(
                Comparator.comparingInt(Storey::building).thenComparingInt(Storey::floor));
        for (Impact impact : impacts) {
            impact.struckBetweenFloors().map(site::indexOf).ifPresent(index -> blows.computeIfAbsent(new Storey(index,
                    site.buildings().get(index).floorReaching(impact.elevation())), key -> new ArrayList<>())
                    .add(impact));
        }
        return blows.entrySet().stream().map(entry -> hardest(site.buildings().get(entry.getKey().building),
                entry.getKey().floor, entry.getValue())).toList();
    }

    /** With any blow that has no force, the demand is not known. */
    private static StruckColumn hardest(Building building, int floor, List<Impact> blows) {
        Optional<Impact> unknown = blows.stream().filter(blow -> blow.peakForce().isEmpty())
                .max(Comparator.comparingDouble(Impact::impulse));
        Impact hardest = unknown.orElse(blows.get(0));
        double most = 0;
        List<Impact> lasting = new ArrayList<>();
        for (int i = 0; unknown.isEmpty() && i < blows.size(); i++) {
            Impact blow = blows.get(i);
            lasting.removeIf(earlier -> earlier.time() + earlier.duration() < blow.time());
            lasting.add(blow);
            Collection<Impact> together = lasting.stream()
                    .filter(other -> other.first().equals(blow.first()) && other.second().equals(blow.second()))
                    .collect(Collectors.toMap(Impact::elevation, other -> other, BinaryOperator.maxBy(
                            Comparator.comparingDouble(other -> other.peakForce().orElseThrow())), TreeMap::new))
                    .values();
            double demand = Math.max(together.stream().mapToDouble(one -> atHead(building, floor, one)).sum(),
                    together.stream().mapToDouble(one -> one.peakForce().orElseThrow() - atHead(building, floor, one))
                            .sum());
            hardest = demand > most ? blow : hardest;
            most = Math.max(most, demand);
        }
        return new StruckColumn(building.name(), floor,
                hardest.first().equals(building.name()) ? hardest.second() : hardest.first(), hardest.elevation(),
                hardest.time(), unknown.isEmpty() ? OptionalDouble.of(most) : OptionalDouble.empty(),
                building.facade(floor).map(Facade::columnShear).orElse(OptionalDouble.empty()));
    }

    private static double atHead(Building building, int floor, Impact blow) {
        double up = (blow.elevation() - building.elevation(floor - 1)) / building.floor(floor).height();
        return blow.peakForce().orElseThrow() * up * up * (3 - 2 * up);
    }
}
