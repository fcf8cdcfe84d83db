package org.pound.engine.solver.internal.step;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Leg;
import org.pound.engine.solver.internal.force.JointState;

/**
 * Finds how many exact steps all the buildings can take at once. It looks further ahead while the way proves clear, and
 * waits ever longer between looks while it does not. Its choices cost or save time, and decide nothing else.
 */
final class Lookout {
    /** A glide of fewer steps does not pay for its plot. */
    private static final int WORTH = 3;
    private static final int SHORTEST_LOOK = 48;
    private static final int LONGEST_WAIT = 6;

    private final Party[] parties;
    /** For each party, the joints whose later party it is. */
    private final JointState[][] joints;
    private int look = Leg.STEPS;
    /** The steps since the way was last blocked. */
    private int glided;
    /** The single exact steps to take before the next look, and how many that is after an event. */
    private int waiting;
    private int patience = 1;

    Lookout(List<Party> all, List<JointState> between) {
        parties = all.toArray(Party[]::new);
        Map<Body, Integer> numbers = new IdentityHashMap<>();
        List<List<JointState>> own = new ArrayList<>();
        for (Party party : parties) {
            party.movers().forEach(mover -> numbers.put(mover.body(), own.size()));
            own.add(new ArrayList<>());
        }
        between.forEach(joint -> own.get(Math.max(numbers.get(joint.sides().first()),
                numbers.get(joint.sides().second()))).add(joint));
        joints = own.stream().map(some -> some.toArray(JointState[]::new)).toArray(JointState[][]::new);
    }

    /** Takes note of a single step, and of whether it was exact for all. */
    void stepped(boolean exact) {
        waiting = exact ? waiting - 1 : patience;
    }

    /** The steps from one of the grid on, up to a number, that are plotted and clear. It may be none. */
    int clearSteps(int index, int most, double[][] spare) {
        if (waiting > 0 || !calm()) {
            return 0;
        }
        int wanted = Math.min(Math.min(look, most), Leg.STEPS - index % Leg.STEPS);
        int clear = wanted;
        for (int i = 0; i < parties.length && clear > 0; i++) {
            clear = parties[i].plot(index, clear, spare);
            for (JointState joint : joints[i]) {
                clear = joint.clearSteps(clear, spare);
            }
        }
        glided += clear;
        look = Math.min(Leg.STEPS, clear == wanted ? 2 * look : Math.max(SHORTEST_LOOK, 2 * glided));
        glided = clear == wanted ? glided : 0;
        patience = clear < Math.min(WORTH, wanted) ? Math.min(2 * patience, LONGEST_WAIT) : 1;
        waiting = clear == wanted ? 0 : patience;
        return clear;
    }

    private boolean calm() {
        for (int i = 0; i < parties.length; i++) {
            for (JointState joint : joints[i]) {
                if (joint.touching()) {
                    return false;
                }
            }
            if (!parties[i].glides()) {
                return false;
            }
        }
        return true;
    }
}
