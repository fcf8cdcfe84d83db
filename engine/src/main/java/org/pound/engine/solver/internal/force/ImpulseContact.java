package org.pound.engine.solver.internal.force;

import java.util.ArrayList;
import java.util.List;
import org.pound.engine.solver.internal.force.ContactPoint.Status;

/**
 * The impulse law of Žugić & Brčić (eq. 14–26), extended by us to simultaneous impacts and to lasting contact. A point
 * whose rebound would be slower than a stated speed stays in contact instead, held by whatever force keeps it from
 * closing further, so chatter ends.
 */
final class ImpulseContact {
    /** Metres within which another point takes part in an impact, and at which a lasting contact has parted. */
    private static final double TOGETHER = 2e-6;
    private static final double PARTED = 3e-6;
    /**
     * Among more lasting contacts than this, a parting is not worth a step of its own. The point is let go at the next
     * event, which is never far off, and at the latest when it has opened by so many metres.
     */
    private static final int CROWD = 24;
    private static final double PARTED_IN_CROWD = 3e-5;
    /** An impact that has bounced about this often within one instant is ended by a plastic one. */
    private static final int MOST_BOUNCES = 50;
    /** Where events are rounded, the share of the buildings' way in a step by which an impulse may be out of place. */
    private static final double LEEWAY = 0.005;
    /** The least share of a step that is taken to meet an impulse, so that a larger crowd takes no more steps. */
    private static final double SHORTEST = 0.125;

    private final double slowest;
    private final double speed;
    private double leeway;
    private double settled;
    private final List<ContactPoint> own = new ArrayList<>();
    private final List<ContactPoint> closed = new ArrayList<>();
    private final List<ContactPoint> held = new ArrayList<>();
    private final Couplings couplings = new Couplings();
    /** The groups of lasting contacts, and the points that they were made of. */
    private List<ContactGroup> groups = List.of();
    private final List<ContactPoint> grouped = new ArrayList<>();

    /** Takes the speed below which a rebound becomes lasting contact, and one that the buildings reach. */
    ImpulseContact(double slowest, double speed) {
        this.speed = speed;
        this.slowest = slowest;
    }

    /** The indentation below which a lasting contact has ended. */
    double parting() {
        return held.size() > CROWD ? -PARTED_IN_CROWD : -PARTED;
    }

    /**
     * Takes the points under the impulse law through one instant, in four passes: lasting contacts that have opened are
     * let go; all that are closed are gathered; if one of those has just been struck, they collide; and those that do
     * not then part are held.
     *
     * @param near points that have been measured, among them all that touched
     * @param step that to which events are rounded, or zero. A point that arrives early or late is held where it is
     * @return whether there was a collision, which changes the velocities
     */
    boolean settle(List<ContactPoint> near, double time, double step) {
        settled = time;
        leeway = LEEWAY * speed * step;
        own.clear();
        for (int i = 0; i < near.size(); i++) {
            if (!near.get(i).owner().forced()) {
                own.add(near.get(i));
                near.get(i).sharpen(leeway);
            }
        }
        releaseParted();
        boolean struck = gatherClosed();
        if (struck) {
            couplings.groups(closed, point -> point.status() == Status.ARRIVING && point.struck())
                    .forEach(group -> collide(group, time));
        }
        holdSlow(struck);
        return struck;
    }

    /** The time until a point that is clear has closed by more than the leeway, given the usual step. */
    double untilBlow(double step) {
        double first = Double.MAX_VALUE;
        for (int i = 0; i < own.size(); i++) {
            ContactPoint point = own.get(i);
            if (!point.touching() && point.rate() > 0) {
                first = Math.min(first, (Math.max(0, -point.indentation()) + leeway) / point.rate());
            }
        }
        return Math.max(SHORTEST * step, first);
    }

    private void releaseParted() {
        for (int i = 0; i < own.size(); i++) {
            ContactPoint point = own.get(i);
            if (point.touching()
                    && (point.indentation() - point.seat() <= Approach.ONSET - PARTED || point.slidOff())) {
                point.become(Status.CLEAR);
            }
        }
    }

    /** Lists the lasting contacts and the points that arrive, and says whether any of the latter has been struck. */
    private boolean gatherClosed() {
        closed.clear();
        boolean struck = false;
        for (int i = 0; i < own.size(); i++) {
            ContactPoint point = own.get(i);
            if (point.touching()) {
                closed.add(point);
            } else if (point.ahead() > -TOGETHER && point.inPlace(own)) {
                struck |= point.struck();
                point.become(Status.ARRIVING);
                closed.add(point);
            } else {
                point.resetThreshold();
            }
        }
        return struck;
    }

    private void collide(ContactGroup group, double time) {
        for (ContactPoint point : group.points()) {
            if (point.struck()) {
                point.owner().begin(point, time, point.rate());
            }
        }
        for (int bounce = 0; bounce <= MOST_BOUNCES && group.approaching(slowest / 1000); bounce++) {
            group.collide(bounce < MOST_BOUNCES, slowest, time);
        }
    }

    /** A lasting contact stays unless a collision has shaken it. Any other point stays if it is in a slow impact. */
    private void holdSlow(boolean collided) {
        held.clear();
        for (int i = 0; i < closed.size(); i++) {
            ContactPoint point = closed.get(i);
            boolean undisturbed = point.status() == Status.TOUCHING && !collided;
            point.raiseThreshold();
            if (undisturbed || point.owner().open() && Math.abs(point.rate()) < slowest) {
                held.add(point);
                if (point.status() == Status.ARRIVING) {
                    point.seatAt(leeway > 0 ? point.indentation() : 0);
                }
            } else {
                point.become(Status.CLEAR);
            }
        }
        if (!held.equals(grouped)) {
            groups = couplings.groups(held, point -> true);
            grouped.clear();
            grouped.addAll(held);
        }
        for (int i = 0; i < held.size(); i++) {
            held.get(i).become(Status.TOUCHING);
        }
    }

    /** Adds the forces of lasting contact as they were last found. */
    void pushAgain() {
        for (int i = 0; i < held.size(); i++) {
            held.get(i).holdOn();
        }
    }

    /** Adds the forces of lasting contact to the bodies' accelerations; see {@link ContactGroup#hold}. */
    void push(boolean measured) {
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i).hold(measured, settled);
        }
    }
}
