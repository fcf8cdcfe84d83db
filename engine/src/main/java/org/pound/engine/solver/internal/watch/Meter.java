package org.pound.engine.solver.internal.watch;

import java.util.function.Function;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.DeviceResult;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Leg;
import org.pound.engine.solver.internal.body.Path;
import org.pound.engine.solver.internal.body.Row;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.solver.internal.force.Device;
import org.pound.engine.solver.internal.force.Mount;
import org.pound.engine.solver.internal.step.Observer;

/** Keeps the peaks of one link or damper, and the energy that it loses. */
public final class Meter implements Observer {
    private final Device device;
    private final Row row;
    private final Path first;
    private final Path second;
    private final double[] deformations = new double[Leg.STEPS + 1];
    private final double[] rates = new double[Leg.STEPS + 1];
    private double deformation;
    private double rate;
    private double peakForce;
    private double peakDeformation;
    private double lost;

    /** What a meter has come to. */
    public record Reading(double peakForce, double peakDeformation, double energyLost) {
        public static final Reading NOTHING = new Reading(0, 0, 0);

        public DeviceResult of(DeviceResult.Kind kind, String name, int floor, Point at) {
            return new DeviceResult(kind, name, floor, at, peakForce, peakDeformation, energyLost);
        }
    }

    public Meter(Device device) {
        this.device = device;
        row = device.row();
        first = row.firstBody().path();
        second = row.secondBody().path();
        deformation = row.of(first.now().q(), second.now().q());
        rate = row.of(first.now().v(), second.now().v());
    }

    @Override
    public void beforeCommit() {
        for (int segment = 0; segment < first.segments(); segment++) {
            State start = first.start(segment);
            State end = first.end(segment);
            double h = end.time() - start.time();
            double to = row.of(end.q(), second.end(segment).q());
            double toRate = row.of(end.v(), second.end(segment).v());
            if (first.flown()) {
                moveExactly(h, to, toRate);
                continue;
            }
            rate = row.of(start.v(), second.start(segment).v());
            State middle = row.firstBody().middle(segment);
            if (device.brace().isPresent()) {
                peakForce = peak(peakForce, device.force(start), device.force(middle), device.force(end));
            }
            move(h, row.of(middle.v(), row.secondBody().middle(segment).v()), to, toRate);
        }
    }

    @Override
    public void beforeGlide(int steps) {
        row.displacements(steps, deformations);
        row.velocities(steps, rates);
        for (int t = 1; t <= steps; t++) {
            moveExactly(row.firstBody().step(), deformations[t], rates[t]);
        }
    }

    private void moveExactly(double h, double to, double toRate) {
        move(h, 1.5 * (to - deformation) / h - (rate + toRate) / 4, to, toRate);
    }

    /** The middle of each segment is that of the cubic through its ends. */
    private void move(double h, double middleRate, double to, double toRate) {
        double middle = (deformation + to) / 2 + h * (rate - toRate) / 8;
        peakDeformation = peak(peakDeformation, deformation, middle, to);
        if (device.brace().isEmpty()) {
            peakForce = peak(peakForce, device.force(deformation, rate), device.force(middle, middleRate),
                    device.force(to, toRate));
            lost += h / 6 * device.damping() * (rate * rate + 4 * middleRate * middleRate + toRate * toRate);
        }
        deformation = to;
        rate = toRate;
    }

    private static double peak(double former, double start, double middle, double end) {
        return Math.abs(middle) + Math.abs(end - middle) + Math.abs(start - middle) <= former ? former
                : Math.max(former, Vectors.size(start, middle, end));
    }

    /** The deformation and the force, given the state of each body. */
    double[] at(Function<Body, State> states) {
        State one = states.apply(row.firstBody());
        State other = states.apply(row.secondBody());
        double length = row.of(one.q(), other.q());
        return new double[] {length,
            device.brace().isPresent() ? device.force(one) : device.force(length, row.of(one.v(), other.v()))};
    }

    int floor() {
        return device.floor();
    }

    public Reading reading() {
        return new Reading(peakForce, peakDeformation, device.brace().map(Mount::lost).orElse(lost));
    }
}
