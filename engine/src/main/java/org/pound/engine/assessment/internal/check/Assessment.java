package org.pound.engine.assessment.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.assessment.Doubt;
import org.pound.engine.assessment.Excitation;
import org.pound.engine.assessment.GapQuestion;
import org.pound.engine.assessment.GapVerdict;
import org.pound.engine.assessment.JointVerdict;
import org.pound.engine.assessment.Need;
import org.pound.engine.assessment.SeismicAction;
import org.pound.engine.assessment.SeparationRule;
import org.pound.engine.assessment.SetbackVerdict;
import org.pound.engine.assessment.internal.sway.Directions;
import org.pound.engine.contact.Joints;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.Progress;

/** One question from start to finish. */
public final class Assessment {
    /** Metres. Past this the displacements are no earthquake's. */
    private static final double FARTHEST = 200;
    private static final List<SeparationRule> PLAIN = Stream.of(SeparationRule.values())
            .filter(rule -> !rule.isCode()).toList();

    private final GapQuestion question;
    private final List<SeparationRule> rules;
    private final List<Neighbour> neighbours;
    private final Survey survey;
    private final Rulings rulings;
    private final List<JointCheck> joints;
    private final List<SetbackCheck> anySide;
    private final List<SetbackCheck> fromLines;

    private Assessment(GapQuestion question, double reach) {
        this.question = question;
        rules = Stream.of(SeparationRule.values()).filter(rule -> question.everyRule() || PLAIN.contains(rule)
                || question.rules().contains(rule) || question.compared().contains(rule)).toList();
        neighbours = IntStream.range(0, question.site().size()).mapToObj(index -> new Neighbour(question, index))
                .toList();
        survey = new Survey(question, neighbours);
        rulings = new Rulings(question, survey);
        joints = Joints.of(question.site(), reach).stream()
                .map(joint -> new JointCheck(joint, neighbours, question, rules, survey, rulings)).toList();
        List<Neighbour> buildings = neighbours.stream().filter(neighbour -> !neighbour.isWall()).toList();
        anySide = buildings.stream().map(each -> new SetbackCheck(each, Optional.empty(), question, survey, rulings))
                .toList();
        fromLines = buildings.stream().filter(each -> !each.data.existing()).flatMap(each -> question.lines().stream()
                .map(line -> new SetbackCheck(each, Optional.of(line), question, survey, rulings))).toList();
    }

    public static GapVerdict of(GapQuestion question, Progress progress) {
        return of(question, new Directions(question.direction(), false), progress);
    }

    /** The same in the stated direction and sense alone, as a run applies a motion. */
    public static GapVerdict asApplied(GapQuestion question, Progress progress) {
        return of(question, new Directions(question.direction(), true), progress);
    }

    /** Only faces within a reach are checked, so a site that moves further is checked again with a longer one. */
    private static GapVerdict of(GapQuestion question, Directions directions, Progress progress) {
        question.site().overlaps().stream().findFirst().ifPresent(overlap -> {
            throw new IllegalArgumentException(overlap.message());
        });
        double reach = Joints.USUAL_REACH;
        while (true) {
            Assessment assessment = new Assessment(question, reach);
            assessment.survey.take(directions, progress);
            List<SetbackVerdict> sways = assessment.setbacks(assessment.anySide);
            GapVerdict verdict = assessment.verdict(sways);
            double needed = reachOf(verdict, sways);
            if (needed <= reach) {
                return verdict;
            }
            if (needed > FARTHEST) {
                throw new AnalysisException("the buildings move by more than 200 m; check the units of the record, the "
                        + "masses and the stiffnesses");
            }
            reach = 1.5 * needed;
        }
    }

    /** A corner moves at most √2 times as far as it does across the two sides that meet there. */
    private static double reachOf(GapVerdict verdict, List<SetbackVerdict> sways) {
        double twoFarthest = sways.stream().map(sway -> sway.floors().stream().mapToDouble(floor -> Math.max(
                floor.need().required(), Collections.max(floor.sways()))).max().orElseThrow())
                .sorted(Comparator.reverseOrder()).limit(2).mapToDouble(sway -> Math.sqrt(2) * sway).sum();
        return verdict.joints().stream().flatMap(joint -> joint.levels().stream())
                .flatMap(level -> level.needs().values().stream()).mapToDouble(Need::required)
                .reduce(twoFarthest, Math::max);
    }

    private List<SetbackVerdict> setbacks(List<SetbackCheck> checks) {
        return checks.stream().map(check -> check.verdict(joints)).toList();
    }

    private GapVerdict verdict(List<SetbackVerdict> sways) {
        List<JointVerdict> free = joints.stream().map(JointCheck::verdict).toList();
        List<JointVerdict> colliding = free.stream().filter(joint -> joint.need(question.rules()).shortfall() > 0
                && joint.levels().stream().flatMap(level -> level.motions().stream())
                        .anyMatch(JointVerdict.Motion::collides)).toList();
        List<SetbackVerdict> setbacks = !question.lines().isEmpty() ? setbacks(fromLines)
                : sways.stream().filter(sway -> !question.data(sway.building()).existing()).toList();
        List<Doubt> doubts = new ArrayList<>(question.doubts());
        if (fromLines.isEmpty() && neighbours.size() == 1) {
            doubts.add(new Doubt("there is no joint and no setback to check",
                    "add a neighbour, a 'wall' or a 'property_line'"));
        }
        Remarks remarks = new Remarks(question, neighbours, survey, rulings);
        return new GapVerdict(question, motions(), rules, free.stream().map(joint -> struck(joint, colliding)).toList(),
                setbacks, doubts, remarks.notes(), remarks.warnings());
    }

    /** A joint is sized for a free swing, which a building that strikes another neighbour does not have. */
    private JointVerdict struck(JointVerdict joint, List<JointVerdict> colliding) {
        List<Doubt> doubts = colliding.stream().filter(other -> other != joint && Stream.of(joint.first(),
                joint.second()).anyMatch(name -> neighbours.get(question.site().indexOf(name)).treatment()
                        .filter(own -> own.movesWith(other.first()) || own.movesWith(other.second())).isPresent()))
                .map(other -> new Doubt(other.first() + " and " + other.second() + " collide, so they do not swing "
                        + "freely as is assumed at their other joints", "widen their joint first")).toList();
        return doubts.isEmpty() || joint.need(question.rules()).shortfall() > 0 ? joint
                : new JointVerdict(joint.first(), joint.second(), joint.levels().stream().map(level -> {
                    Map<SeparationRule, Need> needs = new EnumMap<>(level.needs());
                    needs.replaceAll((rule, need) -> rule.isCode() ? need : need.doubted(doubts));
                    return new JointVerdict.Level(level.elevation(), level.gap(), level.spare(), needs,
                            level.closures(), level.motions());
                }).toList());
    }

    private List<String> motions() {
        if (question.action() instanceof SeismicAction.Records action) {
            return action.records().stream().map(Excitation::name).toList();
        }
        return question.action() instanceof SeismicAction.Design design ? List.of(design.name()) : List.of();
    }
}
