package org.pound.results.answers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pound.engine.assessment.Doubt;
import org.pound.engine.assessment.GapVerdict;
import org.pound.engine.assessment.JointVerdict;
import org.pound.engine.assessment.Need;
import org.pound.engine.assessment.Outcome;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.assessment.SetbackVerdict;
import org.pound.results.sheet.Units;

/** The first sentences of a verdict: its outcome, and then the joint or the setback that governs it. */
final class GapHeadline {
    /** Metres. A place that is this much wider than its level's narrowest is named. */
    private static final double WIDER = 5e-4;

    private final GapVerdict check;
    private final Units units;
    /** The one that governs comes first. */
    private final List<Item> items;

    /** A joint or a setback, with a sentence that lacks its first word, "the", and its full stop. */
    private record Item(Need need, boolean joint, String words) {
    }

    GapHeadline(GapVerdict check, Units units) {
        this.check = check;
        this.units = units;
        items = Stream.concat(check.joints().stream().map(this::item), check.fromLines().stream().map(this::item))
                .sorted(Comparator.comparing((Item item) -> item.need().outcome())
                        .thenComparing(Item::need, Need.TIGHTER).reversed()).toList();
    }

    private Item item(JointVerdict joint) {
        Need need = check.need(joint);
        boolean wider = joint.levels().stream().anyMatch(level -> level.elevation() == need.elevation()
                && need.available() > level.gap() + WIDER);
        return new Item(need, true, "joint between " + joint.first() + " and " + joint.second() + " is "
                + units.length(need.available()) + " wide" + (wider ? " at " + units.place(need.at()) : "")
                + " and needs " + figures(need));
    }

    private Item item(SetbackVerdict setback) {
        Need need = setback.need();
        return new Item(need, false, "setback of " + setback.building() + " from property line "
                + setback.line().orElseThrow() + " is " + units.length(need.available()) + " and must be "
                + figures(need));
    }

    private String figures(Need need) {
        boolean margin = check.question().factor() != 1 || check.question().allowance() > 0;
        List<String> terms = Stream.of(need.rule() == SeparationRule.CLOSURE ? "" : need.rule().title(),
                margin ? "margin included" : "").filter(term -> !term.isEmpty()).toList();
        return units.needed(need.required()) + " at level " + units.level(need.elevation())
                + (terms.isEmpty() ? "" : " (" + String.join("; ", terms) + ")")
                + (need.shortfall() > 0 ? (need.outcome() == Outcome.SHORT ? ", so it is " : ", so it would be ")
                        + units.needed(need.shortfall()) + " short" : "");
    }

    /** The doubt that the headline gives. */
    Optional<Doubt> doubt() {
        return collapse().or(() -> Stream.concat(items.stream().limit(1).flatMap(item -> item.need().doubts().stream()),
                check.doubts().stream()).findFirst());
    }

    /** An unstable storey comes before all else, since a gap that is given for it would not be enough. */
    private Optional<Doubt> collapse() {
        return items.stream().flatMap(item -> item.need().doubts().stream())
                .filter(doubt -> doubt.reason().contains(" becomes unstable at ")).findFirst();
    }

    String text() {
        Optional<String> doubt = doubt().map(own -> units.restated(own.inWords()) + ".");
        if (collapse().isPresent()) {
            return (check.outcome() == Outcome.SHORT ? "Shortfall. Unstable: " : "Not checked: ")
                    + units.restated(collapse().orElseThrow().inWords()) + ". The figures below reach only to "
                    + "that time, and size no joint of that building.";
        }
        List<String> sentences = new ArrayList<>(List.of(switch (check.outcome()) {
            case PASS -> "Pass.";
            case SHORT -> "Shortfall.";
            case NOT_CHECKED -> "Not checked: " + doubt.orElseThrow();
        }));
        items.stream().findFirst().ifPresent(first -> {
            sentences.add((first.need().outcome() == Outcome.NOT_CHECKED ? "From what is stated, the " : "The ")
                    + first.words() + ".");
            if (check.outcome() == Outcome.SHORT) {
                doubt.ifPresent(words -> sentences.add("It is also not checked in full, and may need more: " + words));
            }
            Optional<Item> other = items.stream().filter(item -> item.joint() != first.joint()).findFirst();
            other.ifPresent(item -> sentences.add("The " + item.words()
                    + (item.need().outcome() == Outcome.NOT_CHECKED ? ", but is not checked." : ".")));
            long more = items.stream().skip(1).filter(item -> !other.equals(Optional.of(item))
                    && item.need().outcome() == Outcome.SHORT).count();
            if (more > 0) {
                sentences.add(more == 1 ? "One more is short." : more + " more are short.");
            }
        });
        if (items.isEmpty()) {
            withNothingNear().forEach(sentences::add);
        }
        return String.join(" ", sentences);
    }

    private Stream<String> withNothingNear() {
        return Stream.concat(Stream.of("No two neighbours stand near enough to have a joint.")
                .filter(any -> check.question().site().size() > 1), check.setbacks().stream()
                .max(Comparator.comparingDouble(setback -> setback.need().required())).stream()
                .map(setback -> setback.building() + " must stand " + (setback.need().doubts().isEmpty() ? ""
                        : "at least ") + units.needed(setback.need().required()) + " from a property line."));
    }
}
