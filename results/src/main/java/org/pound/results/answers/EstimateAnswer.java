package org.pound.results.answers;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.assessment.WalledOscillator;
import org.pound.engine.assessment.WalledSite;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Impact;
import org.pound.results.files.Json;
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

/** Tran and Kasai's estimate for one site, as a sheet. */
public final class EstimateAnswer {
    private static final int PLOTTED_GAPS = 20;

    private EstimateAnswer() {
    }

    /**
     * What a time history found.
     *
     * @param peaks those that compare with the estimate: under a harmonic motion, of its last part
     * @param impacts of the whole run
     */
    public record History(WalledSite.Peaks peaks, List<Impact> impacts) {
        public History {
            impacts = List.copyOf(impacts);
        }
    }

    /**
     * An estimate, with how it would change with the gaps.
     *
     * @param basis the excitation in a few words
     * @param method gives the estimate of any oscillator under that excitation
     * @param history the time history to set beside it, if there is one
     */
    public static Answer of(String name, String basis, WalledSite site,
            Function<WalledOscillator, WalledOscillator.Estimate> method, Optional<History> history,
            List<String> modelWarnings, Units units) {
        WalledOscillator oscillator = site.oscillator();
        WalledOscillator.Estimate estimate = method.apply(oscillator);
        WalledOscillator.Cycle cycle = estimate.cycle();
        List<String> warnings = new ArrayList<>(modelWarnings);
        Optional<WalledSite.Peaks> computed = history.map(History::peaks);
        EstimateVerdict verdict = new EstimateVerdict(site, estimate, history, units);
        if (estimate.cycles().size() > 1) {
            warnings.add("the method has " + estimate.cycles().size() + " solutions here, with peak velocities of "
                    + Words.list(estimate.cycles().stream().map(each -> Figures.of(each.velocity(), 3) + " m/s")
                            .toList()) + (cycle.pounds() ? "; the strongest is shown"
                                    : "; the one that reaches no wall is shown, since nothing starts the others"));
        }
        Stream.of(oscillator.right(), oscillator.left()).flatMap(Optional::stream)
                .mapToDouble(oscillator::stiffnessRatio)
                .filter(kappa -> kappa < 3.99 || kappa > 100.01).findFirst()
                .ifPresent(kappa -> warnings.add("the contact makes "
                        + "the building " + Figures.of(kappa, 3)
                        + " times as stiff, outside the 4 to 100 for which the "
                        + "method was validated; confirm the force with a time history"));
        List<Block> blocks = new ArrayList<>(Block.warnings(warnings));
        blocks.add(Table.facts("").row("Excitation", basis)
                .row("Without walls", "period " + Words.seconds(oscillator.period()) + ", damping "
                        + Words.percent(oscillator.damping()) + ", displacement "
                        + units.length(estimate.freeDisplacement()))
                .row("Equivalent", "period " + Words.seconds(cycle.period()) + ", damping "
                + Words.percent(cycle.damping())
                        + ", peak velocity " + units.of(cycle.velocity(), "m/s", 4)).build());
        List<Side> sides = List.of(
                new Side("right", site.right(), oscillator.right(), cycle.right(),
                computed.map(WalledSite.Peaks::right),
                        computed.map(WalledSite.Peaks::rightForce)),
                new Side("left", site.left(), oscillator.left(), cycle.left(), computed.map(WalledSite.Peaks::left),
                        computed.map(WalledSite.Peaks::leftForce)));
        blocks.add(table(oscillator, sides, computed.isPresent()));
        blocks.addAll(solutions(estimate));
        // Under a sine, pounding can last at a gap that the free swing does not close.
        boolean beyond = cycle.pounds() && sides.stream().flatMap(side -> side.stop().stream())
                .allMatch(stop -> stop.gap() > estimate.freeDisplacement());
        blocks.addAll(charts(oscillator, method, !beyond ? estimate.freeDisplacement()
                : 2 * Math.max(cycle.right().displacement(), cycle.left().displacement())));
        JsonObject json = Json.object("name", name, "basis", basis, "pounds", verdict.pounds(),
                "estimate_pounds", cycle.pounds(), "time_history_impacts", history.map(own -> own.impacts().size()),
                "solutions", Json.array(estimate.cycles(), each -> Json.object("peak_velocity_m_s", each.velocity(),
                        "pounds", each.pounds(), "right_displacement_m", each.right().displacement(),
                        "left_displacement_m", each.left().displacement(), "force_N", each.force())),
                "period_s", oscillator.period(), "damping", oscillator.damping(),
                "free_displacement_m", estimate.freeDisplacement(), "equivalent_period_s", cycle.period(),
                "equivalent_damping", cycle.damping(), "peak_velocity_m_s", cycle.velocity());
        sides.forEach(side -> Json.with(json, side.name(), Json.object("wall", side.wall(),
                "gap_m", side.stop().map(WalledOscillator.Stop::gap), "stiffness_ratio", side.stop()
                .map(oscillator::stiffnessRatio),
                "damping_in_contact", side.stop().map(oscillator::dampingInContact),
                "displacement_m", side.half().displacement(), "force_N", side.half().force(),
                "force_ratio", side.half().force() / (oscillator.stiffness() * estimate.freeDisplacement()),
                "time_history_displacement_m", side.displacement(), "time_history_force_N", side.force())));
        return new Answer(new Sheet("Estimate: " + name, verdict.pounds() ? Sheet.Tone.BAD : Sheet.Tone.GOOD,
                verdict.text(), blocks, units), Json.with(json, "warnings", warnings));
    }

