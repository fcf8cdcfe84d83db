package org.pound.engine.solver.internal.force;

import java.util.List;
import org.pound.engine.geometry.Face;
import org.pound.engine.solver.internal.body.Row;

/** One face of a joint during a run: whether it touches, and how hard. */
final class ContactPoint {
    private final Approach approach;
    private final Interface owner;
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
    private double force;
    private double elastic;
    private double friction;
    private Status committedStatus = Status.CLEAR;
    private double committedSpeed;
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

    /** The part of the indentation that a force law does not resist; see {@link ForceContact}. */
    double relief() {
        return threshold - Approach.ONSET;
    }

    /** The part of the indentation that a force law resists. */
    double depth() {
        return indentation() - relief();
    }

    /** Whether it has passed its threshold, as it has just after the event of a touch. */
    boolean struck() {
        return indentation() > threshold - Approach.ONSET / 2;
    }

    /** Whether it has come off the end of its face. */
    boolean slidOff() {
        return approach.margin() < -Approach.TIE;
    }

    /** Whether a point that does not touch is placed to: inside its borders, or on one and with no rival there. */
    boolean inPlace(List<ContactPoint> near) {
        double margin = approach.margin();
        if (face().kind() == Face.Kind.TIP && indentation() > Approach.TIE) {
            return false;
        }
        if (Math.abs(margin) >= Approach.TIE) {
            return margin > 0;
        }
        return near.stream().noneMatch(rival -> rival.touching() && rival.owner != owner
                && rival.owner.level() == owner.level() && rival.approach.margin() < 2 * Approach.TIE);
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
        force = share * whole;
        elastic = share * spring;
    }

    /** Takes the force of a lasting contact. */
    void hold(double holding) {
        force = holding;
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
        committedCrushed = crushed;
        committedThreshold = threshold;
    }

    void restart() {
        status = committedStatus;
        firstSpeed = committedSpeed;
        crushed = committedCrushed;
        threshold = committedThreshold;
    }
}
