package org.pound.engine.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pound.engine.contact.Joint;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/**
 * Records a simulation's histories. Each is held to a budget of memory: a long run keeps every second, third, … grid
 * step, and the small steps of contact are kept for as long as there is room for them.
 */
final class HistoryKeeper {
    /** The numbers that each of a site's displacement, velocity and acceleration tables may hold for the grid steps. */
    private static final long BUDGET = 600_000;
    private static final int LEAST_SAMPLES = 800;

    private final Simulation simulation;
    private final Grid grid;
    private final int stride;
    private final int room;
    private final Rows energy = new Rows();
    private final List<Track> tracks;

    /** Samples in time order, each a vector. */
    private static final class Rows {
        private final List<double[]> samples = new ArrayList<>();
        private final DoubleStream.Builder times = DoubleStream.builder();

        void add(double time, double[] values) {
            times.add(time);
            samples.add(values.clone());
        }

        double[][] columns() {
            return IntStream.range(0, samples.get(0).length)
                    .mapToObj(column -> samples.stream().mapToDouble(sample -> sample[column]).toArray())
                    .toArray(double[][]::new);
        }
    }

    private static final class Track {
        final Rows displacement = new Rows();
        final Rows velocity = new Rows();
        final Rows acceleration = new Rows();
        final Rows onGrid = new Rows();
        int extra;

        void add(double time, State state) {
            displacement.add(time, state.q);
            velocity.add(time, state.v);
            acceleration.add(time, state.absolute);
        }
    }

    HistoryKeeper(Simulation simulation, Grid grid) {
        this.simulation = simulation;
        this.grid = grid;
        room = (int) (BUDGET / simulation.bodies.stream().mapToInt(body -> body.system.freedoms).sum());
        stride = 1 + (grid.count() - 1) / Math.max(LEAST_SAMPLES, room);
        tracks = simulation.bodies.stream().map(body -> new Track()).toList();
        afterCommit();
    }

    /** Notes the small steps inside the trial paths. */
    void beforeCommit() {
        double origin = grid.time(simulation.steps());
        for (int i = 0; i < tracks.size(); i++) {
            Path path = simulation.bodies.get(i).path;
            Track track = tracks.get(i);
            for (int segment = 0; path.segments > 1 && segment < path.segments && track.extra < room; segment++) {
                State start = path.start(segment);
                State before = segment == 0 ? path.now : path.end(segment - 1);
                if (segment > 0) {
                    track.add(origin + start.time, before);
                }
                if (!Arrays.equals(before.v, start.v)) {
                    track.add(origin + start.time, start);
                }
                track.add(origin + path.middle(segment).time, path.middle(segment));
                track.extra += 2;
            }
        }
    }

    void afterCommit() {
        int step = simulation.steps();
        if (step % stride == 0 || step == grid.count()) {
            energy.add(grid.time(step), simulation.energy.terms);
            for (int i = 0; i < tracks.size(); i++) {
                State now = simulation.bodies.get(i).path.now;
                tracks.get(i).add(grid.time(step), now);
                tracks.get(i).onGrid.add(grid.time(step), now.q);
            }
        }
    }

    /** The histories of this simulation, beside those of the same site swinging freely. */
    Histories beside(HistoryKeeper free, Site site, FreeResponse response, List<Impact> impacts) {
        double[] times = energy.times.build().toArray();
        List<Stretch> pounding = stretches();
        List<Stretch> swinging = free.stretches();
        List<JointHistory> joints = new ArrayList<>();
        for (int i = 0; i < response.joints.size(); i++) {
            Joint joint = response.joints.get(i);
            String first = site.name(joint.first());
            String second = site.name(joint.second());
            for (int level = 0; level < joint.levels().size(); level++) {
                Closure closure = response.closures.get(i).get(level);
                double elevation = joint.levels().get(level).elevation();
                Table openings = new Table(times, new double[][] {closure.opening(FreeResponse.sides(joint, pounding)),
                    closure.opening(FreeResponse.sides(joint, swinging))});
                joints.add(new JointHistory(first, second, elevation, LevelHistory.of(openings, impacts.stream()
                        .filter(impact -> impact.elevation() == elevation && impact.first().equals(first)
                                && impact.second().equals(second)).toList())));
            }
        }
        List<BuildingHistory> buildings = buildings(site);
        return new Histories(buildings, free == this ? buildings : free.buildings(site), joints,
                new EnergyHistory(new Table(times, energy.columns())));
    }

    private List<Stretch> stretches() {
        return IntStream.range(0, tracks.size()).mapToObj(i -> physical(tracks.get(i).onGrid, i)).toList();
    }

    private Stretch physical(Rows rows, int body) {
        return Stretch.of(rows.columns(), rows.samples.size(), simulation.bodies.get(body).system);
    }

    private List<BuildingHistory> buildings(Site site) {
        return IntStream.range(0, tracks.size()).mapToObj(i -> {
            Building building = site.buildings().get(i);
            Track track = tracks.get(i);
            double[] times = track.displacement.times.build().toArray();
            Function<Rows, Table> table = rows -> new Table(times,
                    Arrays.copyOf(physical(rows, i).rows(), building.freedoms()));
            return new BuildingHistory(building.name(), building.planar(),
                    IntStream.rangeClosed(1, building.floors().size()).mapToObj(building::centre).toList(),
                    table.apply(track.displacement), table.apply(track.velocity), table.apply(track.acceleration));
        }).toList();
    }
}
