package org.pound.results.answers;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pound.engine.assessment.GapQuestion;
import org.pound.engine.assessment.GapVerdict;
import org.pound.engine.assessment.JointVerdict;
import org.pound.engine.assessment.Need;
import org.pound.engine.assessment.Outcome;
import org.pound.engine.assessment.SeismicAction;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.motion.text.Figures;
import org.pound.results.files.Json;
import org.pound.results.sheet.Answer;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Units;

/**
 * The verdict on a site's joints and setbacks, for people and for programs.
 *
 * @param basis what shakes the site, in a few words; empty if nothing does
 * @param replaced sentences on what the model states and the question replaced
 * @param modelWarnings what the model warned of, such as a doubtful record
 * @param units those of its sentences
 */
public record GapAnswer(String name, String basis, GapVerdict check, List<String> replaced, List<String> modelWarnings,
        Units units) {
    public GapAnswer {
        replaced = List.copyOf(replaced);
        modelWarnings = List.copyOf(modelWarnings);
    }

    public Outcome outcome() {
        return check.outcome();
    }

    /** Whether every joint meets every deciding rule, every building stands back, and nothing is left unchecked. */
    public boolean passes() {
        return outcome() == Outcome.PASS;
    }

    /** The outcome, and then what governs it. */
    public String verdict() {
        return new GapHeadline(check, units).text();
    }

    public Sheet.Tone tone() {
        return switch (outcome()) {
            case PASS -> Sheet.Tone.GOOD;
            case NOT_CHECKED -> Sheet.Tone.WARNING;
            case SHORT -> Sheet.Tone.BAD;
        };
    }

    /** What may make the answer wrong, apart from the reasons why it is not checked. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(modelWarnings);
        warnings.addAll(check.warnings());
        check.joints().stream().filter(joint -> check.need(joint).shortfall() == 0)
                .forEach(joint -> collision(joint).ifPresent(warnings::add));
        return warnings.stream().distinct().toList();
    }

    /** That a joint which the deciding rules accept would close all the same. */
    private Optional<String> collision(JointVerdict joint) {
        String pair = joint.first() + " and " + joint.second();
        if (GapTables.direction(joint.levels().get(0)).isEmpty()) {
            return Optional.empty();
        }
        if (joint.levels().stream().flatMap(level -> level.motions().stream())
                .anyMatch(JointVerdict.Motion::collides)) {
            return Optional.of(pair + " have the width that is asked for, but would still collide"
                    + (check.motions().size() > 1 ? " under at least one record" : ""));
        }
        Predicate<Need> closes = need -> check.question().withoutMargin(need) > need.available();
        return joint.levels().stream().filter(level -> closes.test(level.needs().get(SeparationRule.WORST_DIRECTION)))
                .reduce((lower, upper) -> upper)
                .map(level -> pair + " would collide if the shaking came along "
                        + Figures.of(GapTables.direction(level).orElseThrow()) + " deg");
    }

    /** How the figures were found, in sentences. */
    List<String> notes() {
        GapQuestion question = check.question();
        List<String> notes = new ArrayList<>();
        if (!basis.isEmpty()) {
            boolean records = question.action() instanceof SeismicAction.Records;
            notes.add("The buildings swing freely under " + basis + ".");
            notes.add("The shaking comes " + (question.direction().isEmpty() ? "from the worst direction"
                    : "along " + Figures.of(Math.toDegrees(question.direction().getAsDouble())) + " deg"
                            + (records ? ", in both senses" : ""))
                    + (question.action() instanceof SeismicAction.Records action && action.duration().isEmpty()
                            ? ", and the free vibration after it counts." : "."));
        }
        if (check.motions().size() > 1) {
            notes.add("The " + question.statistic().inWords() + " stands for the suite.");
        }
        if (question.factor() != 1) {
            notes.add("What each rule needs is multiplied by " + Figures.of(question.factor()) + ".");
        }
        if (question.allowance() > 0) {
            notes.add("An allowance of " + Units.SI.length(question.allowance()) + " is "
                    + (question.factor() == 1 ? "added to what each rule needs." : "then added."));
        }
        notes.addAll(replaced);
        notes.addAll(check.notes());
        return notes;
    }

    /** The editions of the deciding codes, and what is not confirmed of them. */
    private List<Block> sources() {
        List<String> sentences = check.question().rules().stream().filter(SeparationRule::isCode)
                .map(rule -> "The rule is that of " + rule.source() + (rule.unconfirmedConditions().isEmpty() ? "."
                        : "; not confirmed from a source: " + String.join("; ", rule.unconfirmedConditions()) + "."))
                .distinct().toList();
        return sentences.isEmpty() ? List.of() : List.of(new Block.Paragraph(String.join(" ", sentences)
                + " The codes were read in transcriptions and guides, so confirm them in the edition that binds you."));
    }

    public Answer answer() {
        return new Answer(sheet(), json());
    }

    /** With the deciding rules, those that the question compares, and the plain combinations. */
    public Sheet sheet() {
        return sheet(false);
    }

    /** The same, or with every rule that was worked out. */
    public Sheet sheet(boolean everyRule) {
        GapHeadline headline = new GapHeadline(check, units);
        GapTables tables = new GapTables(check, units, everyRule);
        List<Block> blocks = new ArrayList<>(Block.warnings(Stream.concat(check.allDoubts().stream()
                .filter(doubt -> !headline.doubt().equals(Optional.of(doubt)))
                .map(doubt -> "not checked: " + doubt.inWords()), warnings().stream()).toList()));
        if (!notes().isEmpty()) {
            blocks.add(new Block.Paragraph(units.restated(String.join(" ", notes()))));
        }
        for (JointVerdict joint : check.joints()) {
            blocks.addAll(List.of(tables.rules(joint), GapCharts.profile(check, joint), tables.levels(joint)));
            blocks.addAll(tables.records(joint));
        }
        blocks.addAll(tables.setbacks());
        blocks.addAll(GapCharts.setbacks(check));
        blocks.addAll(tables.reasons());
        blocks.addAll(sources());
        return new Sheet("Required gap: " + name, tone(), headline.text(), blocks, units);
    }

    /** With every rule that was worked out. */
    public JsonObject json() {
        return Json.of(GapJson.of(this));
    }
}
