package org.pound.engine.solver;

import org.pound.engine.geometry.Point;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Modes;

/** What every run of one building on one grid step has in common. It never changes, and holds nothing about place. */
final class ModalSystem {
    /** The numbers of one mode in {@link #flight}, in the order that {@link Body#fly} reads them. */
    static final int STRIDE = 20;

    final Building building;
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

    ModalSystem(Building building, double step) {
        this.building = building;
        Modes modes = building.modes();
        count = modes.count();
        stiffness = new double[count];
        damping = new double[count];
        alongX = new double[count];
        alongY = new double[count];
        flight = new double[STRIDE * count];
        shapes = new double[count][count];
        for (int mode = 0; mode < count; mode++) {
            double frequency = modes.frequency(mode);
            stiffness[mode] = frequency * frequency;
            damping[mode] = 2 * modes.dampingRatio(mode) * frequency;
            alongX[mode] = modes.participation(mode, Point.X);
            alongY[mode] = modes.participation(mode, Point.Y);
            double[] shape = modes.shape(mode);
            for (int freedom = 0; freedom < count; freedom++) {
                shapes[freedom][mode] = shape[freedom];
            }
            tabulate(mode, step, Math.min(step, 1 / frequency));
        }
        springs = modes.bilinears().stream().map(spring -> modes.project(spring.drift())).toArray(double[][]::new);
        gauges = new FloorGauges(building, shapes, stiffness);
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
