package org.pound.engine.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;

/**
 * All the undamped modes of one building, from the longest period, with shapes normalised to unit modal mass. Modes
 * count from 0 here. They are those of all that is linear: with P-delta and a foundation, and with whatever yields at
 * its initial stiffness.
 */
public final class Modes {
    /** Damping between two modes that is below this share of the most in any mode is rounding error. */
    private static final double DUST = 1e-11;
    private static final double SHORTEST_PERIOD = 1e-4;
    private static final double LONGEST_PERIOD = 1e3;

    private final int perFloor;
    private final Eigenproblem solved;
    private final double[] frequencies;
    private final double[] ratios;
    private final double speedUp;
    /** By mode, then by degree of freedom. */
    private final double[][] shapes;
    /** The modal damping matrix without its diagonal; it has no rows if the damping is classical. */
    private final double[][] coupling;
    private final List<Bilinear> bilinears;
    private final List<List<Bilinear>> bearings;
    private final boolean braced;
    private final Optional<Modes> fixedBase;
    private final Optional<Gravity> gravity;
    private final Optional<Foundation.Springs> soil;
    private final Optional<String> warning;

    /** Those of storeys on a fixed base. */
    Modes(Building building, Stiffness stiffness) {
        perFloor = building.freedomsPerFloor();
        solved = new Eigenproblem(building, stiffness.matrix(), Optional.empty());
        shapes = solved.shapes();
        speedUp = building.speedUp(2 * Math.PI / solved.frequencies()[0]);
        frequencies = Arrays.stream(solved.frequencies()).map(frequency -> frequency * speedUp).toArray();
        requireSensible(building);
        ratios = new double[count()];
        Arrays.setAll(ratios, mode -> building.damping().ratioOf(mode, frequencies));
        coupling = new double[0][];
        bilinears = stiffness.bilinears().stream().map(spring -> spring.stiffened(speedUp * speedUp)).toList();
        bearings = List.of();
        braced = false;
        fixedBase = Optional.of(this);
        gravity = Optional.empty();
        soil = Optional.empty();
        warning = implausible(building, period(0));
    }

    Modes(Building building, Assembly assembly) {
        perFloor = building.freedomsPerFloor();
        solved = new Eigenproblem(building, assembly.stiffness(), assembly.gravity());
        shapes = solved.shapes();
        frequencies = solved.frequencies();
        requireSensible(building);
        fixedBase = assembly.fixedBase();
        speedUp = fixedBase.map(Modes::speedUp).orElse(1.0);
        double[][] damping = new double[count()][count()];
        assembly.dashpots().forEach(term -> new Term(0, term.factor(), project(term.weights())).addTo(damping, 1));
        ratios = new double[count()];
        Arrays.setAll(ratios, mode -> damping[mode][mode] / (2 * frequencies[mode]));
        coupling = offDiagonal(damping);
        bilinears = assembly.bilinears();
        bearings = assembly.bearings();
        braced = IntStream.rangeClosed(1, building.floors().size()).mapToObj(building::dampers).flatMap(List::stream)
                .anyMatch(damper -> damper.brace().isPresent());
        gravity = assembly.gravity();
        soil = assembly.soil();
        warning = fixedBase.flatMap(Modes::warning).or(() -> building.isolated() ? Optional.empty()
                : implausible(building, period(0)));
    }

    private void requireSensible(Building building) {
        if (!(period(0) >= SHORTEST_PERIOD && period(0) <= LONGEST_PERIOD)) {
            throw new StructureException(String.format(Locale.ROOT, "building %s has a first period of %.3g s, outside "
                    + "0.0001 s to 1000 s; check the units of its mass and stiffness", building.name(), period(0)), 0);
        }
    }

    private static double[][] offDiagonal(double[][] damping) {
        double least = DUST * IntStream.range(0, damping.length).mapToDouble(i -> damping[i][i]).max().orElseThrow();
        boolean any = false;
        for (int i = 0; i < damping.length; i++) {
            for (int j = 0; j < damping.length; j++) {
                damping[i][j] = i != j && Math.abs(damping[i][j]) > least ? damping[i][j] : 0;
                any |= damping[i][j] != 0;
            }
        }
        return any ? damping : new double[0][];
    }

