package org.pound.engine.assessment.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pound.engine.assessment.DesignData;
import org.pound.engine.assessment.GapQuestion;
import org.pound.engine.assessment.SeismicAction;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.assessment.Statistic;
import org.pound.engine.assessment.internal.code.Code;
import org.pound.engine.assessment.internal.code.Codes;
import org.pound.engine.assessment.internal.code.Conditions;
import org.pound.engine.assessment.internal.code.Side;
import org.pound.engine.assessment.internal.code.Terms;
import org.pound.engine.assessment.internal.sway.Components;
import org.pound.engine.assessment.internal.sway.Timeline;
import org.pound.engine.motion.text.Figures;

/** Says how the deciding rules were applied, what they replaced, and what a reader should beware of. */
final class Remarks {
    private final GapQuestion question;
    private final List<Neighbour> neighbours;
    private final Rulings rulings;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Remarks(GapQuestion question, List<Neighbour> neighbours, Survey survey, Rulings rulings) {
        this.question = question;
        this.neighbours = neighbours;
        this.rulings = rulings;
        rulings.analysed().forEach((rule, analysed) -> {
            if (rule.isCode()) {
                conditions(Codes.of(rule), List.copyOf(analysed));
            }
        });
        buildings();
        notes.addAll(rulings.notes());
        unused();
        sway(survey);
        for (SeparationRule rule : question.rules()) {
            if (!rule.confirmed()) {
                warnings.add("rule " + rule.keyword() + " decides the verdict, but has not been confirmed against a "
                        + "source; check it in the standard");
            }
        }
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private List<Neighbour> all(Predicate<Neighbour> test) {
        return neighbours.stream().filter(test).toList();
    }

    /** "A is", "A and B are". */
    private static String subject(List<Neighbour> some, String one, String several) {
        List<String> names = some.stream().map(neighbour -> neighbour.name).toList();
        int last = names.size() - 1;
        return last == 0 ? names.get(0) + " " + one
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last) + " " + several;
    }

    private void say(List<Neighbour> some, String one, String several, String rest) {
        if (!some.isEmpty()) {
            notes.add(subject(some, one, several) + " " + rest);
        }
    }

    private void conditions(Code code, List<Neighbour> analysed) {
        Conditions conditions = code.conditions();
        if (conditions.records().isEmpty()) {
            return;
        }
        if (analysed.stream().anyMatch(neighbour -> !neighbour.planar())) {
            notes.add(code.name() + " takes " + components(conditions.components()) + ", and moves each mass by "
                    + Figures.of(100 * conditions.eccentricity().share()) + " % of its floor's width"
                    + (conditions.eccentricity().growth() > 0 ? " plus half its own eccentricity" : "")
                    + (analysed.stream().map(Neighbour::building).anyMatch(building -> !building.centre(1)
                            .equals(building.floor(1).centreOfMass())) ? ", on top of the stated eccentricity." : "."));
        }
        if (!(question.action() instanceof SeismicAction.Design design
                && design.spectrum().mostDamping() <= conditions.mostDamping())) {
            damping(analysed, conditions.mostDamping(), code.name(), false);
        }
        if (question.action() instanceof SeismicAction.Records action) {
            int least = conditions.records().orElseThrow().leastForMean();
            if (question.statistic() != Statistic.MAXIMUM && action.records().size() < least) {
                notes.add(code.name() + " allows a mean only from " + least + " records on, so it takes at least the "
                        + "largest response in place of the " + question.statistic().inWords() + ".");
            }
            if (action.targets().isEmpty()) {
                warnings.add("the records have no target spectrum, so neither their strength nor any factor for short "
                        + "periods is checked for " + code.name() + "; name one in the separation, as 'target Design'");
            }
        }
    }

    private void damping(List<Neighbour> analysed, double most, String who, boolean withDampers) {
        if (Double.isFinite(most)) {
            say(analysed.stream().filter(neighbour -> Variants.isOverdamped(neighbour.building(), most)
                    || withDampers && neighbour.building().modes().dampingRatio(0) > most * (1 + 1e-9)).toList(),
                    "has its", "have their", "damping replaced by " + Figures.of(100 * most) + " %, since " + who
                            + " gives no credit for more.");
        }
    }

