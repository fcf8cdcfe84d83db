package org.pound.engine.solver;

import java.util.List;
import org.pound.engine.contact.Contact;

/** Contact by a force law. */
final class ForceContact implements ContactModel {
    /** The share of its spring's energy that a point must find released; the faces never match exactly. */
    private static final double INHERITED = 0.9;

    private final double friction;
    private final double slowest;

    /** Takes the least speed at first touch that a law may divide by. */
    ForceContact(Contact contact, double slowest) {
        friction = contact.friction();
        this.slowest = slowest;
    }

    @Override
    public double parting(ContactPoint point) {
        return point.relief();
    }

    @Override
    public void settle(List<ContactPoint> near, double time) {
        for (int i = 0; i < near.size(); i++) {
            ContactPoint point = near.get(i);
            if (point.touching && (point.indentation - point.relief() < ContactPoint.ONSET / 4
                    || point.margin() < -ContactPoint.TIE)) {
                point.touching = false;
                point.owner.joint.handedOver += stored(point);
            }
        }
        for (int i = 0; i < near.size(); i++) {
            ContactPoint point = near.get(i);
            if (point.touching) {
                continue;
            }
            point.threshold = Math.min(point.threshold, Math.max(0, point.indentation) + ContactPoint.ONSET);
            if (point.indentation - point.relief() > ContactPoint.ONSET / 2 && ContactModel.inPlace(point, near)) {
                touch(point, near, time);
            }
        }
    }

    /**
     * A point that takes over from another face inherits its spring's energy. One that slides in beside a face that is
     * still pressed has none to inherit, so it starts from no force, as a crushed corner would.
     */
    private void touch(ContactPoint point, List<ContactPoint> near, double time) {
        JointState joint = point.owner.joint;
        if (point.indentation - point.relief() > ContactPoint.TIE && INHERITED * stored(point) > joint.handedOver
                && near.stream().anyMatch(other -> other.touching && other.owner.level == point.owner.level)) {
            point.threshold = point.indentation + ContactPoint.ONSET / 2;
        }
        point.touching = true;
        point.firstSpeed = Math.max(slowest, point.rate);
        point.duration = point.owner.law.get().duration(point.firstSpeed);
        joint.handedOver -= stored(point);
        point.owner.begin(point, time, point.rate);
    }

    static double stored(ContactPoint point) {
        return point.owner.law.isPresent()
                ? point.share * point.owner.law.get().stored(point.indentation - point.relief()) : 0;
    }

    @Override
    public void push(List<ContactPoint> touching) {
        for (int i = 0; i < touching.size(); i++) {
            ContactPoint point = touching.get(i);
            point.measure();
            point.force = point.share * point.owner.law.get()
                    .force(point.indentation - point.relief(), point.rate, point.firstSpeed);
            point.normal.resist(point.force);
            if (friction > 0) {
                point.friction = 0;
                point.rub(friction);
            }
        }
    }
}
