package org.pound.engine.solver.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.solver.Integrator;
import org.pound.engine.solver.internal.body.Body;
import org.pound.engine.solver.internal.body.Grid;
import org.pound.engine.solver.internal.body.Leg;
import org.pound.engine.solver.internal.body.Vectors;
import org.pound.engine.solver.internal.force.JointState;
import org.pound.engine.solver.internal.force.Tie;

/**
 * Takes buildings through time, one grid step at a time. Each first tries its exact step. Those that might touch or
 * yield on the way are stepped through again in clusters, and a cluster grows if its new path comes near a neighbour.
 * Where a {@link Lookout} finds the way clear for all, they glide through many exact steps at once.
 */
public final class Simulation {
    private final List<Mover> movers;
    private final List<Tie> ties;
    private final List<JointState> joints;
    private final List<Observer> observers = new ArrayList<>();
    private final Grid grid;
    private final Stepper stepper;
    private final Cluster cluster;
    private final Lookout lookout;
    private final List<Mover> members = new ArrayList<>();
    private final List<Tie> memberTies = new ArrayList<>();
    private final List<JointState> memberJoints = new ArrayList<>();
    /** For each body, a lower one in its cluster or itself; and the joints whose first body it is. */
    private final int[] parent;
    private final int[][] ownJoints;
    /** For each body its party, and the first body of that. */
    private final Party[] partyOf;
    private final int[] leaders;
    private final int[] firsts;
    private final int[] seconds;
    /** For each body, whether its cluster has yet to be stepped through, and the next member of that cluster. */
    private final boolean[] pending;
    private final int[] next;
    /** For the first body of each party, whether that touches or yields, and so does not try its exact step. */
    private final boolean[] grounded;
    private final double[][] spare = Vectors.rows(2, Leg.STEPS + 1);
    private int index;

    /** Takes the movers in the site's order and in their parties, and the speed that they are known to reach. */
    public Simulation(List<Mover> movers, List<Party> parties, List<JointState> joints, Grid grid,
            Integrator integrator, double knownSpeed) {
        this.movers = List.copyOf(movers);
        ties = parties.stream().flatMap(party -> party.ties().stream()).toList();
        partyOf = new Party[movers.size()];
        parties.forEach(party -> party.movers().forEach(mover -> partyOf[movers.indexOf(mover)] = party));
        leaders = Stream.of(partyOf).mapToInt(party -> movers.indexOf(party.movers().get(0))).toArray();
        this.joints = List.copyOf(joints);
        this.grid = grid;
        stepper = Stepper.of(integrator);
        cluster = new Cluster(stepper, joints, knownSpeed);
        lookout = new Lookout(parties, joints);
        List<Body> bodies = movers.stream().map(Mover::body).toList();
        parent = new int[bodies.size()];
        pending = new boolean[bodies.size()];
        grounded = new boolean[bodies.size()];
        next = new int[bodies.size()];
        firsts = joints.stream().mapToInt(joint -> bodies.indexOf(joint.sides().first())).toArray();
        seconds = joints.stream().mapToInt(joint -> bodies.indexOf(joint.sides().second())).toArray();
        ownJoints = IntStream.range(0, bodies.size()).mapToObj(
                body -> IntStream.range(0, firsts.length).filter(joint -> firsts[joint] == body).toArray())
                .toArray(int[][]::new);
    }

    /** Lets many buildings that keep striking each other take even steps; see {@link Leapfrog}. */
    public void allowCrowds() {
        cluster.allowCrowds();
    }

    /** Whether any have. */
    public boolean rounded() {
        return cluster.rounded();
    }

    public List<Mover> movers() {
        return movers;
    }

    /** The party of the mover with a number. */
    public Party party(int mover) {
        return partyOf[mover];
    }

    /** Party by party. */
    public List<Tie> ties() {
        return ties;
    }

    public List<JointState> joints() {
        return joints;
    }

    public Grid grid() {
        return grid;
    }

    /** The number of committed steps. */
    public int steps() {
        return index;
    }

    public double time() {
        return grid.time(index);
    }

    /** Has an observer watch every later step, after those that watch already. */
    public <T extends Observer> T watchedBy(T observer) {
        observers.add(observer);
        return observer;
    }

