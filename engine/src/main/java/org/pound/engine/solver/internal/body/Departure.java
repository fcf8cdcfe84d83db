package org.pound.engine.solver.internal.body;

import java.util.Arrays;
import java.util.function.Supplier;

/** Works out the modes of a {@link Glide}: their states, their rows and the ground's work. */
final class Departure {
    /** A mode whose departure has less than this share of the body's motion has none left. */
    private static final double GONE = 1e-10;
    private static final double[] STILL = new double[Leg.STEPS + 1];

    private final ModalSystem system;
    private final Decay decay;
    private final Baseline baseline;
    /** Each mode's place in the baseline, or a negative number if the ground does not move it. */
    private final int[] places;
    /** By component of the shaking, each mode's load from it. */
    private final double[][] shares;

    Departure(ModalSystem system, Baseline baseline, Ground ground) {
        this.system = system;
        this.baseline = baseline;
        decay = system.decay();
        places = system.placesIn(baseline.system());
        shares = ground.shares(system);
    }

    /** So many steps of one leg, from a state at a step of the grid. */
    Glide start(State now, int index, int steps, double[] load) {
        Leg leg = baseline.legOf(index);
        int from = index - leg.first();
        double[] stiffness = system.stiffness();
        double[] shifts = new double[places.length];
        double[] rates = new double[places.length];
        double energy = 0;
        for (int j = 0; j < places.length; j++) {
            shifts[j] = now.q()[j] - load[j] * decay.flexibility()[j] - baseDisplacements(leg, j)[from];
            rates[j] = now.v()[j] - baseVelocities(leg, j)[from];
            energy += now.v()[j] * now.v()[j] + stiffness[j] * now.q()[j] * now.q()[j];
        }
        double[] speeds = new double[places.length];
        boolean departs = false;
        for (int j = 0; j < places.length; j++) {
            double square = rates[j] * rates[j] + stiffness[j] * shifts[j] * shifts[j];
            if (square <= GONE * GONE * energy) {
                shifts[j] = 0;
                rates[j] = 0;
            } else {
                speeds[j] = Math.sqrt(square);
                departs = true;
            }
        }
        return new Glide(leg, from, steps, shifts, rates, speeds, load, departs);
    }

    private double[] baseDisplacements(Leg leg, int j) {
        return places[j] < 0 ? STILL : leg.displacements(places[j]);
    }

    private double[] baseVelocities(Leg leg, int j) {
        return places[j] < 0 ? STILL : leg.velocities(places[j]);
    }

    /** Where a mode comes to rest under the steady load. */
    double rest(Glide glide, int j) {
        return glide.load()[j] * decay.flexibility()[j];
    }

    /**
     * Bounds each mode's distance from there, its speed, the ground's load on it and the rate of that, at the whole
     * steps. A departure's energy never grows.
     */
    void bound(Glide glide, double[] farthest, double[] fastest, double[] pushes, double[] rises) {
        Leg.Bounds base = glide.leg().bounds(glide.from(), glide.steps());
        double[] speeds = glide.speeds();
        int last = shares.length - 1;
        double otherValue = last == 0 ? 0 : base.values()[last];
        double otherRate = last == 0 ? 0 : base.rates()[last];
        for (int j = 0; j < places.length; j++) {
            int place = places[j];
            farthest[j] = speeds[j] * decay.slowness()[j] + (place < 0 ? 0 : base.farthest()[place]);
            fastest[j] = speeds[j] + (place < 0 ? 0 : base.fastest()[place]);
            pushes[j] = Math.abs(shares[0][j]) * base.values()[0] + Math.abs(shares[last][j]) * otherValue;
            rises[j] = Math.abs(shares[0][j]) * base.rates()[0] + Math.abs(shares[last][j]) * otherRate;
        }
    }

    /** Fills the modes of a state with those after so many steps. */
    void read(Glide glide, int steps, State state) {
        Leg leg = glide.leg();
        int t = glide.from() + steps;
        for (int j = 0; j < places.length; j++) {
            double k = system.stiffness()[j];
            double c = system.damping()[j];
            double shift = glide.shifts()[j];
            double rate = glide.rates()[j];
            double q = baseDisplacements(leg, j)[t];
            double v = baseVelocities(leg, j)[t];
            if (shift != 0 || rate != 0) {
                double byShift = decay.byShift()[j][steps];
                double byRate = decay.byRate()[j][steps];
                q += shift * byShift + rate * byRate;
                v += rate * byShift - (k * shift + c * rate) * byRate;
            }
            state.q()[j] = q + rest(glide, j);
            state.v()[j] = v;
            state.absolute()[j] = -k * q - c * v;
        }
    }

