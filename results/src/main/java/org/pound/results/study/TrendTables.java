package org.pound.results.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.study.Factor;
import org.pound.engine.study.Variable;
import org.pound.engine.study.statistics.Extremes;
import org.pound.engine.study.statistics.Means;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Words;

/**
 * The tables of a study along one of its factors.
 *
 * @param figures the names of the trend's figures, in order
 */
record TrendTables(Trend trend, List<String> figures, List<String> buildings, Strength strength, Extremes extremes) {
    private static final int MOST_LEVELS = 25;

    List<Table> all() {
        List<Table> tables = new ArrayList<>();
        if (trend.along().size() <= MOST_LEVELS) {
            tables.add(means());
        }
        if (trend.along().role() == Variable.Role.FREQUENCY) {
            tables.addAll(resonances());
        }
        return tables;
    }

    /** A row for each level and, since they are never averaged, for each law, which a last column then names. */
    private Table means() {
        FactorView along = trend.along();
        double unit = Words.prefixFactor(extremes.largest(figures.indexOf(strength.column())));
        List<String> shown = buildings.size() <= TrendCharts.MOST_BUILDINGS && !comparesCures() ? buildings
                : List.of();
        List<String> headings = new ArrayList<>(List.of(along.axis().label(), "Pounding (%)", "Impacts",
                strength.title() + " (" + Words.prefix(unit) + strength.unit() + ")", "Gap needed (mm)"));
        shown.forEach(building -> headings.add("Sway of " + building + " (ratio)"));
        headings.add("Worst drift (ratio)");
        List<Extra> extras = extras();
        extras.forEach(extra -> headings.add(extra.heading()));
        trend.unmixed().forEach(factor -> headings.add(factor.axis().name()));
        Table.Builder table = new Table.Builder((trend.tabulated().averages() ? "Means by " : "Runs by ")
                + along.name(), headings);
        for (int i = 0; i < along.size(); i++) {
            int level = i;
            for (Trend.Group group : Trend.groups(trend.unmixed())) {
                ToDoubleFunction<String> mean = name -> trend.tabulated().of(group.levels(), level,
                        figures.indexOf(name));
                List<Object> row = new ArrayList<>(List.of(
                        along.isNumeric() ? along.shown(along.factor().values().get(level)) : along.label(level),
                        Cell.fixed(100 * mean.applyAsDouble(StudySummary.POUNDS), 0),
                        Cell.fixed(mean.applyAsDouble(StudyColumns.IMPACTS), 1),
                        Cell.fixed(mean.applyAsDouble(strength.column()) / unit, 2),
                        Double.isInfinite(mean.applyAsDouble(StudyColumns.REQUIRED_GAP)) ? Cell.alarm("unstable")
                                : Cell.needed(mean.applyAsDouble(StudyColumns.REQUIRED_GAP))));
                shown.forEach(building -> row.add(
                        Cell.fixed(mean.applyAsDouble(building + StudyColumns.DISPLACEMENT_RATIO), 3)));
                row.add(Cell.fixed(buildings.stream().map(building -> building + StudyColumns.STOREY_RATIO)
                        .mapToDouble(mean).filter(Double::isFinite).max().orElse(Double.NaN), 2));
                extras.forEach(extra -> row.add(extra.cell(mean)));
                for (int n = 0; n < group.levels().size(); n++) {
                    row.add(trend.unmixed().get(n).label(group.levels().get(n)));
                }
                table.row(row.toArray());
            }
        }
        return table.build();
    }

    /** A further column of the means: the largest of some of the study's columns. */
    private record Extra(String heading, List<String> columns, double factor, int decimals) {
        Cell cell(ToDoubleFunction<String> mean) {
            return Cell.fixed(factor * columns.stream().mapToDouble(mean).filter(Double::isFinite).max()
                    .orElse(Double.NaN), decimals);
        }
    }

    /** A cure changes the free swing too, so a ratio to that says less of it than the response itself. */
    private boolean comparesCures() {
        return Stream.of(Factor.Kind.CASE, Factor.Kind.DAMPERS, Factor.Kind.LINK_DAMPING, Factor.Kind.LINK_STIFFNESS)
                .anyMatch(kind -> !trend.along().study().varying(kind).isEmpty());
    }

    private List<Extra> extras() {
        List<Extra> extras = new ArrayList<>();
        if (comparesCures()) {
            extras.add(new Extra("Drift (mm)", buildings.stream().map(name -> name + "_peak_drift_m").toList(), 1e3,
                    1));
        }
        // Under the impulse law the accelerations leave out the impacts.
        if (comparesCures() && strength == Strength.FORCE) {
            extras.add(new Extra("Acceleration (g)", buildings.stream().map(name -> name + "_peak_acceleration_m_s2")
                    .toList(), 1 / IntensityMeasures.GRAVITY, 2));
        }
        PartColumns.Figure.CHIEF.forEach(figure -> extras.add(new Extra(figure.axis().label(), figure.among(figures),
                figure.factor(), figure.axis().unit().isEmpty() ? 2 : 0)));
        extras.add(new Extra("Unstable (%)", figures.stream().filter(PartColumns.UNSTABLE::equals).toList(), 100, 0));
        return extras.stream().filter(extra -> !extra.columns().isEmpty()).toList();
    }

    /** The top of each plotted line of the steady displacement. */
    private List<Table> resonances() {
        boolean walled = figures.contains(SteadyColumns.ESTIMATE + SteadyColumns.RIGHT);
        List<String> headings = List.of("Line", walled ? "Side" : "Building", "Time history (mm)", "At period (s)",
                "Estimate (mm)", "At period (s)");
        Table.Builder table = new Table.Builder("Largest steady displacement", headings.subList(0, walled ? 6 : 4));
        for (Trend.Group panel : trend.panels()) {
            for (Trend.Group line : trend.lines(panel)) {
                String words = Stream.of(panel.words(), line.words()).filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", "));
                for (String subject : walled ? List.of("right", "left") : buildings) {
                    List<Object> row = new ArrayList<>(List.of(words.isEmpty() ? Cell.NONE : words, subject));
                    String side = subject.equals("right") ? SteadyColumns.RIGHT : SteadyColumns.LEFT;
                    (walled ? List.of(SteadyColumns.STEADY + side, SteadyColumns.ESTIMATE + side)
                            : List.of(subject + SteadyColumns.SWAY)).forEach(name -> row.addAll(top(line, name)));
                    table.row(row.toArray());
                }
            }
        }
        return table.unlessEmpty();
    }

    private List<Cell> top(Trend.Group line, String name) {
        Means means = trend.plotted();
        int figure = figures.indexOf(name);
        OptionalInt bin = means.peak(line.levels(), figure);
        return bin.isEmpty() ? List.of(Cell.NONE, Cell.NONE)
                : List.of(Cell.fixed(1000 * means.of(line.levels(), bin.getAsInt(), figure), 1),
                        Cell.fixed(means.place(line.levels(), bin.getAsInt()), 3));
    }
}
