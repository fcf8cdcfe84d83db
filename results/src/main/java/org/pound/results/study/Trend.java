package org.pound.results.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pound.engine.study.Factor;
import org.pound.results.sheet.Series;

/** The means of a study's figures along one factor, apart for each level of one other, over all the rest. */
final class Trend {
    private static final int MOST_LINES = 8;
    private static final List<Factor.Kind> BEST_APART = List.of(Factor.Kind.PERIOD, Factor.Kind.CONTACT,
            Factor.Kind.LAW,
            Factor.Kind.RESTITUTION, Factor.Kind.STIFFNESS, Factor.Kind.GAP, Factor.Kind.PGA, Factor.Kind.SCALE,
            Factor.Kind.DIRECTION);

    private final FactorView along;
    private final Optional<FactorView> apart;
    /** By line, bin and figure; the last figure is the factor's own value. */
    private final double[][][] sums;
    private final int[][][] counts;

    Trend(FactorView along, List<FactorView> all, int figures) {
        this.along = along;
        apart = all.stream().filter(other -> along.isNumeric() && other.index() != along.index() && other.bins() > 1
                && other.bins() <= MOST_LINES && BEST_APART.contains(other.kind()))
                .min(Comparator.comparingInt(other -> BEST_APART.indexOf(other.kind())));
        int lines = apart.map(FactorView::bins).orElse(1);
        sums = new double[lines][along.bins()][figures + 1];
        counts = new int[lines][along.bins()][figures + 1];
    }

    FactorView along() {
        return along;
    }

    Optional<FactorView> apart() {
        return apart;
    }

    void add(int[] levels, double[] figures) {
        int line = apart.map(other -> levels[other.index()]).orElse(0);
        int bin = along.bin(levels[along.index()]);
        for (int i = 0; i <= figures.length; i++) {
            double value = i < figures.length ? figures[i] : along.shown(levels[along.index()]);
            if (!Double.isNaN(value)) {
                sums[line][bin][i] += value;
                counts[line][bin][i]++;
            }
        }
    }

    /** The mean over every line; NaN where no run has the figure. */
    double mean(int bin, int figure) {
        return Arrays.stream(sums).mapToDouble(line -> line[bin][figure]).sum()
                / Arrays.stream(counts).mapToInt(line -> line[bin][figure]).sum();
    }

    /** A line for each level of the other factor; a single line takes the name given. */
    List<Series> lines(String name, int figure, double factor) {
        int own = sums[0][0].length - 1;
        return IntStream.range(0, sums.length).mapToObj(line -> {
            List<double[]> points = new ArrayList<>(IntStream.range(0, along.bins())
                    .filter(bin -> counts[line][bin][own] > 0)
                    .mapToObj(bin -> new double[] {sums[line][bin][own] / counts[line][bin][own],
                        factor * sums[line][bin][figure] / counts[line][bin][figure]})
                    .sorted(Comparator.comparingDouble(point -> point[0])).toList());
            if (along.kind() == Factor.Kind.DIRECTION && points.size() > 2
                    && 2 * points.get(points.size() - 1)[0] - points.get(points.size() - 2)[0] >= points.get(0)[0]
                    + 359.9) {
                points.add(new double[] {points.get(0)[0] + 360, points.get(0)[1]});
            }
            return Series.of(apart.map(other -> other.label(line)).orElse(name),
                    points.size() > 40 ? Series.Style.LINE : Series.Style.MARKED, points, point -> point[0],
                    point -> point[1]);
        }).toList();
    }
}
