package org.pound.results.versions;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pound.engine.assessment.Need;
import org.pound.engine.assessment.Outcome;
import org.pound.engine.assessment.SeparationRule;
import org.pound.results.answers.GapAnswer;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Units;

/** Each joint and setback of each check in two versions, at the place that governs it. */
final class GapChanges {
    private final List<Pair<Width>> widths;

    /** Its outcome is no better than a doubt about the whole check allows. */
    private record Width(String check, String place, boolean joint, Need need, Outcome outcome) {
        String inWords() {
            return (joint ? "the joint between " : "the setback of ") + place;
        }

        Cell verdict() {
            return Cell.of(outcome.inWords()).alarmingIf(outcome != Outcome.PASS);
        }

        WidthKeys keys() {
            return new WidthKeys(need.available(), need.required(), need.shortfall(), need.elevation(), need.rule(),
                    outcome);
        }
    }

    GapChanges(Version before, Version now) {
        widths = Pair.matched(widths(before), widths(now));
    }

    private static Map<List<Object>, Width> widths(Version version) {
        Map<List<Object>, Width> found = new LinkedHashMap<>();
        for (GapAnswer answer : version.design().checks()) {
            Outcome best = answer.check().doubts().isEmpty() ? Outcome.PASS : Outcome.NOT_CHECKED;
            answer.check().joints().forEach(joint -> {
                Need need = answer.check().need(joint);
                found.put(List.of(answer.name(), Stream.of(joint.first(), joint.second()).sorted().toList()),
                        new Width(answer.name(), joint.first() + " and " + joint.second(), true, need,
                                need.outcome().and(best)));
            });
            answer.check().fromLines().forEach(setback -> {
                String place = setback.building() + " from " + setback.line().orElseThrow();
                found.put(List.of(answer.name(), place), new Width(answer.name(), place, false, setback.need(),
                        setback.need().outcome().and(best)));
            });
        }
        return found;
    }

    private static boolean moved(Pair<Width> pair, double tolerance) {
        return pair.moved(width -> width.need().available(), tolerance)
                || pair.moved(width -> width.need().required(), tolerance)
                || pair.moved(width -> width.outcome().ordinal(), 0);
    }

    boolean moved(double tolerance) {
        return widths.stream().anyMatch(pair -> moved(pair, tolerance));
    }

    /** A sentence on the width that governs today. */
    Optional<String> governing(Units units) {
        return widths.stream().filter(pair -> pair.now().isPresent()).max(Comparator.comparing(Pair::either,
                Comparator.comparing(Width::outcome).thenComparing(Width::need, Need.TIGHTER)))
                .map(pair -> "In check " + pair.either().check() + ", " + pair.either().inWords() + (pair.inBoth()
                        ? " " + pair.inWords(width -> units.length(width.need().available())) + ", and what it needs "
                                + pair.inWords(width -> units.needed(width.need().required()))
                        : " had no check before; it is " + units.length(pair.either().need().available())
                                + " and needs " + units.needed(pair.either().need().required())) + ".");
    }

    /** What was checked before and no longer is, which may be all that makes a verdict better. */
    List<String> dropped() {
        return widths.stream().filter(pair -> pair.now().isEmpty()).map(Pair::either).map(width -> width.inWords()
                + " in check " + width.check() + " (" + width.outcome().inWords() + ")").toList();
    }

    List<Table> table() {
        Table.Builder table = Table.of("Gaps, where each governs", "Check", "Place", "When", "Gap (mm)", "Needed (mm)",
                "Outcome");
        widths.forEach(pair -> pair.rows((when, width) -> table.row(pair.either().check(), pair.either().place(), when,
                width.map(GapChanges::available).orElse(Cell.NONE), width.map(GapChanges::needed).orElse(Cell.NONE),
                width.map(Width::verdict).orElse(Cell.of("absent")))));
        return table.unlessEmpty();
    }

    private static Cell available(Width width) {
        return Cell.fixed(1000 * width.need().available(), 1);
    }

    private static Cell needed(Width width) {
        return Cell.needed(width.need().required());
    }

    /** One joint or setback of one check in JSON. */
    record Keys(String check, String kind, String place, Optional<WidthKeys> before, Optional<WidthKeys> after) {
    }

    record WidthKeys(double available_m, double required_m, double shortfall_m, double elevation_m,
            SeparationRule rule, Outcome outcome) {
    }

    List<Keys> keys() {
        return widths.stream().map(pair -> new Keys(pair.either().check(), pair.either().joint() ? "joint" : "setback",
                pair.either().place(), pair.before().map(Width::keys), pair.now().map(Width::keys))).toList();
    }
}
