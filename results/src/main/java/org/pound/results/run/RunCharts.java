package org.pound.results.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.BuildingHistory;
import org.pound.engine.solver.BuildingResult;
import org.pound.engine.solver.EnergyHistory;
import org.pound.engine.solver.FloorResult;
import org.pound.engine.solver.Histories;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointHistory;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.LevelGap;
import org.pound.engine.solver.Table;
import org.pound.results.motion.MotionSheets;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/** A case's results as charts. Buildings count from 0 in the result's order, and floors from 1. */
public final class RunCharts {
    private static final String FREE = "Swinging freely";
    private static final String POUNDING = "With pounding";
    private static final Axis LEVEL = Axis.fitted("Level", "m");

    private RunCharts() {
    }

    /** What a history shows. */
    public enum Quantity {
        DISPLACEMENT("Displacement", "mm", 1e3, "Rotation", "mrad"),
        VELOCITY("Velocity", "m/s", 1, "Angular velocity", "mrad/s"),
        ACCELERATION("Absolute acceleration", "g", 1 / IntensityMeasures.GRAVITY, "Angular acceleration", "mrad/s²");

        private final Axis linear;
        private final double factor;
        private final Axis angular;

        Quantity(String name, String unit, double factor, String angularName, String angularUnit) {
            this.linear = Axis.of(name, unit);
            this.factor = factor;
            this.angular = Axis.of(angularName, angularUnit);
        }

        Table of(BuildingHistory history) {
            return this == DISPLACEMENT ? history.displacement()
                    : this == VELOCITY ? history.velocity() : history.acceleration();
        }
    }

    /** The way in which a slab moves. */
    public enum Component { X, Y, ROTATION }

    /** A floor's history at its centre of mass. The run must have kept its histories. */
    public static Chart history(CaseResult run, int building, int floor, Quantity quantity, Component component) {
        return history(run, building, floor, run.shapes().get(building).centres().get(floor - 1), "", quantity,
                component);
    }

    /** The history of any point of a floor, such as a corner or a named point, which the label names. */
    public static Chart history(CaseResult run, int building, int floor, Point at, String label, Quantity quantity,
            Component component) {
        Histories histories = run.result().histories().orElseThrow();
        boolean turning = component == Component.ROTATION;
        BiFunction<BuildingHistory, Boolean, Series> series = (history, free) -> {
            Table table = quantity.of(history);
            double[] values = turning ? history.ofFloor(table, floor, 2)
                    : history.ofPoint(table, floor, at, component == Component.X ? new Point(1, 0) : new Point(0, 1));
            return series(free, table.times(), values).times(1, turning ? 1e3 : quantity.factor);
        };
        Axis axis = turning ? quantity.angular : quantity.linear;
        return new Chart(run.shapes().get(building).name() + ", floor " + floor + (label.isEmpty() ? "" : ", " + label)
                + ": " + axis.name().toLowerCase(Locale.ROOT)
                + (turning ? "" : " along " + component.name().toLowerCase(Locale.ROOT))
                + (quantity == Quantity.ACCELERATION ? omission(run) : "") + thinned(run), Axis.TIME, axis,
                againstFree(run, series.apply(histories.free().get(building), true),
                        series.apply(histories.buildings().get(building), false)));
    }

    private static String omission(CaseResult run) {
        return run.accelerationsOmitImpacts() ? ", without the impacts" : "";
    }

    private static String thinned(CaseResult run) {
        return run.thinning().isPresent() ? " (thinned)" : "";
    }

    private static Series series(boolean free, double[] xs, double[] ys) {
        return new Series(free ? FREE : POUNDING, free ? Series.Style.BACKGROUND : Series.Style.LINE, xs, ys);
    }

    /** With no impact the two are the same, and one line says so best. */
    private static List<Series> againstFree(CaseResult run, Series free, Series pounding) {
        return run.result().impacts().isEmpty() ? List.of(pounding.named(FREE)) : List.of(free, pounding);
    }

