package org.pound.engine.solver.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pound.engine.contact.Law;
import org.pound.engine.geometry.Tolerances;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointResult;

/** Finds the joints that chatter under the impulse law or with no damping, which can make the motion chaotic. */
public final class Rattling {
    /** How every warning of chatter ends. */
    public static final String SAFE = "; the required gap is not affected, and a force law gives steadier figures";

    /** The impacts at one joint from which it chatters, and those at a joint with no gap. */
    private static final int MANY = 100;
    private static final int MANY_AT_NO_GAP = 20;
    private static final int MANY_UNDAMPED = 300;

    private Rattling() {
    }

    /** The warning of a run that chatters. */
    public static Optional<String> warning(List<JointResult> joints, List<Impact> impacts) {
        return lead(joints, impacts).map(lead -> lead + ", so the number of impacts, their impulses (the largest "
                + "too), and the peak twists and accelerations may not be reproducible: a change too small to matter "
                + "can move them by half, and drifts and shears by a few per cent" + SAFE);
    }

    /** The warning of a joint that rattles under a force law that loses nothing, given each joint's law. */
    static Optional<String> undamped(List<JointResult> joints, List<Impact> impacts, Function<JointResult, Law> laws) {
        if (impacts.size() < MANY_UNDAMPED) {
            return Optional.empty();
        }
        ToLongFunction<JointResult> counts = counts(impacts.stream());
        return joints.stream()
                .filter(joint -> counts.applyAsLong(joint) >= MANY_UNDAMPED
                        && List.of(Law.LINEAR, Law.HERTZ).contains(laws.apply(joint)))
                .findFirst().map(joint -> joint.first() + " and " + joint.second() + " rattle against each other with "
                        + "no damping in their contact, so a change too small to matter can move the peak forces, "
                        + "twists and accelerations by a tenth or more; the required gap is not affected, and a law "
                        + "with a restitution gives steadier figures");
    }

    /** The start of the warning of chatter, which names the joints. */
    public static Optional<String> lead(List<JointResult> joints, List<Impact> impacts) {
        ToLongFunction<JointResult> counts = counts(impacts.stream().filter(impact -> impact.peakForce().isEmpty()));
        List<JointResult> rattling = joints.stream()
                .filter(joint -> counts.applyAsLong(joint) >= (joint.gap() <= Tolerances.TOUCH ? MANY_AT_NO_GAP : MANY))
                .toList();
        return rattling.stream().findFirst().map(joint -> "under the impulse law " + joint.first() + " and "
                + joint.second() + (rattling.size() == 1 ? "" : rattling.size() == 2 ? ", and one more pair,"
                        : ", and " + (rattling.size() - 1) + " more pairs,") + " chatter against each other");
    }

    /** How many of some impacts each joint has. */
    private static ToLongFunction<JointResult> counts(Stream<Impact> impacts) {
        Map<List<String>, Long> counts = impacts.collect(
                Collectors.groupingBy(impact -> List.of(impact.first(), impact.second()), Collectors.counting()));
        return joint -> counts.getOrDefault(List.of(joint.first(), joint.second()), 0L);
    }
}
