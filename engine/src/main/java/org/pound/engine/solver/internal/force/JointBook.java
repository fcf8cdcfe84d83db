package org.pound.engine.solver.internal.force;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pound.engine.solver.Impact;

/** The impacts and energies of one joint. What is booked is a trial until it is committed. */
public final class JointBook {
    private final List<Impact> impacts = new ArrayList<>();
    private double dissipated;
    private double groundWork;
    private double stored;
    private double handedOver;
    private double hardest;
    private int committedImpacts;
    private double committedDissipated;
    private double committedGroundWork;
    private double committedStored;
    private double committedHandedOver;

    /** The impacts that have ended. */
    public List<Impact> impacts() {
        return Collections.unmodifiableList(impacts);
    }

    public int impactCount() {
        return impacts.size();
    }

    /** A spring that slides off its face loses its energy. One that appears indented has no source, and shows. */
    public double lost() {
        return dissipated + Math.max(0, handedOver);
    }

    /** Put in by grounds that move apart. */
    public double groundWork() {
        return groundWork;
    }

    /** In the contact springs. */
    public double stored() {
        return stored;
    }

    /** Spring energy given up, less that taken over, where contacts slid from one face to another. */
    double handedOver() {
        return handedOver;
    }

    /** Takes the strength of a blow that is about to fall, and says whether it has a share of the greatest so far. */
    boolean among(double share, double strength) {
        hardest = Math.max(hardest, strength);
        return strength >= share * hardest;
    }

    void add(Impact impact) {
        impacts.add(impact);
    }

    void book(double lost, double work) {
        dissipated += lost;
        groundWork += work;
    }

    /** Takes spring energy that a point gives up, or below zero takes over. */
    void handOver(double energy) {
        handedOver += energy;
    }

    void clearStored() {
        stored = 0;
    }

    void store(double energy) {
        stored += energy;
    }

    void commit() {
        committedImpacts = impacts.size();
        committedDissipated = dissipated;
        committedGroundWork = groundWork;
        committedStored = stored;
        committedHandedOver = handedOver;
    }

    void restart() {
        impacts.subList(committedImpacts, impacts.size()).clear();
        dissipated = committedDissipated;
        groundWork = committedGroundWork;
        stored = committedStored;
        handedOver = committedHandedOver;
    }
}
