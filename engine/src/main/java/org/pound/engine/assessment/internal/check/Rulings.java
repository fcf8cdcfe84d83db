package org.pound.engine.assessment.internal.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pound.engine.assessment.Doubt;
import org.pound.engine.assessment.GapQuestion;
import org.pound.engine.assessment.Need;
import org.pound.engine.assessment.SeismicAction;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.assessment.Statistic;
import org.pound.engine.assessment.internal.code.Codes;
import org.pound.engine.assessment.internal.code.Conditions;
import org.pound.engine.assessment.internal.code.Hazard;
import org.pound.engine.assessment.internal.code.Side;
import org.pound.engine.assessment.internal.code.Terms;
import org.pound.engine.assessment.internal.sway.Gauge;
import org.pound.engine.assessment.internal.sway.RecordSway;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.motion.text.Figures;

/** Applies rules to the neighbours of one question, and adds to each answer what the analysis leaves in doubt. */
final class Rulings {
    /** The sine of the largest angle at which a face still lies across x: about one degree. */
    private static final double ACROSS_X = 0.02;
    /** No building that stays standing sways by more than this many metres plus this share of the height. */
    private static final double FARTHEST = 1;
    private static final double FARTHEST_SHARE = 0.1;
    /** Degrees of freedom beyond which moving the masses is too slow for a rule that nobody asked for. */
    private static final int LARGE = 150;
    /** A storey whose period grows so many times is taken for an isolator, which this damping would hold back. */
    private static final double ISOLATED = 4;
    private static final double MOST_DAMPING = 0.1;

    private final GapQuestion question;
    private final Survey survey;
    private final Optional<SuiteCheck> suite;
    private final Hazard hazard;
    private final Map<List<Object>, List<Doubt>> known = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Terms.Use> used = new HashSet<>();
    private final Map<SeparationRule, Set<Neighbour>> analysed = new EnumMap<>(SeparationRule.class);

    Rulings(GapQuestion question, Survey survey) {
        this.question = question;
        this.survey = survey;
        suite = question.action() instanceof SeismicAction.Records records ? Optional.of(new SuiteCheck(records))
                : Optional.empty();
        hazard = Hazards.of(question, suite);
    }

    /** The peak acceleration of one motion. */
    double groundAcceleration(int motion) {
        return suite.map(check -> check.peaks().skip(motion).findFirst()).orElse(hazard.groundAcceleration()).orElse(0);
    }

    Terms terms() {
        return new Terms(hazard);
    }

    /** A rule's conditions, as far as they are applied to a neighbour. */
    Conditions conditions(SeparationRule rule, Neighbour neighbour) {
        Conditions full = Codes.of(rule).conditions();
        return !isSpared(rule, neighbour) ? full
                : new Conditions(full.components(), Conditions.Eccentricity.NONE, full.mostDamping(), full.records());
    }

    private boolean isSpared(SeparationRule rule, Neighbour neighbour) {
        if (question.rules().contains(rule) || question.compared().contains(rule) || !neighbour.swings()
                || neighbour.planar() || Codes.of(rule).conditions().eccentricity().share() == 0) {
            return false;
        }
        return neighbour.building().freedoms() > LARGE || question.action() instanceof SeismicAction.Records records
                && !RecordSway.isLinear(records.integrator(), records.initialStates(), neighbour.building());
    }

    /** Has the survey watch all that a rule will read of a neighbour at a gauge. */
    void watch(SeparationRule rule, Neighbour neighbour, Gauge gauge) {
        survey.watch(neighbour, gauge, conditions(rule, neighbour));
        if (neighbour.swings() && Codes.of(rule).readsAverage()) {
            survey.watch(neighbour, neighbour.middle(gauge), conditions(rule, neighbour));
        }
    }

    Side side(SeparationRule rule, Neighbour neighbour, Gauge gauge, Survey.Over over) {
        Conditions conditions = conditions(rule, neighbour);
        return neighbour.side(gauge, () -> survey.peak(neighbour, gauge, conditions, over),
                () -> !Codes.of(rule).readsAverage() ? 0
                        : survey.peak(neighbour, neighbour.middle(gauge), conditions, over));
    }

    /**
     * A rule's figure as a need.
     *
     * @param gauge where the figure holds, and across what
     * @param terms those on which it was found
     */
    Need need(SeparationRule rule, Gauge gauge, double available, double figure, Terms terms, List<Neighbour> sides) {
        List<Doubt> doubts = new ArrayList<>(question.doubts());
        doubts.addAll(terms.doubts());
        boolean decides = question.rules().contains(rule);
        for (Neighbour neighbour : sides) {
            if (terms.analysed().contains(neighbour.name)) {
                acrossY(rule, neighbour, gauge, available, sides).ifPresent(doubts::add);
                doubts.addAll(known.computeIfAbsent(List.of(rule, neighbour), key -> doubts(rule, neighbour)));
                if (decides) {
                    analysed.computeIfAbsent(rule, key -> new LinkedHashSet<>()).add(neighbour);
                }
            }
        }
        if (decides) {
            notes.addAll(terms.notes());
            used.addAll(terms.used());
        }
        return new Need(rule, gauge.elevation(), gauge.at(), available, withMargin(figure),
                doubts.stream().distinct().toList());
    }

