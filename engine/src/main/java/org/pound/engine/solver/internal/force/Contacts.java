package org.pound.engine.solver.internal.force;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pound.engine.solver.internal.body.Springs;

/**
 * The contact points of some joints while their bodies take small steps together. Each joint acts by its own law:
 * impulses come before forces, and lasting contact then holds against whatever the forces do.
 */
public final class Contacts {
    /**
     * Rebounds slower than this, in m/s, become lasting contact; under weak motion, this share of the speed instead.
     */
    private static final double SLOWEST = 1e-3;
    private static final double SLOWEST_SHARE = 5e-3;

    private final ForceContact forces;
    private final ImpulseContact impulses;
    private final ToDoubleFunction<ContactPoint> parting;
    private final boolean hertzian;
    private final boolean crushing;
    private final List<JointState> joints = new ArrayList<>();
    private final List<ContactPoint> near = new ArrayList<>();
    private final List<ContactPoint> touching = new ArrayList<>();
    private final List<Interface> active = new ArrayList<>();
    private double shortestImpact;
    private double firstStep;
    private final Tempo tempo;
    /** The step to which events are rounded, or zero; and the number of the list of active interfaces. */
    private double rounding;
    private int roll;
    private boolean impulsive;
    private boolean forceful;
    private int formerImpacts;

    /** Takes all the joints of a run, and a speed that its buildings are known to reach. */
    public Contacts(List<JointState> all, double speed) {
        double slowest = Math.min(SLOWEST, SLOWEST_SHARE * speed);
        forces = new ForceContact(slowest);
        impulses = new ImpulseContact(slowest, speed);
        parting = point -> point.owner().forced() ? point.relief() : point.seat() + impulses.parting();
        hertzian = all.stream().anyMatch(JointState::hertzian);
        tempo = new Tempo(all.stream().anyMatch(JointState::grips));
        crushing = all.stream().anyMatch(JointState::crushes);
    }

    /** Whether any joint has a Hertz law. */
    public boolean hertzian() {
        return hertzian;
    }

    /** The duration of the shortest impact under way. */
    public double shortestImpact() {
        return shortestImpact;
    }

    /** The longest step that the impacts which began at the last {@link #settle} allow. */
    public double firstStep() {
        return firstStep;
    }

    /** Takes these joints, in their committed states, for the grid step that starts at a time. */
    public void restart(List<JointState> watched, double time) {
        joints.clear();
        impulsive = false;
        forceful = false;
        for (int i = 0; i < watched.size(); i++) {
            watched.get(i).restart();
            joints.add(watched.get(i));
            impulsive |= !watched.get(i).forced();
            forceful |= watched.get(i).forced();
        }
        formerImpacts = allImpacts();
        tempo.restart(time);
    }

    /**
     * Has this grid step's events rounded to steps of about a length, or with zero located. A force law then acts at
     * each instant by its mean over the step around it, and an impulse at the instant that is nearest.
     */
    public void roundTo(double step) {
        rounding = step;
        tempo.keep(step);
        for (int i = 0; step > 0 && i < joints.size(); i++) {
            joints.get(i).doze();
        }
    }

    /** See {@link Tempo}. */
    public double evenStep() {
        return tempo.step();
    }

    /** Whether any of the joints acts by impulses. */
    public boolean impulsive() {
        return impulsive;
    }

    /** The step that a crowd takes from a time on, given its usual one. */
    public double shortened(double usual, double time) {
        tempo.keep(usual);
        double step = usual * tempo.share(time);
        return impulsive ? Math.min(step, impulses.untilBlow(usual)) : step;
    }

    /** Whether any of the joints acts by a force law. */
    public boolean forceful() {
        return forceful;
    }

    /** Whether anything touches, or has in this grid step. */
    public boolean busy() {
        return !active.isEmpty() || impacts() > 0;
    }

    /** The number of impacts that have ended in this grid step. */
    public int impacts() {
        return allImpacts() - formerImpacts;
    }

    private int allImpacts() {
        int count = 0;
        for (int i = 0; i < joints.size(); i++) {
            count += joints.get(i).book().impactCount();
        }
        return count;
    }

    public boolean any() {
        return !joints.isEmpty();
    }

    /** Decides from the bodies' present states which points touch, and deals out any impulses. */
    public void settle(double time) {
        near.clear();
        for (int i = 0; i < joints.size(); i++) {
            if (rounding > 0) {
                joints.get(i).gatherRounded(near, rounding);
            } else {
                joints.get(i).gatherNear(near);
            }
        }
        crush();
        if (impulsive && impulses.settle(near, time, rounding)) {
            near.forEach(point -> point.approach().measureRate());
        }
        forces.settle(near, time);
        touching.clear();
        active.clear();
        roll++;
        shortestImpact = Double.MAX_VALUE;
        firstStep = Double.MAX_VALUE;
        for (int i = 0; i < near.size(); i++) {
            ContactPoint point = near.get(i);
            Interface owner = point.owner();
            if (point.touching()) {
                enlist(point);
                pace(point);
            } else if (owner.open() && !owner.touching()) {
                owner.finish(time);
            } else if (rounding > 0) {
                tempo.expect(point, time);
            }
        }
    }

