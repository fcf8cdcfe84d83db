package org.pound.results.study;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.structure.Building;
import org.pound.engine.study.Study;
import org.pound.engine.study.statistics.Extremes;
import org.pound.engine.study.statistics.Sample;
import org.pound.results.files.Json;
import org.pound.results.run.AmplifiedStorey;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/** Gathers a study's rows, in order and in bounded memory, into its verdict, tables and plots. */
final class StudySummary {
    /** Whether a run pounds is one more figure, after those of the table. */
    static final String POUNDS = "pounds";
    private static final int MOST_MESSAGES = 5;

    private final Study study;
    private final Units units;
    private final List<String> figures;
    private final List<FactorView> factors;
    private final List<Trend> trends;
    private final int pounds;
    private final Extremes extremes;
    private final Sample runs = new Sample(0);
    private final Map<String, Integer> reasons = new LinkedHashMap<>();
    private final StudyWarnings warnings = new StudyWarnings();
    private Strength strength = Strength.FORCE;
    private int unstable;
    private String firstUnstable = "";

    StudySummary(Study study, StudyColumns columns, Units units) {
        this.study = study;
        this.units = units;
        figures = Stream.concat(columns.figures().stream(), Stream.of(POUNDS)).toList();
        pounds = figures.size() - 1;
        factors = FactorView.all(study, units);
        trends = Trend.all(factors);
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
        strength = Double.isNaN(values[figures.indexOf(StudyColumns.FORCE)]) ? Strength.IMPULSE : strength;
        warnings.add(run, row.warnings());
        extremes.add(run, values);
        if (figures.contains(PartColumns.UNSTABLE) && values[figures.indexOf(PartColumns.UNSTABLE)] > 0) {
            firstUnstable = unstable++ > 0 ? firstUnstable : "run " + (run + 1) + where(run, units) + ", "
                    + units.restated(row.reason());
            // A mean that left this run out would read as a gap that is enough.
            values[figures.indexOf(StudyColumns.REQUIRED_GAP)] = Double.POSITIVE_INFINITY;
        }
        trends.forEach(trend -> trend.add(run, values));
    }

    Answer answer(String name, List<String> modelWarnings) {
        List<String> notes = new ArrayList<>(modelWarnings);
        study.unvariedJoints().forEach(joint -> notes.add("the joint between " + joint.first() + " and "
                + joint.second() + " keeps its own contact in every run; only the general contact is varied"));
        reasons.forEach((reason, run) -> notes.add("run " + (run + 1) + " failed" + where(run, Units.SI) + ": "
                + reason));
        notes.addAll(warnings.notes());
        List<Block> blocks = new ArrayList<>(Block.warnings(notes));
        if (study.variesSine()) {
            blocks.add(new Block.Paragraph("The steady response is that of the last fifth of each sine. Where a "
                    + "pounding and a free response can both last, the start of the run decides which is found."));
        }
        trends.forEach(trend -> blocks.addAll(new TrendTables(trend, figures, buildings(), strength, extremes).all()));
        for (TrendCharts charts : charts()) {
            averaging(charts.trend()).ifPresent(blocks::add);
            blocks.addAll(charts.panels());
        }
        JsonObject most = new JsonObject();
        IntStream.range(0, pounds).filter(i -> extremes.largest(i) > 0).forEach(i -> Json.with(most, figures.get(i),
                Json.object("value", extremes.largest(i), "run", extremes.run(i) + 1)));
        Sheet.Tone tone = runs.pounding() + runs.failed() + unstable > 0 ? Sheet.Tone.BAD : Sheet.Tone.GOOD;
        return new Answer(new Sheet("Study " + name, tone, verdict(), blocks, units),
                Json.document("study", name, "runs", study.size(), "failed", runs.failed(), "pounding",
                        runs.pounding(), "unstable", unstable, "largest", most, "warnings", notes));
    }

    private String verdict() {
        double gap = extremes.largest(figures.indexOf(StudyColumns.REQUIRED_GAP));
        int failed = runs.failed();
        int pounding = runs.pounding();
        int column = figures.indexOf(strength.column());
        int hardest = extremes.run(column);
        return (unstable == 0 ? "" : "Unstable in " + unstable + " of " + Words.count(study.size(), "run")
                + ", which end early and for which no gap is wide enough. In " + firstUnstable + ". ")
                + (failed > 0 ? failed + " of " + Words.count(study.size(), "run") + " failed. " : "")
                + (failed == study.size() ? "" : (pounding > 0 ? "Pounding in " + pounding + " of " : "No pounding in ")
                        + Words.count((long) study.size() - failed, "run") + (failed > 0 ? " that finished." : "."))
                + (pounding > 0 ? " The hardest impact is " + units.prefixed(extremes.largest(column),
                        strength.unit()) + ", in run " + (hardest + 1) + where(hardest, units) + "." : "")
                + (gap > 0 ? " The widest gap needed" + (unstable > 0 ? " in the stable runs" : "") + " is "
                        + units.needed(gap) + "." : "")
                + struckColumns() + amplified();
    }

    private String struckColumns() {
        PartColumns.Figure ratio = PartColumns.Figure.COLUMN_RATIO;
        return ratio.among(figures).stream().map(figures::indexOf).max(Comparator.comparingDouble(extremes::largest))
                .filter(column -> extremes.largest(column) > 1).map(column -> " Struck columns of "
                        + ratio.subject(figures.get(column)) + " fail, with demand over capacity up to "
                        + Cell.fixed(extremes.largest(column), 2).text() + ", in run " + (extremes.run(column) + 1)
                        + ".").orElse("");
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

    private List<TrendCharts> charts() {
        return trends.stream().filter(trend -> trend.along().isNumeric())
                .map(trend -> new TrendCharts(trend, figures, buildings(), strength, extremes)).toList();
    }

    /** For the files that hold every panel of a plot together. */
    List<Chart> joinedCharts() {
        return charts().stream().flatMap(charts -> charts.joined().stream()).toList();
    }

    private static Optional<Block> averaging(Trend trend) {
        return trend.averaged().isEmpty() ? Optional.empty() : Optional.of(new Block.Paragraph("The plots against "
                + trend.along().name() + " are means over " + Words.list(trend.averaged().stream()
                        .map(FactorView::name).toList()) + ", which would need too many panels."));
    }
}
