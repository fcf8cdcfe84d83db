package org.pound.results.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.study.Variable;
import org.pound.engine.study.statistics.Means;
import org.pound.results.sheet.Series;

/**
 * A study's figures along one factor: a line for each level of one other, and a panel for each combination of the rest.
 * Records are averaged, and so is a factor of too many levels, unless a mean over it would say nothing.
 */
final class Trend {
    private static final int MOST_LINES = 8;
    /** As many as there are colours. */
    private static final int MOST_MODELS = 9;
    private static final int MOST_PANELS = 12;

    private final FactorView along;
    private final Optional<FactorView> apart;
    private final List<FactorView> panelled = new ArrayList<>();
    private final List<FactorView> averaged = new ArrayList<>();
    private final List<FactorView> unmixed;
    private final Means plotted;
    private final Means tabulated;

    /** Some levels of some factors, such as those of one panel, and their words, which are empty if there are none. */
    record Group(List<Integer> levels, String words) {
        Group and(int level, String more) {
            return new Group(Stream.concat(levels.stream(), Stream.of(level)).toList(),
                    words.isEmpty() ? more : words + ", " + more);
        }
    }

    private Trend(FactorView along, List<FactorView> others) {
        this.along = along;
        apart = others.stream().filter(other -> other.role() != Variable.Role.SAMPLE
                && other.size() <= (other.role() == Variable.Role.MODEL ? MOST_MODELS : MOST_LINES)).findFirst();
        unmixed = others.stream().filter(other -> !other.role().mayBeAveraged()).toList();
        List<FactorView> rest = others.stream().filter(other -> !apart.equals(Optional.of(other))).toList();
        rest.stream().filter(unmixed::contains).forEach(panelled::add);
        for (FactorView other : rest) {
            if (other.role() != Variable.Role.SAMPLE && !unmixed.contains(other)) {
                (other.size() <= MOST_LINES && panels().size() * other.size() <= MOST_PANELS ? panelled : averaged)
                        .add(other);
            }
        }
        plotted = means(Stream.concat(panelled.stream(), apart.stream()));
        tabulated = means(unmixed.stream());
    }

    /** One for each factor, but where a sine has very many periods, only the one along them. */
    static List<Trend> all(List<FactorView> factors) {
        List<FactorView> varied = factors.stream().filter(factor -> factor.size() > 1).toList();
        List<FactorView> axes = varied.stream()
                .filter(factor -> factor.role() == Variable.Role.FREQUENCY && factor.size() > MOST_LINES).toList();
        return (axes.isEmpty() ? varied : axes).stream().map(along -> new Trend(along, varied.stream()
                .filter(other -> other.index() != along.index())
                .sorted(Comparator.comparing(FactorView::role).thenComparing(other -> other.factor().kind())).toList()))
                .toList();
    }

    private Means means(Stream<FactorView> kept) {
        return new Means(along.study(), along.index(), kept.map(FactorView::index).toList());
    }

    FactorView along() {
        return along;
    }

    Optional<FactorView> apart() {
        return apart;
    }

    /** The factors other than records over which the plots average. */
    List<FactorView> averaged() {
        return List.copyOf(averaged);
    }

    /** The factors over which not even the table averages. */
    List<FactorView> unmixed() {
        return unmixed;
    }

    /** By the levels of a line. */
    Means plotted() {
        return plotted;
    }

    /** By the levels of the unmixed factors. */
    Means tabulated() {
        return tabulated;
    }

    void add(int run, double[] figures) {
        plotted.add(run, figures);
        tabulated.add(run, figures);
    }

    /** One, with no words, if no factor needs panels. */
    List<Group> panels() {
        return groups(panelled);
    }

    static List<Group> groups(List<FactorView> factors) {
        List<Group> groups = List.of(new Group(List.of(), ""));
        for (FactorView factor : factors) {
            groups = groups.stream().flatMap(group -> IntStream.range(0, factor.size())
                    .mapToObj(level -> group.and(level, factor.phrase(level, factor.units())))).toList();
        }
        return groups;
    }

    /** The lines of a panel, whose words leave out the panel's. */
    List<Group> lines(Group panel) {
        Group bare = new Group(panel.levels(), "");
        return apart.map(other -> IntStream.range(0, other.size())
                .mapToObj(level -> bare.and(level, other.label(level))).toList()).orElse(List.of(bare));
    }

    /** A panel's lines of one figure; a single line takes the name given. */
    List<Series> lines(Group panel, String name, int figure, double factor) {
        return lines(panel).stream().map(line -> {
            List<double[]> points = points(line, figure, factor);
            return Series.of(line.words().isEmpty() ? name : line.words(),
                    points.size() > 40 ? Series.Style.LINE : Series.Style.MARKED, points, point -> point[0],
                    point -> point[1]);
        }).toList();
    }

    /** A line's points as x and y. One that goes all the way round is closed. */
    List<double[]> points(Group line, int figure, double factor) {
        List<double[]> points = new ArrayList<>(IntStream.range(0, plotted.bins())
                .mapToObj(bin -> new double[] {along.shown(plotted.place(line.levels(), bin)),
                    factor * plotted.of(line.levels(), bin, figure)})
                .filter(point -> !Double.isNaN(point[0])).sorted(Comparator.comparingDouble(point -> point[0]))
                .toList());
        int last = points.size() - 1;
        if (along.role() == Variable.Role.BEARING && last > 1
                && 2 * points.get(last)[0] - points.get(last - 1)[0] >= points.get(0)[0] + 359.9) {
            points.add(new double[] {points.get(0)[0] + 360, points.get(0)[1]});
        }
        return points;
    }
}
