package org.pound.results.run;

import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.BuildingResult;
import org.pound.engine.solver.DeviceResult;
import org.pound.engine.solver.FloorResult;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.PointResult;
import org.pound.results.files.Json;
import org.pound.results.files.Provenance;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;
import org.pound.results.sheet.Words;

/** What moved between two sets of results, and by how much. */
public final class ResultDiff {
    private static final int MOST_ROWS = 40;

    private record Keys(boolean same, double tolerance, int compared, List<ChangeKeys> moved,
            List<String> only_in_first, List<String> only_in_second, List<String> inputs_that_differ) {
    }

    private record ChangeKeys(@SerializedName("case") String run, String place, String figure, double before,
            double after, double change) {
        static ChangeKeys of(Change change) {
            Key key = change.key();
            return new ChangeKeys(key.run(), key.place(), key.figure(), change.before(), change.after(),
                    change.share());
        }
    }

    private ResultDiff() {
    }

    /** One figure of one case. */
    private record Key(String run, String place, String figure) {
    }

    private record Change(Key key, double before, double after) {
        /** The change as a share of the earlier figure; infinite if that was zero. */
        double share() {
            return before == after ? 0 : (after - before) / Math.abs(before);
        }

        Change in(Units units) {
            String unit = Table.unitOf(key.figure());
            return new Change(new Key(key.run(), key.place(), Table.withUnit(key.figure(), units.unit(unit))),
                    units.value(before, unit), units.value(after, unit));
        }

        String inWords() {
            return key.figure().toLowerCase(Locale.ROOT).replace("(kn", "(kN") + " of " + key.place() + " in case "
                    + key.run()
                    + ", from " + Figures.of(before, 4) + " to " + Figures.of(after, 4);
        }
    }

    /** Figures that move by no more than the tolerance, as a share, count as unchanged. */
    public static Answer of(ModelResults before, ModelResults after, double tolerance, Units units) {
        List<Response> responses = Stream.of(Response.values()).filter(response -> response != Response.VELOCITY
                || hasVelocities(before) && hasVelocities(after)).toList();
        Map<Key, Double> old = figures(before, responses);
        Map<Key, Double> fresh = figures(after, responses);
        List<Change> changes = old.keySet().stream().filter(fresh::containsKey)
                .map(key -> new Change(key, old.get(key), fresh.get(key))).toList();
        List<Change> moved = changes.stream().filter(change -> Math.abs(change.share()) > tolerance).toList();
        List<String> removed = onlyIn(old, fresh, after);
        List<String> added = onlyIn(fresh, old, before);
        List<String> inputs = inputs(before.provenance(), after.provenance());
        List<Block> blocks = new ArrayList<>();
        Map.of("Only in the first: ", removed, "Only in the second: ", added, "Inputs that differ: ", inputs).entrySet()
                .stream().sorted(Map.Entry.comparingByKey()).filter(each -> !each.getValue().isEmpty())
                .forEach(each -> blocks.add(new Block.Paragraph(each.getKey() + String.join("; ", each.getValue())
                + ".")));
        blocks.addAll(table(moved.stream().map(change -> change.in(units)).toList()));
        boolean same = moved.isEmpty() && removed.isEmpty() && added.isEmpty();
        String verdict = moved.stream().max(Comparator.comparingDouble(change -> Math.abs(change.share())))
                .map(most -> moved.size() + " of " + changes.size() + " figures moved by more than "
                        + Words.percent(tolerance) + ". Most of all: " + most.in(units).inWords() + ".")
                .orElse(changes.isEmpty() ? "The two have no figure in common."
                        : "None of the " + changes.size() + " figures in common moved by more than "
                                + Words.percent(tolerance) + ".");
        return new Answer(new Sheet("Comparison of results", same ? Sheet.Tone.GOOD : Sheet.Tone.BAD, verdict, blocks,
                units), Json.document(new Keys(same, tolerance, changes.size(),
                        moved.stream().map(ChangeKeys::of).toList(), removed, added, inputs)));
    }

    /** The joints' figures and the periods, then for each response of a building the floor where it moved most. */
    private static List<Table> table(List<Change> moved) {
        Map<Key, Change> largest = new LinkedHashMap<>();
        for (Change change : moved) {
            Key key = change.key();
            largest.merge(new Key(key.run(), key.place().replaceFirst(", floor \\d+$", ""), key.figure()), change,
                    (one, other) -> Math.abs(other.share()) > Math.abs(one.share()) ? other : one);
        }
        Table.Builder table = Table.of("What moved, at the floor where it moved most" + (largest.size() > MOST_ROWS
                ? " (the first " + MOST_ROWS + " of " + largest.size() + "; --json lists all)" : ""), "Case", "Place",
                "Figure", "First", "Second", "Change (%)");
        largest.values().stream().limit(MOST_ROWS).forEach(change -> table.row(change.key().run(), change.key().place(),
                change.key().figure(), change.before(), change.after(), Cell.fixed(100 * change.share(), 1)));
        return table.unlessEmpty();
    }

