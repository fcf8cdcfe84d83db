package org.pound.engine.solver;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The joint between two neighbours.
 *
 * @param gap their least distance at rest
 * @param requiredGap the least gap with no contact when they swing freely; for facing edges, the largest closure
 * @param stiffness the contact stiffness in use, under a force law
 * @param levels upward
 * @param knockOnGap present if the joint has impacts although it is as wide as its required gap, because impacts at
 *        other joints drive it shut: the gap that it needs while those go on
 * @param widerMove what the joint's sides must gain, where a step or a corner stays narrower than they do, so that it
 *        is more than the required gap less the gap; else zero
 */
public record JointResult(String first, String second, double gap, double requiredGap, OptionalDouble stiffness,
        List<LevelGap> levels, OptionalDouble knockOnGap, double widerMove) {
    public JointResult {
        levels = List.copyOf(levels);
    }

    /** A joint that widens evenly. */
    public JointResult(String first, String second, double gap, double requiredGap, OptionalDouble stiffness,
            List<LevelGap> levels, OptionalDouble knockOnGap) {
        this(first, second, gap, requiredGap, stiffness, levels, knockOnGap, 0);
    }

    /** A joint that widens evenly, and that no other drives shut. */
    public JointResult(String first, String second, double gap, double requiredGap, OptionalDouble stiffness,
            List<LevelGap> levels) {
        this(first, second, gap, requiredGap, stiffness, levels, OptionalDouble.empty());
    }
}
