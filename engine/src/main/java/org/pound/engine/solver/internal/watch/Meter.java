package org.pound.engine.solver.internal.watch;

import org.pound.engine.geometry.Point;
import org.pound.engine.solver.DeviceResult;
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

    /** The middle of each segment is that of the cubic through its ends. */
    @Override
    public void beforeCommit() {
        for (int segment = 0; segment < first.segments(); segment++) {
            State start = first.start(segment);
            State end = first.end(segment);
            double h = end.time() - start.time();
            double from = deformation;
            double fromRate = first.flown() ? rate : row.of(start.v(), second.start(segment).v());
            deformation = row.of(end.q(), second.end(segment).q());
            rate = row.of(end.v(), second.end(segment).v());
            double middle = (from + deformation) / 2 + h * (fromRate - rate) / 8;
            peakDeformation = peak(peakDeformation, from, middle, deformation);
            if (device.brace().isPresent()) {
                double between = device.force(row.firstBody().middle(segment));
                peakForce = peak(peakForce, device.force(start), between, device.force(end));
            } else {
                double middleRate = first.flown() ? 1.5 * (deformation - from) / h - (fromRate + rate) / 4
                        : row.of(row.firstBody().middle(segment).v(), row.secondBody().middle(segment).v());
                peakForce = peak(peakForce, device.force(from, fromRate), device.force(middle, middleRate),
                        device.force(deformation, rate));
                lost += h / 6 * device.damping() * (fromRate * fromRate + 4 * middleRate * middleRate + rate * rate);
            }
        }
    }

    private static double peak(double former, double start, double middle, double end) {
        return Math.abs(middle) + Math.abs(end - middle) + Math.abs(start - middle) <= former ? former
                : Math.max(former, Math.max(Vectors.crest(start, middle, end), Vectors.crest(-start, -middle, -end)));
    }

    /** The deformation and the force after the last commit. */
    double[] now() {
        return new double[] {deformation,
            device.brace().isPresent() ? device.force(first.now()) : device.force(deformation, rate)};
    }

    int floor() {
        return device.floor();
    }

    public Reading reading() {
        return new Reading(peakForce, peakDeformation, device.brace().map(Mount::lost).orElse(lost));
    }
}
