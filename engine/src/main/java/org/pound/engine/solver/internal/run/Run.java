package org.pound.engine.solver.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pound.engine.contact.Joints;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.BuildingResult;
import org.pound.engine.solver.DeviceResult;
import org.pound.engine.solver.Histories;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.Instability;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.StruckColumn;
import org.pound.engine.solver.internal.body.Grid;
import org.pound.engine.solver.internal.step.Crowded;
import org.pound.engine.solver.internal.step.Simulation;
import org.pound.engine.solver.internal.watch.BuildingPeaks;
import org.pound.engine.solver.internal.watch.EnergyBalance;
import org.pound.engine.solver.internal.watch.HistoryKeeper;
import org.pound.engine.solver.internal.watch.Meter;
import org.pound.engine.solver.internal.watch.Toppled;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Site;

/** One analysis from start to finish: the free swing first, and then the pounding unless nothing can touch. */
public final class Run {
    /** Metres. Past this the displacements are no earthquake's. */
    private static final double FARTHEST = 200;
    /** Contact is looked for within so many times the reach of the free swing, and at least within these metres. */
    private static final double MARGIN = 3;
    private static final double LEAST_REACH = 1e-3;

    private final Stage stage;
    private final Analysis analysis;
    private final Site site;
    private final boolean keepsHistories;
    private final Progress progress;
    private final Optional<Instability> ending;

    private Run(Stage stage, boolean keepsHistories, Progress progress, Optional<Instability> ending) {
        this.ending = ending;
        this.stage = stage;
        this.keepsHistories = keepsHistories;
        this.progress = progress;
        analysis = stage.analysis();
        site = analysis.site();
    }

    /**
     * A run that needs very many small steps starts again on a finer grid, so that it keeps few of them at a time. One
     * in which a storey becomes unstable starts again to end there, so that all its parts are equally long.
     */
    public static RunResult of(Analysis analysis, Shared shared, boolean keepsHistories, Progress progress) {
        Grid grid = Grid.of(analysis);
        Optional<Instability> ending = Optional.empty();
        while (true) {
            try {
                return new Run(new Stage(analysis, grid, shared), keepsHistories, progress, ending).result();
            } catch (Toppled toppled) {
                ending = Optional.of(toppled.instability());
                grid = grid.until(toppled.instability().time());
            } catch (Crowded crowded) {
                grid = grid.finer().orElseThrow(crowded::refusal);
            }
        }
    }

    /**
     * Only faces within a reach are watched, so a run whose slabs moved further is repeated with a longer one. One that
     * a crowd's even steps left rough is repeated with every event located.
     */
    private RunResult result() {
        double reach = Joints.USUAL_REACH;
        while (true) {
            FreeResponse free = stage.free(stage.shared().joints(site, reach), part(0, 0.1));
            double needed = reachOf(free, free.peaks());
            while (needed <= reach) {
                double watched = Math.min(reach, Math.max(LEAST_REACH, MARGIN * needed));
                Pounding pounding = new Pounding(stage, free, watched, keepsHistories, part(0.1, 0.9));
                if (pounding.rough()) {
                    return new Run(stage.withoutCrowds(), keepsHistories, progress, ending).result();
                }
                needed = reachOf(free, pounding.peaks());
                if (needed <= watched) {
                    return result(free, pounding);
                }
            }
            reach = 1.5 * needed;
        }
    }

    private double reachOf(FreeResponse free, List<BuildingPeaks> peaks) {
        double[] farthest = IntStream.range(0, peaks.size())
                .mapToDouble(i -> peaks.get(i).farthest(site.buildings().get(i)) + free.groundShift(i))
                .sorted().toArray();
        double reach = farthest[farthest.length - 1] + (farthest.length > 1 ? farthest[farthest.length - 2] : 0);
        if (!(reach <= FARTHEST)) {
            throw new AnalysisException("the buildings move by more than 200 m; check the units of the record, the "
                    + "masses and the stiffnesses");
        }
        return reach;
    }

    private Share part(double from, double to) {
        return new Share(progress, from, to);
    }

    private RunResult result(FreeResponse free, Pounding pounding) {
        List<Impact> impacts = pounding.impacts();
        List<BuildingPeaks> freePeaks = free.peaks();
        List<BuildingResult> buildings = IntStream.range(0, freePeaks.size())
                .mapToObj(i -> pounding.peaks().get(i).beside(freePeaks.get(i), site.buildings().get(i))).toList();
        List<JointResult> joints = KnockOn.joints(stage, free, pounding, part(0.9, 0.95));
        List<StruckColumn> columns = StruckColumns.of(site, impacts);
        List<DeviceResult> devices = devices(pounding);
        List<String> warnings = new PartWarnings(analysis).about(ending, columns, impacts, devices);
        warnings.addAll(new Warnings(analysis).about(buildings, joints, impacts, pounding.energy(), exactSwings()));
        IntStream.range(0, joints.size()).filter(pounding::clings)
                .forEach(joint -> warnings.add(Warnings.clinging(joints.get(joint))));
        if (pounding.rounded() && impacts.stream().anyMatch(impact -> impact.peakForce().isPresent())) {
            warnings.add(Warnings.ROUNDED);
        }
        Optional<Histories> histories = Optional.empty();
        if (keepsHistories) {
            HistoryKeeper swinging = freeHistories();
            histories = Optional.of(pounding.keeper().orElse(swinging).beside(swinging, free.joints(), impacts, site,
                    stage.links()));
            histories.flatMap(Histories::thinning).map(Warnings::thinned).ifPresent(warnings::add);
        }
        return new RunResult(stage.grid().time(stage.grid().count()), buildings, joints, impacts, pounding.energy(),
                warnings, histories, devices, columns, ending);
    }

    private List<DeviceResult> devices(Pounding pounding) {
        List<DeviceResult> devices = new ArrayList<>();
        for (Link link : site.links()) {
            int acting = stage.links().indexOf(link);
            devices.add((acting < 0 ? Meter.Reading.NOTHING : pounding.links().get(acting)).of(DeviceResult.Kind.LINK,
                    link.name(), site.buildings().get(site.indexOf(link.first())).floorReaching(link.elevation()),
                    link.from()));
        }
        for (int i = 0; i < site.buildings().size(); i++) {
            devices.addAll(pounding.peaks().get(i).devices(site.buildings().get(i)));
        }
        return devices;
    }

    private HistoryKeeper freeHistories() {
        Simulation simulation = stage.simulation(List.of(), 0, false, 0);
        EnergyBalance balance = simulation.watchedBy(new EnergyBalance(simulation));
        HistoryKeeper keeper = simulation.watchedBy(new HistoryKeeper(simulation, balance));
        stage.complete(simulation, part(0.95, 1));
        return keeper;
    }

    /** The free peaks by the default solver, to measure the error of another by; none if that is the one in use. */
    private List<BuildingPeaks> exactSwings() {
        if (analysis.integrator() instanceof Integrator.Automatic) {
            return List.of();
        }
        Analysis exact = analysis.withIntegrator(Integrator.AUTOMATIC);
        Grid grid = ending.map(end -> Grid.of(exact).until(end.time())).orElseGet(() -> Grid.of(exact));
        return new Stage(exact, grid, stage.shared()).free(List.of(), part(0.95, 0.95)).peaks();
    }
}
