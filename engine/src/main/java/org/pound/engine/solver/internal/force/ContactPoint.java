package org.pound.engine.solver.internal.force;

import java.util.List;
import org.pound.engine.geometry.Face;
import org.pound.engine.solver.internal.body.Row;

/** One face of a joint during a run: whether it touches, and how hard. */
final class ContactPoint {
    /** Metres. No law takes any notice of a point that is open by more. */
    private static final double CLEAR = 1e-4;

    private final Approach approach;
    private final Interface owner;
    private final Doze doze;
    private Status status = Status.CLEAR;
    /** The share of the interface's stiffness and damping. Under a {@link Plate} it changes with the indentations. */
    private double share;
    private double firstSpeed;
    private double duration = Double.MAX_VALUE;
    /** The indentation at which it next counts as struck. */
    private double threshold = Approach.ONSET;
    /** How much of a filling has been crushed here for good. */
    private double crushed;
    private boolean pastKnee;
    /** Where events are rounded: by what distance, and how far it moves in a step. */
    private double blur;
    private double overshoot;
    /** The indentation at which a lasting contact is held. */
    private double seat;
    private double force;
    private double elastic;
    /** The force while it touches, which is more than the mean where it does so for part of a rounded step. */
    private double pressing;
    private double friction;
    private Status committedStatus = Status.CLEAR;
    private int slot = -1;
    private double committedSpeed;
    private double committedSeat;
    private double committedCrushed;
    private double committedThreshold = Approach.ONSET;

    enum Status {
        CLEAR,
        /** Under the impulse law, closed at the present instant and not before. It is held or let go at once. */
        ARRIVING,
        /** Indented under a force law, or in lasting contact under the impulse law. */
        TOUCHING
    }

    ContactPoint(Approach approach, Interface owner, double share) {
        this.approach = approach;
        this.owner = owner;
        this.share = share;
        doze = new Doze(approach);
    }

    /** Its place in the {@link Couplings}, once it has one. */
    int slot() {
        return slot;
    }

    void takeSlot(int place) {
        slot = place;
    }

    Approach approach() {
        return approach;
    }

    Interface owner() {
        return owner;
    }

    Face face() {
        return approach.face();
    }

    Row normal() {
        return approach.normal();
    }

    Row slip() {
        return approach.slip();
    }

    /** As it was last measured. */
    double indentation() {
        return approach.indentation();
    }

    double rate() {
        return approach.rate();
    }

    Status status() {
        return status;
    }

    boolean touching() {
        return status != Status.CLEAR;
    }

    double share() {
        return share;
    }

    double firstSpeed() {
        return firstSpeed;
    }

    /** Roughly how long its present impact under a force law would last. */
    double duration() {
        return duration;
    }

    double force() {
        return force;
    }

    double pressing() {
        return pressing;
    }

    /** The part of the indentation that a force law does not resist; see {@link ForceContact}. */
    double relief() {
        return threshold - Approach.ONSET;
    }

    /**
     * The part of the indentation that a force law resists. Where events are rounded, an instant stands for the step
     * around it, and this is the mean over the part of that step in which the point touches.
     */
    double depth() {
        double depth = indentation() - relief();
        return depth >= blur || blur == 0 ? depth : Math.max(0, (depth + blur) / 2);
    }

    /** The share of the step around this instant in which it touches. */
    double presence() {
        return blur == 0 ? 1 : Math.min(1, depth() / blur);
    }

    /** Rounds its events to steps of a length, or with zero does not. It has just been measured. */
    void roundTo(double step) {
        overshoot = Math.abs(rate()) * step;
        blur = overshoot / 2;
    }

    /** Rounds them by no more than a distance. */
    void sharpen(double most) {
        blur = Math.min(blur, most);
    }

    /** Whether it has come within the last step across its face, and not over a border. */
    boolean justArrived() {
        return depth() < overshoot;
    }

    /** Where events are rounded, the time at which it touched or will touch under a force law. */
    double crossing(double now) {
        double depth = indentation() - relief();
        return Math.abs(depth) < 3 * blur ? Math.max(0, now - depth / rate()) : now;
    }

    /** The indentation that it is about to have, where events are rounded. */
    double ahead() {
        return rate() > 0 ? indentation() + blur : indentation();
    }

    /** Starts a crowd's grid step, given the bodies' travel. */
    void doze(double travel) {
        doze.start(travel);
    }

    /**
     * Whether it touches or is about to, after the bodies have wandered so far. If so it has been measured, and if not
     * it sleeps for as long as it can.
     */
    boolean awake(double wandered, double lead) {
        if (doze.asleep(wandered, lead) && !touching()) {
            return false;
        }
        approach.measureIndentation();
        if (!touching() && doze.sleepsOn(lead)) {
            lowerThreshold();
            return false;
        }
        approach.measureRate();
        return true;
    }

    /** The indentation at which it is held under the impulse law: none, unless its arrival was rounded. */
    double seat() {
        return seat;
    }

    void seatAt(double indentation) {
        seat = indentation;
    }

    /** Whether it has passed its threshold, as it has just after the event of a touch. */
    boolean struck() {
        return ahead() > threshold - Approach.ONSET / 2;
    }

