package org.pound.engine.solver;

import java.util.List;
import org.pound.engine.geometry.Face;

/** How touching points push: by a force law, or by impulses and lasting contact. */
interface ContactModel {
    /** The indentation below which a contact has ended. */
    double parting(ContactPoint point);

    /**
     * Decides from the bodies' present states which of the nearby points touch, and deals out any impulses.
     *
     * @param near points that have been measured, among them all that touched
     */
    void settle(List<ContactPoint> near, double time);

    /** Adds the forces of the touching points to the bodies' accelerations. */
    void push(List<ContactPoint> touching);

    /** Whether a point that does not touch is placed to: inside its borders, or on one and with no rival there. */
    static boolean inPlace(ContactPoint point, List<ContactPoint> near) {
        double margin = point.margin();
        if (point.face.kind() == Face.Kind.TIP && point.indentation > ContactPoint.TIE) {
            return false;
        }
        if (Math.abs(margin) >= ContactPoint.TIE) {
            return margin > 0;
        }
        return near.stream().noneMatch(rival -> rival.touching && rival.owner != point.owner
                && rival.owner.level == point.owner.level && rival.margin() < 2 * ContactPoint.TIE);
    }
}
