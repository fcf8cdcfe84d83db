package org.pound.engine.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.Accelerogram;

/** The ground's acceleration under one building, in the site's axes, through one step of the grid. */
final class Ground {
    /** At the step's start. */
    double x;
    double y;
    /** The rate of change through the step. */
    double rateX;
    double rateY;

    private final List<Accelerogram> components = new ArrayList<>();
    private final Point[] axes = new Point[2];
    private final Grid grid;
    private final int lagSteps;

    Ground(Optional<Shaking> shaking, double lag, Grid grid) {
        this.grid = grid;
        lagSteps = (int) Math.round(lag / grid.step());
        shaking.ifPresent(motion -> {
            components.add(motion.first());
            motion.second().ifPresent(components::add);
            axes[0] = Point.direction(motion.direction()).times(motion.scale());
            axes[1] = axes[0].left();
        });
    }

    void moveTo(int step) {
        x = 0;
        y = 0;
        rateX = 0;
        rateY = 0;
        int parts = grid.perSample();
        int sample = Math.floorDiv(step - lagSteps, parts);
        for (int i = 0; i < components.size(); i++) {
            Accelerogram component = components.get(i);
            if (sample >= 0 && sample + 1 < component.size()) {
                double rise = (component.sample(sample + 1) - component.sample(sample)) / parts;
                double value = component.sample(sample) + rise * (step - lagSteps - sample * parts);
                double rate = rise / grid.step();
                x += axes[i].x() * value;
                y += axes[i].y() * value;
                rateX += axes[i].x() * rate;
                rateY += axes[i].y() * rate;
            }
        }
    }
}
