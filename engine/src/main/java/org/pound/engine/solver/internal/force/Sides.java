package org.pound.engine.solver.internal.force;

import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Reach;

/** The bodies on the two sides of a joint. Against a wall, the second is the first again. */
public record Sides(Body first, Body second) {
    /** See {@link Reach}: the bounds of both sides together. */
    double travel() {
        return first == second ? first.reach().travel() : first.reach().travel() + second.reach().travel();
    }

    double excursion() {
        return first == second ? first.reach().excursion() : first.reach().excursion() + second.reach().excursion();
    }

    double wandered() {
        return first == second ? first.reach().wandered() : first.reach().wandered() + second.reach().wandered();
    }

    double pace() {
        return first == second ? first.reach().pace() : first.reach().pace() + second.reach().pace();
    }

    double bulge() {
        return first == second ? first.reach().bulge() : first.reach().bulge() + second.reach().bulge();
    }

    /** Whether both take their exact step. */
    public boolean flown() {
        return first.path().flown() && second.path().flown();
    }
}