    private String components(Components components) {
        long pairs = question.action() instanceof SeismicAction.Records action ? action.records().stream()
                .filter(record -> record.shaking().second().isPresent()).count() : 0;
        String axes = question.direction().isPresent() ? " along and across the stated direction"
                : " in their worst direction";
        if (!(question.action() instanceof SeismicAction.Records action)) {
            return "two components" + axes + ", " + components.inWords();
        }
        return pairs == action.records().size() ? "the two components of each record together" + axes
                : "two components" + axes + ", " + components.inWords() + ", with a lone component serving as both";
    }

    private void buildings() {
        say(all(Neighbour::planar), "is planar, and takes", "are planar, and take",
                "one full component along x and no accidental eccentricity.");
        if (question.action() instanceof SeismicAction.Design design) {
            damping(all(Neighbour::swings), design.spectrum().mostDamping(), "the spectrum's code", true);
        }
        neighbours.forEach(neighbour -> neighbour.treatment().map(Treatment::notes).ifPresent(notes::addAll));
        say(all(neighbour -> neighbour.source == Side.Source.STATED), "is not analysed:", "are not analysed:",
                "a stated displacement is taken in every direction, with whatever torsion it includes"
                + (question.rules().contains(SeparationRule.CLOSURE) ? ", and the sum stands for the closure." : "."));
        say(all(neighbour -> neighbour.source == Side.Source.STATED && neighbour.data.displacements().size() == 1),
                "states", "each state", "one displacement, which is taken at every level.");
        if (!question.lines().isEmpty()) {
            say(all(neighbour -> neighbour.data.existing()), "is", "are", "existing, so no setback is asked there.");
        }
    }

    private void unused() {
        List<String> unused = new ArrayList<>();
        for (Neighbour neighbour : neighbours) {
            Stream<String> factors = Stream.of(DesignData.Factor.values())
                    .filter(factor -> neighbour.data.factors().containsKey(factor)
                            && !rulings.used().contains(new Terms.Use(neighbour.name, factor)))
                    .map(DesignData.Factor::keyword);
            Stream.of(factors, unless("regular", neighbour.data.regular(), SeparationRule.E030),
                    unless("system", neighbour.data.system().isPresent(), SeparationRule.GB50011))
                    .flatMap(words -> words).forEach(word -> unused.add("'" + word + "' of " + neighbour.name));
        }
        Stream.concat(unless("'zone'", question.zone().isPresent(), SeparationRule.CDMX2004,
                SeparationRule.CDMX2004_ALIKE), unless("'intensity'", question.intensity().isPresent(),
                SeparationRule.GB50011)).forEach(unused::add);
        if (!unused.isEmpty()) {
            notes.add("The deciding rules have no use here for " + String.join(", ", unused) + ".");
        }
    }

    private Stream<String> unless(String word, boolean stated, SeparationRule... readers) {
        return Stream.of(word).filter(any -> stated && Stream.of(readers).noneMatch(question.rules()::contains));
    }

    private void sway(Survey survey) {
        Map<String, Double> leanings = new LinkedHashMap<>();
        survey.motions().forEach(motion -> motion.leanings.forEach((name, ratio) -> leanings.merge(name, ratio,
                Math::max)));
        for (Neighbour neighbour : all(Neighbour::swings)) {
            neighbour.building().modes().warning().ifPresent(warnings::add);
            if (leanings.containsKey(neighbour.name)) {
                warnings.add("a storey of " + neighbour.name + " drifts by " + Math.round(100
                        * leanings.get(neighbour.name)) + " % of its height; " + (neighbour.building().pDelta()
                                ? "real members would have lost strength by then, which is not modelled"
                                : "gravity on the leaning storey (P-delta) is not modelled unless the building states "
                                        + "'p_delta'"));
            }
            if (question.action() instanceof SeismicAction.Records action && action.duration().isEmpty()
                    && !Timeline.fades(neighbour.building())) {
                warnings.add(neighbour.name + " has so little damping that it still swings when the check ends, 100 "
                        + "periods after the record; state a 'duration' in the case to follow it further");
            }
        }
        // The solver's warnings differ from record to record in their figures alone, so one of each kind is kept.
        Set<String> kinds = new HashSet<>();
        survey.motions().stream().flatMap(motion -> motion.warnings.stream())
                .filter(warning -> !warning.contains("% of its height;")
                        && kinds.add(warning.replaceAll(" [\\d.]+", "")))
                .forEach(warnings::add);
    }
}
