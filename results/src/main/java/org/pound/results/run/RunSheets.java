package org.pound.results.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.BuildingResult;
import org.pound.engine.solver.Energy;
import org.pound.engine.solver.FloorResult;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Yielding;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/** A case's results in words and tables. */
public final class RunSheets {
    private static final String AS_RATIOS = ", with pounding over without (above 1, pounding makes it worse)";
    private static final String NO_STIFFNESS = "no contact stiffness was given";

    private RunSheets() {
    }

    /** The answer at a glance: do they collide, where, how hard, and what gap is needed. */
    public static Sheet summary(CaseResult run, Units units) {
        RunResult result = run.result();
        List<Block> blocks = new ArrayList<>(warnings(run));
        blocks.addAll(JointTable.of(run, units));
        blocks.addAll(new ColumnStrikes(result.impacts()).table());
        blocks.addAll(PartTables.columns(result));
        blocks.addAll(PartTables.devices(result, units));
        blocks.addAll(peaks(run));
        blocks.addAll(yielding(result));
        blocks.addAll(points(result));
        blocks.add(conditions(run, units));
        boolean bad = run.collides() || run.unstable();
        return new Sheet("Case " + run.name(), bad ? Sheet.Tone.BAD : Sheet.Tone.GOOD, verdict(run, units), blocks,
                units);
    }

    /** The warnings for people: those that a block gives for each slab or each joint are said once. */
    public static List<Block> warnings(CaseResult run) {
        List<String> all = run.result().warnings();
        List<String> shown = new ArrayList<>(new ColumnStrikes(run.result().impacts()).summary());
        boolean manyChosen = all.stream().filter(warning -> warning.startsWith(NO_STIFFNESS)).count() > 2;
        all.stream().filter(warning -> !ColumnStrikes.isAbout(warning)).map(warning -> manyChosen
                && warning.startsWith(NO_STIFFNESS) ? NO_STIFFNESS + ", so each joint has the one at which an impact "
                        + "lasts about 20 ms; the forces depend strongly on it" : warning).forEach(shown::add);
        return Block.warnings(shown);
    }

    private static String verdict(CaseResult run, Units units) {
        RunResult result = run.result();
        if (run.unstable()) {
            return "Unstable: " + units.restated(result.instability().orElseThrow().message()) + ". No gap is wide "
                    + "enough. The run ends there, and every figure is only that until then."
                    + CaseResult.hardest(result.impacts()).map(impact -> " It had "
                            + Words.count(result.impacts().size(), "impact") + ", of up to "
                            + CaseResult.strength(impact, units) + ".").orElse("");
        }
        Optional<JointResult> tightest = result.joints().stream()
                .max(Comparator.comparingDouble(joint -> joint.requiredGap() - joint.gap()));
        if (tightest.isEmpty()) {
            return "No pounding: no building has a neighbour within reach.";
        }
        JointResult joint = tightest.get();
        String gap = "The " + (result.joints().size() > 1 ? "tightest joint, between " : "joint between ")
                + joint.first()
                + " and " + joint.second() + (result.joints().size() > 1 ? ", is " : " is ") + units.length(joint.gap())
                + " wide and needs " + units.needed(joint.requiredGap()) + ".";
        return CaseResult.hardest(result.impacts()).map(impact -> "Pounding: "
                + Words.count(result.impacts().size(), "impact") + ". The hardest is "
                + CaseResult.strength(impact, units) + ", between " + impact.first() + " and " + impact.second()
                + " at level " + units.level(impact.elevation()) + ", at " + Words.seconds(impact.time()) + ". ")
                .orElse(!JointTable.isShort(joint) ? "No pounding. " : run.contact().isEmpty()
                        ? "They would collide, but this case lets them swing through each other. "
                        : "They graze, with no impact to speak of. ") + gap
                + PartTables.columnSentence(result) + AmplifiedStorey.sentence(result.buildings(), units);
    }

