package org.pound.results.answers;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pound.engine.assessment.GapCheck;
import org.pound.engine.assessment.LevelDemand;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.assessment.Statistic;
import org.pound.engine.motion.text.Figures;
import org.pound.results.files.Json;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Words;

/**
 * A gap check, and the terms on which it passes.
 *
 * @param basis what shakes the site, in a few words
 * @param binding the rules that decide the verdict; the others are shown beside them
 * @param modelWarnings what the model warned of, such as a doubtful record
 */
public record GapAnswer(String name, String basis, GapCheck check, Statistic statistic, List<SeparationRule> binding,
        List<String> modelWarnings) {
    private static final List<SeparationRule> BESIDE = List.of(SeparationRule.ABSOLUTE_SUM, SeparationRule.SRSS,
            SeparationRule.DOUBLE_DIFFERENCE);

    public GapAnswer {
        binding = List.copyOf(binding);
        modelWarnings = List.copyOf(modelWarnings);
    }

    /** A joint's governing level under one rule. */
    private record Line(GapCheck.JointDemand joint, SeparationRule rule, GapCheck.Level level, double required) {
        double lack() {
            return required - level.gap();
        }
    }

    private Line line(GapCheck.JointDemand joint, SeparationRule rule) {
        GapCheck.Level level = joint.governing(rule, statistic);
        return new Line(joint, rule, level, level.required(rule, statistic));
    }

    private Optional<Line> tightest(List<SeparationRule> rules) {
        return check.joints().stream().flatMap(joint -> rules.stream().map(rule -> line(joint, rule)))
                .max(Comparator.comparingDouble(Line::lack));
    }

    /** Each building's floor that leaves the least to spare, for each line. */
    private List<GapCheck.Setback> governingSetbacks() {
        Map<List<Object>, GapCheck.Setback> governing = new LinkedHashMap<>();
        check.setbacks().forEach(setback -> governing.merge(List.of(setback.building(), setback.line()), setback,
                (one, other) -> lack(other) >= lack(one) ? other : one));
        return List.copyOf(governing.values());
    }

    private double lack(GapCheck.Setback setback) {
        return setback.required(statistic) - setback.distance().orElse(0);
    }

    /** Whether every joint meets every binding rule, and every building stands back from every property line. */
    public boolean passes() {
        return tightest(binding).filter(line -> line.lack() > 0).isEmpty()
                && check.setbacks().stream().allMatch(setback -> setback.shortfall(statistic) == 0);
    }

    public String verdict() {
        List<String> sentences = new ArrayList<>();
        tightest(binding).ifPresent(line -> sentences.add("The joint between " + line.joint().first() + " and "
                + line.joint().second() + " is " + Words.length(line.level().gap()) + " wide and needs "
                + Words.needed(line.required()) + " at level " + Figures.of(line.level().elevation()) + " m"
                + (line.rule() == SeparationRule.CLOSURE ? "" : " (" + line.rule().title() + ")")
                + (line.lack() > 0 ? ", so it is " + Words.needed(line.lack()) + " short." : ".")));
        check.setbacks().stream().max(Comparator.comparingDouble(this::lack))
                .filter(setback -> setback.line().isPresent() || sentences.isEmpty())
                .ifPresent(setback -> sentences.add(setback.building() + " must stand "
                        + Words.needed(setback.required(statistic)) + " from " + setback.line()
                        .map(line -> "property line "
                                + line + ", and stands " + Words.length(setback.distance().orElse(0)) + " from it.")
                                .orElse("a property line.")));
        boolean tested = !check.joints().isEmpty() || check.setbacks().stream().anyMatch(each -> each.line()
                .isPresent());
        return (!tested ? "No joint to check. " : passes() ? "Pass. " : "Shortfall. ") + String.join(" ", sentences);
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(modelWarnings);
        warnings.addAll(check.warnings());
        if (passes()) {
            check.joints().stream().filter(joint -> joint.levels().stream()
                    .anyMatch(level -> level.shortfall(SeparationRule.CLOSURE, Statistic.MAXIMUM) > 0))
                    .forEach(joint -> warnings.add(joint.first() + " and " + joint.second() + " pass, but would still "
                            + "collide" + (isSuite() ? " under at least one record" : "")));
            tightest(List.of(SeparationRule.WORST_DIRECTION)).filter(line -> line.lack() > 0)
                    .filter(line -> line(line.joint(), SeparationRule.CLOSURE).lack() <= 0)
                    .ifPresent(line -> warnings.add(line.joint().first() + " and " + line.joint().second()
                    + " would collide "
                            + "if the shaking came along " + Figures.of(degrees(line.level().worstDirection()))
                            + " deg"));
        }
        binding.stream().filter(rule -> !rule.confirmed()).forEach(rule -> warnings.add("rule " + rule.keyword()
                + " decides the verdict, but has not been confirmed against a source; check it in the standard"));
        return warnings.stream().distinct().toList();
    }

    private boolean isSuite() {
        return check.motions().size() > 1;
    }

    private static double degrees(double radians) {
        return Math.floorMod(Math.round(Math.toDegrees(radians)), 360);
    }

    public Answer answer() {
        return new Answer(sheet(), json());
    }

    public Sheet sheet() {
        List<Block> blocks = new ArrayList<>(Block.warnings(warnings()));
        blocks.add(new Block.Paragraph("The buildings swing freely under " + basis + "."
                + (isSuite() ? " Each rule is applied to each record, and the " + statistic.inWords() + " is taken."
                : "")
                + " No code's multiplier (q, Cd/Ie, R) is applied, because these displacements are not reduced. The "
                + "codes' "
                + "formulas were checked mostly against guides, not the standards themselves."));
        for (GapCheck.JointDemand joint : check.joints()) {
            blocks.addAll(List.of(rules(joint), levels(joint)));
            if (isSuite()) {
                blocks.add(records(joint));
            }
        }
        blocks.add(setbacks());
        check.joints().forEach(joint -> blocks.add(profile(joint)));
        if (check.joints().isEmpty()) {
            blocks.add(setbackProfile());
        }
        return new Sheet("Required gap: " + name, passes() ? Sheet.Tone.GOOD : Sheet.Tone.BAD, verdict(), blocks);
    }

    private static Cell needed(double metres) {
        return Cell.fixed(Words.neededMillimetres(metres), 1);
    }

    private static Cell outcome(double shortfall) {
        return shortfall > 0 ? Cell.alarm("short by " + Words.needed(shortfall)) : Cell.of("pass");
    }

    private static String pair(GapCheck.JointDemand joint) {
        return joint.first() + " and " + joint.second();
    }

    private Table rules(GapCheck.JointDemand joint) {
        Table.Builder table = Table.of(pair(joint) + " by rule (* decides the verdict)", "Rule", "Outcome",
                "Needed (mm)", "Gap (mm)", "Level (m)");
        for (SeparationRule rule : SeparationRule.values()) {
            Line line = line(joint, rule);
            table.row(rule.title() + (binding.contains(rule) ? " *" : ""), outcome(line.lack()),
                    needed(line.required()), Cell.fixed(1000 * line.level().gap(), 1), line.level().elevation());
        }
        return table.build();
    }

    private Table levels(GapCheck.JointDemand joint) {
        List<String> headings = new ArrayList<>(List.of("Level (m)", "Gap (mm)"));
        headings.addAll(isSuite() ? List.of("Mean (mm)", "Mean+dev (mm)", "Max (mm)") : List.of("Closure (mm)"));
        headings.addAll(List.of("Worst (mm)", "along (deg)", "Sum (mm)", "SRSS (mm)", "DD (mm)", "Outcome"));
        Table.Builder table = new Table.Builder(pair(joint) + " by level: the closure, its worst direction, and the "
                + "combination rules", headings);
        for (int i = joint.levels().size() - 1; i >= 0; i--) {
            GapCheck.Level level = joint.levels().get(i);
            List<Object> row = new ArrayList<>(List.of(level.elevation(), Cell.fixed(1000 * level.gap(), 1)));
            for (Statistic each : isSuite() ? List.of(Statistic.values()) : List.of(statistic)) {
                row.add(needed(level.required(SeparationRule.CLOSURE, each)));
            }
            row.add(needed(level.required(SeparationRule.WORST_DIRECTION, statistic)));
            row.add(degrees(level.worstDirection()));
            BESIDE.forEach(rule -> row.add(needed(level.required(rule, statistic))));
            row.add(outcome(binding.stream().mapToDouble(rule -> level.shortfall(rule, statistic)).max().orElse(0)));
            table.row(row.toArray());
        }
        return table.build();
    }

    private Table records(GapCheck.JointDemand joint) {
        Table.Builder table = Table.of(pair(joint) + " by record", "Record", "Level (m)", "Closure (mm)", "Worst (mm)",
                "along (deg)", "Outcome");
        for (int i = 0; i < check.motions().size(); i++) {
            int record = i;
            GapCheck.Level level = Collections.max(joint.levels(),
                    Comparator.comparingDouble(each -> each.demands().get(record).closure() - each.gap()));
            LevelDemand demand = level.demands().get(record);
            table.row(check.motions().get(record), level.elevation(), needed(demand.closure()),
                    needed(demand.worstClosure()), degrees(demand.worstDirection()), outcome(demand.closure()
                    - level.gap()));
        }
        return table.build();
    }

    private Table setbacks() {
        Table.Builder table = Table.of("Setback from a property line (EN 1998-1, ASCE 7)", "Building", "Line",
                "Level (m)",
                "Needed (mm)", "Distance (mm)", "Outcome");
        for (GapCheck.Setback setback : governingSetbacks()) {
            table.row(setback.building(), setback.line().orElse("on any side"), setback.elevation(),
                    needed(setback.required(statistic)), Cell.fixed(1000 * setback.distance().orElse(Double.NaN), 1),
                    setback.line().isPresent() ? outcome(setback.shortfall(statistic)) : Cell.of("no line is stated"));
        }
        return table.build();
    }

    private Chart profile(GapCheck.JointDemand joint) {
        List<Series> series = new ArrayList<>();
        for (int i = 0; isSuite() && i < check.motions().size(); i++) {
            int record = i;
            series.add(Series.of("Each record", Series.Style.BACKGROUND, joint.levels(),
                    level -> 1000 * level.demands().get(record).closure(), GapCheck.Level::elevation));
        }
        Stream.of(List.of(SeparationRule.CLOSURE), BESIDE, binding).flatMap(List::stream).distinct()
                .forEach(rule -> series.add(Series.of(rule.title(), Series.Style.MARKED, joint.levels(),
                        level -> 1000 * level.required(rule, statistic), GapCheck.Level::elevation)));
        series.add(Series.of("Gap", Series.Style.LIMIT, joint.levels(), level -> 1000 * level.gap(),
                GapCheck.Level::elevation));
        return new Chart(pair(joint) + ": gap needed over the height", Axis.of("Gap", "mm"), Axis.of("Level", "m"),
                series);
    }

    private Chart setbackProfile() {
        return new Chart("Setback needed over the height", Axis.of("Setback", "mm"), Axis.of("Level", "m"),
                governingSetbacks().stream().map(each -> Series.of(each.building() + each.line().map(line -> ", "
                + line)
                        .orElse(""), Series.Style.MARKED, check.setbacks().stream()
                                .filter(other -> other.building().equals(each.building()) && other.line()
                                .equals(each.line()))
                                .toList(), floor -> 1000 * floor.required(statistic), GapCheck.Setback::elevation))
                                .toList());
    }

    public JsonObject json() {
        return Json.object("name", name, "passes", passes(), "basis", basis, "motions", check.motions(),
                "statistic", statistic, "binding_rules", binding, "joints", Json.array(check.joints(), this::json),
                "setbacks", Json.array(check.setbacks(), setback -> Json.object("building", setback.building(),
                        "line", setback.line(), "elevation_m", setback.elevation(), "distance_m", setback.distance(),
                        "required_m", setback.required(statistic), "shortfall_m", setback.shortfall(statistic),
                        "by_motion_m", setback.demands())),
                "warnings", warnings());
    }

    private JsonObject json(GapCheck.JointDemand joint) {
        double gap = joint.levels().stream().mapToDouble(GapCheck.Level::gap).min().orElseThrow();
        return Json.object("between", List.of(joint.first(), joint.second()), "gap_m", gap,
                "required_gap_m", gap + line(joint, SeparationRule.CLOSURE).lack(),
                "rules", Json.array(List.of(SeparationRule.values()), rule -> {
                    Line line = line(joint, rule);
                    return Json.object("rule", rule, "confirmed", rule.confirmed(), "elevation_m", line.level()
                            .elevation(),
                            "required_m", line.required(), "shortfall_m", Math.max(0, line.lack()),
                            "passes", line.lack() <= 0);
                }),
                "levels", Json.array(joint.levels(), this::json));
    }

    private JsonObject json(GapCheck.Level level) {
        JsonObject closure = new JsonObject();
        JsonObject required = new JsonObject();
        for (Statistic each : Statistic.values()) {
            Json.with(closure, each.name().toLowerCase(Locale.ROOT), level.required(SeparationRule.CLOSURE, each));
        }
        for (SeparationRule rule : SeparationRule.values()) {
            Json.with(required, rule.keyword(), level.required(rule, statistic));
        }
        return Json.object("elevation_m", level.elevation(), "gap_m", level.gap(), "closure_m", closure,
                "required_m", required, "worst_direction_deg", degrees(level.worstDirection()),
                "by_motion", Json.array(level.demands(), demand -> Json.object("closure_m", demand.closure(),
                        "worst_closure_m", demand.worstClosure(), "worst_direction_deg",
                        degrees(demand.worstDirection()),
                        "first_peak_m", demand.firstPeak(), "second_peak_m", demand.secondPeak(),
                        "correlation", demand.correlation())));
    }
}
