package org.pound.engine.solver.internal.force;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.internal.body.Row;

/** Closed points that act on each other at once under the impulse law, because they share slabs. */
final class ContactGroup {
    /** Per second: how fast a lasting contact that has drifted off zero indentation is brought back (Baumgarte). */
    private static final double RESTORING = 100;
    /** Metres by which lasting contacts may be forced into each other before they count as jammed. */
    private static final double CRUSHED = 2e-5;
    private static final int FRICTION_ROUNDS = 60;
    private static final int HOLDING_ROUNDS = 3;

    private final List<ContactPoint> points;

    private final int size;
    private final boolean curved;
    private final boolean rubs;
    private final boolean lagged;
    private final int[][] coupled;
    private final double[][] mobilities;
    private final Complementarity problem;
    private final double[] excess;
    private final double[] impulses;
    private final double[] frictions;
    private final double[] restitutions;
    private final double[] before;
    private final double[] slipBefore;

    /** Takes for each point those that it acts on, itself first, and its mobility against each. */
    ContactGroup(List<ContactPoint> points, int[][] coupled, double[][] mobilities) {
        this.points = points;
        this.coupled = coupled;
        this.mobilities = mobilities;
        size = points.size();
        curved = points.stream().anyMatch(point -> point.face().curved());
        rubs = points.stream().anyMatch(point -> point.owner().friction() > 0);
        lagged = points.stream().anyMatch(point -> point.normal().lagged());
        problem = new Complementarity(coupled, mobilities);
        excess = new double[size];
        impulses = new double[size];
        frictions = new double[size];
        restitutions = new double[size];
        before = new double[size];
        slipBefore = new double[size];
        for (int i = 0; i < size; i++) {
            problem.guess(i, points.get(i).force() > 0 || points.get(i).status() == ContactPoint.Status.ARRIVING);
        }
    }

    List<ContactPoint> points() {
        return points;
    }