    private static List<String> onlyIn(Map<Key, Double> these, Map<Key, Double> those, ModelResults others) {
        Set<String> cases = others.cases().stream().map(CaseResult::name).collect(Collectors.toSet());
        Set<List<String>> places = those.keySet().stream().map(key -> List.of(key.run(), key.place()))
                .collect(Collectors.toSet());
        return these.keySet().stream().filter(key -> !those.containsKey(key))
                .map(key -> !cases.contains(key.run()) ? "case " + key.run()
                        : (places.contains(List.of(key.run(), key.place())) ? key.figure() + " of " : "") + key.place()
                                + " in case " + key.run()).distinct().toList();
    }

    private static List<String> inputs(Provenance before, Provenance after) {
        Stream<String> files = Stream.concat(before.sources().stream(), after.sources().stream())
                .filter(source -> !before.sources().contains(source) || !after.sources().contains(source))
                .map(Provenance.Source::file).distinct();
        return Stream.concat(files, before.version().equals(after.version()) ? Stream.empty()
                : Stream.of("Pound " + before.version() + " and " + after.version())).toList();
    }

    /** The results of the first release have none. */
    private static boolean hasVelocities(ModelResults results) {
        return results.cases().stream().flatMap(run -> run.result().buildings().stream())
                .flatMap(building -> building.floors().stream())
                .allMatch(floor -> floor.peaks().velocity().isPresent());
    }

    private static Map<Key, Double> figures(ModelResults results, List<Response> responses) {
        Map<Key, Double> figures = new LinkedHashMap<>();
        for (CaseResult run : results.cases()) {
            for (JointResult joint : run.result().joints()) {
                Function<String, Key> key = figure -> new Key(run.name(), joint.first() + " and " + joint.second(),
                        figure);
                List<Impact> impacts = run.impactsAt(joint.first(), joint.second());
                figures.put(key.apply("Gap (mm)"), 1000 * joint.gap());
                figures.put(key.apply(run.unstable() ? "Closure so far (mm)" : "Required gap (mm)"),
                        1000 * joint.requiredGap());
                figures.put(key.apply("Impacts"), (double) impacts.size());
                figures.put(key.apply("Peak impulse (kN*s)"),
                        impacts.stream().mapToDouble(Impact::impulse).max().orElse(0) / 1000);
                if (!run.hasImpulseLaw(joint.first(), joint.second())) {
                    figures.put(key.apply("Peak force (kN)"),
                            impacts.stream().mapToDouble(impact -> impact.peakForce().orElse(0)).max().orElse(0)
                            / 1000);
                }
            }
            run.result().buildings().forEach(building -> addBuilding(figures, run.name(), building, responses));
            addParts(figures, run);
        }
        return figures;
    }

    private static void addParts(Map<Key, Double> figures, CaseResult run) {
        for (DeviceResult device : run.result().devices()) {
            String name = PartTables.name(device);
            String place = Character.toLowerCase(name.charAt(0)) + name.substring(1);
            figures.merge(new Key(run.name(), place, "Peak force (kN)"), device.peakForce() / 1000, Math::max);
            figures.merge(new Key(run.name(), place, "Peak deformation (mm)"), 1000 * device.peakDeformation(),
                    Math::max);
        }
        run.result().struckColumns().forEach(column -> column.ratio().ifPresent(ratio -> figures.put(new Key(
                run.name(), column.building() + ", floor " + column.floor(), "Column demand over capacity"), ratio)));
        run.result().instability().ifPresent(end -> figures.put(new Key(run.name(),
                end.building() + ", floor " + end.floor(), "Time of instability (s)"), end.time()));
    }

    private static void addBuilding(Map<Key, Double> figures, String run, BuildingResult building,
            List<Response> responses) {
        figures.put(new Key(run, building.name(), "Period (s)"), building.periods().get(0));
        for (FloorResult floor : building.floors()) {
            String place = building.name() + ", floor " + floor.floor();
            for (Response response : responses) {
                figures.put(new Key(run, place, response.axis().label()),
                        response.occursIn(List.of(floor)) ? response.shown(floor.peaks()) : 0);
            }
            floor.yielding().ifPresent(storey -> {
                figures.put(new Key(run, place, "Ductility"), storey.ductility());
                figures.put(new Key(run, place, "Residual drift (mm)"), 1000 * storey.residualDrift());
            });
        }
        for (PointResult point : building.points()) {
            String place = building.name() + ", point " + point.name();
            figures.put(new Key(run, place, Response.U.axis().label()), 1000 * point.peakU());
            figures.put(new Key(run, place, Response.V.axis().label()), 1000 * point.peakV());
        }
    }
}
