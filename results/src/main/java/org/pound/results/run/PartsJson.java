package org.pound.results.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.DeviceResult;
import org.pound.engine.solver.Instability;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.StruckColumn;
import org.pound.results.files.Json;

/** A case's devices, struck columns and instability in JSON. A case that has none of a kind lacks its key. */
record PartsJson(@Json.OmittedIfEmpty Optional<List<DeviceKeys>> links,
        @Json.OmittedIfEmpty Optional<List<DeviceKeys>> isolators,
        @Json.OmittedIfEmpty Optional<List<DeviceKeys>> dampers,
        @Json.OmittedIfEmpty Optional<List<ColumnKeys>> struck_columns,
        @Json.OmittedIfEmpty Optional<InstabilityKeys> instability) {

    static PartsJson of(RunResult result) {
        Function<DeviceResult.Kind, Optional<List<DeviceKeys>>> devices = kind -> unlessEmpty(result.devices().stream()
                .filter(device -> device.kind() == kind).map(DeviceKeys::of).toList());
        return new PartsJson(devices.apply(DeviceResult.Kind.LINK), devices.apply(DeviceResult.Kind.ISOLATORS),
                devices.apply(DeviceResult.Kind.DAMPER),
                unlessEmpty(result.struckColumns().stream().map(ColumnKeys::of).toList()),
                result.instability().map(InstabilityKeys::of));
    }

    private static <T> Optional<List<T>> unlessEmpty(List<T> items) {
        return items.isEmpty() ? Optional.empty() : Optional.of(items);
    }

    /** Kind by kind. */
    List<DeviceResult> devices() {
        return Stream.of(read(links, DeviceResult.Kind.LINK), read(isolators, DeviceResult.Kind.ISOLATORS),
                read(dampers, DeviceResult.Kind.DAMPER)).flatMap(List::stream).toList();
    }

    private static List<DeviceResult> read(Optional<List<DeviceKeys>> devices, DeviceResult.Kind kind) {
        return devices.orElse(List.of()).stream().map(each -> new DeviceResult(kind, each.name, each.floor, each.at_m,
                each.peak_force_N, each.peak_deformation_m, each.energy_lost_J)).toList();
    }

    List<StruckColumn> columns() {
        return struck_columns.orElse(List.of()).stream().map(each -> new StruckColumn(each.building, each.storey,
                each.struck_by, each.elevation_m, each.time_s, each.demand_N, each.capacity_N)).toList();
    }

    Optional<Instability> ending() {
        return instability.map(end -> new Instability(end.building, end.storey, end.time_s, end.drift_m,
                end.swinging_freely));
    }

    record DeviceKeys(String name, int floor, Point at_m, double peak_force_N, double peak_deformation_m,
            double energy_lost_J) {

        static DeviceKeys of(DeviceResult device) {
            return new DeviceKeys(device.name(), device.floor(), device.at(), device.peakForce(),
                    device.peakDeformation(), device.energyLost());
        }
    }

    record ColumnKeys(String building, int storey, String struck_by, double elevation_m, double time_s,
            OptionalDouble demand_N, OptionalDouble capacity_N, @Json.Derived double demand_over_capacity) {

        static ColumnKeys of(StruckColumn column) {
            return new ColumnKeys(column.building(), column.floor(), column.by(), column.elevation(), column.time(),
                    column.demand(), column.capacity(), column.ratio().stream()
                            .map(ratio -> Double.parseDouble(Figures.of(ratio))).findAny().orElse(Double.NaN));
        }
    }

    record InstabilityKeys(String building, int storey, double time_s, double drift_m, boolean swinging_freely) {

        static InstabilityKeys of(Instability end) {
            return new InstabilityKeys(end.building(), end.floor(), end.time(), end.drift(), end.free());
        }
    }
}
