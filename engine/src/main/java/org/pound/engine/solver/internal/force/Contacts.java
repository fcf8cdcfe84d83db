package org.pound.engine.solver.internal.force;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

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

    /** Takes all the joints of a run, and a speed that its buildings are known to reach. */
    public Contacts(List<JointState> all, double speed) {
        double slowest = Math.min(SLOWEST, SLOWEST_SHARE * speed);
        forces = new ForceContact(slowest);
        impulses = new ImpulseContact(slowest);
        parting = point -> point.owner().forced() ? point.relief() : impulses.parting();
        hertzian = all.stream().anyMatch(JointState::hertzian);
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

    /** Takes these joints, in their committed states, for the next grid step. */
    public void restart(List<JointState> watched) {
        joints.clear();
        for (int i = 0; i < watched.size(); i++) {
            watched.get(i).restart();
            joints.add(watched.get(i));
        }
    }

    public boolean any() {
        return !joints.isEmpty();
    }

    /** Decides from the bodies' present states which points touch, and deals out any impulses. */
    public void settle(double time) {
        near.clear();
        for (int i = 0; i < joints.size(); i++) {
            joints.get(i).gatherNear(near);
        }
        for (int i = 0; crushing && i < near.size(); i++) {
            if (near.get(i).touching() && near.get(i).owner().crushes()) {
                near.get(i).owner().crush();
            }
        }
        if (impulses.settle(near, time)) {
            near.forEach(point -> point.approach().measureRate());
        }
        forces.settle(near, time);
        touching.clear();
        active.clear();
        shortestImpact = Double.MAX_VALUE;
        firstStep = Double.MAX_VALUE;
        for (int i = 0; i < near.size(); i++) {
            ContactPoint point = near.get(i);
            Interface owner = point.owner();
            if (point.touching()) {
                enlist(point);
            } else if (owner.open() && !owner.touching()) {
                owner.finish(time);
            }
        }
    }

    private void enlist(ContactPoint point) {
        touching.add(point);
        if (point.owner().branches()) {
            point.chooseBranch();
        }
        if (!active.contains(point.owner())) {
            active.add(point.owner());
        }
        shortestImpact = Math.min(shortestImpact, point.duration());
        if (point.indentation() < Approach.TIE && point.rate() == point.firstSpeed()) {
            firstStep = Math.min(firstStep, point.duration() * point.owner().firstStep());
        }
    }

    /** Adds the forces of the touching points to the bodies' accelerations. */
    public void push() {
        forces.push(touching, active);
        impulses.push();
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
        for (int i = 0; i < active.size(); i++) {
            active.get(i).accept(from, to);
        }
    }

    /** Books the energy in the springs at the end of the grid step. */
    public void close() {
        for (int i = 0; i < joints.size(); i++) {
            joints.get(i).book().clearStored();
        }
        for (int i = 0; i < touching.size(); i++) {
            touching.get(i).approach().measure();
        }
        for (int i = 0; i < active.size(); i++) {
            active.get(i).book().store(active.get(i).stored());
        }
    }
}