    double withMargin(double figure) {
        return question.factor() * figure + question.allowance();
    }

    private Optional<Doubt> acrossY(SeparationRule rule, Neighbour neighbour, Gauge gauge, double available,
            List<Neighbour> sides) {
        double farthest = sides.stream().filter(side -> !side.isWall())
                .mapToDouble(side -> FARTHEST + FARTHEST_SHARE * Math.max(0, gauge.elevation() - side.base())).sum();
        if (!neighbour.planar() || Math.abs(gauge.direction().y()) <= ACROSS_X || !shakesAlongY(rule)
                || Double.isFinite(available) && available > withMargin(farthest)) {
            return Optional.empty();
        }
        return Optional.of(new Doubt(neighbour.name + " is planar and cannot move along y, which would close this "
                + (sides.size() == 1 ? "setback" : "joint"), "remove 'planar' from building " + neighbour.name
                + ", and give it its stiffness in both directions"));
    }

    private boolean shakesAlongY(SeparationRule rule) {
        return rule == SeparationRule.WORST_DIRECTION || rule.isCode()
                || Math.abs(Math.sin(question.direction().orElse(1))) > 1e-6
                || question.action() instanceof SeismicAction.Design design && design.twoComponents()
                || question.action() instanceof SeismicAction.Records records
                        && records.records().stream().anyMatch(record -> record.shaking().second().isPresent());
    }

    private List<Doubt> doubts(SeparationRule rule, Neighbour neighbour) {
        List<Doubt> doubts = new ArrayList<>();
        Conditions conditions = conditions(rule, neighbour);
        neighbour.treatment().ifPresent(treatment -> doubts.addAll(treatment.doubts(rule)));
        survey.instability(neighbour).ifPresent(fall -> doubts.add(new Doubt("storey " + fall.floor() + " of "
                + fall.building() + " becomes unstable at " + Figures.of(fall.time(), 3) + " s, so no gap is wide "
                + "enough", "strengthen or stiffen that storey")));
        double ductility = survey.ductility(neighbour, conditions);
        if (neighbour.source == Side.Source.YIELDING) {
            overdamped(neighbour).ifPresent(doubts::add);
        } else if (ductility > 1) {
            doubts.add(new Doubt("the spectrum takes " + neighbour.name + " as elastic to " + Figures.of(ductility, 3)
                    + " times its yield displacement, and a building that yields can move much further",
                    "use 'records' in place of the spectrum, or state its 'displacement'"));
        }
        conditions.records().ifPresent(records -> suite.ifPresent(check -> doubts.addAll(
                check.doubts(Codes.of(rule).name(), records, neighbour))));
        if (isSpared(rule, neighbour)) {
            doubts.add(new Doubt("the accidental eccentricity of " + neighbour.name + " was left out to save time",
                    "add 'compare " + rule.keyword() + "' to the separation"));
        }
        if (question.statistic() == Statistic.MEAN_PLUS_DEVIATION && survey.motions().size() == 1) {
            doubts.add(new Doubt("one motion has no deviation to add to its mean",
                    "name a suite in 'records', or remove the 'statistic'"));
        }
        return doubts;
    }

    /** Viscous damping rests on the first stiffness, so on an isolator it grows as many times as the period does. */
    private Optional<Doubt> overdamped(Neighbour neighbour) {
        double factor = survey.lengthening(neighbour);
        double ratio = neighbour.building().modes().fixedBase().map(own -> own.dampingRatio(0)).orElse(0.0);
        return factor < ISOLATED || ratio * factor < MOST_DAMPING ? Optional.empty() : Optional.of(new Doubt(
                "a storey of " + neighbour.name + " softens as an isolator does, so its damping of "
                + Figures.of(100 * ratio, 2) + " % acts like " + Figures.of(100 * ratio * factor, 2) + " %",
                "state its bearings as 'isolator', or less damping, such as 'damping modal "
                + Figures.of(100 * Spectrum.USUAL_DAMPING / factor, 1) + " %' in building " + neighbour.name));
    }

    /** What the deciding rules had to say. */
    Set<String> notes() {
        return notes;
    }

    /** The factors that the deciding rules read. */
    Set<Terms.Use> used() {
        return used;
    }

    /** For each deciding rule, the buildings on whose analysis it rests. */
    Map<SeparationRule, Set<Neighbour>> analysed() {
        return analysed;
    }
}
