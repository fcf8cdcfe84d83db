package org.pound.results.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pound.engine.study.Variable;
import org.pound.engine.study.statistics.Extremes;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;

/**
 * The plots of a study along one of its numbers.
 *
 * @param figures the names of the trend's figures, in order
 */
record TrendCharts(Trend trend, List<String> figures, List<String> buildings, Strength strength, Extremes extremes) {
    /** With more buildings than this, those that are amplified most have plots. */
    static final int MOST_BUILDINGS = 3;
    private static final String ESTIMATED_FORCE = SteadyColumns.ESTIMATE + SteadyColumns.FORCE;

    /** One kind of plot, with its lines in any panel. A unit of force, impulse or energy takes a prefix. */
    private record Plot(String title, Axis y, Function<Trend.Group, List<Series>> lines) {
    }

    /** Panel after panel. */
    List<Chart> panels() {
        List<Plot> plots = plots();
        return trend.panels().stream().flatMap(panel -> plots.stream().map(plot -> chart(plot,
                panel.words().isEmpty() ? "" : ", " + panel.words(), plot.lines().apply(panel)))).toList();
    }

    /** Where there are several panels, each kind of plot with the lines of them all. */
    List<Chart> joined() {
        List<Trend.Group> panels = trend.panels();
        return panels.size() == 1 ? List.of() : plots().stream().map(plot -> chart(plot, "", panels.stream()
                .flatMap(panel -> plot.lines().apply(panel).stream()
                        .map(line -> line.named(line.name() + ", " + panel.words()))).toList())).toList();
    }

    private boolean polar() {
        return trend.along().role() == Variable.Role.BEARING;
    }

    private Chart chart(Plot plot, String panel, List<Series> lines) {
        String title = plot.title() + (polar() ? " by " : " against ") + trend.along().name() + panel;
        Axis x = trend.along().axis();
        Chart flat = Set.of("N", "N*s", "J").contains(plot.y().unit())
                ? Chart.prefixed(title, x, plot.y().name(), plot.y().unit(), lines)
                : new Chart(title, x, plot.y(), lines);
        return new Chart(title, x, flat.y(), flat.series(), polar());
    }

    private String mean() {
        return trend.plotted().averages() ? ", mean" : "";
    }

    private Plot plain(String title, String unit, String figure, double factor) {
        return new Plot(title, Axis.of(title + mean(), unit),
                panel -> trend.lines(panel, title, figures.indexOf(figure), factor));
    }

    private List<Plot> plots() {
        Variable.Role role = trend.along().role();
        List<Plot> plots = new ArrayList<>(List.of(plain(strength.title(), strength.unit(), strength.column(), 1)));
        if (trend.along().study().variesSine()) {
            plots.addAll(0, steady());
            boolean pounds = extremes.largest(figures.indexOf(StudyColumns.IMPACTS)) > 0
                    || figures.contains(ESTIMATED_FORCE) && extremes.largest(figures.indexOf(ESTIMATED_FORCE)) > 0;
            return plots.stream().filter(plot -> pounds || plot.y().unit().equals("mm")).toList();
        }
        if (polar() || role == Variable.Role.TUNING) {
            plots.add(plain("Gap needed", "mm", StudyColumns.REQUIRED_GAP, 1000));
        }
        if (polar()) {
            return plots;
        }
        for (PartColumns.Figure figure : PartColumns.Figure.CHIEF) {
            figure.among(figures).stream().filter(column -> extremes.largest(figures.indexOf(column)) > 0)
                    .sorted(Comparator.comparingDouble(column -> -extremes.largest(figures.indexOf(column))))
                    .limit(MOST_BUILDINGS).forEach(column -> plots.add(plain(figure.axis().name() + " of "
                            + figure.subject(column), figure.axis().unit(), column, figure.factor())));
        }
        if (figures.contains(PartColumns.UNSTABLE) && extremes.largest(figures.indexOf(PartColumns.UNSTABLE)) > 0) {
            plots.add(new Plot("Share that ends unstable", Axis.of("Unstable runs", "%"),
                    panel -> trend.lines(panel, "Share", figures.indexOf(PartColumns.UNSTABLE), 100)));
        }
        if (role == Variable.Role.PROPERTY) {
            plots.add(plain("Energy lost", "J", StudyColumns.ENERGY_LOST, 1));
        }
        if (trend.plotted().averages() && role == Variable.Role.SEVERITY) {
            plots.add(new Plot("Share that pounds", Axis.of("Runs that pound", "%"),
                    panel -> trend.lines(panel, "Share", figures.indexOf(StudySummary.POUNDS), 100)));
        }
        plots.addAll(amplification("Displacement", StudyColumns.DISPLACEMENT_RATIO, ""));
        plots.addAll(amplification("Worst storey drift", StudyColumns.STOREY_RATIO, ""));
        plots.addAll(amplification("Velocity", StudyColumns.VELOCITY_RATIO, ""));
        plots.addAll(amplification("Acceleration", StudyColumns.ACCELERATION_RATIO,
                strength == Strength.IMPULSE ? ", impulses left out" : ""));
        return plots;
    }

