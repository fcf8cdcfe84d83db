package org.pound.engine.solver.internal.watch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pound.engine.solver.internal.body.Vectors;

/**
 * Keeps the peaks of many gauges on one modal vector. One weighted sum shows that most segments can raise no peak. The
 * others are put by, and are then swept together.
 */
final class PeakWatch {
    /** A peak below this share of the largest, each over its gauge's norm, is rounding error and is not followed. */
    private static final double NEGLIGIBLE = 1e-11;

    private final double[][][] gauges;
    private final Map<double[][], Place> places;
    /** Each gauge's place among the peaks. */
    private final int[] slots;
    private final double[] peaks;
    private final double[] norms;
    /** For each mode, the most that a unit of it moves any gauge, in units of that gauge's peak. */
    private final double[] weights;
    private final Sweep sweep;
    private Optional<Batch> batch = Optional.empty();
    /** Whether a peak has risen since the weights were found. */
    private boolean raised = true;
    private boolean weighed;

    /** The peak that is followed in a gauge's place, and the factor between the two. */
    private record Place(int slot, double factor) {
    }

    /**
     * Takes gauges that each have their own peak, and families of gauges of which only the highest is wanted. The first
     * of a family should be its likeliest.
     */
    PeakWatch(List<double[][]> own, List<List<double[][]>> families, int modes, Sweep sweep) {
        this.sweep = sweep;
        places = new IdentityHashMap<>();
        List<double[][]> followed = new ArrayList<>();
        for (double[][] gauge : own) {
            follow(gauge, followed.size(), followed, followed.size());
        }
        int single = followed.size();
        for (List<double[][]> family : families) {
            int slot = followed.size();
            family.forEach(gauge -> follow(gauge, slot, followed, single));
        }
        gauges = followed.toArray(new double[followed.size()][][]);
        slots = new int[gauges.length];
        peaks = new double[gauges.length];
        weights = new double[modes];
        norms = new double[gauges.length];
        for (int i = 0; i < gauges.length; i++) {
            slots[i] = places.get(gauges[i]).slot;
            for (double[] row : gauges[i]) {
                norms[i] += Math.sqrt(Vectors.dot(row, row));
            }
        }
    }

    /**
     * Lists a gauge with a slot for its peak, unless it repeats one of the first so many. A storey's shear and its
     * springs are often mere multiples of its drift.
     */
    private void follow(double[][] gauge, int slot, List<double[][]> followed, int models) {
        for (int i = 0; gauge.length == 1 && gauge[0].length > 1 && i < models; i++) {
            double factor = Gauges.factor(gauge, followed.get(i));
            if (factor > 0) {
                places.put(gauge, new Place(i, factor));
                return;
            }
        }
        places.put(gauge, new Place(slot, 1));
        followed.add(gauge);
    }

    /** Looks at one segment, through which the modal vector is taken as a parabola. */
    void observe(double[] start, double[] middle, double[] end) {
        double reach = 0;
        for (int j = 0; j < weights.length && reach <= 2; j++) {
            reach += weights[j] * twiceBound(start[j], middle[j], end[j]);
        }
        if (reach > 2) {
            putBy(start, middle, end);
        }
    }

    /** Looks at a glide. {@link #refresh} comes before the next segment. */
    void observe(GlideSamples glide) {
        if (weighed && glide.trace().mostSizes(weights) <= 1) {
            return;
        }
        boolean before = raised;
        raised = false;
        sweep(glide);
        if (before && !raised) {
            weigh();
        }
    }

    /** The same for gauges on an {@link ElasticPart}, given the displacements that it leaves out. */
    void observe(GlideSamples glide, double[] rest) {
        for (int i = 0; i < gauges.length; i++) {
            raise(i, sweep.elasticPeak(glide, gauges[i], rest, peaks[slots[i]]));
        }
    }

    private void sweep(Samples samples) {
        for (int i = 0; i < gauges.length; i++) {
            raise(i, sweep.peak(samples, gauges[i], peaks[slots[i]]));
        }
    }

    private void raise(int gauge, double peak) {
        raised |= peak > peaks[slots[gauge]];
        peaks[slots[gauge]] = peak;
    }

    /** Brings the weights up to date. */
    void refresh() {
        if (raised) {
            raised = false;
            weigh();
        }
    }

    /** A modal vector whose sizes, so weighted, add up to 1 or less raises no peak. The array stays the same one. */
    double[] weights() {
        return weights;
    }

    /** The peak of one of the watched gauges, over all that has been worked through. */
    double peak(double[][] gauge) {
        Place place = places.get(gauge);
        return place.factor * peaks[place.slot];
    }

    /** Twice a bound on the size of a parabola: its larger end, and how far it sags from the chord. */
    private static double twiceBound(double start, double middle, double end) {
        double sum = start + end;
        return Math.abs(sum) + Math.abs(end - start) + Math.abs(2 * middle - sum);
    }

    /** Takes a segment that may raise a peak. */
    void putBy(double[] start, double[] middle, double[] end) {
        if (batch.isEmpty()) {
            batch = Optional.of(new Batch(weights.length));
        }
        if (!batch.get().add(start, middle, end)) {
            workThrough();
            refresh();
        }
    }

    /** Finds the peaks of the segments that have been put by. */
    void workThrough() {
        if (batch.isPresent() && !batch.get().isEmpty()) {
            batch.get().turn(sweep.rows(weights.length));
            sweep(batch.get());
            batch.get().clear();
        }
    }

    private void weigh() {
        weighed = true;
        double least = 0;
        for (int i = 0; i < gauges.length; i++) {
            double peak = slots[i] == i ? peaks[i] : 0;
            least = peak > 0 && norms[i] > 0 ? Math.max(least, NEGLIGIBLE * peak / norms[i]) : least;
        }
        Arrays.fill(weights, 0);
        for (int i = 0; i < gauges.length; i++) {
            double scale = Math.max(Math.max(1e-100, least * norms[i]), peaks[slots[i]]);
            double[] first = gauges[i][0];
            double[] last = gauges[i][gauges[i].length - 1];
            double factor = 1 / (scale * scale * (first == last ? 2 : 1));
            for (int j = 0; j < weights.length; j++) {
                double weight = (first[j] * first[j] + last[j] * last[j]) * factor;
                weights[j] = weight > weights[j] ? weight : weights[j];
            }
        }
        for (int j = 0; j < weights.length; j++) {
            weights[j] = Math.sqrt(weights[j]);
        }
    }
}