    private void crush() {
        for (int i = 0; crushing && i < near.size(); i++) {
            if (near.get(i).touching() && near.get(i).owner().crushes()) {
                near.get(i).owner().crush();
            }
        }
    }

    /** Says whether the point's interface was not active yet. */
    private boolean enlist(ContactPoint point) {
        touching.add(point);
        if (point.owner().branches()) {
            point.chooseBranch();
        }
        return point.owner().enlist(roll) && active.add(point.owner());
    }

    private void pace(ContactPoint point) {
        shortestImpact = Math.min(shortestImpact, point.duration());
        if (point.indentation() < Approach.TIE && point.rate() == point.firstSpeed()) {
            firstStep = Math.min(firstStep, point.duration() * point.owner().firstStep());
        }
    }

    /**
     * Ends a segment of a length whose events are rounded: decides which points touch under a force law, adds their
     * forces and those of lasting contact as they were, and notes them.
     */
    public void pushRounded(double time, double step) {
        rounding = step;
        near.clear();
        for (int i = 0; i < joints.size(); i++) {
            if (joints.get(i).forced()) {
                joints.get(i).gatherRounded(near, step);
            }
        }
        crush();
        forces.settle(near, time);
        touching.clear();
        for (int i = 0; i < near.size(); i++) {
            ContactPoint point = near.get(i);
            if (point.touching()) {
                if (enlist(point)) {
                    point.owner().startClear();
                }
                if (hertzian || point.rate() > 0 && point.presence() < 1) {
                    tempo.note(point);
                }
            } else {
                tempo.expect(point, time);
            }
        }
        forces.pushAsMeasured(touching, active);
        if (impulsive) {
            impulses.pushAgain();
        }
        sample(Instant.END);
    }

    /** Adds the forces of the touching points to the bodies' accelerations. */
    public void push() {
        forces.push(touching, active);
        if (impulsive) {
            impulses.push(false);
        }
    }

    /** Whether the touching points are plain springs and dashpots. */
    public boolean linear() {
        for (int i = 0; i < active.size(); i++) {
            if (!active.get(i).linear()) {
                return false;
            }
        }
        return true;
    }

    /** If so, lists them. */
    public void addTo(Springs springs) {
        for (int i = 0; i < touching.size(); i++) {
            touching.get(i).owner().addTo(springs, touching.get(i));
        }
    }

    /** The same as {@link #push} right after {@link #settle}, as the start of a segment. */
    public void pushSettled() {
        forces.pushAsMeasured(touching, active);
        if (impulsive) {
            impulses.push(true);
        }
        sample(Instant.START);
    }

    /** Notes the forces that were last evaluated. */
    public void sample(Instant instant) {
        for (int i = 0; i < active.size(); i++) {
            active.get(i).sample(instant);
        }
    }

    /** The share of the segment in hand at which a point first touches or parts, if that is before the given share. */
    public double firstEvent(double before) {
        double first = before;
        for (int i = 0; i < joints.size(); i++) {
            first = joints.get(i).firstEvent(parting, first);
        }
        return first;
    }

    /** Books the segment in hand, which lasts between two times of the run. */
    public void acceptSegment(double from, double to) {
        if (rounding > 0) {
            acceptStraight(from, to);
            return;
        }
        for (int i = 0; i < active.size(); i++) {
            active.get(i).accept(from, to);
        }
    }

    /** An interface that has parted in the segment is booked to its end, and then let go. */
    private void acceptStraight(double from, double to) {
        int kept = 0;
        for (int i = 0; i < active.size(); i++) {
            Interface owner = active.get(i);
            owner.acceptStraight(from, to);
            if (owner.touching()) {
                active.set(kept++, owner);
            } else {
                owner.enlist(0);
                owner.finish(to);
            }
        }
        active.subList(kept, active.size()).clear();
    }

    /** Books the energy in the springs at the end of the grid step. It takes whether a crowd's step may follow. */
    public void close(boolean paced) {
        for (int i = 0; i < joints.size(); i++) {
            joints.get(i).book().clearStored();
        }
        for (int i = 0; i < touching.size(); i++) {
            touching.get(i).approach().measure();
            if (paced && touching.get(i).owner().forced()) {
                tempo.note(touching.get(i));
            }
        }
        for (int i = 0; i < active.size(); i++) {
            active.get(i).book().store(active.get(i).stored());
        }
    }
}
