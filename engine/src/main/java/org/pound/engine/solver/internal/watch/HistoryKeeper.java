package org.pound.engine.solver.internal.watch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pound.engine.solver.BuildingHistory;
import org.pound.engine.solver.EnergyHistory;
import org.pound.engine.solver.Histories;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointHistory;
import org.pound.engine.solver.Table;
import org.pound.engine.solver.Thinning;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Grid;
import org.pound.engine.solver.internal.body.Path;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.force.JointState;
import org.pound.engine.solver.internal.step.Mover;
import org.pound.engine.solver.internal.step.Observer;
import org.pound.engine.solver.internal.step.Simulation;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Site;

/**
 * Records a simulation's histories. Each is held to a budget of memory: a long run keeps every second, third, … grid
 * step, and the small steps of contact are kept for as long as there is room for them. Beyond that, each {@link Track}
 * keeps its peaks.
 */
public final class HistoryKeeper implements Observer {
    /** The numbers that each of a site's displacement, velocity and acceleration tables may hold for the grid steps. */
    private static final long BUDGET = 600_000;
    private static final int LEAST_SAMPLES = 800;

    private final Simulation simulation;
    private final EnergyBalance balance;
    private final List<Body> bodies;
    private final Grid grid;
    private final int stride;
    private final int room;
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final List<double[]> energy = new ArrayList<>();
    /** By body: its samples, its coordinates at the grid steps that are kept, and the small steps that it has had. */
    private final List<Track> tracks;
    private final List<List<double[]>> onGrid;
    private final LoopKeeper loops;
    private final int[] smallSteps;
    /** By joint: the impacts that have ended, its bodies, and when each interface last had no impact under way. */
    private final int[] ended;
    private final int[][] sides;
    private final double[][] lastClear;
    private OptionalDouble smallStepsUntil = OptionalDouble.empty();

    /** Takes a simulation, and a balance that watches it already. */
    public HistoryKeeper(Simulation simulation, EnergyBalance balance) {
        this.simulation = simulation;
        this.balance = balance;
        grid = simulation.grid();
        bodies = simulation.movers().stream().map(Mover::body).toList();
        room = (int) (BUDGET / bodies.stream().mapToInt(body -> body.system().freedoms()).sum());
        stride = 1 + (grid.count() - 1) / Math.max(LEAST_SAMPLES, room);
        tracks = bodies.stream().map(body -> new Track(body.system())).toList();
        onGrid = tracks.stream().<List<double[]>>map(track -> new ArrayList<>()).toList();
        loops = new LoopKeeper(simulation);
        smallSteps = new int[tracks.size()];
        ended = new int[simulation.joints().size()];
        sides = simulation.joints().stream().map(JointState::sides)
                .map(both -> new int[] {bodies.indexOf(both.first()), bodies.indexOf(both.second())})
                .toArray(int[][]::new);
        lastClear = simulation.joints().stream().map(joint -> new double[joint.interfaceCount()])
                .toArray(double[][]::new);
        afterCommit();
    }

    /** Notes the small steps inside the trial paths. */
    @Override
    public void beforeCommit() {
        double origin = simulation.time();
        for (int i = 0; i < tracks.size(); i++) {
            Path path = bodies.get(i).path();
            Track track = tracks.get(i);
            for (int segment = 0; segment < path.segments(); segment++) {
                State start = path.start(segment);
                State before = segment == 0 ? path.now() : path.end(segment - 1);
                int modes = bodies.get(i).count();
                boolean jumps = !path.flown() && !Arrays.equals(before.v(), 0, modes, start.v(), 0, modes);
                if (path.segments() == 1 && !jumps) {
                    break;
                }
                boolean fits = smallSteps[i]++ < room / 2;
                if (!fits && smallStepsUntil.isEmpty()) {
                    smallStepsUntil = OptionalDouble.of(origin + start.time());
                }
                if (segment > 0) {
                    track.add(origin + start.time(), before, fits);
                }
                if (jumps) {
                    track.add(origin + start.time(), start, fits);
                }
                State middle = bodies.get(i).middle(segment);
                track.add(origin + middle.time(), middle, fits);
            }
        }
    }

