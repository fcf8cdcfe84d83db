package org.pound.engine.solver.internal.watch;

import java.util.ArrayList;
import java.util.List;
import org.pound.engine.geometry.Tolerances;

/**
 * What a free swing asks of some levels of a joint.
 *
 * @param rate see {@link org.pound.engine.contact.Opening}
 * @param overlap the largest overlap, or less the least clearance
 * @param move the largest move along the joint's direction that a corner, a step or a curve needs
 * @param held whether a side lies opposite the closest one, so that no move widens the joint
 * @param passages those corners, steps and curves
 */
record Clearing(double rate, double overlap, double move, boolean held, List<Side> sides, List<Passage> passages) {
    /**
     * One place of a side that no sway slides past, or that no widening clears.
     *
     * @param opens how fast the joint's move opens it
     * @param peak its largest indentation
     */
    record Side(double width, double opens, double peak) {
    }

    /** That of at least one level together. */
    static Clearing of(List<Clearing> levels) {
        double overlap = -Double.MAX_VALUE;
        double move = Passage.MISSED;
        boolean held = false;
        List<Side> sides = new ArrayList<>();
        List<Passage> passages = new ArrayList<>();
        for (Clearing level : levels) {
            overlap = Math.max(overlap, level.overlap);
            move = Math.max(move, level.move);
            held |= level.held;
            sides.addAll(level.sides);
            passages.addAll(level.passages);
        }
        return new Clearing(levels.get(0).rate, overlap, move, held, sides, passages);
    }

    /**
     * The least gap with no contact, given the gap as it is: the gap plus the largest overlap, or the gap after the
     * least move that clears if that is more, but no more than a step then leaves. A side that no such move opens needs
     * its own closure, and so does each side of a building that is held from opposite ones.
     */
    double requiredGap(double gap) {
        if (overlap <= 0) {
            return Math.max(0, sides.stream().mapToDouble(side -> gap + side.peak)
                    .reduce(Math.min(gap + overlap, gap + rate * move), Math::max));
        }
        double stuck = sides.stream().filter(side -> side.peak > 0 && !opened(side))
                .mapToDouble(side -> side.width + side.peak).max().orElse(0);
        double wide = beforeSteps(gap);
        double outward = largestMove();
        double atSteps = held || outward <= 0 ? wide : passages.stream().filter(Passage::cheek)
                .mapToDouble(cheek -> cheek.gapAfter(outward, wide)).min().orElse(wide);
        return Math.max(stuck, atSteps > gap ? atSteps : wide);
    }

    /** What the joint's sides must gain, if a step makes the required gap clearly less than that says; else zero. */
    double widerMove(double gap) {
        return overlap > 0 && beforeSteps(gap) > requiredGap(gap) + Tolerances.SURVEY / 5 ? largestMove() : 0;
    }

    private double beforeSteps(double gap) {
        double required = Math.max(gap + overlap, move > 0 ? gapAfter(move, gap) : 0);
        for (Side side : sides) {
            double own = side.width + side.peak;
            if (side.peak > 0 && own > required && opened(side)) {
                required = Math.max(required, Math.min(own, gapAfter(side.peak / side.opens, gap)));
            }
        }
        return required;
    }

    private double largestMove() {
        return sides.stream().filter(this::opened).mapToDouble(side -> side.peak / side.opens).reduce(move, Math::max);
    }

    private boolean opened(Side side) {
        return side.opens > Passage.OPENS && !held;
    }

    /** The gap after a move outward, not counting steps, or sides that the move opens more slowly than the closest. */
    private double gapAfter(double outward, double gap) {
        double least = gap + outward;
        for (Side side : sides) {
            least = side.opens >= rate - Passage.OPENS ? Math.min(least, side.width + side.opens * outward) : least;
        }
        for (Passage passage : passages) {
            least = passage.cheek() ? least : passage.gapAfter(outward, least);
        }
        return least;
    }
}
