package org.pound.engine.solver.internal.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How the ground alone moves the modes of one building from rest, where they move apart. Any run of exact steps is this
 * motion plus a departure from it that only dies away, so all the simulations under one shaking share it. Its legs are
 * plotted as they are asked for, by any thread.
 */
public final class Baseline {
    private final ModalSystem system;
    private final Ground ground;
    private final int steps;
    private final boolean keeps;
    /** All the legs so far, or only the last; and how many have been plotted. */
    private final List<Leg> legs = new ArrayList<>();
    private int plotted;

    /** Takes the modes that the ground moves, and whether there is room to keep every leg. */
    public Baseline(ModalSystem system, Excitation excitation, boolean keeps) {
        this.system = system;
        this.keeps = keeps;
        ground = new Ground(excitation.shaking(), excitation.lag(), excitation.grid());
        steps = excitation.grid().count();
    }

    ModalSystem system() {
        return system;
    }

    /** Whether its legs stay in memory anyway. */
    public boolean keeps() {
        return keeps;
    }

    /** The memory that its legs take so far. */
    public synchronized long bytes() {
        return 8L * (2 * system.count() + 2 * ground.components() + 1) * Leg.STEPS * legs.size();
    }

    /** The leg that holds a step of the grid. */
    synchronized Leg legOf(int step) {
        int number = step / Leg.STEPS;
        if (!keeps && number < plotted - 1) {
            legs.clear();
            plotted = 0;
        }
        for (; plotted <= number; plotted++) {
            int first = plotted * Leg.STEPS;
            Leg next = new Leg(system, ground, first, Math.min(Leg.STEPS, steps - first),
                    legs.isEmpty() ? Optional.empty() : Optional.of(legs.get(legs.size() - 1)));
            if (!keeps) {
                legs.clear();
            }
            legs.add(next);
        }
        return legs.get(keeps ? number : 0);
    }
}
