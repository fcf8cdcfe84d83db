package org.pound.results.answers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pound.engine.assessment.StiffnessSensitivity;
import org.pound.engine.contact.Law;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.FloorResult;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointHistory;
import org.pound.engine.solver.RunResult;
import org.pound.results.motion.MotionSheets;
import org.pound.results.run.CaseResult;
import org.pound.results.run.LoopCharts;
import org.pound.results.run.Response;
import org.pound.results.run.RunCharts;
import org.pound.results.run.RunPlots;
import org.pound.results.run.RunSheets;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;

/**
 * One case in a report: what happens, and then all that is needed to follow it.
 *
 * @param run with its histories
 * @param records what each record file says of itself
 */
public record CaseReport(Analysis analysis, CaseResult run, List<StiffnessSensitivity> sensitivity,
        List<String> records, Block.Picture plan, Units units) {
    private static final int MOST_IMPACTS = 25;
    private static final int MOST_MODES = 6;
    private static final int MOST_LOOPS = 12;

    public CaseReport {
        sensitivity = List.copyOf(sensitivity);
        records = List.copyOf(records);
    }

    Sheet sheet() {
        Sheet summary = RunSheets.summary(run, units);
        RunResult result = run.result();
        List<Block> blocks = new ArrayList<>(summary.blocks());
        blocks.addAll(List.of(new Block.Heading("Plan"), plan, new Block.Heading("Inputs")));
        blocks.addAll(new ReportInputs(units).of(analysis));
        blocks.add(new Block.Heading("Periods"));
        run.shapes().forEach(shape -> blocks.add(RunSheets.modes(shape, MOST_MODES)));
        if (!run.ground().isEmpty()) {
            blocks.add(new Block.Heading("Records"));
            records.forEach(record -> blocks.add(new Block.Paragraph(record)));
            blocks.add(MotionSheets.measures("The motion as applied", RunCharts.components(run)));
            blocks.addAll(RunCharts.ground(run));
        }
        blocks.add(new Block.Heading("Envelopes"));
        for (int i = 0; i < result.buildings().size(); i++) {
            blocks.addAll(RunSheets.floors(run, i));
            blocks.addAll(RunCharts.envelopes(run, i));
        }
        blocks.add(new Block.Heading("Histories"));
        blocks.addAll(RunPlots.governing(run));
        blocks.addAll(LoopCharts.section(run, MOST_LOOPS));
        blocks.addAll(impacts());
        blocks.addAll(stiffness());
        blocks.addAll(List.of(new Block.Heading("Energy check"), RunSheets.energy(result.energy()),
                RunCharts.energy(run),
                new Block.Heading("Warnings")));
        blocks.addAll(result.warnings().isEmpty() ? List.of(new Block.Paragraph("The run gave none."))
                : RunSheets.warnings(run));
        return new Sheet(summary.title(), summary.tone(), summary.verdict(), blocks, units);
    }

    private List<Block> impacts() {
        List<Impact> impacts = run.result().impacts();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Impacts")));
        blocks.add(impacts.isEmpty() ? new Block.Paragraph("There are none.") : RunSheets.impacts(
                impacts.size() > MOST_IMPACTS ? "The " + MOST_IMPACTS + " hardest of " + impacts.size()
                + ", in time order"
                        : "Every impact, in time order",
                impacts.stream().sorted(CaseResult.byStrength(impacts).reversed()).limit(MOST_IMPACTS)
                        .sorted(Comparator.comparingDouble(Impact::time)).toList()));
        for (JointHistory level : RunCharts.criticalLevels(run)) {
            blocks.add(RunCharts.opening(run, level, units));
            if (!run.impactsAt(level.first(), level.second()).isEmpty()) {
                blocks.add(RunCharts.force(run, level, units));
            }
        }
        CaseResult.hardest(impacts).map(RunCharts::impact).ifPresent(blocks::addAll);
        return blocks;
    }

    private List<Block> stiffness() {
        Block heading = new Block.Heading("Effect of the contact stiffness");
        if (sensitivity.isEmpty()) {
            return List.of(heading, new Block.Paragraph(run.result().impacts().isEmpty()
                    ? "With no impact, it has none."
                    : "The impulse law has no stiffness. Run a force law to learn the contact forces."));
        }
        Table.Builder table = Table.of("The case again, at a tenth and ten times the stiffness", "Stiffness", "Impacts",
                "Peak force (kN)", "Change (%)", "Peak drift (mm)", "Change (%)", "Peak acceleration (g)",
                "Change (%)");
        List<ToDoubleFunction<RunResult>> figures = List.of(
                result -> result.impacts().stream().mapToDouble(impact -> impact.peakForce().orElse(0)).max().orElse(0)
                / 1000,
                result -> Response.DRIFT.largest(floors(result)),
                result -> Response.ACCELERATION.largest(floors(result)));
        // The stiffness that is shown is that of the first joint struck with a force.
        Impact first = run.result().impacts().stream().filter(impact -> impact.peakForce().isPresent()).findFirst()
                .orElseThrow();
        Law law = run.contactBetween(first.first(), first.second()).orElseThrow().law();
        for (StiffnessSensitivity each : sensitivity) {
            List<Object> row = new ArrayList<>(List.of(units.stiffness(law, each.stiffness())
                    + (each.factor() == 1 ? " (this case)" : "")
                    + (each.result().instability().isPresent() ? ", ends unstable" : ""),
                    each.result().impacts().size()));
            for (ToDoubleFunction<RunResult> figure : figures) {
                double value = figure.applyAsDouble(each.result());
                row.add(value);
                row.add(each.factor() == 1 ? Cell.NONE : Cell.fixed(100 * (value / figure.applyAsDouble(run.result())
                        - 1), 1));
            }
            table.row(row.toArray());
        }
        return run.jointContacts().isEmpty() ? List.of(heading, table.build()) : List.of(heading,
                new Block.Paragraph("Every joint's stiffness is scaled. The table shows that between " + first.first()
                        + " and " + first.second() + "."), table.build());
    }

    private static List<FloorResult> floors(RunResult result) {
        return result.buildings().stream().flatMap(building -> building.floors().stream()).toList();
    }
}
