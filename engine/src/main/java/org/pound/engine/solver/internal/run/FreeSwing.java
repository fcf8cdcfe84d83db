package org.pound.engine.solver.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.internal.body.Baseline;
import org.pound.engine.solver.internal.body.Grid;
import org.pound.engine.solver.internal.body.Leg;
import org.pound.engine.solver.internal.step.Mover;
import org.pound.engine.solver.internal.step.Party;
import org.pound.engine.solver.internal.step.Simulation;
import org.pound.engine.solver.internal.watch.BuildingPeaks;
import org.pound.engine.solver.internal.watch.Detail;
import org.pound.engine.solver.internal.watch.EnergyBalance;
import org.pound.engine.solver.internal.watch.FloorWatch;
import org.pound.engine.solver.internal.watch.HalfSteps;
import org.pound.engine.solver.internal.watch.Meter;
import org.pound.engine.solver.internal.watch.Stability;
import org.pound.engine.solver.internal.watch.Stretch;

/**
 * One building, or some that are linked, swinging with no contact. It hands out their displacements at every half step,
 * stretch by stretch, and keeps them if they are few enough to serve later runs.
 */
final class FreeSwing {
    private final Simulation simulation;
    private final List<FloorWatch> floors;
    private final List<Meter> links;
    private final EnergyBalance balance;
    private final List<HalfSteps> halves;
    private final boolean keeping;
    private final List<List<Stretch>> kept = new ArrayList<>();
    private final double[] groundShifts;

    /** What a finished swing leaves: with its stretches, by time and then by building, or with none. */
    record Finished(List<BuildingPeaks> peaks, List<Meter.Reading> links, EnergyBalance.Totals energy, double speed,
            List<Double> groundShifts, List<Baseline> baselines, List<List<Stretch>> stretches) {
        long bytes() {
            return stretches.stream().flatMap(List::stream).mapToLong(Stretch::bytes).sum()
                    + baselines.stream().mapToLong(Baseline::bytes).sum();
        }
    }

    FreeSwing(Party party, Grid grid, Integrator integrator, Detail detail) {
        List<Mover> movers = party.movers();
        simulation = new Simulation(movers, List.of(party), List.of(), grid, integrator, 0);
        floors = IntStream.range(0, movers.size())
                .mapToObj(i -> simulation.watchedBy(new FloorWatch(simulation, i, detail))).toList();
        links = party.ties().stream().map(tie -> simulation.watchedBy(new Meter(tie.device()))).toList();
        balance = simulation.watchedBy(new EnergyBalance(simulation));
        halves = movers.stream().map(mover -> simulation.watchedBy(new HalfSteps(mover.body(), grid))).toList();
        Stability.watch(simulation);
        keeping = movers.stream().allMatch(mover -> mover.body().baseline().keeps());
        groundShifts = new double[movers.size()];
    }

    static int stretches(Grid grid) {
        return (grid.count() + Leg.STEPS - 1) / Leg.STEPS;
    }

    /** Takes a simulation through its next stretch. */
    static void advance(Simulation simulation) {
        int until = Math.min(simulation.steps() + Leg.STEPS, simulation.grid().count());
        while (simulation.steps() < until) {
            simulation.advance(until);
        }
    }

    /** By building. */
    List<Stretch> next() {
        advance(simulation);
        List<Stretch> stretches = halves.stream().map(HalfSteps::take).toList();
        for (int i = 0; i < groundShifts.length; i++) {
            Stretch stretch = stretches.get(i);
            int ground = simulation.movers().get(i).body().system().freedoms();
            if (stretch.count() > ground) {
                groundShifts[i] = Math.max(groundShifts[i], stretch.largest(ground) + stretch.largest(ground + 1));
            }
        }
        if (keeping) {
            kept.add(stretches);
        }
        return stretches;
    }

    Finished finish() {
        return new Finished(floors.stream().map(FloorWatch::peaks).toList(),
                links.stream().map(Meter::reading).toList(), balance.totals(),
                simulation.movers().stream().mapToDouble(mover -> mover.body().ledger().speed()).max().orElseThrow(),
                Arrays.stream(groundShifts).boxed().toList(),
                simulation.movers().stream().map(mover -> mover.body().baseline()).toList(), List.copyOf(kept));
    }
}
