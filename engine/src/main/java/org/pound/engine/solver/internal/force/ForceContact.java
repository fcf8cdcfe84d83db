package org.pound.engine.solver.internal.force;

import java.util.List;

/** Contact by a force law. */
final class ForceContact {
    /** The share of its spring's energy that a point must find released; the faces never match exactly. */
    private static final double INHERITED = 0.9;
    /** In tolerances of the outlines: the ledge that the noise of a survey can leave between two faces. */
    static final double LEDGE = 4;

    private final double slowest;

    /** Takes the least speed at first touch that a law may divide by. */
    ForceContact(double slowest) {
        this.slowest = slowest;
    }

    /**
     * Decides which of the points under a force law touch. Those that part go first, so that their energy is there to
     * be inherited.
     *
     * @param near points that have been measured, among them all that touched
     */
    void settle(List<ContactPoint> near, double time) {
        for (int i = 0; i < near.size(); i++) {
            ContactPoint point = near.get(i);
            if (point.touching() && point.owner().forced() && (point.depth() < Approach.ONSET / 4 || point.slidOff())) {
                release(point);
            }
        }
        for (int i = 0; i < near.size(); i++) {
            ContactPoint point = near.get(i);
            if (!point.touching() && point.owner().forced()) {
                point.lowerThreshold();
                if (point.depth() > Approach.ONSET / 2 && point.inPlace(near)) {
                    touch(point, near, time);
                }
            }
        }
    }

    private static void release(ContactPoint point) {
        Interface owner = point.owner();
        double before = point.depth() == 0 ? 0 : owner.stored();
        point.become(ContactPoint.Status.CLEAR);
        owner.book().handOver(point.depth() == 0 ? 0 : before - owner.stored());
    }

    /**
     * A point that takes over from another face inherits its spring's energy. One that slides in beside a face that is
     * still pressed, or over a small ledge, has none to inherit, so it starts from no force, as a crushed corner would.
     */
    private void touch(ContactPoint point, List<ContactPoint> near, double time) {
        Interface owner = point.owner();
        double speed = Math.max(Math.max(slowest, point.rate()), owner.sharedSpeed());
        if (point.justArrived()) {
            point.touch(speed, owner.duration(speed));
            owner.begin(point, point.crossing(time), point.rate());
            return;
        }
        double depth = point.depth();
        boolean crushes = depth > Approach.TIE && (depth <= LEDGE * owner.tolerance()
                || near.stream().anyMatch(other -> other.touching() && other.owner().level() == owner.level()));
        double before = owner.stored();
        point.touch(speed, owner.duration(speed));
        if (crushes && INHERITED * (owner.stored() - before) > Math.max(0, owner.book().handedOver())) {
            point.crush();
        }
        owner.book().handOver(before - owner.stored());
        owner.begin(point, time, point.rate());
    }

    /** Adds the forces of those touching points that have a force law to the bodies' accelerations. */
    void push(List<ContactPoint> touching, List<Interface> active) {
        for (int i = 0; i < touching.size(); i++) {
            ContactPoint point = touching.get(i);
            if (point.owner().damped()) {
                point.approach().measure();
            } else if (point.owner().forced()) {
                point.approach().measureIndentation();
            }
        }
        pushAsMeasured(touching, active);
    }

    /** The same, with the points as they were last measured. */
    void pushAsMeasured(List<ContactPoint> touching, List<Interface> active) {
        for (int i = 0; i < active.size(); i++) {
            if (active.get(i).forced()) {
                active.get(i).press();
            }
        }
        for (int i = 0; i < touching.size(); i++) {
            ContactPoint point = touching.get(i);
            if (point.owner().forced()) {
                point.normal().resist(point.force());
                if (point.owner().friction() > 0) {
                    point.dropFriction();
                    point.rub();
                }
            }
        }
    }
}