    /** Whether it has come off the end of its face. */
    boolean slidOff() {
        return overshoot > 0 ? doze.leastMargin() < -Approach.TIE
                : !approach.inside() && approach.margin() < -Approach.TIE;
    }

    /** Whether a point that does not touch is placed to: inside its borders, or on one and with no rival there. */
    boolean inPlace(List<ContactPoint> near) {
        double margin = approach.inside() ? Approach.TIE : approach.margin();
        if (face().kind() == Face.Kind.TIP && indentation() > Approach.TIE + overshoot) {
            return false;
        }
        if (margin <= -Approach.TIE || behind()) {
            return false;
        }
        if (margin >= Approach.TIE) {
            return true;
        }
        return near.stream().noneMatch(rival -> rival.touching() && rival.owner != owner
                && rival.owner.level() == owner.level() && rival.approach.margin() < 2 * Approach.TIE);
    }

    /**
     * Whether the slabs are on the far side of the outlines from its face. They start apart, so no overlap is deeper
     * than they have moved; but the borders of a face go on through a thin outline.
     */
    private boolean behind() {
        double slack = Approach.TIE + ForceContact.LEDGE * owner.tolerance();
        return indentation() > slack && indentation() > slack + 2 * approach.moved();
    }

    /** Whether an event can change nothing about it, as it was last measured: it is well clear, and has no past. */
    boolean idle() {
        return !touching() && indentation() < -CLEAR && threshold == Approach.ONSET && !owner.open();
    }

    /** Whether it touches, or could within a reach of the bodies' travel. */
    boolean within(double reach) {
        return touching() || approach.due() <= reach;
    }

    /**
     * The share of the segment in hand at which it touches, parts or slides off, if that is before the given share.
     *
     * @param parting the indentation below which a contact has ended
     */
    double firstEvent(double parting, double before) {
        if (!touching()) {
            return approach.firstTouch(threshold, before);
        }
        double parts = approach.firstParting(parting, before);
        if (owner.branches()) {
            parts = approach.firstPassing(relief() + owner.knee(), !pastKnee, parts);
        }
        return owner.crushes() ? approach.firstTurn(parts) : parts;
    }

    void become(Status next) {
        status = next;
    }

    /** Starts to touch under a force law. */
    void touch(double speed, double expectedDuration) {
        status = Status.TOUCHING;
        firstSpeed = speed;
        duration = expectedDuration;
    }

    /** It is next struck at first touch. */
    void resetThreshold() {
        threshold = Approach.ONSET;
    }

    /** It is next struck just beyond where it is now. */
    void raiseThreshold() {
        threshold = Math.max(0, indentation()) + Approach.ONSET;
    }

    /** The threshold follows a point that draws back. */
    void lowerThreshold() {
        threshold = Math.min(threshold, Math.max(crushed, indentation()) + Approach.ONSET);
    }

    /** Its force starts from nothing at the present indentation. */
    void crush() {
        threshold = indentation() + Approach.ONSET / 2;
    }

    /** Chooses the side of a buffer's knee on which it goes on. */
    void chooseBranch() {
        pastKnee = depth() > owner.knee() - Math.signum(rate()) * Approach.ONSET / 2;
    }

    boolean pastKnee() {
        return pastKnee;
    }

    /** Crushes a share of its depth into the filling. */
    void sink(double part) {
        double more = part * Math.max(0, depth());
        crushed += more;
        threshold += more;
    }

    void takeShare(double next) {
        share = next;
    }

    /** Takes its share of an interface's force, and of the spring's part of that. */
    void carry(double whole, double spring) {
        double part = blur == 0 ? share : share * presence();
        force = part * whole;
        elastic = part * spring;
        pressing = share * whole;
    }

    /** Takes the force of a lasting contact. */
    void hold(double holding) {
        force = holding;
        pressing = holding;
    }

    /** Applies the forces of a lasting contact as they were last found. */
    void holdOn() {
        normal().resist(force);
        if (friction != 0) {
            slip().resist(friction);
        }
    }

    /** Forgets the friction, since the bodies' accelerations have been set anew. */
    void dropFriction() {
        friction = 0;
    }

    /**
     * Sets the friction from the normal force: Coulomb's, except that below the slip speed at which a stiff damper
     * would give the same force, it is that damper's. It always opposes the slip, so it never adds energy.
     */
    void rub() {
        double most = owner.friction() * Math.max(0, force);
        double wanted = Math.max(-most, Math.min(most, owner.grip() * share * slip().velocity()));
        slip().resist(wanted - friction);
        friction = wanted;
    }

    /** The power that its damper and its friction take. */
    double lossRate() {
        return (force - elastic) * rate() + (friction == 0 ? 0 : friction * slip().velocity());
    }

    /** The power that the two grounds put in through it as they move apart. */
    double groundPower() {
        return force * normal().groundVelocity() + (friction == 0 ? 0 : friction * slip().groundVelocity());
    }

    void commit() {
        committedStatus = status;
        committedSpeed = firstSpeed;
        committedSeat = seat;
        committedCrushed = crushed;
        committedThreshold = threshold;
    }

    void restart() {
        status = committedStatus;
        firstSpeed = committedSpeed;
        seat = committedSeat;
        crushed = committedCrushed;
        threshold = committedThreshold;
    }
}