    /** Takes the next grid step, or glides through several, but to no later than the step with a number. */
    public void advance(int until) {
        int steps = stepper.allowsFlight() ? lookout.clearSteps(index, until - index, spare) : 0;
        if (steps > 0) {
            for (int i = 0; i < parent.length; i++) {
                movers.get(i).body().glider().glide(steps, spare);
            }
            for (int i = 0; i < observers.size(); i++) {
                observers.get(i).beforeGlide(steps);
            }
        } else {
            lookout.stepped(tryStep());
            for (int i = 0; i < observers.size(); i++) {
                observers.get(i).beforeCommit();
            }
        }
        commit(Math.max(1, steps));
    }

    private void commit(int steps) {
        for (int i = 0; i < ties.size(); i++) {
            ties.get(i).commit();
        }
        for (int i = 0; i < parent.length; i++) {
            movers.get(i).commit();
        }
        for (int i = 0; i < firsts.length; i++) {
            joints.get(i).commit();
        }
        index += steps;
        for (int i = 0; i < observers.size(); i++) {
            observers.get(i).afterCommit();
        }
    }

    /** Gives each body its trial path, and says whether all of those are exact. */
    private boolean tryStep() {
        for (int i = 0; i < parent.length; i++) {
            grounded[i] = leaders[i] == i && !partyOf[i].steady();
        }
        for (int i = 0; i < firsts.length; i++) {
            if (joints.get(i).touching()) {
                grounded[leaders[firsts[i]]] = true;
                grounded[leaders[seconds[i]]] = true;
            }
        }
        boolean any = false;
        for (int i = 0; i < parent.length; i++) {
            parent[i] = leaders[i];
            if (grounded[i]) {
                partyOf[i].ground(index);
            }
            pending[i] = grounded[i] || leaders[i] == i && (!partyOf[i].fly(index) || !stepper.allowsFlight());
            any |= pending[i];
        }
        any |= join(false);
        boolean exact = !any;
        while (any) {
            integrate();
            any = join(true);
        }
        return exact;
    }

    /** Joins the two sides of each joint that may touch and that no cluster has watched. */
    private boolean join(boolean movedOnly) {
        boolean any = false;
        for (int i = 0; i < firsts.length; i++) {
            JointState joint = joints.get(i);
            if (joint.watched() || movedOnly && joint.sides().flown()) {
                continue;
            }
            // A side with no trial path yet is looked at once it has been stepped through.
            boolean ready = movedOnly || joint.touching() || tried(i);
            if (ready && joint.mayTouch() || crowded(i)) {
                int one = root(firsts[i]);
                int other = root(seconds[i]);
                parent[Math.max(one, other)] = Math.min(one, other);
                pending[Math.min(one, other)] = true;
                any = true;
            }
        }
        return any;
    }

    /** Whether both sides of a joint have tried their exact steps. */
    private boolean tried(int joint) {
        return !grounded[leaders[firsts[joint]]] && !grounded[leaders[seconds[joint]]];
    }

    /** A crowd stays together, which spares stepping through its parts again as they meet. */
    private boolean crowded(int joint) {
        return movers.get(firsts[joint]).crowded() && movers.get(seconds[joint]).crowded();
    }

    private int root(int body) {
        int root = body;
        while (parent[root] != root) {
            root = parent[root];
        }
        return root;
    }

    private void integrate() {
        Arrays.fill(next, -1);
        for (int body = parent.length - 1; body >= 0; body--) {
            int root = root(body);
            if (root != body) {
                next[body] = next[root];
                next[root] = body;
                pending[root] |= pending[body];
                pending[body] = false;
            }
        }
        for (int root = 0; root < parent.length; root++) {
            if (pending[root]) {
                pending[root] = false;
                integrate(root);
            }
        }
    }

    private void integrate(int root) {
        members.clear();
        memberTies.clear();
        memberJoints.clear();
        for (int body = root; body >= 0; body = next[body]) {
            members.add(movers.get(body));
            if (leaders[body] == body && !ties.isEmpty()) {
                memberTies.addAll(partyOf[body].ties());
            }
            for (int joint : ownJoints[body]) {
                if (root(seconds[joint]) == root) {
                    memberJoints.add(joints.get(joint));
                }
            }
        }
        cluster.integrate(members, memberTies, memberJoints, time(), grid.step(), memberJoints.size() < joints.size());
    }
}