    /** A curved face turns its normal as it slides. */
    private void couple() {
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < coupled[i].length; k++) {
                mobilities[i][k] = points.get(i).normal().mobility(points.get(coupled[i][k]).normal());
            }
        }
        problem.entriesChanged();
    }

    boolean approaching(double speed) {
        for (int i = 0; i < size; i++) {
            if (points.get(i).rate() > speed) {
                return true;
            }
        }
        return false;
    }

    /**
     * One simultaneous impact: each point either rebounds with its restitution, or takes no impulse and parts faster.
     * With friction, Newton's rule can gain energy or have no solution; then the friction acts after the rebound
     * instead, which cannot. It can also gain energy where the restitutions differ; then all take the least of them.
     *
     * @param rebounds false for a plastic impact
     */
    void collide(boolean rebounds, double slowest, double time) {
        if (curved) {
            couple();
        }
        double least = 1;
        double most = 0;
        double fastest = 0;
        for (int i = 0; i < size; i++) {
            before[i] = points.get(i).rate();
            slipBefore[i] = rubs ? points.get(i).slip().velocity() : 0;
            fastest = Math.max(fastest, before[i]);
        }
        if (lagged) {
            problem.solve(before);
            refuseJam(slowest / 10, time);
        }
        for (int i = 0; i < size; i++) {
            restitutions[i] = rebounds ? points.get(i).owner().restitutionAt(fastest) : 0;
            least = Math.min(least, restitutions[i]);
            most = Math.max(most, restitutions[i]);
        }
        boolean settled = strike(slowest, rubs ? FRICTION_ROUNDS : 1);
        if (lagged && problem.shortfall() > slowest / 10) {
            Arrays.fill(restitutions, 0);
            strikeAgain(slowest);
        }
        if (rubs && (!settled || gains())) {
            strikeAgain(slowest);
        }
        if (least < most && gains()) {
            Arrays.fill(restitutions, least);
            strikeAgain(slowest);
        }
        for (int i = 0; i < size; i++) {
            ContactPoint point = points.get(i);
            if (impulses[i] > 0) {
                point.owner().begin(point, time, before[i]);
                point.owner().book(impulses[i], loss(i),
                        impulses[i] * point.normal().groundVelocity() + frictions[i] * point.slip().groundVelocity());
            }
        }
    }

    /** Grounds that move unequally can squeeze rigid slabs that have nowhere to go. */
    private void refuseJam(double most, double time) {
        if (problem.shortfall() > most) {
            throw new AnalysisException(String.format(Locale.ROOT, "at %.2f s the time lag jams %s: their grounds move "
                    + "unequally and the slabs have no room, which takes an infinite force under the impulse law; "
                    + "use a force law, such as kelvin_voigt, or leave a gap", time,
                    points.stream().flatMap(point -> point.owner().names()).distinct().sorted()
                            .collect(Collectors.joining(", "))));
        }
    }

    private boolean gains() {
        return IntStream.range(0, size).mapToDouble(this::loss).sum() < 0;
    }

    /** Takes the impulses back, and strikes with the friction after the rebound. */
    private void strikeAgain(double slowest) {
        for (int i = 0; i < size; i++) {
            points.get(i).normal().strike(-impulses[i]);
            points.get(i).slip().strike(-frictions[i]);
        }
        strike(slowest, 1);
    }

    /** An impulse does work at the mean of the speeds before and after. */
    private double loss(int i) {
        ContactPoint point = points.get(i);
        double rubbed = frictions[i] == 0 ? 0 : frictions[i] * (slipBefore[i] + point.slip().velocity());
        return (impulses[i] * (before[i] + point.rate()) + rubbed) / 2;
    }

    /** Solves for the normal and the friction impulses in turn, and says whether they have settled. */
    private boolean strike(double slowest, int rounds) {
        Arrays.fill(impulses, 0);
        Arrays.fill(frictions, 0);
        boolean settled = false;
        for (int round = 0; round < rounds && !settled; round++) {
            settled = true;
            for (int i = 0; i < size; i++) {
                double rebound = restitutions[i] * before[i];
                excess[i] = (round == 0 ? before[i] : points.get(i).normal().velocity() + problem.times(i, impulses))
                        + (Math.abs(rebound) < slowest ? 0 : rebound);
            }
            double[] solved = problem.solve(excess);
            for (int i = 0; i < size; i++) {
                if (solved[i] != impulses[i]) {
                    points.get(i).normal().strike(solved[i] - impulses[i]);
                }
                impulses[i] = solved[i];
            }
            for (int i = 0; rubs && i < size; i++) {
                Row slip = points.get(i).slip();
                if (points.get(i).owner().grip() > 0) {
                    double most = points.get(i).owner().friction() * impulses[i];
                    double stopping = frictions[i] + slip.velocity() / slip.mobility(slip);
                    double wanted = Math.max(-most, Math.min(most, stopping));
                    double change = (wanted - frictions[i]) * (round < FRICTION_ROUNDS / 6 ? 1 : 0.5);
                    settled &= Math.abs(change) <= 1e-6 * (most + slowest * points.get(i).owner().mass());
                    slip.strike(change);
                    frictions[i] += change;
                }
            }
        }
        for (int i = 0; i < size; i++) {
            points.get(i).approach().measureRate();
        }
        return settled;
    }

    /**
     * Adds the forces of lasting contact: each point is kept from closing further, or takes no force and may part.
     *
     * @param measured whether the points have been, at the present states
     * @param time that of the last event
     */
    void hold(boolean measured, double time) {
        for (int i = 0; i < size; i++) {
            if (!measured) {
                points.get(i).approach().measure();
            }
            points.get(i).dropFriction();
            impulses[i] = 0;
        }
        if (curved) {
            couple();
        }
        for (int left = rubs ? HOLDING_ROUNDS : 1; left > 0; left--) {
            for (int i = 0; i < size; i++) {
                ContactPoint point = points.get(i);
                excess[i] = point.approach().surge() + (rubs ? problem.times(i, impulses) : 0)
                        + RESTORING * (2 * point.rate() + RESTORING * (point.indentation() - point.seat()
                                - 10 * Approach.ONSET));
            }
            double[] solved = problem.solve(excess);
            if (lagged) {
                refuseJam(RESTORING * RESTORING * CRUSHED, time);
            }
            for (int i = 0; i < size; i++) {
                ContactPoint point = points.get(i);
                if (solved[i] != impulses[i]) {
                    point.normal().resist(solved[i] - impulses[i]);
                }
                impulses[i] = solved[i];
                point.hold(solved[i]);
                if (left > 1) {
                    point.rub();
                }
            }
        }
    }
}
