package org.pound.engine.solver.internal.force;

/**
 * Lets a point of a crowd go unmeasured while its two bodies cannot have wandered far enough to bring it to its face,
 * or to a border.
 */
final class Doze {
    private final Approach approach;
    /** How far the bodies have wandered in this grid step, and how far they may for the face and for a border. */
    private double wandered;
    private double wake;
    private double inside;

    Doze(Approach approach) {
        this.approach = approach;
    }

    /** Starts a grid step, given the bodies' travel before it. */
    void start(double travel) {
        wake = approach.due() - travel;
        inside = 0;
    }

    /** Takes how far the bodies have wandered, and says whether the point is sure to stay clear for a lead more. */
    boolean asleep(double distance, double lead) {
        wandered = distance;
        return wake > wandered + lead;
    }

    /** Puts off waking as far as the indentation, which has just been measured, allows. It then says the same. */
    boolean sleepsOn(double lead) {
        wake = wandered - approach.indentation();
        if (approach.indentation() >= -lead) {
            wake = Math.max(wake, wandered - leastMargin() - Approach.TIE);
        }
        return wake > wandered + lead;
    }

    /** The margin, or a positive number that it is known to exceed. */
    double leastMargin() {
        if (wandered >= inside) {
            inside = wandered + approach.margin();
        }
        return inside - wandered;
    }
}
