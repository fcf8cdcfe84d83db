package org.pound.engine.solver;

import java.util.ArrayList;
import java.util.List;

/**
 * One building swinging with no neighbour. It hands out its displacements at every half step, stretch by stretch, and
 * keeps them if they are few enough to serve later runs.
 */
final class FreeSwing {
    /** Grid steps in a stretch. Each stretch starts with the instant at which the one before ended. */
    static final int STEPS = 128;

    private final Simulation simulation;
    private final Body body;
    private final Grid grid;
    private final boolean keeping;
    private final List<Stretch> kept = new ArrayList<>();
    private final double[][] modal;
    private double groundShift;

    /** What a finished swing leaves, with its stretches or with none. */
    record Finished(BuildingPeaks peaks, EnergyBalance energy, double speed, double groundShift,
            List<Stretch> stretches) {
        long bytes() {
            return stretches.stream().mapToLong(Stretch::bytes).sum();
        }
    }

    FreeSwing(ModalSystem system, Excitation excitation, long mostBytes) {
        body = new Body(system, excitation);
        grid = excitation.grid();
        simulation = Simulation.free(List.of(body), excitation);
        keeping = 16L * (system.freedoms + 2) * grid.count() <= mostBytes;
        modal = new double[body.size][2 * Math.min(STEPS, grid.count()) + 1];
    }

    static int stretches(Grid grid) {
        return (grid.count() + STEPS - 1) / STEPS;
    }

    Stretch next() {
        int steps = Math.min(STEPS, grid.count() - simulation.steps());
        store(body.path.now.q, 0);
        for (int step = 0; step < steps; step++) {
            simulation.tryStep();
            storeMiddle(2 * step + 1);
            store(body.path.last().q, 2 * step + 2);
            simulation.commit();
        }
        Stretch stretch = Stretch.of(modal, 2 * steps + 1, body.system);
        if (body.size > body.count) {
            groundShift = Math.max(groundShift, stretch.largest()[body.system.freedoms]
                    + stretch.largest()[body.system.freedoms + 1]);
        }
        if (keeping) {
            kept.add(stretch);
        }
        return stretch;
    }

    private void store(double[] q, int column) {
        for (int j = 0; j < q.length; j++) {
            modal[j][column] = q[j];
        }
    }

    /** The middle of the grid step, on the parabola through the segment that holds it. */
    private void storeMiddle(int column) {
        Path path = body.path;
        if (path.segments == 1) {
            store(path.middle(0).q, column);
            return;
        }
        int segment = 0;
        while (path.end(segment).time < grid.step() / 2) {
            segment++;
        }
        State start = path.start(segment);
        State middle = path.middle(segment);
        State end = path.end(segment);
        double t = (grid.step() / 2 - middle.time) / (end.time - middle.time);
        for (int j = 0; j < modal.length; j++) {
            modal[j][column] = middle.q[j]
                    + t * (end.q[j] - start.q[j] + t * (start.q[j] + end.q[j] - 2 * middle.q[j])) / 2;
        }
    }

    Finished finish() {
        return new Finished(simulation.watches.get(0).peaks(), simulation.energy, body.speed, groundShift,
                List.copyOf(kept));
    }
}
