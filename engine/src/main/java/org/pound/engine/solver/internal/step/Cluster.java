package org.pound.engine.solver.internal.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Path;
import org.pound.engine.solver.internal.body.Springs;
import org.pound.engine.solver.internal.force.Contacts;
import org.pound.engine.solver.internal.force.Device;
import org.pound.engine.solver.internal.force.Instant;
import org.pound.engine.solver.internal.force.JointState;
import org.pound.engine.solver.internal.force.Tie;

/** Bodies that touch, may touch or yield during one grid step, and so take small steps together through it. */
final class Cluster {
    /** The share of a segment that stands for no event in it. */
    static final double NO_EVENT = 2;

    /** Attempts at a step in one run, which take a minute or so. */
    private static final int MOST_ATTEMPTS = 20_000_000;
    /** Coordinates that the trial paths may hold, counted once for each segment: about 20 MB. */
    private static final int ROOM = 130_000;
    /** The fewest bodies in a crowd, and the even steps that cost as much as one whose error is controlled. */
    private static final int CROWD = 6;
    private static final int EVEN_PER_FITTED = 12;

    private final List<Mover> movers = new ArrayList<>();
    private List<Tie> ties = List.of();
    private final Stepper stepper;
    private final Stepper leapfrog = new Leapfrog();
    private final Stepper series = new Series();
    private final Contacts contacts;
    private final double leastSpeed;
    private double speed;
    private double step;
    /** The longest even step that the bodies allow; zero if they cannot be a crowd. */
    private double evenStep;
    private double origin;
    private int attempts;
    private boolean crowds;
    private boolean rounded;

    /** Takes all the joints of the run, and the speed that the buildings are known to reach, or zero. */
    Cluster(Stepper stepper, List<JointState> joints, double knownSpeed) {
        this.stepper = stepper;
        leastSpeed = Math.max(1e-6, knownSpeed);
        contacts = new Contacts(joints, leastSpeed);
    }

    void allowCrowds() {
        crowds = stepper.allowsFlight();
    }

    /** Whether it has ever been a crowd. */
    boolean rounded() {
        return rounded;
    }

    List<Mover> movers() {
        return movers;
    }

    Contacts contacts() {
        return contacts;
    }

    /** The speed that scales the tolerances. */
    double speed() {
        return speed;
    }

    /** The step that the stepper last found fit. */
    double step() {
        return step;
    }

    /** The step for a crowd at a time since the start of the grid step, of which so much is left. */
    double evenStep(double time, double left) {
        double even = left / Math.ceil(left / evenStep() - 1e-6);
        double wanted = contacts.shortened(evenStep(), origin + time);
        return wanted >= even ? even : Math.min(wanted, left / 2);
    }

    private double evenStep() {
        return Math.min(evenStep, contacts.evenStep());
    }

    void suggest(double next) {
        step = next;
    }

    /**
     * Gives some bodies their trial paths through the grid step that starts at the given time.
     *
     * @param bent whether they have joints besides these, which need the paths' bulges
     */
    void integrate(List<Mover> members, List<Tie> links, List<JointState> joints, double start, double length,
            boolean bent) {
        ties = links;
        ties.forEach(Tie::restart);
        origin = start;
        int coordinates = 0;
        speed = leastSpeed;
        step = length;
        evenStep = crowds && members.size() >= CROWD && links.isEmpty() ? length : 0;
        boolean crowd = false;
        movers.clear();
        for (int i = 0; i < members.size(); i++) {
            Mover mover = members.get(i);
            movers.add(mover);
            mover.restart();
            coordinates += mover.body().size() + 2;
            speed = Math.max(speed, mover.body().ledger().speed());
            step = Math.min(step, mover.stepHint());
            evenStep = Math.min(evenStep, mover.evenStep());
            crowd |= mover.crowded();
        }
        crowd &= evenStep > 0;
        rounded |= crowd;
        contacts.restart(joints, start);
        contacts.roundTo(crowd ? evenStep() : 0);
        stepThrough(length, crowd, coordinates);
        for (int i = 0; crowd && i < movers.size(); i++) {
            movers.get(i).body().slabs().close();
        }
        contacts.close(evenStep > 0);
        boolean crowding = evenStep > 0 && (2 * contacts.impacts() + length / Math.min(length, step))
                * EVEN_PER_FITTED * evenStep() >= length && contacts.busy();
        for (int i = 0; i < movers.size(); i++) {
            movers.get(i).closePath(step, bent, crowding);
        }
    }