    private static List<Table> solutions(WalledOscillator.Estimate estimate) {
        Table.Builder table = Table.of("Every solution of the method", "Velocity (m/s)", "Period (s)", "Damping (%)",
                "Right (mm)", "Left (mm)", "Force (kN)");
        estimate.cycles().forEach(cycle -> table.row(Cell.fixed(cycle.velocity(), 3), Cell.fixed(cycle.period(), 3),
                Cell.fixed(100 * cycle.damping(), 1), Cell.fixed(1000 * cycle.right().displacement(), 1),
                Cell.fixed(1000 * cycle.left().displacement(), 1), cycle.force() / 1000));
        return estimate.cycles().size() > 1 ? List.of(table.build()) : List.of();
    }

    /** One side's estimate, and its displacement and force in a time history. */
    private record Side(String name, Optional<String> wall, Optional<WalledOscillator.Stop> stop,
            WalledOscillator.Side half, Optional<Double> displacement, Optional<Double> force) {
    }

    private static Table table(WalledOscillator oscillator, List<Side> sides, boolean compared) {
        List<String> headings = List.of("Side", "Wall", "Gap (mm)", "Stiffness (ratio)", "Damping (%)",
                "Displacement (mm)",
                "Force (kN)", "Time history (mm)", "Time history (kN)");
        int width = headings.size() - (compared ? 0 : 2);
        Table.Builder table = new Table.Builder("Estimated peaks, with the stiffness and damping during contact",
                headings.subList(0, width));
        for (Side side : sides) {
            table.row(Arrays.copyOf(new Object[] {side.name(), side.wall().orElse("none"),
                side.stop().map(stop -> Cell.fixed(1000 * stop.gap(), 1)).orElse(Cell.NONE),
                side.stop().map(stop -> Cell.fixed(oscillator.stiffnessRatio(stop), 1)).orElse(Cell.NONE),
                side.stop().map(stop -> Cell.fixed(100 * oscillator.dampingInContact(stop), 1)).orElse(Cell.NONE),
                Cell.fixed(1000 * side.half().displacement(), 1), side.half().force() / 1000,
                Cell.fixed(1000 * side.displacement().orElse(Double.NaN), 1), side.force().orElse(Double.NaN) / 1000},
                width));
        }
        return table.build();
    }

    private static List<Chart> charts(WalledOscillator oscillator,
            Function<WalledOscillator, WalledOscillator.Estimate> method, double widest) {
        double[] gaps = IntStream.rangeClosed(1, PLOTTED_GAPS).mapToDouble(i -> widest * i / PLOTTED_GAPS).toArray();
        Map<Double, WalledOscillator.Cycle> cycles = new HashMap<>();
        for (double gap : gaps) {
            UnaryOperator<WalledOscillator.Stop> moved = stop -> new WalledOscillator.Stop(gap, stop.stiffness(),
                    stop.dashpot());
            cycles.put(gap, method.apply(oscillator.between(oscillator.right().map(moved), oscillator.left()
                    .map(moved))).cycle());
        }
        BiFunction<ToDoubleFunction<WalledOscillator.Side>, Double, List<Series>> both = (value, factor) -> List.of(
                Series.of("Right", Series.Style.LINE, gaps, gap -> value.applyAsDouble(cycles.get(gap).right()))
                .times(1e3, factor),
                Series.of("Left", Series.Style.LINE, gaps, gap -> value.applyAsDouble(cycles.get(gap).left()))
                .times(1e3, factor));
        Axis axis = Axis.of("Gap at every wall", "mm");
        return List.of(new Chart("Estimated displacement against gap", axis, Axis.of("Displacement", "mm"),
                both.apply(WalledOscillator.Side::displacement, 1e3)),
                Chart.prefixed("Estimated force against gap", axis, "Force", "N",
                both.apply(WalledOscillator.Side::force, 1.0)));
    }
}
