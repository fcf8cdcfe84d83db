package org.pound.results.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;
import org.pound.results.files.Json;

/** The JSON in a case's own folder: the names of its files, and its buildings' shapes. */
record CaseIndex(List<String> ground, Optional<HistoryFiles> histories,
        Optional<RunJson.ThinningKeys> histories_thinned, List<ShapeKeys> buildings) {
    record HistoryFiles(List<String> buildings, List<String> free, List<String> joints, String energy,
            String impact_forces, @Json.OmittedIfEmpty Optional<List<LoopFile>> loops) {
    }

    record LoopFile(String kind, String name, int floor, int columns, String file) {
    }

    record ShapeKeys(String name, boolean planar, double base_m, List<FloorKeys> floors, List<ModeKeys> modes,
            @Json.OmittedIfEmpty Optional<Boolean> on_foundation) {
        static ShapeKeys of(BuildingShape shape) {
            List<FloorKeys> floors = IntStream.range(0, shape.centres().size())
                    .mapToObj(i -> FloorKeys.of(shape.centres().get(i), shape.corners().get(i))).toList();
            return new ShapeKeys(shape.name(), shape.planar(), shape.base(), floors,
                    shape.modes().stream().map(ModeKeys::of).toList(),
                    shape.onFoundation() ? Optional.of(true) : Optional.empty());
        }

        BuildingShape read() {
            return new BuildingShape(name, planar, base_m, floors.stream().map(FloorKeys::centre_m).toList(),
                    floors.stream().map(floor -> floor.corners.stream().map(CornerKeys::at_m).toList()).toList(),
                    modes.stream().map(ModeKeys::read).toList(), on_foundation.orElse(false));
        }
    }

    record FloorKeys(Point centre_m, List<CornerKeys> corners) {
        static FloorKeys of(Point centre, List<Point> corners) {
            return new FloorKeys(centre, corners.stream().map(CornerKeys::new).toList());
        }
    }

    record CornerKeys(Point at_m) {
    }

    record ModeKeys(double period_s, double damping, double mass_share_x, double mass_share_y, List<Double> u,
            List<Double> v, List<Double> twist) {
        static ModeKeys of(BuildingShape.Mode mode) {
            return new ModeKeys(mode.period(), mode.damping(), mode.massX(), mode.massY(), mode.u(), mode.v(),
                    mode.twist());
        }

        BuildingShape.Mode read() {
            return new BuildingShape.Mode(period_s, damping, mass_share_x, mass_share_y, u, v, twist);
        }
    }
}