    private void stepThrough(double length, boolean crowd, int coordinates) {
        Path path = movers.get(0).body().path();
        double time = 0;
        boolean event = true;
        while (length - time > 1e-12 * length) {
            if (event && crowd) {
                settleRounded(time);
            } else if (event) {
                settle(time);
            }
            if (time > 0) {
                spend(length);
            }
            event = (crowd ? leapfrog : linear() ? series : stepper).advance(this, time, length);
            double reached = path.nextEnd().time();
            contacts.acceptSegment(origin + time, origin + reached);
            for (int i = 0; i < ties.size(); i++) {
                ties.get(i).acceptSegment();
            }
            for (int i = 0; i < movers.size(); i++) {
                movers.get(i).acceptSegment(crowd);
            }
            time = reached;
            if (path.segments() > 100 && path.segments() * coordinates > ROOM) {
                throw new Crowded(stuck());
            }
        }
    }

    private boolean linear() {
        boolean linear = stepper.allowsFlight() && contacts.linear();
        for (int i = 0; linear && i < movers.size(); i++) {
            linear = movers.get(i).elements().linear();
        }
        return linear;
    }

    /** Lists all that acts in a linear cluster besides the modes; see {@link Series}. */
    void gather(Springs springs) {
        springs.clear();
        contacts.addTo(springs);
        for (int i = 0; i < movers.size(); i++) {
            movers.get(i).elements().addTo(springs);
        }
        for (int i = 0; i < ties.size(); i++) {
            Device link = ties.get(i).device();
            springs.add(link.row(), link.stiffness(), link.damping());
        }
    }

    /** Switches contacts and elements as the present states demand, and evaluates the start of the next segment. */
    private void settle(double time) {
        contacts.settle(origin + time);
        step = Math.min(step, contacts.firstStep());
        for (int i = 0; i < movers.size(); i++) {
            movers.get(i).elements().settle(movers.get(i).body().at());
        }
        accelerate(time);
        contacts.pushSettled();
    }

    /** Sets the accelerations of the states that the bodies are at. */
    void evaluate(double time) {
        accelerate(time);
        contacts.push();
    }

    private void accelerate(double time) {
        for (int i = 0; i < movers.size(); i++) {
            movers.get(i).accelerate(time);
        }
        for (int i = 0; i < ties.size(); i++) {
            ties.get(i).pull();
        }
    }

    /** Evaluates the middle or the end of the segment in hand, and notes the contact forces there. */
    void evaluate(Instant instant, double time) {
        for (int i = 0; i < movers.size(); i++) {
            Body body = movers.get(i).body();
            Path path = body.path();
            body.moveTo(instant == Instant.MIDDLE ? path.nextMiddle() : path.nextEnd());
        }
        evaluate(time);
        contacts.sample(instant);
    }

    /** As {@link #settle}, for a crowd. */
    private void settleRounded(double time) {
        for (int i = 0; i < movers.size(); i++) {
            movers.get(i).body().slabs().unfold();
        }
        contacts.settle(origin + time);
        for (int i = 0; i < movers.size(); i++) {
            Mover mover = movers.get(i);
            mover.body().slabs().foldImpulses();
            mover.elements().settle(mover.body().at());
            mover.accelerate(time);
            if (contacts.impulsive()) {
                mover.body().slabs().unfoldAccelerations();
            }
        }
        contacts.pushSettled();
        foldForces();
    }

    /** Evaluates the end of a crowd's segment of some length, with whatever touches there. */
    void evaluateRounded(double time, double h) {
        for (int i = 0; i < movers.size(); i++) {
            movers.get(i).accelerate(time);
            if (contacts.forceful()) {
                movers.get(i).body().slabs().unfold();
            }
        }
        contacts.pushRounded(origin + time, contacts.impulsive() ? evenStep() : h);
        foldForces();
    }

    private void foldForces() {
        for (int i = 0; i < movers.size(); i++) {
            movers.get(i).body().slabs().foldForces();
        }
    }

    /** The share of the segment in hand at which something first touches, parts, yields or unloads. */
    double firstEvent() {
        double first = NO_EVENT;
        for (int i = 0; i < movers.size(); i++) {
            first = movers.get(i).elements().firstEvent(first);
            if (contacts.any()) {
                movers.get(i).body().boundSegment();
            }
        }
        return contacts.firstEvent(first);
    }

    /** Counts one attempt at a step, and gives up on a run that gets nowhere. */
    void spend(double h) {
        if (++attempts > MOST_ATTEMPTS || h < 1e-15) {
            throw stuck();
        }
    }

    private AnalysisException stuck() {
        return new AnalysisException(String.format(Locale.ROOT, "at %.3f s the motion of %s needs steps too short to "
                + "follow; lower the contact stiffness or damping, or soften a storey, link or brace that is all but "
                + "rigid", origin,
                movers.stream().map(mover -> mover.body().system().building().name())
                        .collect(Collectors.joining(" and "))));
    }
}
