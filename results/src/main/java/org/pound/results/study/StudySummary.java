package org.pound.results.study;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pound.engine.structure.Building;
import org.pound.engine.study.Study;
import org.pound.engine.study.Variable;
import org.pound.engine.study.statistics.Extremes;
import org.pound.engine.study.statistics.Sample;
import org.pound.results.files.Json;
import org.pound.results.run.AmplifiedStorey;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/** Gathers a study's rows, in order and in bounded memory, into its verdict, tables and plots. */
final class StudySummary {
    private static final int MOST_MESSAGES = 5;
    private static final int MOST_ROWS = 25;
    private static final int MOST_BUILDINGS_APART = 3;

    private final Study study;
    private final Units units;
    private final List<String> figures;
    private final List<FactorView> factors;
    private final List<Trend> trends;
    /** Whether a run pounds is one more figure, after those of the table. */
    private final int pounds;
    private final Extremes extremes;
    private final Sample runs = new Sample(0);
    private final Map<String, Integer> reasons = new LinkedHashMap<>();
    private final StudyWarnings warnings = new StudyWarnings();
    private boolean forceless;

    StudySummary(Study study, StudyColumns columns, Units units) {
        this.study = study;
        this.units = units;
        figures = columns.figures();
        pounds = figures.size();
        factors = FactorView.all(study, units);
        trends = factors.stream().filter(factor -> factor.size() > 1).map(factor -> new Trend(factor, factors))
                .toList();
        extremes = new Extremes(pounds);
    }

    void add(int run, StudyColumns.Row row) {
        if (!row.done()) {
            runs.addFailure();
            if (reasons.size() < MOST_MESSAGES) {
                reasons.putIfAbsent(row.reason(), run);
            }
            return;
        }
        double[] values = Arrays.copyOf(row.figures(), pounds + 1);
        values[pounds] = values[figures.indexOf(StudyColumns.IMPACTS)] > 0 ? 1 : 0;
        runs.add(values, values[pounds] > 0);
        forceless |= Double.isNaN(values[figures.indexOf(StudyColumns.FORCE)]);
        warnings.add(run, row.warnings());
        extremes.add(run, values);
        trends.forEach(trend -> trend.add(run, values));
    }

    Answer answer(String name, List<String> modelWarnings) {
        List<String> notes = new ArrayList<>(modelWarnings);
        reasons.forEach((reason, run) -> notes.add("run " + (run + 1) + " failed" + where(run, Units.SI) + ": "
                + reason));
        notes.addAll(warnings.notes());
        List<Block> blocks = new ArrayList<>(Block.warnings(notes));
        trends.stream().filter(trend -> trend.along().factor().size() <= MOST_ROWS)
                .forEach(trend -> blocks.add(table(trend)));
        trends.stream().filter(trend -> trend.along().isNumeric()).forEach(trend -> blocks.addAll(charts(trend)));
        JsonObject most = new JsonObject();
        IntStream.range(0, pounds).filter(i -> extremes.largest(i) > 0).forEach(i -> Json.with(most, figures.get(i),
                Json.object("value", extremes.largest(i), "run", extremes.run(i) + 1)));
        Sheet.Tone tone = runs.pounding() + runs.failed() > 0 ? Sheet.Tone.BAD : Sheet.Tone.GOOD;
        return new Answer(new Sheet("Study " + name, tone, verdict(), blocks, units),
                Json.document("study", name, "runs", study.size(), "failed", runs.failed(), "pounding",
                        runs.pounding(), "largest", most, "warnings", notes));
    }

    /** The force, or the impulse if a run has no force. */
    private int strength() {
        return figures.indexOf(forceless ? StudyColumns.IMPULSE : StudyColumns.FORCE);
    }

    private String strengthUnit() {
        return forceless ? "N*s" : "N";
    }

    private String strengthName() {
        return forceless ? "Peak impulse" : "Peak force";
    }

    private String verdict() {
        double gap = extremes.largest(figures.indexOf(StudyColumns.REQUIRED_GAP));
        int failed = runs.failed();
        int pounding = runs.pounding();
        int hardest = extremes.run(strength());
        return (failed > 0 ? failed + " of " + Words.count(study.size(), "run") + " failed. " : "")
                + (failed == study.size() ? "" : (pounding > 0 ? "Pounding in " + pounding + " of " : "No pounding in ")
                        + Words.count((long) study.size() - failed, "run") + (failed > 0 ? " that finished." : "."))
                + (pounding > 0 ? " The hardest impact is " + units.prefixed(extremes.largest(strength()),
                        strengthUnit()) + ", in run " + (hardest + 1) + where(hardest, units) + "." : "")
                + (gap > 0 ? " The widest gap needed is " + units.needed(gap) + "." : "")
                + amplified();
    }

    private String amplified() {
        ToIntFunction<String> column = building -> figures.indexOf(building + StudyColumns.STOREY_RATIO);
        ToDoubleFunction<String> ratio = building -> extremes.largest(column.applyAsInt(building));
        return buildings().stream().max(Comparator.comparingDouble(ratio))
                .filter(building -> ratio.applyAsDouble(building) >= AmplifiedStorey.NOTABLE)
                .map(building -> " Storey " + (int) extremes.beside(column.applyAsInt(building),
                        figures.indexOf(building + StudyColumns.STOREY)) + " of " + building + " drifts up to "
                        + Cell.fixed(ratio.applyAsDouble(building), 2).text() + " times as far as without pounding, "
                        + "in run " + (extremes.run(column.applyAsInt(building)) + 1) + ".").orElse("");
    }

