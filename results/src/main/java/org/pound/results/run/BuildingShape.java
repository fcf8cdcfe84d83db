package org.pound.results.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Foundation;
import org.pound.engine.structure.Modes;

/**
 * What the views need to know of a building beside its response.
 *
 * @param base the elevation of the ground under it
 * @param centres each floor's centre of mass
 * @param corners each floor's corners
 * @param modes the first modes, from the longest period
 * @param onFoundation whether its base moves too
 */
public record BuildingShape(String name, boolean planar, double base, List<Point> centres, List<List<Point>> corners,
        List<Mode> modes, boolean onFoundation) {
    private static final int MOST_MODES = 12;

    public BuildingShape {
        centres = List.copyOf(centres);
        corners = corners.stream().map(List::copyOf).toList();
        modes = List.copyOf(modes);
    }

    /**
     * One mode, scaled so that its largest ordinate is 1.
     *
     * @param massX the share of the building's mass, with its foundation's, that it moves under shaking along x
     * @param twist each floor's rotation times its radius of gyration, which compares with u and v
     */
    public record Mode(double period, double damping, double massX, double massY, List<Double> u, List<Double> v,
            List<Double> twist) {
    }

    public static BuildingShape of(Building building) {
        return new BuildingShape(building.name(), building.planar(), building.elevation(0),
                IntStream.rangeClosed(1, building.floors().size()).mapToObj(building::centre).toList(),
                building.floors().stream().map(floor -> floor.outline().outer().corners()).toList(),
                IntStream.range(0, Math.min(MOST_MODES, building.modes().count()))
                        .mapToObj(index -> mode(building, index)).toList(), building.foundation().isPresent());
    }

    private static Mode mode(Building building, int index) {
        Modes modes = building.modes();
        int stride = building.freedomsPerFloor();
        double[] shape = Arrays.copyOf(modes.shape(index), stride * building.floors().size());
        for (int i = 2; stride == 3 && i < shape.length; i += stride) {
            shape[i] *= Math.sqrt(modes.mass(i) / modes.mass(i - 1));
        }
        double largest = Arrays.stream(shape).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
        List<List<Double>> parts = IntStream.range(0, 3).mapToObj(part -> IntStream.range(0, building.floors().size())
                .mapToObj(floor -> part < stride ? shape[floor * stride + part] / largest : 0).toList()).toList();
        double alongX = modes.participation(index, new Point(1, 0));
        double alongY = modes.participation(index, new Point(0, 1));
        double mass = building.mass() + building.foundation().map(Foundation::mass).orElse(0.0);
        return new Mode(modes.period(index), modes.dampingRatio(index), alongX * alongX / mass,
                alongY * alongY / mass, parts.get(0), parts.get(1), parts.get(2));
    }
}