    /**
     * Our own rule of thumb: real buildings lie within a few times 0.075 H^0.75, isolated ones and textbook oscillators
     * reach 5 s, and a slip of a thousand in a unit moves the period thirtyfold.
     */
    private static Optional<String> implausible(Building building, double period) {
        double height = building.roof() - building.elevation(0);
        double usual = 0.075 * StrictMath.pow(height, 0.75);
        if (period > usual / 10 && period < Math.max(5, 6 * usual)) {
            return Optional.empty();
        }
        return Optional.of(String.format(Locale.ROOT, "building %s has a first period of %.3g s, where about %.2g s is "
                + "usual for a height of %.1f m; check the units of its mass and stiffness", building.name(), period,
                usual, height));
    }

    /** A warning if the first period is absurd for the building's height. */
    public Optional<String> warning() {
        return warning;
    }

    /** The factor by which a stated period raised every frequency. */
    double speedUp() {
        return speedUp;
    }

    public int count() {
        return frequencies.length;
    }

    /** The circular frequency in rad/s. */
    public double frequency(int mode) {
        return frequencies[mode];
    }

    public double period(int mode) {
        return 2 * Math.PI / frequencies[mode];
    }

    public List<Double> periods() {
        return IntStream.range(0, count()).mapToObj(this::period).toList();
    }

    /** With dampers on rigid braces and the soil's dashpots. It is the whole truth if {@link #classical}. */
    public double dampingRatio(int mode) {
        return ratios[mode];
    }

    /** Whether the damping leaves the modes apart, as that of storeys on a fixed base does. */
    public boolean classical() {
        return coupling.length == 0;
    }

    /** The damping force on one mode from a unit velocity of another; zero for the mode itself. */
    public double coupling(int mode, int other) {
        return classical() ? 0 : coupling[mode][other];
    }

    /** Whether these equations are all: nothing yields or slides, and no damper is behind a brace. */
    public boolean linear() {
        return bilinears.isEmpty() && bearings.isEmpty() && !braced;
    }

    /** The modes that {@link Damping} and a stated period refer to. A lone slab on isolators has none. */
    public Optional<Modes> fixedBase() {
        return fixedBase;
    }

    /** Present with P-delta. */
    public Optional<Gravity> gravity() {
        return gravity;
    }

    /** The springs and dashpots under a foundation, as stated or as computed, with the twist. */
    public Optional<Foundation.Springs> soil() {
        return soil;
    }

    /** The isolators that yield or slide, each along x and, unless the building is planar, along y. */
    public List<List<Bilinear>> bearings() {
        return bearings;
    }

    /** A mode's shape: u, v and φ floor by floor, or u alone if planar; see {@link Building#freedoms}. */
    public double[] shape(int mode) {
        return shapes[mode].clone();
    }

    /** The mass or rotational inertia of a degree of freedom. */
    public double mass(int freedom) {
        return solved.masses()[freedom];
    }

    /** The participation factor for shaking along a unit direction. Its square is the mode's effective mass. */
    public double participation(int mode, Point direction) {
        return solved.participation(mode, direction);
    }

    /** Turns weights on the degrees of freedom, such as {@link Building#displacementAt}, into weights on the modes. */
    public double[] project(double[] weights) {
        double[] modal = new double[count()];
        for (int i = 0; i < weights.length; i++) {
            double weight = weights[i];
            for (int mode = 0; weight != 0 && mode < modal.length; mode++) {
                modal[mode] += weight * shapes[mode][i];
            }
        }
        return modal;
    }

    /** The yielding springs, without the isolators. */
    public List<Bilinear> bilinears() {
        return bilinears;
    }

    /**
     * Where a floor's centre of stiffness lies from its centre of mass: the point at which a force on that floor alone
     * does not turn it. A planar building has none apart from its centre of mass.
     */
    public Point stiffnessOffset(int floor) {
        if (perFloor == 1) {
            return Point.ORIGIN;
        }
        int first = (floor - 1) * perFloor;
        double[] flexibility = new double[perFloor];
        for (int mode = 0; mode < count(); mode++) {
            for (int i = 0; i < perFloor; i++) {
                flexibility[i] += shapes[mode][first + i] * shapes[mode][first + 2]
                        / (frequencies[mode] * frequencies[mode]);
            }
        }
        return new Point(-flexibility[1], flexibility[0]).times(1 / flexibility[2]);
    }
}
