package org.pound.results.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pound.engine.solver.DeviceResult;
import org.pound.engine.solver.Instability;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.StruckColumn;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;
import org.pound.engine.study.Study;
import org.pound.results.sheet.Axis;

/** The columns of a study for its devices, its struck columns and instability. A study without them has none. */
final class PartColumns {
    /** 1 in a run that ended unstable, and else 0. */
    static final String UNSTABLE = "unstable";

    private PartColumns() {
    }

    /** A kind of column, of which a study has one for each link or building that it applies to. */
    enum Figure {
        LINK_FORCE("_link_force_N", "Link force", "kN", 1e-3),
        LINK_STROKE("_link_deformation_m", "Link stroke", "mm", 1e3),
        DAMPER_FORCE("_damper_force_N", "Damper force", "kN", 1e-3),
        DAMPER_STROKE("_damper_deformation_m", "Damper deformation", "mm", 1e3),
        ISOLATOR_FORCE("_isolator_force_N", "Isolator shear", "kN", 1e-3),
        ISOLATOR_STROKE("_isolator_deformation_m", "Isolator travel", "mm", 1e3),
        COLUMN_DEMAND("_column_demand_N", "Column shear", "kN", 1e-3),
        COLUMN_RATIO("_column_demand_over_capacity", "Column demand over capacity", "", 1);

        /** Those that a summary shows. */
        static final List<Figure> CHIEF = List.of(LINK_FORCE, DAMPER_FORCE, ISOLATOR_STROKE, COLUMN_RATIO);

        private final String ending;
        private final Axis axis;
        private final double factor;

        Figure(String ending, String name, String unit, double factor) {
            this.ending = ending;
            this.axis = Axis.of(name, unit);
            this.factor = factor;
        }

        Axis axis() {
            return axis;
        }

        /** From SI to the unit of {@link #axis()}. */
        double factor() {
            return factor;
        }

        /** Its own among a study's columns. */
        List<String> among(List<String> headings) {
            return headings.stream().filter(heading -> heading.endsWith(ending)).toList();
        }

        /** The link or the building of one of its columns. */
        String subject(String heading) {
            return heading.substring(0, heading.length() - ending.length());
        }
    }

    static Map<String, ToDoubleFunction<RunResult>> of(Study study) {
        Map<String, ToDoubleFunction<RunResult>> columns = new LinkedHashMap<>();
        List<Site> sites = study.sites();
        sites.stream().flatMap(site -> site.links().stream()).forEach(link -> add(columns, DeviceResult.Kind.LINK,
                link.name(), Figure.LINK_FORCE, Figure.LINK_STROKE));
        List<Building> buildings = sites.stream().flatMap(site -> site.buildings().stream()).toList();
        for (Building building : buildings) {
            String name = building.name();
            if (building.hasDampers()) {
                add(columns, DeviceResult.Kind.DAMPER, name, Figure.DAMPER_FORCE, Figure.DAMPER_STROKE);
            }
            if (building.isolated()) {
                add(columns, DeviceResult.Kind.ISOLATORS, name, Figure.ISOLATOR_FORCE, Figure.ISOLATOR_STROKE);
            }
            if (IntStream.rangeClosed(1, building.floors().size()).anyMatch(floor -> building.facade(floor)
                    .filter(facade -> facade.columnShear().isPresent()).isPresent())) {
                columns.put(name + Figure.COLUMN_DEMAND.ending, result -> struck(result, name, StruckColumn::demand));
                columns.put(name + Figure.COLUMN_RATIO.ending, result -> struck(result, name, StruckColumn::ratio));
            }
        }
        if (buildings.stream().anyMatch(Building::pDelta)) {
            columns.put(UNSTABLE, result -> result.instability().isPresent() ? 1 : 0);
            columns.put("unstable_time_s", result -> result.instability().map(Instability::time).orElse(Double.NaN));
        }
        return columns;
    }

    private static void add(Map<String, ToDoubleFunction<RunResult>> columns, DeviceResult.Kind kind, String name,
            Figure force, Figure stroke) {
        Function<ToDoubleFunction<DeviceResult>, ToDoubleFunction<RunResult>> largest = figure -> result -> result
                .devices().stream().filter(device -> device.kind() == kind && device.name().equals(name))
                .mapToDouble(figure).max().orElse(Double.NaN);
        columns.put(name + force.ending, largest.apply(DeviceResult::peakForce));
        columns.put(name + stroke.ending, largest.apply(DeviceResult::peakDeformation));
    }

    /** Zero if none is struck; NaN if none that is struck has the figure. */
    private static double struck(RunResult result, String building, Function<StruckColumn, OptionalDouble> figure) {
        List<StruckColumn> own = result.struckColumns().stream().filter(each -> each.building().equals(building))
                .toList();
        return own.stream().map(figure).flatMapToDouble(OptionalDouble::stream).max()
                .orElse(own.isEmpty() ? 0 : Double.NaN);
    }
}
