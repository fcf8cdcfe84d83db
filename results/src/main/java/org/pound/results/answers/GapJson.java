package org.pound.results.answers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.pound.engine.assessment.Doubt;
import org.pound.engine.assessment.GapQuestion;
import org.pound.engine.assessment.GapVerdict;
import org.pound.engine.assessment.JointVerdict;
import org.pound.engine.assessment.LevelDemand;
import org.pound.engine.assessment.Need;
import org.pound.engine.assessment.Outcome;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.assessment.SetbackVerdict;
import org.pound.engine.assessment.Statistic;
import org.pound.engine.geometry.Point;
import org.pound.results.files.Json;
import org.pound.results.sheet.Units;

/** A verdict on joints and setbacks as it stands in JSON, in SI. */
record GapJson(String name, boolean passes, Outcome outcome, String verdict, List<DoubtKeys> not_checked, String basis,
        List<String> motions, Statistic statistic, double direction_deg, double factor, double allowance_m,
        List<SeparationRule> binding_rules, List<JointKeys> joints, List<SetbackKeys> setbacks, List<String> notes,
        List<String> warnings) {
    static GapJson of(GapAnswer answer) {
        GapVerdict check = answer.check();
        GapQuestion question = check.question();
        List<SetbackKeys> setbacks = check.setbacks().stream()
                .flatMap(setback -> setback.floors().stream().map(floor -> SetbackKeys.of(setback, floor))).toList();
        return new GapJson(answer.name(), answer.passes(), answer.outcome(), new GapHeadline(check, Units.SI).text(),
                DoubtKeys.of(check.allDoubts()), answer.basis(), check.motions(), question.statistic(),
                Math.toDegrees(question.direction().orElse(Double.NaN)), question.factor(), question.allowance(),
                question.rules(), check.joints().stream().map(joint -> JointKeys.of(check, joint)).toList(), setbacks,
                answer.notes(), answer.warnings());
    }

    record DoubtKeys(String reason, String remedy) {
        static List<DoubtKeys> of(List<Doubt> doubts) {
            return doubts.stream().map(doubt -> new DoubtKeys(doubt.reason(), doubt.remedy())).toList();
        }
    }

    record NeedKeys(double elevation_m, Point at_m, double required_m, double shortfall_m, boolean passes,
            Outcome outcome, List<DoubtKeys> not_checked) {
        static NeedKeys of(Need need, Outcome outcome) {
            return new NeedKeys(need.elevation(), need.at(), need.required(), need.shortfall(),
                    outcome == Outcome.PASS, outcome, DoubtKeys.of(need.doubts()));
        }
    }

    record JointKeys(List<String> between, double gap_m, double required_gap_m, boolean passes, Outcome outcome,
            SeparationRule governing_rule, List<RuleKeys> rules, List<LevelKeys> levels) {
        static JointKeys of(GapVerdict check, JointVerdict joint) {
            Need governing = check.need(joint);
            return new JointKeys(List.of(joint.first(), joint.second()), joint.gap(), joint.requiredGap(),
                    governing.outcome() == Outcome.PASS, governing.outcome(), governing.rule(),
                    check.rules().stream().map(joint::need).map(RuleKeys::of).toList(),
                    joint.levels().stream().map(LevelKeys::of).toList());
        }
    }

    record RuleKeys(SeparationRule rule, Optional<String> source, boolean confirmed,
            List<String> unconfirmed_conditions, double available_m, @Json.Inline NeedKeys need) {
        static RuleKeys of(Need need) {
            SeparationRule rule = need.rule();
            return new RuleKeys(rule, Optional.of(rule.source()).filter(any -> rule.isCode()), rule.confirmed(),
                    rule.unconfirmedConditions(), need.available(), NeedKeys.of(need, need.outcome()));
        }
    }

    record LevelKeys(double elevation_m, double gap_m, Map<String, Double> closure_m, Map<String, Double> required_m,
            Map<String, Double> available_m, OptionalDouble worst_direction_deg, List<MotionKeys> by_motion) {
        static LevelKeys of(JointVerdict.Level level) {
            return new LevelKeys(level.elevation(), level.gap(),
                    named(level.closures(), statistic -> statistic.name().toLowerCase(Locale.ROOT), Need::required),
                    named(level.needs(), SeparationRule::keyword, Need::required),
                    named(level.needs(), SeparationRule::keyword, Need::available), GapTables.direction(level),
                    level.motions().stream().map(MotionKeys::of).toList());
        }

        private static <K> Map<String, Double> named(Map<K, Need> needs, Function<K, String> name,
                Function<Need, Double> figure) {
            Map<String, Double> figures = new LinkedHashMap<>();
            needs.forEach((key, need) -> figures.put(name.apply(key), figure.apply(need)));
            return figures;
        }
    }

    record MotionKeys(double closure_m, double available_m, double worst_closure_m, OptionalDouble worst_direction_deg,
            double first_peak_m, double second_peak_m, double correlation) {
        static MotionKeys of(JointVerdict.Motion motion) {
            LevelDemand demand = motion.demand();
            return new MotionKeys(demand.closure(), motion.available(), demand.worstClosure(),
                    GapTables.degrees(demand), demand.firstPeak(), demand.secondPeak(), demand.correlation());
        }
    }

    record SetbackKeys(String building, Optional<String> line, SeparationRule rule, double distance_m,
            @Json.Inline NeedKeys need, List<Double> by_motion_m) {
        /** With no line there is nothing to pass. */
        static SetbackKeys of(SetbackVerdict setback, SetbackVerdict.Floor floor) {
            Need need = floor.need();
            Outcome outcome = setback.line().isPresent() ? need.outcome() : Outcome.NOT_CHECKED;
            return new SetbackKeys(setback.building(), setback.line(), need.rule(), need.available(),
                    NeedKeys.of(need, outcome), floor.sways());
        }
    }
}
