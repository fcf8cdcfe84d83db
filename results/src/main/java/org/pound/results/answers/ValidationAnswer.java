package org.pound.results.answers;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pound.engine.assessment.Agreement;
import org.pound.engine.assessment.EstimateValidation;
import org.pound.engine.assessment.WalledSite;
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

/** Tran and Kasai's validation as a sheet: the ratios of estimate to time history, whatever they are. */
public final class ValidationAnswer {
    private ValidationAnswer() {
    }

    /** One of the paper's four kinds of system. */
    private record Kind(boolean both, boolean stiff) {
        static final List<Kind> ALL = List.of(new Kind(false, true), new Kind(false, false), new Kind(true, true),
                new Kind(true, false));

        String walls() {
            return both ? "two walls" : "one wall";
        }

        String contact() {
            return stiff ? "stiff" : "soft";
        }

        String words() {
            return walls() + ", " + contact() + " contact";
        }

        Predicate<EstimateValidation.Setup> at(double restitution) {
            return setup -> setup.bothSides() == both && setup.stiff() == stiff && setup.restitution() == restitution;
        }
    }

    public static Answer of(EstimateValidation validation) {
        Table.Builder table = Table.of("Estimate over time history: mean and standard deviation", "Walls", "Contact",
                "Restitution", "Right (mean)", "Right (dev)", "Left (mean)", "Left (dev)", "Force (mean)",
                "Force (dev)", "Missed (%)");
        JsonArray groups = new JsonArray();
        List<Block> charts = new ArrayList<>();
        for (Kind kind : Kind.ALL) {
            for (double e : EstimateValidation.RESTITUTIONS) {
                List<EstimateValidation.Comparison> group = validation.where(kind.at(e));
                Agreement right = Agreement.of(group, WalledSite.Peaks::right);
                Agreement left = Agreement.of(group, WalledSite.Peaks::left);
                Agreement force = Agreement.of(group, WalledSite.Peaks::rightForce);
                List<Object> row = new ArrayList<>(List.of(kind.walls(), kind.contact(), e));
                Stream.of(right, left, force).forEach(each -> row.addAll(List.of(Cell.fixed(each.mean(), 3),
                        Cell.fixed(each.deviation(), 3))));
                row.add(Cell.fixed(100 * force.missedShare(), 1));
                table.row(row.toArray());
                groups.add(Json.object("walls", kind.both() ? 2 : 1, "contact", kind.contact(), "restitution", e,
                        "right", json(right), "left", json(left), "force", json(force)));
            }
            charts.addAll(displacements(validation, kind, ", ", WalledSite.Peaks::right));
            // Between two walls, the two senses of each motion make the left side the same as the right.
            if (!kind.both()) {
                charts.addAll(displacements(validation, kind, " away from the wall, ", WalledSite.Peaks::left));
            }
        }
        Kind.ALL.forEach(kind -> charts.add(forces(validation, kind)));
        List<EstimateValidation.Comparison> all = validation.comparisons();
        Agreement force = Agreement.of(all, WalledSite.Peaks::rightForce);
        String verdict = "Over " + all.size() + " time histories, the estimated displacement toward the wall averages "
                + words(Agreement.of(all, WalledSite.Peaks::right)) + ", and the force " + words(force)
                + ". The estimate misses the pounding in " + force.missed() + " of the "
                + (force.count() + force.missed()) + " that strike the right wall ("
                + Words.percent(force.missedShare()) + "), and the force's ratios leave those out.";
        Block note = new Block.Paragraph("The motions are artificial, matched to 1.4 m/s at 2 % damping, with alpha "
                + "fitted as " + Words.list(validation.alphas().stream().map(alpha -> Figures.of(alpha, 2)).toList())
                + ". A force is compared only where both the estimate and the time history reach the wall; in "
                + Words.count(force.unfounded(), "run") + " only the estimate does. Its ratio scatters widely where "
                + "the time history barely does.");
        return new Answer(new Sheet("Validation of Tran and Kasai's estimate", Sheet.Tone.NEUTRAL, verdict,
                List.of(note, table.build())).with(charts), Json.document("runs", all.size(), "alphas",
                        validation.alphas(), "groups", groups, "force", json(force)));
    }

    private static String words(Agreement ratios) {
        return Figures.of(ratios.mean(), 3) + " times the time history's (median " + Figures.of(ratios.median(), 3)
                + ", deviation " + Figures.of(ratios.deviation(), 2) + ")";
    }

    /** Their figure 6 for one side: the mean of the ratio against the gap, and its deviation. */
    private static List<Chart> displacements(EstimateValidation validation, Kind kind, String side,
            ToDoubleFunction<WalledSite.Peaks> peak) {
        double[] gaps = validation.comparisons().stream().mapToDouble(each -> each.setup().gapRatio()).distinct()
                .sorted().toArray();
        Function<ToDoubleFunction<Agreement>, Stream<Series>> lines = figure -> EstimateValidation.RESTITUTIONS.stream()
                .map(e -> Series.of("e = " + e, Series.Style.MARKED, gaps, gap -> figure.applyAsDouble(
                        Agreement.of(validation.where(kind.at(e).and(setup -> setup.gapRatio() == gap)), peak))));
        Axis axis = Axis.of("Gap over free displacement", "");
        return List.of(new Chart("Displacement" + side + kind.words(), axis,
                Axis.fitted("Estimate over time history", ""),
                Stream.concat(lines.apply(Agreement::mean), Stream.of(Series.level("Exact", 0, 1, 1))).toList()),
                new Chart("Deviation" + side + kind.words(), axis, Axis.of("Standard deviation of that ratio", ""),
                        lines.apply(Agreement::deviation).toList()));
    }

    /** Their figure 7. */
    private static Chart forces(EstimateValidation validation, Kind kind) {
        List<Series> series = new ArrayList<>();
        double top = 0;
        for (double e : EstimateValidation.RESTITUTIONS) {
            List<EstimateValidation.Comparison> group = validation.where(kind.at(e));
            series.add(Series.of("e = " + e, Series.Style.DOTS, group, each -> each.computed().rightForce(),
                    each -> each.estimated().rightForce()));
            top = group.stream().mapToDouble(each -> each.computed().rightForce()).reduce(top, Math::max);
        }
        series.add(Series.of("Exact", Series.Style.LIMIT, new double[] {0, top}, force -> force));
        return new Chart("Force over free shear, " + kind.words(), Axis.of("Time history", ""),
                Axis.of("Estimate", ""), series);
    }

    private static JsonObject json(Agreement ratios) {
        return Json.object("count", ratios.count(), "mean", ratios.mean(), "deviation", ratios.deviation(),
                "median", ratios.median(), "least", ratios.least(), "most", ratios.most(), "missed", ratios.missed(),
                "missed_share", ratios.missedShare(), "unfounded", ratios.unfounded());
    }
}
