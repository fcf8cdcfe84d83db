package org.pound.results.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.pound.engine.contact.ImpactTrace;
import org.pound.engine.solver.Impact;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Words;

/** Several cases of one model together, joint by joint: what each law, gap or earthquake makes of the same place. */
public final class SideBySide {
    private static final int MOST_JOINTS = 6;
    /** As many as there are colours. */
    private static final int MOST_LINES = 9;

    private SideBySide() {
    }

    public static Sheet of(ModelResults results) {
        List<CaseResult> cases = results.cases();
        Map<List<String>, Double> lost = cases.stream().flatMap(run -> run.result().impacts().stream())
                .collect(Collectors.toMap(impact -> List.of(impact.first(), impact.second()), Impact::energyLost,
                        Double::sum, LinkedHashMap::new));
        Set<List<String>> shown = lost.keySet().stream().sorted(Comparator.comparing(lost::get).reversed())
                .limit(MOST_JOINTS).collect(Collectors.toSet());
        List<Block> blocks = new ArrayList<>();
        if (lost.size() > MOST_JOINTS || cases.size() > MOST_LINES) {
            blocks.add(new Block.Paragraph("At most " + MOST_JOINTS + " joints are shown, those that lose most energy, "
                    + "and the plots have the first " + MOST_LINES + " cases."));
        }
        cases.stream().flatMap(run -> run.result().joints().stream()).map(joint -> List.of(joint.first(),
                joint.second())).distinct().filter(shown::contains)
                .forEach(joint -> blocks.addAll(joint(cases, joint.get(0), joint.get(1))));
        List<String> unstable = cases.stream().filter(CaseResult::unstable).map(CaseResult::name).toList();
        long pounding = cases.stream().filter(run -> !run.result().impacts().isEmpty()).count();
        return new Sheet("The cases side by side", Sheet.Tone.NEUTRAL, "There are impacts in " + pounding + " of "
                + Words.count(cases.size(), "case") + ". " + (unstable.isEmpty() ? "" : "A storey becomes unstable in "
                        + "case " + Words.list(unstable) + ", whose figures are only those until then. ")
                + "Each case's own summary has its warnings.", blocks, results.units());
    }

    private static List<Block> joint(List<CaseResult> cases, String first, String second) {
        String name = first + " and " + second;
        Table.Builder table = Table.of("Between " + name, "Case", "Impacts", "Peak force (kN)", "Peak impulse (kN*s)",
                "Indentation (mm)", "Energy lost (kJ)");
        List<Series> loops = new ArrayList<>();
        List<Series> losses = new ArrayList<>();
        for (CaseResult run : cases) {
            List<Impact> impacts = run.impactsAt(first, second);
            ToDoubleFunction<ToDoubleFunction<Impact>> most = figure -> impacts.stream().mapToDouble(figure).max()
                    .orElse(Double.NaN);
            table.row(run.unstable() ? Cell.alarm(run.name() + " (unstable)") : run.name(), impacts.size(),
                    Cell.fixed(most.applyAsDouble(impact -> impact.peakForce().orElse(Double.NaN)) / 1000, 0),
                    Cell.fixed(most.applyAsDouble(Impact::impulse) / 1000, 1),
                    Cell.fixed(1000 * most.applyAsDouble(Impact::peakIndentation), 2),
                    Cell.fixed(impacts.stream().mapToDouble(Impact::energyLost).sum() / 1000, 2));
            if (losses.size() < MOST_LINES) {
                losses.add(loss(run, impacts));
                // A case with no loop keeps its place, so that each has one colour throughout.
                ImpactTrace trace = CaseResult.hardest(impacts).flatMap(Impact::trace)
                        .orElse(new ImpactTrace.Builder().build());
                loops.add(new Series(run.name(), Series.Style.LINE, trace.indentations(), trace.forces())
                        .times(1e3, 1));
            }
        }
        List<Block> blocks = new ArrayList<>(List.of(table.build()));
        if (loops.stream().anyMatch(loop -> loop.size() > 0)) {
            blocks.add(Chart.prefixed(name + ": loop of the hardest impact", Axis.of("Indentation", "mm"), "Force", "N",
                    loops));
        }
        blocks.add(Chart.prefixed(name + ": energy lost in impacts", Axis.fitted("Up to the time", "s"), "Energy", "J",
                losses));
        return blocks;
    }

    /** A staircase that rises at each impact. */
    private static Series loss(CaseResult run, List<Impact> impacts) {
        double[] times = new double[2 * impacts.size() + 2];
        double[] sums = new double[times.length];
        for (int i = 0; i < impacts.size(); i++) {
            Arrays.fill(times, 2 * i + 1, 2 * i + 3, impacts.get(i).time());
            Arrays.fill(sums, 2 * i + 2, 2 * i + 4, sums[2 * i + 1] + impacts.get(i).energyLost());
        }
        times[times.length - 1] = run.result().duration();
        return new Series(run.name(), Series.Style.LINE, times, sums);
    }
}