    /** The level of each joint that is hit hardest, or else that comes closest. */
    public static List<JointHistory> criticalLevels(CaseResult run) {
        List<JointHistory> levels = new ArrayList<>();
        for (JointResult joint : run.result().joints()) {
            double elevation = CaseResult.hardest(run.impactsAt(joint.first(), joint.second())).map(Impact::elevation)
                    .or(() -> joint.levels().stream().max(Comparator.comparingDouble(
                            level -> level.requiredGap() - level.gap())).map(LevelGap::elevation)).orElse(0.0);
            run.result().histories().stream().flatMap(histories -> histories.joints().stream())
                    .filter(level -> level.first().equals(joint.first()) && level.second().equals(joint.second()))
                    .min(Comparator.comparingDouble(level -> Math.abs(level.elevation() - elevation)))
                    .ifPresent(levels::add);
        }
        return levels;
    }

    /** A joint's level in a few words. */
    public static String name(JointHistory level, Units units) {
        return level.first() + " and " + level.second() + " at level " + units.level(level.elevation());
    }

    public static Chart opening(CaseResult run, JointHistory level, Units units) {
        Table table = level.table();
        return new Chart(name(level, units) + ": opening of the joint" + thinned(run), Axis.TIME,
                Axis.of("Opening", "mm"),
                againstFree(run, series(true, table.times(), table.column(JointHistory.FREE_OPENING)).times(1, 1e3),
                series(false, table.times(), table.column(JointHistory.OPENING)).times(1, 1e3)));
    }

    /** The contact force at a level; under the impulse law, a spike for each impulse. */
    public static Chart force(CaseResult run, JointHistory level, Units units) {
        if (!run.hasImpulseLaw(level.first(), level.second())) {
            return Chart.prefixed(name(level, units) + ": contact force", Axis.TIME, "Force", "N",
                    List.of(series(false, level.table().times(), level.table().column(JointHistory.FORCE))));
        }
        List<Impact> impacts = run.impactsAt(level.first(), level.second()).stream()
                .filter(impact -> Math.abs(impact.elevation() - level.elevation()) < 1e-6).toList();
        double[] times = new double[3 * impacts.size() + 2];
        double[] impulses = new double[times.length];
        for (int i = 0; i < impacts.size(); i++) {
            Arrays.fill(times, 3 * i + 1, 3 * i + 4, impacts.get(i).time());
            impulses[3 * i + 2] = impacts.get(i).impulse();
        }
        times[times.length - 1] = run.result().duration();
        return Chart.prefixed(name(level, units) + ": impulses", Axis.TIME, "Impulse", "N*s",
                List.of(series(false, times, impulses)));
    }

