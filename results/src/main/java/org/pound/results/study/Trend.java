package org.pound.results.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pound.engine.study.Variable;
import org.pound.engine.study.statistics.Means;
import org.pound.results.sheet.Series;

/** A study's figures along one factor, as a line for each level of one other. */
final class Trend {
    private static final int MOST_LINES = 8;

    private final FactorView along;
    private final Optional<FactorView> apart;
    private final Means plotted;
    private final Means tabulated;

    Trend(FactorView along, List<FactorView> all) {
        this.along = along;
        apart = all.stream().filter(other -> along.isNumeric() && other.index() != along.index() && other.size() > 1
                && other.size() <= MOST_LINES && other.role() != Variable.Role.SAMPLE)
                .min(Comparator.comparing(FactorView::role).thenComparing(other -> other.factor().kind()));
        plotted = new Means(along.study(), along.index(), apart.stream().map(FactorView::index).toList());
        tabulated = new Means(along.study(), along.index(), List.of());
    }

    FactorView along() {
        return along;
    }

    Optional<FactorView> apart() {
        return apart;
    }

    boolean averages() {
        return plotted.averages();
    }

    void add(int run, double[] figures) {
        plotted.add(run, figures);
        tabulated.add(run, figures);
    }

    /** The mean over every line; NaN where no run has the figure. */
    double mean(int bin, int figure) {
        return tabulated.of(List.of(), bin, figure);
    }

    /** A line for each level of the other factor; a single line takes the name given. */
    List<Series> lines(String name, int figure, double factor) {
        return IntStream.range(0, apart.map(FactorView::size).orElse(1)).mapToObj(line -> {
            List<Integer> levels = apart.isEmpty() ? List.of() : List.of(line);
            List<double[]> points = new ArrayList<>(IntStream.range(0, plotted.bins())
                    .mapToObj(bin -> new double[] {along.shown(plotted.place(levels, bin)),
                        factor * plotted.of(levels, bin, figure)})
                    .filter(point -> !Double.isNaN(point[0])).sorted(Comparator.comparingDouble(point -> point[0]))
                    .toList());
            if (along.role() == Variable.Role.BEARING && points.size() > 2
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
