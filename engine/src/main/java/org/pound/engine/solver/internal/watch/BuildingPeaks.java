package org.pound.engine.solver.internal.watch;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.BuildingResult;
import org.pound.engine.solver.DeviceResult;
import org.pound.engine.solver.FloorPeaks;
import org.pound.engine.solver.FloorResult;
import org.pound.engine.solver.PointResult;
import org.pound.engine.solver.Yielding;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Member;
import org.pound.engine.structure.NamedPoint;

/**
 * The peaks of one building in one simulation, by floor, and those of u and v at its named points.
 *
 * @param bearings the largest displacement of any isolator
 * @param dampers floor by floor
 */
public record BuildingPeaks(List<FloorPeaks> floors, List<Optional<Yielding>> yielding, List<Point> points,
        OptionalDouble bearings, List<Meter.Reading> dampers) {
    /** The building's isolators and dampers. */
    public List<DeviceResult> devices(Building building) {
        List<DeviceResult> devices = new ArrayList<>();
        bearings.ifPresent(farthest -> devices.add(new DeviceResult(DeviceResult.Kind.ISOLATORS, building.name(), 1,
                building.centre(1), floors.get(0).shear(), farthest,
                yielding.get(0).map(Yielding::hystereticEnergy).orElse(0.0))));
        Iterator<Meter.Reading> readings = dampers.iterator();
        for (int floor = 1; readings.hasNext(); floor++) {
            for (Member.Damper damper : building.dampers(floor)) {
                devices.add(readings.next().of(DeviceResult.Kind.DAMPER, building.name(), floor, damper.at()));
            }
        }
        return devices;
    }

    /** The result that sets these peaks beside the free ones. */
    public BuildingResult beside(BuildingPeaks free, Building building) {
        List<FloorResult> results = new ArrayList<>();
        for (int i = 0; i < floors.size(); i++) {
            results.add(new FloorResult(i + 1, building.elevation(i + 1), floors.get(i), free.floors.get(i),
                    yielding.get(i)));
        }
        List<PointResult> named = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            NamedPoint point = building.points().get(i);
            named.add(new PointResult(point.name(), point.floor(), point.at(), points.get(i).x(), points.get(i).y(),
                    free.points.get(i).x(), free.points.get(i).y()));
        }
        return new BuildingResult(building.name(), building.modes().periods(), results, named);
    }

    /** A bound on the displacement of any point of any slab. It is the same in any {@link Detail}. */
    public double farthest(Building building) {
        double u = 0;
        double v = 0;
        double rotation = 0;
        for (FloorPeaks peaks : floors) {
            u = Math.max(u, peaks.u());
            v = Math.max(v, peaks.v());
            rotation = Math.max(rotation, peaks.rotation());
        }
        double farthest = 0;
        for (int floor = 1; floor <= floors.size(); floor++) {
            farthest = Math.max(farthest, farthest(building, floor, new Point(u, v), rotation));
        }
        return farthest;
    }

    /** The same for one slab, given bounds on its centre's displacement and on its twist. */
    static double farthest(Building building, int floor, Point shift, double rotation) {
        Bounds bounds = building.floor(floor).outline().bounds();
        return shift.length() + rotation * (bounds.size().length() / 2
                + bounds.low().toward(bounds.high(), 0.5).distance(building.centre(floor)));
    }
}
