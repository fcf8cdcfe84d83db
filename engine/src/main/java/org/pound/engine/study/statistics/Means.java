package org.pound.engine.study.statistics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pound.engine.study.Study;

/**
 * The means of a study's figures along one factor, apart for each combination of some others, over all the rest. A
 * factor of very many levels is gathered into bins of neighbouring ones. A run that lacks a figure is left out of it.
 */
public final class Means {
    private static final int MOST_BINS = 200;

    private final Study study;
    private final int along;
    private final List<Integer> apart;
    private final Map<List<Integer>, Sums> cells = new HashMap<>();

    /** One bin's sums by figure. The last is that of the factor's own value. */
    private record Sums(double[] totals, int[] counts) {
    }

    /** Takes factors by their place in the study. */
    public Means(Study study, int along, List<Integer> apart) {
        this.study = study;
        this.along = along;
        this.apart = List.copyOf(apart);
    }

    public int bins() {
        return Math.min(MOST_BINS, study.factors().get(along).size());
    }

    /** Whether any mean is of more than one run. */
    public boolean averages() {
        return study.size() > apart.stream().mapToLong(i -> study.factors().get(i).size()).reduce(bins(),
                (a, b) -> a * b);
    }

    public void add(int run, double[] figures) {
        int[] levels = study.levels(run);
        List<Double> values = study.factors().get(along).values();
        int bin = (int) ((long) levels[along] * bins() / study.factors().get(along).size());
        Sums sums = cells.computeIfAbsent(key(apart.stream().map(i -> levels[i]).toList(), bin),
                key -> new Sums(new double[figures.length + 1], new int[figures.length + 1]));
        for (int i = 0; i <= figures.length; i++) {
            double value = i < figures.length ? figures[i] : values.isEmpty() ? bin : values.get(levels[along]);
            if (!Double.isNaN(value)) {
                sums.totals()[i] += value;
                sums.counts()[i]++;
            }
        }
    }

    /** A figure's mean at the levels of the factors that are kept apart; NaN where no run has it. */
    public double of(List<Integer> levels, int bin, int figure) {
        Sums sums = cells.get(key(levels, bin));
        return sums == null ? Double.NaN : sums.totals()[figure] / sums.counts()[figure];
    }

    /** The mean of the factor's own value in a bin, in SI; NaN where there is no run. */
    public double place(List<Integer> levels, int bin) {
        Sums sums = cells.get(key(levels, bin));
        return sums == null ? Double.NaN : of(levels, bin, sums.totals().length - 1);
    }

    /** The first bin in which a figure's mean is largest; none if no run has the figure. */
    public OptionalInt peak(List<Integer> levels, int figure) {
        return IntStream.range(0, bins()).filter(bin -> !Double.isNaN(of(levels, bin, figure)))
                .reduce((best, bin) -> of(levels, bin, figure) > of(levels, best, figure) ? bin : best);
    }

    private static List<Integer> key(List<Integer> levels, int bin) {
        List<Integer> key = new ArrayList<>(levels);
        key.add(bin);
        return key;
    }
}
