package org.pound.engine.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.pound.engine.motion.spectrum.Spectrum;

/**
 * One mass on a spring between rigid walls, and its peak response by the method of Tran and Kasai, "Spectrum-based
 * estimation method for peak structural responses of a SDOF system pounding against rigid structures". Equation numbers
 * are theirs. Equation 9b is read with s⁻, and a side that is not reached counts as a side with no wall.
 *
 * @param period T_np, without pounding
 * @param damping ξ_np
 * @param right the wall on the positive side
 */
public record WalledOscillator(double mass, double period, double damping, Optional<Stop> right, Optional<Stop> left) {
    /** The paper's α for El Centro, the middle one of its table 2. */
    public static final double USUAL_ALPHA = 55;
    /** The search runs over these multiples of the free velocity, each so many times the one before. */
    private static final double SCAN_FROM = 1e-2;
    private static final double SCAN_TO = 1e4;
    private static final double SCAN_STEP = 1.03;
    /** Relative, in the velocity. */
    private static final double ROOT_ACCURACY = 1e-14;
    private static final int MOST_EVALUATIONS = 1000;

    public WalledOscillator {
        if (!(mass > 0 && period > 0 && damping >= 0)) {
            throw new IllegalArgumentException("an oscillator needs a mass and a period above zero");
        }
    }

    /** A wall behind a gap, met through a spring in N/m and a dashpot in N·s/m side by side. */
    public record Stop(double gap, double stiffness, double dashpot) {
        public Stop {
            if (!(gap >= 0 && stiffness > 0 && dashpot >= 0)) {
                throw new IllegalArgumentException("a wall needs a gap and a dashpot of zero or more, and a stiffness");
            }
        }
    }

    /**
     * The half cycle on one side.
     *
     * @param displacement the peak, as an absolute value
     * @param force the peak collision force; zero if no wall is reached
     * @param duration Δt of eq. 12
     * @param dampingShare Δξ of eq. 19
     */
    public record Side(double displacement, double force, double duration, double dampingShare) {
    }

    /** A cycle with a given peak velocity. */
    public record Cycle(double velocity, Side right, Side left) {
        /** T_eq of eq. 13 and 14. */
        public double period() {
            return right.duration() + left.duration();
        }

        /** ξ_eq of eq. 18 and 20. */
        public double damping() {
            return right.dampingShare() + left.dampingShare();
        }

        /** The larger of the two collision forces. */
        public double force() {
            return Math.max(right.force(), left.force());
        }

        public boolean pounds() {
            return right.force() > 0 || left.force() > 0;
        }
    }

    /**
     * An estimate.
     *
     * @param freeDisplacement u_np, the peak with no walls
     * @param cycles every stable cycle that agrees with the excitation: the estimate, and then the others from the
     *     strongest. There is more than one where the spectrum is jagged, or where pounding brings the building into
     *     resonance with a harmonic motion
     */
    public record Estimate(double freeDisplacement, List<Cycle> cycles) {
        public Estimate {
            cycles = List.copyOf(cycles);
        }

        /** The estimate: the strongest cycle, unless an earthquake never brings the building to a wall. */
        public Cycle cycle() {
            return cycles.get(0);
        }
    }

    public double frequency() {
        return 2 * Math.PI / period;
    }

    public double stiffness() {
        return mass * frequency() * frequency();
    }

    /** κ of eq. 2a. */
    public double stiffnessRatio(Stop stop) {
        return 1 + stop.stiffness() / stiffness();
    }

    /** ξ_pd of eq. 4b. */
    public double dampingInContact(Stop stop) {
        return (damping + stop.dashpot() / (2 * mass * frequency())) / Math.sqrt(stiffnessRatio(stop));
    }

    /** The stop with a given κ and ξ_pd. */
    public Stop stop(double gap, double stiffnessRatio, double dampingInContact) {
        return new Stop(gap, (stiffnessRatio - 1) * stiffness(),
                2 * mass * frequency() * (dampingInContact * Math.sqrt(stiffnessRatio) - damping));
    }

    public WalledOscillator between(Optional<Stop> newRight, Optional<Stop> newLeft) {
        return new WalledOscillator(mass, period, damping, newRight, newLeft);
    }

    /** The peak response to an earthquake (eq. 22), whose α says how much its spectrum falls with damping. */
    public Estimate under(Spectrum spectrum, double alpha) {
        if (!(alpha >= 0)) {
            throw new IllegalArgumentException("alpha must be zero or more");
        }
        double free = spectrum.displacement(period, damping);
        List<Cycle> cycles = solve(free, cycle -> spectrum.velocity(cycle.period(), damping)
                * Math.sqrt((1 + alpha * damping) / (1 + alpha * cycle.damping())));
        // The free displacement is the peak from rest, so nothing starts the pounding that another solution needs.
        Collections.rotate(cycles, reaches(free) ? 0 : 1);
        return new Estimate(free, cycles);
    }

