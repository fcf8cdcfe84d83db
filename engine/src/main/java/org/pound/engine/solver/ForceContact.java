package org.pound.engine.solver;

import java.util.List;
import org.pound.engine.contact.Contact;

/** Contact by a force law. */
final class ForceContact implements ContactModel {
    private final double friction;
    private final double slowest;

    /** Takes the least speed at first touch that a law may divide by. */
    ForceContact(Contact contact, double slowest) {
        friction = contact.friction();
        this.slowest = slowest;
    }

    @Override
    public double parting() {
        return 0;
    }

    @Override
    public void settle(List<ContactPoint> near, double time) {
        for (int i = 0; i < near.size(); i++) {
            ContactPoint point = near.get(i);
            if (point.touching && (point.indentation < ContactPoint.ONSET / 4 || point.margin() < -ContactPoint.TIE)) {
                point.touching = false;
                point.owner.joint.handedOver += stored(point);
            }
        }
        for (int i = 0; i < near.size(); i++) {
            ContactPoint point = near.get(i);
            if (!point.touching && point.indentation > ContactPoint.ONSET / 2 && ContactModel.inPlace(point, near)) {
                point.touching = true;
                point.firstSpeed = Math.max(slowest, point.rate);
                point.duration = point.owner.law.get().duration(point.firstSpeed);
                point.owner.joint.handedOver -= stored(point);
                point.owner.begin(point, time, point.rate);
            }
        }
    }

    static double stored(ContactPoint point) {
        return point.owner.law.isPresent() ? point.share * point.owner.law.get().stored(point.indentation) : 0;
    }

    @Override
    public void push(List<ContactPoint> touching) {
        for (int i = 0; i < touching.size(); i++) {
            ContactPoint point = touching.get(i);
            point.measure();
            point.force = point.share * point.owner.law.get().force(point.indentation, point.rate, point.firstSpeed);
            point.normal.resist(point.force);
            if (friction > 0) {
                point.friction = 0;
                point.rub(friction);
            }
        }
    }
}
