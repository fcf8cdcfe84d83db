package org.pound.engine.solver.internal.run;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.internal.step.Simulation;
import org.pound.engine.solver.internal.watch.JointWatch;

/**
 * A joint that is wide enough for the free swing is still struck if its neighbours are knocked into it. What it then
 * needs is its closure in a run in which only the other joints have contact.
 */
final class KnockOn {
    /** Metres by which a required gap may exceed the gap through rounding alone. */
    private static final double ROUNDING = 1e-9;

    private KnockOn() {
    }

    /** The result of each joint, with the knock-on gap of those that have one. */
    static List<JointResult> joints(Stage stage, FreeResponse free, Pounding pounding, Share progress) {
        List<JointWatch> watches = free.joints();
        List<JointResult> gaps = IntStream.range(0, watches.size())
                .mapToObj(i -> watches.get(i).result(pounding.stiffness(i))).toList();
        List<Integer> struck = IntStream.range(0, gaps.size()).filter(pounding::struck).boxed().toList();
        List<Integer> driven = struck.stream().filter(i -> gaps.get(i).requiredGap() <= gaps.get(i).gap() + ROUNDING)
                .toList();
        if (driven.isEmpty() || driven.size() == struck.size()) {
            return gaps;
        }
        closeWithout(stage, free, pounding.reach(), driven.stream().map(watches::get).toList(), progress);
        return IntStream.range(0, gaps.size()).mapToObj(i -> driven.contains(i)
                ? withKnockOn(gaps.get(i), watches.get(i).result(OptionalDouble.empty()).requiredGap()) : gaps.get(i))
                .toList();
    }

    /** Shows some joints a run in which they have no contact. */
    private static void closeWithout(Stage stage, FreeResponse free, double reach, List<JointWatch> open,
            Share progress) {
        Simulation simulation = stage.simulation(free.joints().stream().filter(watch -> !open.contains(watch))
                .map(JointWatch::joint).toList(), reach, false, free.speed());
        stage.follow(simulation, progress, stretches -> {
            JointWatch.observe(open, stretches);
            return true;
        });
    }

    private static JointResult withKnockOn(JointResult joint, double width) {
        return new JointResult(joint.first(), joint.second(), joint.gap(), joint.requiredGap(), joint.stiffness(),
                joint.levels(), OptionalDouble.of(width), joint.widerMove());
    }
}