    /** Notes the steps before the last. */
    @Override
    public void beforeGlide(int steps) {
        List<State> states = bodies.stream().map(body -> new State(body.size(), 0)).toList();
        double work = 0;
        for (int t = 1; t < steps; t++) {
            work += balance.work(t - 1);
            for (int i = 0; i < states.size(); i++) {
                bodies.get(i).course().read(t, states.get(i));
            }
            if (note(simulation.steps() + t, states)) {
                energy.add(balance.terms(states, work));
            }
        }
    }

    @Override
    public void afterCommit() {
        if (note(simulation.steps(), bodies.stream().map(body -> body.path().now()).toList())) {
            energy.add(balance.terms());
        }
        keepPeaks();
    }

    /** Takes each body's state after a step of the grid, and says whether that step is kept. */
    private boolean note(int step, List<State> states) {
        boolean fits = step % stride == 0 || step == grid.count();
        if (fits) {
            times.add(grid.time(step));
            loops.sample(states);
        }
        for (int i = 0; i < tracks.size(); i++) {
            tracks.get(i).add(grid.time(step), states.get(i), fits);
            if (fits) {
                onGrid.get(i).add(Arrays.copyOf(states.get(i).q(), bodies.get(i).coordinates()));
            }
        }
        return fits;
    }

    /** Has the tracks keep the peaks of the impacts that have ended since the last call. */
    public void keepPeaks() {
        double now = simulation.time();
        double[] earliest = new double[tracks.size()];
        Arrays.fill(earliest, now);
        for (int i = 0; i < ended.length; i++) {
            JointState joint = simulation.joints().get(i);
            double since = now;
            for (int k = 0; k < lastClear[i].length; k++) {
                lastClear[i][k] = joint.open(k) ? lastClear[i][k] : now;
                since = Math.min(since, lastClear[i][k]);
            }
            List<Impact> impacts = joint.book().impacts();
            for (int body : sides[i]) {
                impacts.subList(ended[i], impacts.size()).forEach(tracks.get(body)::keepPeakOf);
                earliest[body] = Math.min(earliest[body], since);
            }
            ended[i] = impacts.size();
        }
        for (int i = 0; i < earliest.length; i++) {
            tracks.get(i).dropBefore(earliest[i]);
        }
    }

    /**
     * The histories of this simulation, beside those of the same site swinging freely.
     *
     * @param links in the order of the simulation's ties
     */
    public Histories beside(HistoryKeeper free, List<JointWatch> watches, List<Impact> impacts, Site site,
            List<Link> links) {
        double[] instants = times.build().toArray();
        List<Stretch> pounding = stretches();
        List<Stretch> swinging = free.stretches();
        List<JointHistory> joints = watches.stream()
                .flatMap(watch -> watch.histories(instants, pounding, swinging, impacts)).toList();
        OptionalDouble until = DoubleStream.concat(smallStepsUntil.stream(), free.smallStepsUntil.stream()).min();
        List<BuildingHistory> buildings = buildings(site);
        return new Histories(buildings, free == this ? buildings : free.buildings(site), joints,
                new EnergyHistory(new Table(instants, Track.columns(energy))), stride > 1 || until.isPresent()
                        ? Optional.of(new Thinning(stride, grid.time(stride), until)) : Optional.empty(),
                loops.loops(instants, site, links, onGrid));
    }

    private List<Stretch> stretches() {
        return IntStream.range(0, tracks.size()).mapToObj(i -> Stretch.of(Track.columns(onGrid.get(i)),
                onGrid.get(i).size(), bodies.get(i).system())).toList();
    }

    private List<BuildingHistory> buildings(Site site) {
        return IntStream.range(0, tracks.size()).mapToObj(i -> tracks.get(i).history(site.buildings().get(i))).toList();
    }
}