    /** The steady response to a ground acceleration of amplitude · sin(2πt / period) (eq. 21). */
    public Estimate underHarmonic(double amplitude, double excitationPeriod) {
        double omega = 2 * Math.PI / excitationPeriod;
        double free = steadyVelocity(amplitude, omega, period, damping) / omega;
        if (!Double.isFinite(free)) {
            throw new IllegalArgumentException("with no damping, a resonant building has no steady response");
        }
        return new Estimate(free, solve(free, cycle -> steadyVelocity(amplitude, omega, cycle.period(),
                cycle.damping())));
    }

    /** Whether a swing of this size would pass a wall. */
    public boolean reaches(double displacement) {
        return Stream.of(right, left).flatMap(Optional::stream).anyMatch(stop -> displacement > stop.gap());
    }

    private static double steadyVelocity(double amplitude, double omega, double ownPeriod, double ownDamping) {
        double own = 2 * Math.PI / ownPeriod;
        return omega * Math.abs(amplitude) / StrictMath.hypot(own * own - omega * omega, 2 * ownDamping * own * omega);
    }

    /**
     * Finds the cycles whose velocity the excitation gives back, from the strongest. The paper averages successive
     * iterates, which can circle for ever and finds one solution at most; bracketing finds them all. A swing that
     * reaches no wall is one of them, but need not be the only one.
     */
    private List<Cycle> solve(double free, ToDoubleFunction<Cycle> demand) {
        List<Cycle> cycles = new ArrayList<>();
        if (free > 0) {
            DoubleUnaryOperator excess = velocity -> demand.applyAsDouble(cycle(velocity)) / velocity - 1;
            double start = Math.min(free * frequency(), demand.applyAsDouble(cycle(0)));
            double low = start * SCAN_FROM * SCAN_FROM;
            boolean rising = true;
            for (Map.Entry<Double, Double> sample : scan(excess, start).entrySet()) {
                if (rising && sample.getValue() <= 0) {
                    cycles.add(0, cycle(root(excess, low, sample.getKey())));
                }
                rising = sample.getValue() > 0;
                low = sample.getKey();
            }
            if (rising) {
                throw new IllegalArgumentException("the response has no bound at this damping, so there is no "
                        + "estimate");
            }
        }
        if (!reaches(free)) {
            cycles.removeIf(cycle -> !cycle.pounds() || cycle.velocity() < free * frequency() * (1 + 1e-9));
            cycles.add(cycle(free * frequency()));
        }
        return cycles;
    }

    /** Samples a function of the velocity, with the top of each hump, since a resonance can be narrower than a step. */
    private static SortedMap<Double, Double> scan(DoubleUnaryOperator function, double start) {
        double[] at = DoubleStream.iterate(start * SCAN_FROM, each -> each < start * SCAN_TO, each -> each * SCAN_STEP)
                .toArray();
        double[] values = Arrays.stream(at).map(function).toArray();
        SortedMap<Double, Double> samples = new TreeMap<>();
        for (int i = 0; i < at.length; i++) {
            samples.put(at[i], values[i]);
            if (i > 0 && i + 1 < at.length && values[i] <= 0 && values[i] > Math.max(values[i - 1], values[i + 1])) {
                UnivariatePointValuePair top = new BrentOptimizer(1e-9, Double.MIN_NORMAL).optimize(
                        MaxEval.unlimited(), new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE, new SearchInterval(at[i - 1], at[i + 1], at[i]));
                samples.put(top.getPoint(), top.getValue());
            }
        }
        return samples;
    }

    private static double root(DoubleUnaryOperator function, double from, double to) {
        return new BrentSolver(ROOT_ACCURACY, 0, 0).solve(MOST_EVALUATIONS, function::applyAsDouble, from, to);
    }

    /** The free cycle that passes the rest position at a velocity. */
    public Cycle cycle(double velocity) {
        return new Cycle(velocity, side(right, velocity), side(left, velocity));
    }

    /** Eq. 10, 12, 16, 19 and 23, multiplied out so that they hold at a gap of zero. */
    private Side side(Optional<Stop> wall, double velocity) {
        double swing = velocity / frequency();
        if (wall.isEmpty() || swing <= wall.get().gap()) {
            return new Side(swing, 0, period / 2, damping / 2);
        }
        Stop stop = wall.get();
        double gap = stop.gap();
        double kappa = stiffnessRatio(stop);
        double peak = gap * (1 - 1 / kappa) + Math.sqrt((gap * gap * (1 / kappa - 1) + swing * swing) / kappa);
        double duration = period / Math.PI * (StrictMath.asin(gap / swing)
                + StrictMath.atan2(Math.sqrt(kappa * (swing * swing - gap * gap)), gap) / Math.sqrt(kappa));
        double cosine = Math.min(1, gap / peak);
        double sine = Math.sqrt(1 - cosine * cosine);
        double dashpots = 2 * damping * mass * frequency()
                + 2 * stop.dashpot() / Math.PI * (StrictMath.acos(cosine) - cosine * sine);
        double lost = dashpots * Math.PI * Math.PI * peak * peak / (2 * duration);
        // By eq. 11, the strain energy of eq. 17 is the kinetic energy at the rest position.
        double strain = mass * velocity * velocity / 2;
        double force = StrictMath.hypot(stop.stiffness() * (peak - gap),
                stop.dashpot() * Math.PI / duration * peak * sine);
        return new Side(peak, force, duration, lost / (4 * Math.PI * strain));
    }
}