    private String where(int run, Units in) {
        int[] levels = study.levels(run);
        return factors.isEmpty() ? "" : factors.stream().map(factor -> factor.phrase(levels[factor.index()], in))
                .collect(Collectors.joining(", ", " (", ")"));
    }

    private List<String> buildings() {
        return study.base().site().buildings().stream().map(Building::name).toList();
    }

    private Table table(Trend trend) {
        FactorView along = trend.along();
        double unit = Words.prefixFactor(extremes.largest(strength()));
        List<String> shown = buildings().size() <= MOST_BUILDINGS_APART ? buildings() : List.of();
        List<String> headings = new ArrayList<>(List.of(along.axis().label(), "Pounding (%)", "Impacts",
                strengthName() + " (" + Words.prefix(unit) + strengthUnit() + ")", "Gap needed (mm)"));
        shown.forEach(building -> headings.add("Sway of " + building + " (ratio)"));
        headings.add("Worst drift (ratio)");
        Table.Builder table = new Table.Builder((study.size() > along.size() ? "Means by " : "Runs by ") + along.name(),
                headings);
        for (int i = 0; i < along.size(); i++) {
            int bin = i;
            ToDoubleFunction<String> mean = figure -> trend.mean(bin, figures.indexOf(figure));
            List<Object> row = new ArrayList<>(List.of(
                    along.isNumeric() ? along.shown(along.factor().values().get(bin)) : along.label(bin),
                    Cell.fixed(100 * trend.mean(bin, pounds), 0), Cell.fixed(mean.applyAsDouble(StudyColumns.IMPACTS),
                    1),
                    Cell.fixed(trend.mean(bin, strength()) / unit, 2),
                    Cell.needed(mean.applyAsDouble(StudyColumns.REQUIRED_GAP))));
            shown.forEach(building -> row.add(Cell.fixed(mean.applyAsDouble(building + StudyColumns.DISPLACEMENT_RATIO),
                    3)));
            row.add(Cell.fixed(buildings().stream().map(building -> building + StudyColumns.STOREY_RATIO)
                    .mapToDouble(mean).filter(Double::isFinite).max().orElse(Double.NaN), 2));
            table.row(row.toArray());
        }
        return table.build();
    }

    private List<Chart> charts(Trend trend) {
        FactorView along = trend.along();
        boolean means = trend.averages();
        boolean polar = along.role() == Variable.Role.BEARING;
        String against = (polar ? " by " : " against ") + along.name();
        String mean = means ? ", mean" : "";
        List<Chart> charts = new ArrayList<>();
        Chart strength = Chart.prefixed(strengthName() + against, along.axis(), strengthName() + mean, strengthUnit(),
                trend.lines(strengthName(), strength(), 1));
        charts.add(new Chart(strength.title(), strength.x(), strength.y(), strength.series(), polar));
        if (polar || along.role() == Variable.Role.TUNING) {
            charts.add(new Chart("Gap needed" + against, along.axis(), Axis.of("Gap needed" + mean, "mm"),
                    trend.lines("Gap needed", figures.indexOf(StudyColumns.REQUIRED_GAP), 1000), polar));
        }
        if (polar) {
            return charts;
        }
        if (means && along.role() == Variable.Role.SEVERITY) {
            charts.add(new Chart("Share that pounds" + against, along.axis(), Axis.of("Runs that pound", "%"),
                    trend.lines("Share", pounds, 100)));
        }
        for (String ratio : List.of(StudyColumns.DISPLACEMENT_RATIO, StudyColumns.STOREY_RATIO,
                StudyColumns.ACCELERATION_RATIO)) {
            boolean acceleration = ratio.equals(StudyColumns.ACCELERATION_RATIO);
            String what = acceleration ? "Acceleration" : ratio.equals(StudyColumns.STOREY_RATIO) ? "Worst storey drift"
                    : "Displacement";
            Axis axis = Axis.fitted("Ratio to free" + mean + (acceleration && forceless ? ", impulses left out" : ""),
                    "");
            Function<String, List<Series>> lines = building -> trend.lines(building, figures.indexOf(building + ratio),
                    1);
            if (trend.apart().isEmpty()) {
                charts.add(new Chart(what + " amplification" + against, along.axis(), axis,
                        buildings().stream().flatMap(building -> lines.apply(building).stream()).toList()));
            } else {
                buildings().stream().sorted(Comparator.comparingDouble(building -> buildings()
                        .size() <= MOST_BUILDINGS_APART ? 0
                        : -extremes.largest(figures.indexOf(building + ratio)))).limit(MOST_BUILDINGS_APART)
                        .forEach(building -> charts.add(new Chart(what + " amplification of " + building + against,
                        along.axis(), axis,
                                lines.apply(building))));
            }
        }
        return charts;
    }
}
