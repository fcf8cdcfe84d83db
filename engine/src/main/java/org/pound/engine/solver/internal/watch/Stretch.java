package org.pound.engine.solver.internal.watch;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.internal.body.Leg;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.structure.Building;

/**
 * A building's displacements at a run of instants: a row for each degree of freedom, then two for its ground if the
 * shaking reaches it late. Time runs along the rows, so that whole rows are combined in loops that vectorise. A row is
 * worked out when it is first needed, by any thread.
 */
public final class Stretch {
    private final int length;
    /** What gives a row, and the rows that it holds on to for that. */
    private final IntFunction<double[]> source;
    private final int held;
    private final AtomicReferenceArray<Optional<Line>> lines;
    /** For each row, a bound on its size that takes no row to find. */
    private final double[] bounds;

    private record Line(double[] row, double largest, double overshoot) {
    }

    private Stretch(int length, double[] bounds, int held, IntFunction<double[]> source) {
        this.held = held;
        this.length = length;
        this.bounds = bounds;
        this.source = source;
        lines = new AtomicReferenceArray<>(bounds.length);
        for (int i = 0; i < bounds.length; i++) {
            lines.setPlain(i, Optional.empty());
        }
    }

    /** Takes modal rows to keep, of which so many values count. */
    static Stretch of(double[][] modal, int length, ModalSystem system) {
        double[] reaches = new double[modal.length];
        Arrays.setAll(reaches, j -> Vectors.largest(modal[j], 0, length));
        int asleep = system.freedoms() - system.count();
        double[] bounds = new double[modal.length + asleep];
        Arrays.setAll(bounds, i -> i < system.freedoms() ? Vectors.spread(system.shapes()[i], reaches)
                : reaches[i - asleep]);
        return new Stretch(length, bounds, modal.length, i -> {
            if (i >= system.freedoms()) {
                return Arrays.copyOf(modal[i - asleep], length);
            }
            double[] row = new double[length];
            Vectors.combine(system.shapes()[i], modal, row);
            return row;
        });
    }

    /** Every half step of a leg, given bounds on the modes of a system of the same building all through it. */
    static Stretch of(Leg leg, ModalSystem system, double[] reaches) {
        double[] bounds = new double[system.freedoms()];
        Arrays.setAll(bounds, i -> Vectors.spread(system.shapes()[i], reaches));
        return new Stretch(2 * leg.steps() + 1, bounds, 0, i -> leg.halves(leg.system().shapes()[i]));
    }

    public int length() {
        return length;
    }

    /** The number of rows. */
    public int count() {
        return bounds.length;
    }

    /** It is only to be read. */
    double[] row(int index) {
        return line(index).row;
    }

    /** A row's largest absolute value. */
    public double largest(int index) {
        return line(index).largest;
    }

    /** The same, or if that need not be exact a bound on it that costs nothing. */
    double largest(int index, boolean exact) {
        return exact ? largest(index) : bounds[index];
    }

    /** See {@link Crests#overshoot}. */
    double overshoot(int index) {
        return line(index).overshoot;
    }

    private Line line(int index) {
        Optional<Line> line = lines.get(index);
        if (line.isEmpty()) {
            double[] row = source.apply(index);
            line = Optional.of(new Line(row, Vectors.largest(row, 0, length), Crests.overshoot(row)));
            lines.set(index, line);
        }
        return line.get();
    }

    /** Whether every point of the building's slabs stays within a distance here, its ground's lag included. */
    public boolean within(Building building, double distance) {
        return farthest(building, false) <= distance || farthest(building, true) <= distance;
    }

    private double farthest(Building building, boolean exact) {
        double farthest = 0;
        for (int floor = 1; floor <= building.floors().size(); floor++) {
            int u = (floor - 1) * building.freedomsPerFloor();
            farthest = Math.max(farthest, building.planar() ? largest(u, exact) : BuildingPeaks.farthest(building,
                    floor, new Point(largest(u, exact), largest(u + 1, exact)), largest(u + 2, exact)));
        }
        return farthest + Arrays.stream(bounds, building.freedoms(), bounds.length).sum();
    }

    /** The memory that its rows take so far. */
    public long bytes() {
        return 8L * length * (held + IntStream.range(0, bounds.length).filter(i -> lines.get(i).isPresent()).count());
    }
}
