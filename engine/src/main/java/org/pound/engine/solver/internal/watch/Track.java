package org.pound.engine.solver.internal.watch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pound.engine.contact.ImpactTrace;
import org.pound.engine.solver.BuildingHistory;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.Table;
import org.pound.engine.solver.internal.body.ModalSystem;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.structure.Building;

/**
 * The samples of one building's history. Of those for which there is no room it still keeps the peak of each impact,
 * and each floor's largest displacement, velocity and acceleration.
 */
final class Track {
    /** Seconds within which two times that were added up differently are one. */
    private static final double SAME = 1e-9;

    private final ModalSystem system;
    private final List<Sample> kept = new ArrayList<>();
    /** The samples without room that an impact which is under way may yet ask for, in time order. */
    private final List<Sample> waiting = new ArrayList<>();
    private final List<Extreme> extremes = new ArrayList<>();
    private Sample last;
    private int count;

    private static final class Sample {
        private final int order;
        private final double time;
        private final double[] q;
        private final double[] v;
        private final double[] absolute;
        /** The square of the change in the modal velocities, if an impulse came just before. */
        private double jump;
        private boolean taken;

        Sample(int order, double time, State state, int modes) {
            this.order = order;
            this.time = time;
            q = Arrays.copyOf(state.q(), modes);
            v = Arrays.copyOf(state.v(), modes);
            absolute = Arrays.copyOf(state.absolute(), modes);
        }
    }

    /** The sample at which one gauge is largest. */
    private static final class Extreme {
        private final double[][] gauge;
        private final Function<Sample, double[]> quantity;
        private double square;
        private Sample at;

        Extreme(double[][] gauge, Function<Sample, double[]> quantity) {
            this.gauge = gauge;
            this.quantity = quantity;
        }

        void offer(Sample sample) {
            double sum = 0;
            for (double[] row : gauge) {
                double part = Vectors.dot(row, quantity.apply(sample));
                sum += part * part;
            }
            if (sum > square) {
                square = sum;
                at = sample;
            }
        }
    }

    Track(ModalSystem system) {
        this.system = system;
        for (double[] shape : system.shapes()) {
            extremes.add(new Extreme(new double[][] {shape}, sample -> sample.q));
            extremes.add(new Extreme(new double[][] {shape}, sample -> sample.v));
        }
        for (double[][] gauge : system.gauges().centres()) {
            extremes.add(new Extreme(gauge, sample -> sample.absolute));
        }
    }

    /** Takes the next sample, and whether there is room for it. */
    void add(double time, State state, boolean room) {
        Sample sample = new Sample(count++, time, state, system.count());
        for (int j = 0; last != null && time == last.time && j < system.count(); j++) {
            sample.jump += (sample.v[j] - last.v[j]) * (sample.v[j] - last.v[j]);
        }
        last = sample;
        if (room) {
            keep(sample);
        } else {
            waiting.add(sample);
            extremes.forEach(extreme -> extreme.offer(sample));
        }
    }

    private void keep(Sample sample) {
        if (!sample.taken) {
            sample.taken = true;
            kept.add(sample);
        }
    }

    /** Keeps an impact's start, largest force and end; under the impulse law, the two sides of its largest jump. */
    void keepPeakOf(Impact impact) {
        int from = firstAt(impact.time() - SAME);
        int to = firstAt(impact.time() + impact.duration() + SAME) - 1;
        if (from > to) {
            return;
        }
        List<Sample> during = waiting.subList(from, to + 1);
        if (impact.trace().isPresent()) {
            keep(during.get(0));
            keep(waiting.get(Math.min(to, firstAt(peakTime(impact.trace().get()) - SAME))));
            keep(waiting.get(to));
        } else {
            Sample after = Collections.max(during, Comparator.comparingDouble(sample -> sample.jump));
            keep(after);
            keep(waiting.get(Math.max(0, from + during.indexOf(after) - (after.jump > 0 ? 1 : 0))));
        }
    }

    private static double peakTime(ImpactTrace trace) {
        double[] forces = trace.forces();
        return trace.times()[IntStream.range(0, forces.length).reduce((a, b) -> forces[b] > forces[a] ? b : a)
                .orElseThrow()];
    }

    /** The place of the first waiting sample that is not before a time. */
    private int firstAt(double time) {
        int low = 0;
        int high = waiting.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (waiting.get(middle).time < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Says that no impact which is yet to end began before a time. */
    void dropBefore(double time) {
        waiting.subList(0, firstAt(time - SAME)).clear();
    }

    /** Takes the building where it stands in this run. The system's stands where it did before any gap moved it. */
    BuildingHistory history(Building building) {
        extremes.stream().map(extreme -> extreme.at).filter(Objects::nonNull).forEach(this::keep);
        kept.sort(Comparator.comparingInt(sample -> sample.order));
        return new BuildingHistory(building.name(), building.planar(),
                IntStream.rangeClosed(1, building.floors().size()).mapToObj(building::centre).toList(),
                table(sample -> sample.q), table(sample -> sample.v), table(sample -> sample.absolute));
    }

    private Table table(Function<Sample, double[]> quantity) {
        double[][] modal = columns(kept.stream().map(quantity).toList());
        double[][] rows = Vectors.rows(system.freedoms(), kept.size());
        for (int i = 0; i < rows.length; i++) {
            Vectors.combine(system.shapes()[i], modal, rows[i]);
        }
        return new Table(kept.stream().mapToDouble(sample -> sample.time).toArray(), rows);
    }

    /** Vectors in time order, as a series for each of their entries. */
    static double[][] columns(List<double[]> vectors) {
        return IntStream.range(0, vectors.get(0).length)
                .mapToObj(column -> vectors.stream().mapToDouble(vector -> vector[column]).toArray())
                .toArray(double[][]::new);
    }
}
