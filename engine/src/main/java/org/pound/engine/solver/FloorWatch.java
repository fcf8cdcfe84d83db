package org.pound.engine.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Bilinear;
import org.pound.engine.structure.Building;

/** Keeps the peaks of one building's floors, named points and yielding springs. */
final class FloorWatch {
    private final Body body;
    private final ModalSystem system;
    /** The displacement gauges, then the springs, then the shears if nothing yields. */
    private final PeakWatch displacements;
    private final PeakWatch shears;
    private final PeakWatch accelerations;
    private final int firstShear;
    /** The elastic part of the modal displacements at a segment's start, middle and end. */
    private final double[][] elastic;
    private final double[] flexibility;

    FloorWatch(Body body) {
        this.body = body;
        system = body.system;
        FloorGauges gauges = system.gauges;
        boolean yields = body.plasticity.present();
        Stream<double[][]> more = yields ? Arrays.stream(system.springs).map(row -> new double[][] {row})
                : Arrays.stream(gauges.shears);
        displacements = new PeakWatch(Stream.concat(Arrays.stream(gauges.displacements), more)
                .toArray(double[][][]::new), body.count);
        shears = yields ? new PeakWatch(gauges.shears, body.count) : displacements;
        firstShear = yields ? 0 : gauges.displacements.length;
        accelerations = new PeakWatch(gauges.accelerations, body.count);
        elastic = new double[3][body.count];
        flexibility = Arrays.stream(system.stiffness).map(stiffness -> 1 / stiffness).toArray();
    }

    /** Looks at the body's trial path, just before it is committed. */
    void observe() {
        Path path = body.path;
        for (int segment = 0; segment < path.segments; segment++) {
            State start = path.start(segment);
            State middle = path.middle(segment);
            State end = path.end(segment);
            displacements.observe(start.q, middle.q, end.q);
            accelerations.observe(start.absolute, middle.absolute, end.absolute);
            if (shears != displacements) {
                shears.observe(elastic(start, elastic[0]), elastic(middle, elastic[1]), elastic(end, elastic[2]));
            }
        }
    }

    private double[] elastic(State state, double[] target) {
        double[] plastic = body.path.flown ? body.plasticity.load : state.plastic;
        for (int j = 0; j < target.length; j++) {
            target[j] = state.q[j] - plastic[j] * flexibility[j];
        }
        return target;
    }

    /** The peaks so far. */
    BuildingPeaks peaks() {
        Building building = system.building;
        int floors = building.floors().size();
        double[] peaks = displacements.peaks();
        List<FloorPeaks> ofFloors = new ArrayList<>();
        List<Optional<Yielding>> yielding = new ArrayList<>();
        for (int floor = 0; floor < floors; floor++) {
            int u = floor * building.freedomsPerFloor();
            ofFloors.add(new FloorPeaks(peaks[u], building.planar() ? 0 : peaks[u + 1],
                    building.planar() ? 0 : peaks[u + 2], peaks[system.freedoms + floor],
                            shears.peaks()[firstShear + floor],
                    accelerations.peaks()[floor]));
            yielding.add(yielding(floor + 1));
        }
        int firstPoint = system.freedoms + floors;
        return new BuildingPeaks(ofFloors, yielding, IntStream.range(0, building.points().size())
                .mapToObj(point -> new Point(peaks[firstPoint + 2 * point], peaks[firstPoint + 2 * point + 1]))
                .toList());
    }

    private Optional<Yielding> yielding(int floor) {
        List<Bilinear> springs = system.building.modes().bilinears();
        double ductility = -1;
        double energy = 0;
        for (int i = 0; i < springs.size(); i++) {
            if (springs.get(i).floor() == floor) {
                double peak = displacements.peaks()[system.gauges.displacements.length + i];
                ductility = Math.max(ductility, peak / springs.get(i).yieldDrift());
                energy += body.plasticity.dissipated[i];
            }
        }
        if (ductility < 0) {
            return Optional.empty();
        }
        double[] atRest = new double[body.count];
        Arrays.setAll(atRest, j -> body.plasticity.load[j] * flexibility[j]);
        double square = Arrays.stream(system.gauges.displacements[system.freedoms + floor - 1])
                .mapToDouble(row -> Vectors.dot(row, atRest)).map(drift -> drift * drift).sum();
        return Optional.of(new Yielding(ductility, Math.sqrt(square), energy));
    }
}
