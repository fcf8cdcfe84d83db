package org.pound.engine.structure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.pound.engine.geometry.Point;

/** Solves for a building's undamped modes, from the longest period, with shapes of unit modal mass. */
final class Eigenproblem {
    /** Past this ratio of squared frequencies, rounding in the highest mode would spoil the lowest. */
    private static final double WIDEST_SPREAD = 1e13;
    /** Frequencies that differ by less than this share differ by rounding error. */
    private static final double SAME_FREQUENCY = 1e-9;

    private final int perFloor;
    private final int roof;
    private final int slabFreedoms;
    private final double[] masses;
    private final double[] frequencies;
    /** By mode, then by degree of freedom. */
    private final double[][] shapes;

    /** Takes the gravity that has weakened the stiffness, if any. */
    Eigenproblem(Building building, double[][] stiffness, Optional<Gravity> gravity) {
        perFloor = building.freedomsPerFloor();
        roof = perFloor * (building.floors().size() - 1);
        slabFreedoms = building.slabFreedoms();
        masses = DoubleStream.concat(IntStream.range(0, roof + perFloor).mapToDouble(i -> i % perFloor == 2
                ? building.floor(i / perFloor + 1).rotationalInertia() : building.floor(i / perFloor + 1).mass()),
                building.foundation().stream().flatMapToDouble(under -> Arrays.stream(under.massesUnder(building))))
                .toArray();
        frequencies = new double[masses.length];
        shapes = new double[masses.length][];
        solve(building, stiffness, gravity);
    }

    double[] masses() {
        return masses;
    }

    double[] frequencies() {
        return frequencies;
    }

    double[][] shapes() {
        return shapes;
    }

    double participation(int mode, Point direction) {
        double sum = 0;
        for (int i = 0; i < slabFreedoms; i += perFloor) {
            double along = shapes[mode][i] * direction.x() + (perFloor == 1 ? 0 : shapes[mode][i + 1] * direction.y());
            sum += masses[i] * along;
        }
        return sum;
    }

    private void solve(Building building, double[][] stiffness, Optional<Gravity> gravity) {
        int size = masses.length;
        double largest = 0;
        for (int i = 0; i < size; i++) {
            largest = Math.max(largest, Math.abs(stiffness[i][i]) / masses[i]);
        }
        if (!(largest > Double.MIN_NORMAL && largest < Double.MAX_VALUE)) {
            throw outOfScale(building);
        }
        double[][] scaled = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                scaled[i][j] = stiffness[i][j] / Math.sqrt(masses[i]) / Math.sqrt(masses[j]) / largest;
                // Rounding dust would only slow the iteration, and mix modes that are uncoupled.
                scaled[i][j] = Math.abs(scaled[i][j]) < 1e-17 ? 0 : scaled[i][j];
                scaled[j][i] = scaled[i][j];
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(scaled, false));
        for (int mode = 0; mode < size; mode++) {
            double value = eigen.getRealEigenvalue(size - 1 - mode);
            frequencies[mode] = Math.sqrt(value * largest);
            double[] shape = eigen.getEigenvector(size - 1 - mode).toArray();
            Arrays.setAll(shape, i -> shape[i] / Math.sqrt(masses[i]));
            shapes[mode] = shape;
            if (!(value > 1 / WIDEST_SPREAD)) {
                throw gravity.map(weight -> buckles(building, weight.mostLeaning(shape)))
                        .orElseGet(() -> outOfScale(building));
            }
        }
        untangle();
        Arrays.stream(shapes).forEach(this::leanForward);
    }

    /**
     * Any mix of modes with one frequency is a mode too. These are turned so that the first takes all of their sway
     * along x and the next all that along y, which is how an engineer expects to see a symmetric building's.
     */
    private void untangle() {
        int end;
        for (int start = 0; start < masses.length; start = end) {
            end = start + 1;
            while (end < masses.length && frequencies[end] < frequencies[start] * (1 + SAME_FREQUENCY)) {
                end++;
            }
            int taker = start;
            for (Point axis : List.of(Point.X, Point.Y)) {
                for (int other = taker + 1; other < end; other++) {
                    gather(taker, other, new Point(participation(taker, axis), participation(other, axis)));
                }
                taker += taker < end && Math.abs(participation(taker, axis)) > 1e-9 * Math.sqrt(masses[0]) ? 1 : 0;
            }
        }
    }

    /** Turns two shapes so that the first has both of their shares. */
    private void gather(int first, int second, Point shares) {
        Point turn = shares.length() > 0 ? shares.unit() : Point.X;
        for (int i = 0; i < masses.length; i++) {
            Point pair = new Point(shapes[first][i], shapes[second][i]);
            shapes[first][i] = turn.dot(pair);
            shapes[second][i] = turn.cross(pair);
        }
    }

    /** Gives a shape the sign with which the roof's largest part is positive. */
    private void leanForward(double[] shape) {
        int leading = IntStream.range(roof, roof + perFloor).boxed()
                .max(Comparator.comparingDouble(i -> shape[i] * shape[i] * masses[i])).orElseThrow();
        double sign = shape[leading] < 0 ? -1 : 1;
        Arrays.setAll(shape, i -> sign * shape[i]);
    }

    private static StructureException outOfScale(Building building) {
        return new StructureException("building " + building.name() + " is all but a mechanism: its stiffnesses or "
                + "masses differ by more than can be computed with; check their units", 0);
    }

    private static StructureException buckles(Building building, int floor) {
        return new StructureException("building " + building.name() + " buckles under its own weight, most of all in "
                + "storey " + floor + "; stiffen that, or check the units of its mass and stiffness", floor);
    }
}
