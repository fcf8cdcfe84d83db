package org.pound.engine.solver.internal.body;

/**
 * One body's energies after the committed steps, and those of its trial path. Small steps integrate each term on its
 * own, so their error shows in the balance. The exact step makes none, so its damping takes what the other terms leave.
 */
public final class Ledger {
    private final double mass;
    private final boolean viscous;
    private double input;
    private double damped;
    private double kinetic;
    private double strain;
    private double speed;
    private boolean exact;
    private double trialInput;
    private double trialDamped;
    private double trialKinetic;
    private double trialStrain;

    Ledger(double mass, boolean viscous) {
        this.viscous = viscous;
        this.mass = mass;
    }

    /** The energy at the start, and the ground's work since. */
    public double input() {
        return input;
    }

    public double damped() {
        return damped;
    }

    public double kinetic() {
        return kinetic;
    }

    public double strain() {
        return strain;
    }

    /** The highest speed that the body's energy has stood for, which scales the tolerances. */
    public double speed() {
        return speed;
    }

    /** Whether the damping takes what the other terms leave of the trial path's energy. */
    public boolean damps() {
        return exact;
    }

    /** Books the energy that the body has at the start as its input. */
    void open(double moving, double stored) {
        kinetic = moving;
        strain = stored;
        input = kinetic + strain;
    }

    /** Takes the ground's work in an exact step. */
    void fly(double work) {
        exact = viscous;
        trialInput = work;
        trialDamped = 0;
    }

    /** The same for an exact step in which other modes or bodies took part. Links settle with the damping. */
    void flyCoupled(double work) {
        fly(work);
        exact = true;
    }

    /** Takes twice an energy that the body has on its way. */
    void pass(double twice) {
        if (twice > mass * speed * speed) {
            speed = Math.sqrt(twice / mass);
        }
    }

    void restart() {
        exact = false;
        trialInput = 0;
        trialDamped = 0;
    }

    /** Adds the ground's work and the damping's loss on a part of the trial path. */
    void add(double work, double loss) {
        trialInput += work;
        trialDamped += loss;
    }

    /** Takes the energies of the modes at the end of the trial path. */
    void close(double moving, double stored) {
        trialKinetic = moving;
        trialStrain = stored;
    }

    /** Takes what the body's elements store beyond the modes' strain. */
    void commit(double beyond) {
        input += trialInput;
        damped += exact ? trialInput - (trialKinetic - kinetic) - (trialStrain + beyond - strain) : trialDamped;
        kinetic = trialKinetic;
        strain = trialStrain + beyond;
        pass(2 * (kinetic + strain));
    }
}
