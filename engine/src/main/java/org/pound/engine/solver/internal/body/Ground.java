package org.pound.engine.solver.internal.body;

import java.util.Optional;
import java.util.stream.Stream;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.solver.Shaking;

/** The ground's acceleration under one building, in the site's axes, through one step of the grid. */
final class Ground {
    private final Accelerogram[] components;
    private final Point[] axes = new Point[2];
    private final int parts;
    private final double perPart;
    private final double perInterval;
    private final int lagSteps;
    /** At the step's start. */
    private double x;
    private double y;
    /** The rate of change through the step. */
    private double rateX;
    private double rateY;

    Ground(Optional<Shaking> shaking, double lag, Grid grid) {
        parts = grid.perSample();
        perPart = 1.0 / parts;
        perInterval = perPart / grid.step();
        lagSteps = (int) Math.round(lag / grid.step());
        components = shaking.stream()
                .flatMap(motion -> Stream.concat(Stream.of(motion.first()), motion.second().stream()))
                .toArray(Accelerogram[]::new);
        shaking.ifPresent(motion -> {
            axes[0] = Point.direction(motion.direction()).times(motion.scale());
            axes[1] = axes[0].left();
        });
    }

    void moveTo(int step) {
        x = 0;
        y = 0;
        rateX = 0;
        rateY = 0;
        int since = step - lagSteps;
        int sample = parts == 1 ? since : since / parts;
        for (int i = 0; since >= 0 && i < components.length; i++) {
            Accelerogram component = components[i];
            if (sample + 1 < component.size()) {
                double rise = component.sample(sample + 1) - component.sample(sample);
                double value = component.sample(sample) + rise * perPart * (since - sample * parts);
                double rate = rise * perInterval;
                x += axes[i].x() * value;
                y += axes[i].y() * value;
                rateX += axes[i].x() * rate;
                rateY += axes[i].y() * rate;
            }
        }
    }

    int components() {
        return components.length;
    }

    /** Each mode's load from a unit of each component. With no shaking there is one that does nothing. */
    double[][] shares(ModalSystem system) {
        double[][] shares = Vectors.rows(Math.max(1, components.length), system.count());
        for (int i = 0; i < components.length; i++) {
            Vectors.mix(shares[i], system.count(), 0, -axes[i].x(), system.alongX(), -axes[i].y(), system.alongY());
        }
        return shares;
    }

    /** Writes one component at the start of each of some steps, and its rate through each. */
    void sample(int component, int first, int steps, double[] values, double[] rates) {
        Accelerogram record = components[component];
        int since = first - lagSteps;
        int sample = Math.floorDiv(since, parts);
        int part = since - sample * parts;
        for (int t = 0; t < steps; t++) {
            boolean shaking = sample >= 0 && sample + 1 < record.size();
            double rise = shaking ? record.sample(sample + 1) - record.sample(sample) : 0;
            values[t] = shaking ? record.sample(sample) + rise * perPart * part : 0;
            rates[t] = rise * perInterval;
            if (++part == parts) {
                part = 0;
                sample++;
            }
        }
    }

    /** The acceleration along x at a time since the step's start. */
    double x(double time) {
        return x + rateX * time;
    }

    double y(double time) {
        return y + rateY * time;
    }

    double rateX() {
        return rateX;
    }

    double rateY() {
        return rateY;
    }
}
