package org.pound.engine.solver;

import java.util.Arrays;
import java.util.List;
import org.pound.engine.structure.Bilinear;

/**
 * The yielding springs of one building. A bilinear spring's force is k d − κ p, where κ is the stiffness lost at yield
 * and the plastic deformation p follows d so that |d − p| never exceeds the yield deformation. The modes carry k d, so
 * κ p is a load on them, which is constant between yielding and unloading.
 */
final class Plasticity {
    /** The share of the yield deformation, and the rate in m/s, by which an event is overshot to be sure of it. */
    private static final double PAST_YIELD = 1e-9;
    private static final double PAST_TURN = 1e-9;

    /** The sum of κ p on each mode. */
    final double[] load;
    /** The energy that each spring has dissipated. */
    final double[] dissipated;

    private final int springs;
    private final double[][] rows;
    private final double[] lost;
    private final double[] limit;
    private final double[] plastic;
    /** The sense in which each spring is yielding, or zero. */
    private final double[] sense;
    /** Each spring's deformation at the start of the segment in hand, and at its end. */
    private final double[] from;
    private final double[] to;
    private final double[] leverage;
    private final double[][] changing;
    private final double[][] committed;
    private final Quintic curve = new Quintic();
    private int yielding;
    private boolean changed;
    private double lockedIn;
    private double total;

    Plasticity(ModalSystem system) {
        List<Bilinear> bilinears = system.building.modes().bilinears();
        rows = system.springs;
        springs = rows.length;
        lost = bilinears.stream().mapToDouble(Bilinear::lostStiffness).toArray();
        limit = bilinears.stream().mapToDouble(Bilinear::yieldDrift).toArray();
        load = new double[system.count];
        leverage = new double[system.count];
        plastic = new double[springs];
        sense = new double[springs];
        dissipated = new double[springs];
        from = new double[springs];
        to = new double[springs];
        changing = new double[][] {load, plastic, sense, dissipated};
        committed = Arrays.stream(changing).map(double[]::clone).toArray(double[][]::new);
        for (int i = 0; i < springs; i++) {
            for (int j = 0; j < leverage.length; j++) {
                leverage[j] = Math.max(leverage[j], Math.abs(rows[i][j]) / limit[i]);
            }
        }
    }

    boolean present() {
        return springs > 0;
    }

    /** An initial displacement beyond yield is taken as reached by pushing one way, before the run. */
    void startFrom(State state) {
        for (int i = 0; i < springs; i++) {
            from[i] = Vectors.dot(rows[i], state.q);
            slip(i, from[i]);
            dissipated[i] = 0;
        }
        changed = true;
        commit();
    }

    /** Whether a spring yields, or might during the exact step. */
    boolean mayYield(Body body) {
        if (springs == 0 || yielding > 0) {
            return yielding > 0;
        }
        State end = body.path.end(0);
        double bend = end.time * end.time / 8;
        double slack = bend * Vectors.dot(leverage, body.surge);
        for (int i = 0; i < springs; i++) {
            to[i] = Vectors.dot(rows[i], end.q);
            double spare = limit[i] - Math.max(Math.abs(from[i] - plastic[i]), Math.abs(to[i] - plastic[i]));
            if (spare < slack * limit[i]) {
                for (int j = 0; j < load.length; j++) {
                    spare -= bend * Math.abs(rows[i][j]) * body.surge[j];
                }
                if (spare < 0) {
                    return true;
                }
            }
        }
        System.arraycopy(to, 0, from, 0, springs);
        return false;
    }

    void restart() {
        for (int i = 0; changed && i < changing.length; i++) {
            System.arraycopy(committed[i], 0, changing[i], 0, changing[i].length);
        }
        changed = springs > 0;
    }

    /** The load at a state inside the segment in hand, which it also leaves in that state. */
    double[] loadAt(State state) {
        if (springs == 0) {
            return load;
        }
        System.arraycopy(load, 0, state.plastic, 0, load.length);
        for (int i = 0; yielding > 0 && i < springs; i++) {
            if (sense[i] != 0) {
                double growth = Vectors.dot(rows[i], state.q) - sense[i] * limit[i] - plastic[i];
                Vectors.add(state.plastic, lost[i] * growth, rows[i], load.length);
            }
        }
        return state.plastic;
    }

    /** The share of a segment at which a spring first yields or unloads, if that is before the given share. */
    double firstEvent(State start, State end, double before) {
        double h = end.time - start.time;
        double slack = 0;
        for (int j = 0; springs > 0 && j < leverage.length; j++) {
            slack += leverage[j] * (Math.abs(start.a[j]) + Math.abs(end.a[j])) * h * h / 8;
        }
        double first = before;
        for (int i = 0; i < springs; i++) {
            double[] row = rows[i];
            double last = Vectors.dot(row, end.q);
            double edge = limit[i] * (1 + PAST_YIELD);
            if (sense[i] == 0 && Math.max(Math.abs(from[i] - plastic[i]), Math.abs(last - plastic[i]))
                    < limit[i] * (1 - slack)) {
                continue;
            }
            curve.fit(from[i] - plastic[i], Vectors.dot(row, start.v), Vectors.dot(row, start.a), last - plastic[i],
                    Vectors.dot(row, end.v), Vectors.dot(row, end.a), h);
            if (sense[i] == 0) {
                first = curve.firstRise(-1, edge, 0, curve.firstRise(1, edge, 0, first));
            } else {
                curve.differentiate(h);
                first = curve.firstRise(-sense[i], PAST_TURN, 0, first);
            }
        }
        return first;
    }

    /** Moves on to the end of an accepted segment. */
    void follow(State end) {
        for (int i = 0; i < springs; i++) {
            from[i] = Vectors.dot(rows[i], end.q);
            if (sense[i] != 0) {
                move(i, from[i] - sense[i] * limit[i], sense[i]);
            }
        }
    }

    /** Decides from a state which springs yield. */
    void settle(State state) {
        yielding = 0;
        for (int i = 0; i < springs; i++) {
            from[i] = Vectors.dot(rows[i], state.q);
            double stretch = from[i] - plastic[i];
            if (sense[i] != 0 || Math.abs(stretch) > limit[i] * (1 + PAST_YIELD / 2)) {
                slip(i, from[i]);
                sense[i] = stretch * Vectors.dot(rows[i], state.v) > 0 ? Math.signum(stretch) : 0;
                yielding += sense[i] == 0 ? 0 : 1;
            }
        }
    }

    private void slip(int i, double deformation) {
        double stretch = deformation - plastic[i];
        if (Math.abs(stretch) > limit[i]) {
            move(i, deformation - Math.copySign(limit[i], stretch), Math.signum(stretch));
        }
    }

    private void move(int i, double target, double direction) {
        double growth = target - plastic[i];
        plastic[i] = target;
        dissipated[i] += lost[i] * limit[i] * direction * growth;
        Vectors.add(load, lost[i] * growth, rows[i], load.length);
    }

    void commit() {
        if (!changed) {
            return;
        }
        changed = false;
        for (int i = 0; i < changing.length; i++) {
            System.arraycopy(changing[i], 0, committed[i], 0, changing[i].length);
        }
        lockedIn = 0;
        total = 0;
        for (int i = 0; i < springs; i++) {
            lockedIn += lost[i] * plastic[i] * plastic[i] / 2;
            total += dissipated[i];
        }
    }

    /** What the committed plastic deformation adds to the modes' strain energy. */
    double strain(State state) {
        return springs == 0 ? 0 : lockedIn - Vectors.dot(load, state.q);
    }

    double hystereticEnergy() {
        return total;
    }
}