    /** The energy balance through time. The run must have kept its histories. */
    public static Chart energy(CaseResult run) {
        Table table = run.result().histories().orElseThrow().energy().table();
        List<Series> series = new ArrayList<>();
        double[] sum = new double[table.times().length];
        for (int term = 0; term < ResultTables.ENERGY_TERMS.size(); term++) {
            double[] values = table.column(term);
            if (term != EnergyHistory.INPUT) {
                Arrays.setAll(sum, i -> sum[i] + values[i]);
            }
            if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > 1e-9 * run.result().energy().input())) {
                series.add(new Series(ResultTables.ENERGY_TERMS.get(term), Series.Style.LINE, table.times(), values));
            }
        }
        series.add(new Series("Sum of all but the input", Series.Style.LIMIT, table.times(), sum));
        return Chart.prefixed("Energy balance", Axis.TIME, "Energy", "J", series);
    }

    /** A chart over the height for each response that the building has. */
    public static List<Chart> envelopes(CaseResult run, int building) {
        return RunSheets.occurring(run.result().buildings().get(building).floors()).stream()
                .map(response -> envelope(run, building, response)).toList();
    }

    public static Chart envelope(CaseResult run, int building, Response response) {
        BuildingResult result = run.result().buildings().get(building);
        boolean ofStorey = response == Response.DRIFT || response == Response.SHEAR;
        Function<Boolean, Series> series = free -> {
            DoubleStream.Builder values = DoubleStream.builder();
            DoubleStream.Builder levels = DoubleStream.builder();
            double below = run.shapes().get(building).base();
            if (!ofStorey && response != Response.ACCELERATION && !run.shapes().get(building).onFoundation()) {
                values.add(0);
                levels.add(below);
            }
            for (FloorResult floor : result.floors()) {
                double value = response.shown(free ? floor.free() : floor.peaks());
                if (ofStorey) {
                    values.add(value);
                    levels.add(below);
                }
                values.add(value);
                levels.add(floor.elevation());
                below = floor.elevation();
            }
            return new Series(free ? FREE : POUNDING, free ? Series.Style.BACKGROUND
                    : ofStorey ? Series.Style.LINE : Series.Style.MARKED, values.build().toArray(), levels.build()
                    .toArray());
        };
        return new Chart(result.name() + ": peak " + response.axis().name().toLowerCase(Locale.ROOT)
                + (response == Response.ACCELERATION ? omission(run) : ""), response.axis(),
                LEVEL, againstFree(run, series.apply(true), series.apply(false)));
    }

    /** An impact's force against its indentation, and against time; none if it has no trace. */
    public static List<Chart> impact(Impact impact) {
        String title = "Impact at " + Words.seconds(impact.time()) + ": force against ";
        return impact.trace().filter(trace -> trace.times().length > 0).map(trace -> List.of(
                Chart.prefixed(title + "indentation", Axis.of("Indentation", "mm"), "Force", "N",
                        List.of(series(false, trace.indentations(), trace.forces()).times(1e3, 1))),
                Chart.prefixed(title + "time", Axis.of("Time since first touch", "ms"), "Force", "N",
                List.of(series(false,
                        sinceStart(trace.times()), trace.forces()).times(1e3, 1))))).orElse(List.of());
    }

    private static double[] sinceStart(double[] times) {
        return Arrays.stream(times).map(time -> time - times[0]).toArray();
    }

    /** One mode's shape over the height. Modes count from 0. */
    public static Chart mode(CaseResult run, int building, int index) {
        BuildingShape shape = run.shapes().get(building);
        BuildingShape.Mode mode = shape.modes().get(index);
        double[] levels = DoubleStream.concat(DoubleStream.of(shape.base()),
                run.result().buildings().get(building).floors().stream().mapToDouble(FloorResult::elevation)).toArray();
        List<List<Double>> parts = List.of(mode.u(), mode.v(), mode.twist());
        List<String> names = List.of("Along x", "Along y", "Rotation times radius of gyration");
        return new Chart(shape.name() + ": mode " + (index + 1) + ", period " + Figures.of(mode.period(), 3) + " s",
                Axis.of("Shape", ""), LEVEL, IntStream.range(0, shape.planar() ? 1 : 3).mapToObj(part -> new Series(
                        names.get(part), Series.Style.MARKED, DoubleStream.concat(
                                DoubleStream.of(shape.onFoundation() ? Double.NaN : 0),
                                parts.get(part).stream().mapToDouble(Double::doubleValue)).toArray(), levels))
                                .toList());
    }

    /** The ground motion as it was applied, then its two spectra; none for free vibration. */
    public static List<Chart> ground(CaseResult run) {
        Map<String, Accelerogram> components = components(run);
        if (components.isEmpty()) {
            return List.of();
        }
        List<Chart> charts = new ArrayList<>(List.of(MotionSheets.trace("Ground acceleration", components)));
        charts.addAll(MotionSheets.charts(components.entrySet().stream()
                .map(each -> MotionSheets.Named.of(each.getKey(), each.getValue())).toList(),
                List.of(Spectrum.USUAL_DAMPING), 4));
        return charts;
    }

    public static Map<String, Accelerogram> components(CaseResult run) {
        Map<String, Accelerogram> components = new LinkedHashMap<>();
        run.ground().forEach(each -> components.put(components.isEmpty() ? "First component" : "Second component",
                each));
        return components;
    }
}
