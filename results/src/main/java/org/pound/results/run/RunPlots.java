package org.pound.results.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pound.engine.solver.BuildingResult;
import org.pound.engine.solver.FloorPeaks;
import org.pound.engine.solver.FloorResult;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointHistory;
import org.pound.engine.solver.PointResult;
import org.pound.results.motion.MotionSheets;
import org.pound.results.run.RunCharts.Component;
import org.pound.results.run.RunCharts.Quantity;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Units;

/** Chooses the histories of a case that are worth a page. The run must have kept its histories. */
public final class RunPlots {
    /** A larger site shows so many buildings and joints: those that are struck hardest, or come closest. */
    private static final int MOST = 6;
    private static final int MOST_POINTS = 6;

    private RunPlots() {
    }

    /** The ground, each joint, and each building's motion at the floor that matters most to its neighbours. */
    static Sheet sheet(CaseResult run, Units units) {
        Sheet summary = RunSheets.summary(run, units);
        List<Block> blocks = new ArrayList<>(RunSheets.warnings(run));
        if (run.shapes().size() > MOST || run.result().joints().size() > MOST) {
            blocks.add(new Block.Paragraph("At most " + MOST + " buildings and joints are drawn: those that are struck "
                    + "hardest, or come closest. The workbench draws any other."));
        }
        if (!run.ground().isEmpty()) {
            blocks.add(MotionSheets.trace("Ground acceleration", RunCharts.components(run)));
        }
        for (int building : buildings(run)) {
            int floor = floor(run, building);
            List<Component> components = components(run, building);
            blocks.add(new Block.Heading("Building " + run.shapes().get(building).name()));
            for (Quantity quantity : List.of(Quantity.DISPLACEMENT, Quantity.VELOCITY)) {
                components.forEach(part -> blocks.add(RunCharts.history(run, building, floor, quantity, part)));
            }
            points(run, building).limit(MOST_POINTS).sorted(Comparator.comparing(PointResult::name))
                    .forEach(point -> components.stream().filter(part -> part != Component.ROTATION)
                            .forEach(part -> blocks.add(history(run, building, point, part))));
        }
        for (JointHistory level : levels(run).stream().limit(MOST).toList()) {
            List<Impact> impacts = run.impactsAt(level.first(), level.second());
            blocks.add(new Block.Heading("Joint between " + level.first() + " and " + level.second()));
            blocks.add(RunCharts.opening(run, level, units));
            CaseResult.hardest(impacts).ifPresent(hardest -> {
                blocks.add(RunCharts.force(run, level, units));
                blocks.addAll(RunCharts.impact(hardest));
            });
        }
        blocks.addAll(LoopCharts.section(run, 2 * MOST));
        return new Sheet(summary.title(), summary.tone(), summary.verdict(), blocks, units);
    }

    /** For each building, its sway and velocity along the axis of its larger sway, its twist, and its worst point. */
    public static List<Chart> governing(CaseResult run) {
        List<Chart> charts = new ArrayList<>();
        for (int building : buildings(run)) {
            int floor = floor(run, building);
            FloorPeaks peaks = run.result().buildings().get(building).floors().get(floor - 1).peaks();
            Component axis = peaks.v() > peaks.u() ? Component.Y : Component.X;
            charts.add(RunCharts.history(run, building, floor, Quantity.DISPLACEMENT, axis));
            charts.add(RunCharts.history(run, building, floor, Quantity.VELOCITY, axis));
            if (components(run, building).contains(Component.ROTATION)) {
                charts.add(RunCharts.history(run, building, floor, Quantity.DISPLACEMENT, Component.ROTATION));
            }
            points(run, building).findFirst().ifPresent(point -> charts.add(history(run, building, point,
                    point.peakV() > point.peakU() ? Component.Y : Component.X)));
        }
        return charts;
    }

    private static Chart history(CaseResult run, int building, PointResult point, Component component) {
        return RunCharts.history(run, building, point.floor(), point.at(), "point " + point.name(),
                Quantity.DISPLACEMENT, component);
    }

    /** From the one that sways most. */
    private static Stream<PointResult> points(CaseResult run, int building) {
        return run.result().buildings().get(building).points().stream()
                .sorted(Comparator.comparingDouble(point -> -Math.max(point.peakU(), point.peakV())));
    }

    /** Those in which the building moves. */
    private static List<Component> components(CaseResult run, int building) {
        List<FloorResult> floors = run.result().buildings().get(building).floors();
        return Stream.of(Component.values()).filter(component -> (switch (component) {
            case X -> Response.U;
            case Y -> Response.V;
            case ROTATION -> Response.ROTATION;
        }).occursIn(floors)).toList();
    }

    /** Each joint's critical level, from the joint that is struck hardest to the one with most room to spare. */
    private static List<JointHistory> levels(CaseResult run) {
        Map<List<String>, Double> spare = run.result().joints().stream().collect(Collectors.toMap(
                joint -> List.of(joint.first(), joint.second()), joint -> joint.gap() - joint.requiredGap()));
        Map<List<String>, Double> struck = run.result().impacts().stream().collect(Collectors.toMap(
                impact -> List.of(impact.first(), impact.second()), Impact::impulse, Math::max));
        return RunCharts.criticalLevels(run).stream().sorted(Comparator.<JointHistory>comparingDouble(
                level -> -struck.getOrDefault(List.of(level.first(), level.second()), 0.0))
                .thenComparingDouble(level -> spare.get(List.of(level.first(), level.second())))).toList();
    }

    private static List<Integer> buildings(CaseResult run) {
        List<String> names = run.shapes().stream().map(BuildingShape::name).toList();
        return Stream.concat(levels(run).stream().flatMap(level -> Stream.of(level.first(), level.second())),
                names.stream()).map(names::indexOf).filter(index -> index >= 0).distinct().limit(MOST).sorted()
                .toList();
    }

    /** The floor nearest to the critical level of the building's worst joint, or with no joint its roof. */
    private static int floor(CaseResult run, int building) {
        BuildingResult result = run.result().buildings().get(building);
        return levels(run).stream().filter(level -> List.of(level.first(), level.second()).contains(result.name()))
                .findFirst().flatMap(level -> result.floors().stream()
                        .min(Comparator.comparingDouble(floor -> Math.abs(floor.elevation() - level.elevation()))))
                .map(FloorResult::floor).orElse(result.floors().size());
    }
}
