package org.pound.engine.solver;

import java.util.BitSet;
import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Modes;

/** What every run of some modes of one building on one grid step has in common. It holds nothing about place. */
final class ModalSystem {
    /** The numbers of one mode in {@link #flight}, in the order that {@link Body#fly} reads them. */
    static final int STRIDE = 20;
    /** An entry of a unit mode shape that is smaller than this is rounding error. */
    private static final double DUST = 1e-12;

    final Building building;
    final int freedoms;
    /** The number of modes that are followed; see {@link LiveModes}. */
    final int count;
    /** ω² and 2ζω of each mode, and its participation along x and y. */
    final double[] stiffness;
    final double[] damping;
    final double[] alongX;
    final double[] alongY;
    final double[] flight;
    /** By degree of freedom, then by mode. */
    final double[][] shapes;
    /** The deformation of each yielding spring, by mode. */
    final double[][] springs;
    final FloorGauges gauges;

    ModalSystem(Building building, double step, BitSet live) {
        this.building = building;
        Modes modes = building.modes();
        int[] numbers = live.stream().toArray();
        freedoms = building.freedoms();
        count = numbers.length;
        stiffness = new double[count];
        damping = new double[count];
        alongX = new double[count];
        alongY = new double[count];
        flight = new double[STRIDE * count];
        shapes = new double[freedoms][count];
        for (int j = 0; j < count; j++) {
            double frequency = modes.frequency(numbers[j]);
            stiffness[j] = frequency * frequency;
            damping[j] = 2 * modes.dampingRatio(numbers[j]) * frequency;
            alongX[j] = modes.participation(numbers[j], Point.X);
            alongY[j] = modes.participation(numbers[j], Point.Y);
            double[] shape = modes.shape(numbers[j]);
            for (int i = 0; i < freedoms; i++) {
                shapes[i][j] = Math.abs(shape[i]) * Math.sqrt(modes.mass(i)) < DUST ? 0 : shape[i];
            }
            tabulate(j, step, Math.min(step, 1 / frequency));
        }
        springs = modes.bilinears().stream().map(spring -> project(spring.drift(), count)).toArray(double[][]::new);
        gauges = new FloorGauges(this);
    }

    /** Turns weights on the degrees of freedom into weights on the modes, in an array of the given length. */
    double[] project(double[] weights, int length) {
        double[] modal = new double[length];
        for (int i = 0; i < freedoms; i++) {
            if (weights[i] != 0) {
                Vectors.add(modal, weights[i], shapes[i], count);
            }
        }
        return modal;
    }

    private void tabulate(int mode, double step, double swing) {
        double c = damping[mode];
        ExactStep half = ExactStep.of(stiffness[mode], c, step / 2);
        ExactStep whole = half.doubled(stiffness[mode]);
        double[] gram = whole.gram();
        double[] row = {stiffness[mode], c, alongX[mode], alongY[mode],
            whole.e()[0], whole.e()[1], whole.e()[2], whole.e()[3], whole.e()[4],
            half.e()[0], half.e()[1], half.e()[2], half.e()[3],
            c * gram[0], 2 * c * gram[1], 2 * c * gram[2], c * gram[4], 2 * c * gram[5], c * gram[8], swing};
        System.arraycopy(row, 0, flight, STRIDE * mode, STRIDE);
    }
}
