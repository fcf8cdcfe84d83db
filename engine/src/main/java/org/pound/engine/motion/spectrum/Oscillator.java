package org.pound.engine.motion.spectrum;

import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.Hermite;

/**
 * The peak of ü + 2ξω u̇ + ω² u = −a(t) from rest, over the length of a record. Each step is the exact solution for a
 * linear a(t), summed as its power series, which holds for any damping and loses no digits at long periods.
 */
final class Oscillator {
    /** With ω·h at most this, a cubic through two steps' ends finds a peak between them within 0.003 %. */
    private static final double LARGEST_ANGLE = 0.3;
    private static final int TERMS = 18;

    private Oscillator() {
    }

    /** The largest displacement, with its sign, and its time. */
    record Peak(double displacement, double time) {
    }

    static Peak peak(Accelerogram record, double period, double damping) {
        double omega = 2 * Math.PI / period;
        int parts = (int) Math.ceil(omega * Math.max(1, 2 * damping) * record.step() / LARGEST_ANGLE);
        double h = record.step() / parts;
        double[] byU = advance(omega, damping, h, new double[] {1, 0, 0, 0});
        double[] byV = advance(omega, damping, h, new double[] {0, 1, 0, 0});
        double[] byA = advance(omega, damping, h, new double[] {0, 0, 1, 0});
        double[] bySlope = advance(omega, damping, h, new double[] {0, 0, 0, 1});
        double u = 0;
        double v = 0;
        double peak = 0;
        double time = 0;
        for (int i = 1; i < record.size(); i++) {
            double slope = (record.sample(i) - record.sample(i - 1)) / record.step();
            for (int part = 0; part < parts; part++) {
                double a = record.sample(i - 1) + slope * part * h;
                double nextU = byU[0] * u + byV[0] * v + byA[0] * a + bySlope[0] * slope;
                double nextV = byU[1] * u + byV[1] * v + byA[1] * a + bySlope[1] * slope;
                double share = v * nextV < 0 ? v / (v - nextV) : 1;
                double top = share < 1 ? Hermite.at(u, v * h, nextU, nextV * h, share) : nextU;
                if (Math.abs(top) > Math.abs(peak)) {
                    peak = top;
                    time = (i - 1) * record.step() + (part + share) * h;
                }
                u = nextU;
                v = nextV;
            }
        }
        return new Peak(peak, time);
    }

    /** The state (u, u̇, a, ȧ) a time h later. */
    private static double[] advance(double omega, double damping, double h, double[] state) {
        double[] sum = state.clone();
        double[] term = state;
        for (int n = 1; n <= TERMS; n++) {
            double acceleration = -omega * omega * term[0] - 2 * damping * omega * term[1] - term[2];
            term = new double[] {term[1] * h / n, acceleration * h / n, term[3] * h / n, 0};
            sum[0] += term[0];
            sum[1] += term[1];
        }
        return sum;
    }
}