    /** The same with those at the middle of one step. */
    void readMiddle(Glide glide, int step, State state) {
        read(glide, step, state);
        StepTable.Responses half = system.table().half();
        int last = shares.length - 1;
        int t = glide.from() + step;
        double value = glide.leg().values(0)[t];
        double rate = glide.leg().rates(0)[t];
        double otherValue = last == 0 ? 0 : glide.leg().values(last)[t];
        double otherRate = last == 0 ? 0 : glide.leg().rates(last)[t];
        for (int j = 0; j < places.length; j++) {
            double k = system.stiffness()[j];
            double s = shares[0][j] * rate + shares[last][j] * otherRate;
            double u = shares[0][j] * value + shares[last][j] * otherValue + glide.load()[j] - k * state.q()[j];
            double q = state.q()[j] + half.e1()[j] * state.v()[j] + half.e2()[j] * u + half.e3()[j] * s;
            double v = half.e0()[j] * state.v()[j] + half.e1()[j] * u + half.e2()[j] * s;
            state.q()[j] = q;
            state.v()[j] = v;
            state.absolute()[j] = glide.load()[j] - system.damping()[j] * v - k * q;
        }
    }

    /** A mode's displacement from the start to the end of the last step: the leg's own row, or written to a room. */
    double[] displacements(Glide glide, int j, Supplier<double[]> room) {
        return row(glide, j, baseDisplacements(glide.leg(), j), rest(glide, j), glide.shifts()[j], glide.rates()[j],
                room);
    }

    double[] velocities(Glide glide, int j, Supplier<double[]> room) {
        double rate = glide.rates()[j];
        return row(glide, j, baseVelocities(glide.leg(), j), 0, rate,
                -system.stiffness()[j] * glide.shifts()[j] - system.damping()[j] * rate, room);
    }

    private double[] row(Glide glide, int j, double[] base, double rest, double shift, double rate,
            Supplier<double[]> room) {
        boolean alike = rest == 0 && shift == 0 && rate == 0;
        if (alike && glide.from() == 0) {
            return base;
        }
        double[] row = room.get();
        System.arraycopy(base, glide.from(), row, 0, glide.steps() + 1);
        if (!alike) {
            Vectors.addTwo(row, glide.steps() + 1, rest, shift, decay.byShift()[j], rate, decay.byRate()[j]);
        }
        return row;
    }

    /** Takes a mode's rows, and writes its displacement at the middle and the end of each step, from a place on. */
    void halves(Glide glide, int j, double[] qs, double[] vs, double[] row, int place) {
        StepTable.Responses half = system.table().half();
        double byQ = 1 - system.stiffness()[j] * half.e2()[j];
        double byV = half.e1()[j];
        double steady = half.e2()[j] * glide.load()[j];
        for (int t = 0; t < glide.steps(); t++) {
            row[place + 2 * t] = steady + byV * vs[t] + byQ * qs[t];
            row[place + 2 * t + 1] = qs[t + 1];
        }
        for (int i = 0; i < shares.length; i++) {
            double[] values = glide.leg().values(i);
            double[] rates = glide.leg().rates(i);
            double byValue = half.e2()[j] * shares[i][j];
            double byRate = half.e3()[j] * shares[i][j];
            for (int t = 0; t < glide.steps(); t++) {
                row[place + 2 * t] += byValue * values[glide.from() + t] + byRate * rates[glide.from() + t];
            }
        }
    }

    /**
     * Writes the ground's work in each step. That on the departure is found by parts, from the departure and from its
     * integral, which its equation of motion gives.
     *
     * @param spare two series to work in
     */
    void work(Glide glide, double[] work, double[][] spare) {
        int steps = glide.steps();
        int from = glide.from();
        double step = system.table().step();
        double[] moved = spare[0];
        double[] swept = spare[1];
        System.arraycopy(glide.leg().work(), from, work, 0, steps);
        for (int i = 0; glide.departs() && i < shares.length; i++) {
            Arrays.fill(moved, 0, steps + 1, 0);
            Arrays.fill(swept, 0, steps + 1, 0);
            for (int j = 0; j < places.length; j++) {
                double shift = shares[i][j] * glide.shifts()[j];
                double rate = shares[i][j] * glide.rates()[j];
                if (shift != 0 || rate != 0) {
                    Vectors.addTwo(moved, steps + 1, 0, shift, decay.byShift()[j], rate, decay.byRate()[j]);
                    Vectors.addTwo(swept, steps + 1, 0, -(system.damping()[j] * shift + rate) * decay.flexibility()[j],
                            decay.byShift()[j], shift, decay.byRate()[j]);
                }
            }
            double[] values = glide.leg().values(i);
            double[] rates = glide.leg().rates(i);
            for (int t = 0; t < steps; t++) {
                work[t] += values[from + t] * (moved[t + 1] - moved[t])
                        + rates[from + t] * (step * moved[t + 1] - (swept[t + 1] - swept[t]));
            }
        }
    }
}
