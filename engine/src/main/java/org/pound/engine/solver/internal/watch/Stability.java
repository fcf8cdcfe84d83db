package org.pound.engine.solver.internal.watch;

import org.pound.engine.solver.Instability;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.solver.internal.step.Mover;
import org.pound.engine.solver.internal.step.Observer;
import org.pound.engine.solver.internal.step.Simulation;
import org.pound.engine.structure.Gravity;
import org.pound.engine.structure.Modes;

/**
 * Throws {@link Toppled} once gravity has overcome a storey. It does not look at the last step, so that a run can be
 * repeated up to that instant.
 */
public final class Stability implements Observer {
    private final Simulation simulation;
    private final Body body;
    private final Gravity gravity;
    private final boolean free;
    private final double[] displacement;

    private Stability(Simulation simulation, Body body, Gravity gravity) {
        this.simulation = simulation;
        this.body = body;
        this.gravity = gravity;
        free = simulation.joints().isEmpty();
        displacement = new double[body.system().freedoms()];
    }

    /** Watches each building of a simulation that has P-delta and can yield. */
    public static void watch(Simulation simulation) {
        for (Mover mover : simulation.movers()) {
            Modes modes = mover.body().system().building().modes();
            modes.gravity().filter(gravity -> !modes.bilinears().isEmpty())
                    .ifPresent(gravity -> simulation.watchedBy(new Stability(simulation, mover.body(), gravity)));
        }
    }

    @Override
    public void beforeGlide(int steps) {
        // No storey yields on the way.
    }

    @Override
    public void beforeCommit() {
        if (body.path().flown() || simulation.steps() + 1 == simulation.grid().count()) {
            return;
        }
        double[][] shapes = body.system().shapes();
        for (int i = 0; i < displacement.length; i++) {
            displacement[i] = Vectors.dot(shapes[i], body.path().last().q());
        }
        gravity.unstableStorey(displacement).ifPresent(floor -> {
            throw new Toppled(new Instability(body.system().building().name(), floor,
                    simulation.grid().time(simulation.steps() + 1), gravity.drift(floor, displacement), free));
        });
    }
}
