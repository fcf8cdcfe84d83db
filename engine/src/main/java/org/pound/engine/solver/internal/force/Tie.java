package org.pound.engine.solver.internal.force;

import java.util.List;
import java.util.Optional;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Path;
import org.pound.engine.solver.internal.body.Row;
import org.pound.engine.solver.internal.body.State;
import org.pound.engine.solver.internal.body.Strut;

/** A link during a run: its force in small steps, and its energies. In an exact step its convoy does the pulling. */
public final class Tie {
    private final Device device;
    private final Row row;
    private final Path first;
    private final Path second;
    private double input;
    private double stored;
    private double lost;
    private double trialInput;
    private double trialLost;

    /** Takes the bodies of the link's group at their start, and adds its force to their first accelerations. */
    public Tie(Strut strut, List<Body> bodies) {
        row = strut.row(bodies);
        device = new Device(row, 0, strut.stiffness(), strut.damping(), Optional.empty());
        first = row.firstBody().path();
        second = row.secondBody().path();
        stored = storedAt(first.now(), second.now());
        input = stored;
        row.resist(device.force(row.displacement(), row.velocity()), first.now().absolute(), second.now().absolute());
    }

    public Device device() {
        return device;
    }

    /** Adds its force to the accelerations of the states that the bodies are at. */
    public void pull() {
        row.resist(device.force(row.displacement(), row.velocity()));
    }

    public void restart() {
        trialInput = 0;
        trialLost = 0;
    }

    /** Adds up the segment in hand by Simpson's rule. */
    public void acceptSegment() {
        double sixth = (first.nextEnd().time() - first.nextStart().time()) / 6;
        book(first.nextStart(), second.nextStart(), sixth);
        book(first.nextMiddle(), second.nextMiddle(), 4 * sixth);
        book(first.nextEnd(), second.nextEnd(), sixth);
    }

    private void book(State one, State other, double duration) {
        double rate = row.of(one.v(), other.v());
        double apart = row.ofGrounds(one.v(), other.v());
        trialLost += duration * device.damping() * rate * rate;
        trialInput += apart == 0 ? 0 : duration * apart * device.force(row.of(one.q(), other.q()), rate);
    }

    /** In an exact step the bodies put all that they give up down to damping, so what the spring takes comes off. */
    public void commit() {
        double next = storedAt(first.last(), second.last());
        lost += first.flown() ? stored - next : trialLost;
        input += first.flown() ? 0 : trialInput;
        stored = next;
    }

    private double storedAt(State one, State other) {
        double stretch = row.of(one.q(), other.q());
        return device.stiffness() * stretch * stretch / 2;
    }

    /** What it stored at the start, and the work of grounds that move apart. */
    public double input() {
        return input;
    }

    public double stored() {
        return stored;
    }

    /** What has to be added to the bodies' damping for its sake. */
    public double damped() {
        return lost;
    }
}
