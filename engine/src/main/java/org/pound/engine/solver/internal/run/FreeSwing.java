package org.pound.engine.solver.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Excitation;
import org.pound.engine.solver.internal.body.Grid;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.solver.internal.step.Mover;
import org.pound.engine.solver.internal.step.Simulation;
import org.pound.engine.solver.internal.watch.BuildingPeaks;
import org.pound.engine.solver.internal.watch.EnergyBalance;
import org.pound.engine.solver.internal.watch.FloorWatch;
import org.pound.engine.solver.internal.watch.HalfSteps;
import org.pound.engine.solver.internal.watch.Stretch;

/**
 * One building swinging with no neighbour. It hands out its displacements at every half step, stretch by stretch, and
 * keeps them if they are few enough to serve later runs.
 */
final class FreeSwing {
    /** Grid steps in a stretch. Each stretch starts with the instant at which the one before ended. */
    static final int STEPS = 128;

    private final Simulation simulation;
    private final Body body;
    private final FloorWatch floors;
    private final EnergyBalance balance;
    private final HalfSteps halves;
    private final boolean keeping;
    private final List<Stretch> kept = new ArrayList<>();
    private double groundShift;

    /** What a finished swing leaves, with its stretches or with none. */
    record Finished(BuildingPeaks peaks, EnergyBalance.Totals energy, double speed, double groundShift,
            List<Stretch> stretches) {
        long bytes() {
            return stretches.stream().mapToLong(Stretch::bytes).sum();
        }
    }

    FreeSwing(ModalSystem system, Excitation excitation, long mostBytes) {
        Grid grid = excitation.grid();
        Mover mover = new Mover(system, excitation);
        body = mover.body();
        simulation = new Simulation(List.of(mover), List.of(), grid, excitation.integrator(), 0);
        floors = simulation.watchedBy(new FloorWatch(mover));
        balance = simulation.watchedBy(new EnergyBalance(simulation));
        halves = simulation.watchedBy(new HalfSteps(body, grid, STEPS));
        keeping = 16L * (system.freedoms() + 2) * grid.count() <= mostBytes;
    }

    static int stretches(Grid grid) {
        return (grid.count() + STEPS - 1) / STEPS;
    }

    /** Takes a simulation through its next stretch. */
    static void advance(Simulation simulation) {
        for (int left = Math.min(STEPS, simulation.grid().count() - simulation.steps()); left > 0; left--) {
            simulation.step();
        }
    }

    Stretch next() {
        advance(simulation);
        Stretch stretch = halves.take();
        if (body.size() > body.count()) {
            int ground = body.system().freedoms();
            groundShift = Math.max(groundShift, stretch.largest()[ground] + stretch.largest()[ground + 1]);
        }
        if (keeping) {
            kept.add(stretch);
        }
        return stretch;
    }

    Finished finish() {
        return new Finished(floors.peaks(), balance.totals(), body.ledger().speed(), groundShift, List.copyOf(kept));
    }
}