    private static List<Table> peaks(CaseResult run) {
        List<BuildingResult> buildings = run.result().buildings();
        List<Response> shown = occurring(buildings.stream().flatMap(each -> each.floors().stream()).toList());
        Table.Builder peaks = new Table.Builder("Largest response of any floor" + omission(run)
                + (buildings.stream().anyMatch(each -> PartTables.isOnIsolators(run.result(), each.name(), 1))
                        ? " (on isolators, the period is that at their initial stiffness)" : ""),
                headings(shown, "Building", "Period (s)"));
        Table.Builder ratios = new Table.Builder("The same" + AS_RATIOS, ratioHeadings(shown, "Building"));
        for (BuildingResult building : buildings) {
            peaks.row(row(shown, building.floors(), building.name(), Cell.fixed(building.periods().get(0), 3)));
            ratios.row(ratios(run, shown, building.floors(), building.name()));
        }
        return run.result().impacts().isEmpty() ? List.of(peaks.build())
                : Stream.concat(Stream.of(peaks.build(), ratios.build()), AmplifiedStorey.table(buildings).stream())
                        .toList();
    }

    private static String omission(CaseResult run) {
        return run.accelerationsOmitImpacts() ? " (the accelerations leave out the impacts)" : "";
    }

    /** Every floor of one building and, if pounding changes any, their ratios to the free response. */
    public static List<Table> floors(CaseResult run, int index) {
        BuildingResult building = run.result().buildings().get(index);
        List<Response> shown = occurring(building.floors());
        Table.Builder peaks = new Table.Builder("Peaks of " + building.name() + omission(run),
                headings(shown, "Floor", "Level (m)"));
        Table.Builder ratios = new Table.Builder("Peaks of " + building.name() + AS_RATIOS,
                ratioHeadings(shown, "Floor"));
        for (int i = building.floors().size() - 1; i >= 0; i--) {
            FloorResult floor = building.floors().get(i);
            peaks.row(row(shown, List.of(floor), floor.floor(), floor.elevation()));
            ratios.row(ratios(run, shown, List.of(floor), floor.floor()));
        }
        return building.floors().stream().allMatch(floor -> floor.peaks().equals(floor.free()))
                ? List.of(peaks.build()) : List.of(peaks.build(), ratios.build());
    }

    static List<Response> occurring(List<FloorResult> floors) {
        return Arrays.stream(Response.values()).filter(response -> response.occursIn(floors)).toList();
    }

    private static List<String> headings(List<Response> shown, String... first) {
        return Stream.concat(Stream.of(first), shown.stream().map(response -> shortened(response.axis().label())))
                .toList();
    }

    private static List<String> ratioHeadings(List<Response> shown, String first) {
        return Stream.concat(Stream.of(first), shown.stream().map(response -> shortened(response.axis().name())
                + " (ratio)")).toList();
    }

    private static String shortened(String name) {
        return name.replace("Displacement", "Sway").replace("Storey drift", "Drift").replace("Storey shear", "Shear");
    }

    private static Object[] row(List<Response> shown, List<FloorResult> floors, Object... first) {
        List<Object> cells = new ArrayList<>(List.of(first));
        for (Response response : shown) {
            double peak = response.largest(floors);
            int decimals = response == Response.SHEAR ? 0 : response.axis().unit().equals("mm") ? 1 : 2;
            cells.add(peak < Math.pow(10, 1 - decimals) && response.occursIn(floors) ? Cell.significant(peak, 2)
                    : Cell.fixed(peak, decimals));
        }
        return cells.toArray();
    }

    /** An acceleration that leaves out the impacts has no ratio, which would read as a gain from pounding. */
    private static Object[] ratios(CaseResult run, List<Response> shown, List<FloorResult> floors, Object first) {
        return Stream.concat(Stream.of(first), shown.stream().map(response -> response == Response.ACCELERATION
                && run.accelerationsOmitImpacts() ? Double.NaN : response.ratio(floors))
                .map(ratio -> ratio < 1000 ? Cell.fixed(ratio, 2) : Cell.NONE)).toArray();
    }

    private static List<Table> yielding(RunResult result) {
        Table.Builder table = Table.of("Yielding", "Building", "Storeys that yield", "Ductility (largest)", "In storey",
                "Residual drift (mm)", "Hysteretic energy (kJ)");
        for (BuildingResult building : result.buildings()) {
            List<FloorResult> floors = building.floors().stream().filter(floor -> floor.yielding().isPresent()
                    && !PartTables.isOnIsolators(result, building.name(), floor.floor())).toList();
            List<Yielding> storeys = floors.stream().map(floor -> floor.yielding().orElseThrow()).toList();
            storeys.stream().max(Comparator.comparingDouble(Yielding::ductility)).ifPresent(worst -> table.row(
                    building.name(), storeys.stream().filter(storey -> storey.ductility() > 1).count(),
                    Cell.fixed(worst.ductility(), 2), floors.get(storeys.indexOf(worst)).floor(),
                    Cell.fixed(1000 * storeys.stream().mapToDouble(storey -> Math.abs(storey.residualDrift())).max()
                            .orElse(0), 1),
                    Cell.fixed(storeys.stream().mapToDouble(Yielding::hystereticEnergy).sum() / 1000, 1)));
        }
        return table.unlessEmpty();
    }