    private List<Plot> amplification(String what, String ratio, String caveat) {
        Axis axis = Axis.fitted("Ratio to free" + mean() + caveat, "");
        BiFunction<Trend.Group, String, List<Series>> lines = (panel, building) -> trend.lines(panel, building,
                figures.indexOf(building + ratio), 1);
        if (trend.apart().isEmpty()) {
            return List.of(new Plot(what + " amplification", axis,
                    panel -> buildings.stream().flatMap(building -> lines.apply(panel, building).stream()).toList()));
        }
        return foremost(ratio).map(building -> new Plot(what + " amplification of " + building, axis,
                panel -> lines.apply(panel, building))).toList();
    }

    private Stream<String> foremost(String figure) {
        return buildings.stream().sorted(Comparator.comparingDouble(building -> buildings.size() <= MOST_BUILDINGS ? 0
                : -extremes.largest(figures.indexOf(building + figure)))).limit(MOST_BUILDINGS);
    }

    private List<Plot> steady() {
        if (figures.contains(SteadyColumns.ESTIMATE + SteadyColumns.RIGHT)) {
            Axis sway = Axis.of("Displacement" + mean(), "mm");
            return List.of(estimated("Steady displacement to the right", sway, SteadyColumns.RIGHT, 1000),
                    estimated("Steady displacement to the left", sway, SteadyColumns.LEFT, 1000),
                    estimated("Steady force", Axis.of("Force" + mean(), "N"), SteadyColumns.FORCE, 1));
        }
        List<Plot> plots = new ArrayList<>(foremost(SteadyColumns.SWAY).map(building -> plain(
                "Steady displacement of " + building, "mm", building + SteadyColumns.SWAY, 1000)).toList());
        if (strength == Strength.FORCE) {
            plots.add(plain("Steady force", "N", SteadyColumns.STEADY + SteadyColumns.FORCE, 1));
        }
        return plots;
    }

    /** The time history's lines, with the estimate's dashed and its weakest solution, where it has several, in grey. */
    private Plot estimated(String title, Axis y, String figure, double factor) {
        return new Plot(title, y, panel -> {
            List<Series> all = new ArrayList<>(trend.lines(panel, "Time history",
                    figures.indexOf(SteadyColumns.STEADY + figure), factor));
            all.addAll(beside(panel, "Estimate", Series.Style.LIMIT, SteadyColumns.ESTIMATE + figure, factor));
            all.addAll(beside(panel, "Its weakest solution", Series.Style.BACKGROUND, SteadyColumns.WEAKEST + figure,
                    factor));
            return all;
        });
    }

    private List<Series> beside(Trend.Group panel, String name, Series.Style style, String figure, double factor) {
        return trend.lines(panel).stream().map(line -> trend.points(line, figures.indexOf(figure), factor))
                .filter(points -> points.stream().anyMatch(point -> !Double.isNaN(point[1])))
                .map(points -> Series.of(name, style, points, point -> point[0], point -> point[1])).toList();
    }
}