    private static List<Table> points(RunResult result) {
        Table.Builder table = Table.of("Named points", "Building", "Point", "Floor", "Sway x (mm)", "Free (mm)",
                "Sway y (mm)", "Free (mm)");
        for (BuildingResult building : result.buildings()) {
            building.points().forEach(point -> table.row(building.name(), point.name(), point.floor(),
                    Cell.fixed(1000 * point.peakU(), 1), Cell.fixed(1000 * point.freeU(), 1),
                    Cell.fixed(1000 * point.peakV(), 1), Cell.fixed(1000 * point.freeV(), 1)));
        }
        return table.unlessEmpty();
    }

    private static Table conditions(CaseResult run, Units units) {
        RunResult result = run.result();
        String peak = run.ground().stream().map(component -> Words.inG(component.peak()))
                .collect(Collectors.joining(" and "));
        Table.Builder facts = Table.facts("")
                .row("Motion", (run.ground().isEmpty() ? "free vibration" : run.earthquake() + ", peak " + peak)
                + ", for "
                        + Words.seconds(result.duration()));
        ContactWords.of(run, units).forEach(facts::row);
        return facts.row("Energy", "balanced within " + Figures.of(Math.max(1e-6, 100 * result.energy().error()), 2)
                + " %").build();
    }

    /** One row for each impact, in the order given. */
    public static Table impacts(String caption, List<Impact> impacts) {
        Table.Builder table = Table.of(caption, "Time (s)", "Between", "Level (m)", "x (m)", "y (m)", "Speed (m/s)",
                "Impulse (kN*s)", "Force (kN)", "Duration (ms)", "Energy lost (kJ)", "Columns hit");
        for (Impact impact : impacts) {
            table.row(Cell.fixed(impact.time(), 3), impact.first() + " and " + impact.second(), impact.elevation(),
                    Cell.fixed(impact.at().x(), 2), Cell.fixed(impact.at().y(), 2), Cell.fixed(impact.approachSpeed(),
                    3),
                    Cell.fixed(impact.impulse() / 1000, 1), Cell.fixed(impact.peakForce().orElse(Double.NaN) / 1000, 0),
                    Cell.fixed(1000 * impact.duration(), 1), Cell.fixed(impact.energyLost() / 1000, 2),
                    impact.struckBetweenFloors().map(Cell::alarm).orElse(Cell.NONE));
        }
        return table.build();
    }

    /** A building's first modes. */
    public static Table modes(BuildingShape shape, int most) {
        Table.Builder table = Table.of("Modes of " + shape.name(), "Mode", "Period (s)", "Damping (%)",
                "Mass along x (%)", "Mass along y (%)");
        for (int i = 0; i < Math.min(most, shape.modes().size()); i++) {
            BuildingShape.Mode mode = shape.modes().get(i);
            table.row(i + 1, Cell.fixed(mode.period(), 3), Cell.fixed(100 * mode.damping(), 1),
                    Cell.fixed(100 * mode.massX(), 1), Cell.fixed(100 * mode.massY(), 1));
        }
        return table.build();
    }

    /** Where the energy has gone by the end. */
    public static Table energy(Energy energy) {
        return Table.of("Energy at the end", "Input (kJ)", "Kinetic (kJ)", "Strain (kJ)", "Damping (kJ)",
                "Yielding (kJ)",
                "Contact (kJ)", "Largest imbalance (%)")
                .row(DoubleStream.of(energy.input(), energy.kinetic(), energy.strain(), energy.damping(),
                        energy.hysteretic(), energy.contact(), 1e5 * energy.error())
                        .mapToObj(joules -> Cell.fixed(joules / 1000, 3)).toArray()).build();
    }
}
