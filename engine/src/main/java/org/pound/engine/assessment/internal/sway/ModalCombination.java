package org.pound.engine.assessment.internal.sway;

import java.util.ArrayList;
import java.util.List;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.spectrum.Spectrum;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Modes;

/** Peak displacements from a spectrum by the complete quadratic combination (CQC) over the modes of some buildings. */
public final class ModalCombination {
    /** The most damping that dampers, isolators or soil are credited with in a mode (EN 1998-1, 10.9.2). */
    public static final double MOST_ADDED_DAMPING = 0.3;
    /** A mode that moves this share of the mass is one whose coupling matters. */
    private static final double HEAVY_SHARE = 0.1;

    private final double[][] correlations;
    /** Each mode's peak under the spectrum along x, and along y. */
    private final double[][] peaks;

    /** The modes are those of the buildings in turn. None is given more than the most damping. */
    ModalCombination(List<Building> buildings, Spectrum spectrum, double scale, double mostDamping) {
        List<double[]> modes = new ArrayList<>();
        for (Building building : buildings) {
            Modes own = building.modes();
            for (int i = 0; i < own.count(); i++) {
                double damping = Math.min(own.classical() ? mostDamping : Math.min(mostDamping, MOST_ADDED_DAMPING),
                        own.dampingRatio(i));
                double displacement = scale * spectrum.displacement(own.period(i), damping);
                modes.add(new double[] {displacement * own.participation(i, new Point(1, 0)),
                    displacement * own.participation(i, new Point(0, 1)), own.period(i), damping});
            }
        }
        peaks = modes.toArray(double[][]::new);
        correlations = modes.stream().map(one -> modes.stream()
                .mapToDouble(other -> correlation(one[2], one[3], other[2], other[3])).toArray())
                .toArray(double[][]::new);
    }

    /**
     * How far damping that is not classical strays from a ratio for each mode: the largest share of a heavy mode's
     * amplitude that it passes to the others at its own frequency, or of its damping that they give back. It follows
     * Warburton &amp; Soni (1977). We count the others' own damping, and weigh each mode by its displacement under
     * white noise.
     */
    public static double coupling(Building building) {
        Modes modes = building.modes();
        double most = 0;
        double largest = 0;
        for (int i = 0; !modes.classical() && i < modes.count(); i++) {
            Point share = new Point(modes.participation(i, Point.X), modes.participation(i, Point.Y));
            double own = modes.frequency(i);
            double passed = 0;
            double returned = 0;
            for (int j = 0; share.dot(share) >= HEAVY_SHARE * building.mass() && j < modes.count(); j++) {
                double other = modes.frequency(j);
                double force = modes.coupling(i, j) * own;
                double amplitude = force == 0 ? 0 : force / StrictMath.hypot(other * other - own * own,
                        2 * modes.dampingRatio(j) * other * own);
                passed += amplitude * amplitude;
                returned += force == 0 ? 0 : amplitude * force / (2 * modes.dampingRatio(i) * own * own);
            }
            double sway = share.length() / (own * Math.sqrt(own));
            most = Math.max(most, sway * Math.max(Math.sqrt(passed), returned));
            largest = Math.max(largest, sway);
        }
        return most == 0 ? 0 : most / largest;
    }

    /** The correlation of two oscillators' displacements under white noise. */
    public static double correlation(double period1, double damping1, double period2, double damping2) {
        double r = period2 / period1;
        double below = (1 - r * r) * (1 - r * r) + 4 * damping1 * damping2 * r * (1 + r * r)
                + 4 * (damping1 * damping1 + damping2 * damping2) * r * r;
        return below < 1e-18 ? 1
                : 8 * Math.sqrt(damping1 * damping2) * (damping2 + r * damping1) * r * Math.sqrt(r) / below;
    }

    /** A response's squared peak as a quadratic form in the direction of shaking. */
    record Peak(double xx, double xy, double yy) {
        double along(double direction) {
            Point unit = Point.direction(direction);
            return Math.sqrt(Math.max(0, xx * unit.x() * unit.x() + 2 * xy * unit.x() * unit.y() + yy * unit.y()
                    * unit.y()));
        }
    }

    /** The peak of a response that has these weights on the modes. */
    Peak peak(double[] weights) {
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int i = 0; i < weights.length; i++) {
            double x = 0;
            double y = 0;
            for (int j = 0; j < weights.length; j++) {
                x += correlations[i][j] * weights[j] * peaks[j][0];
                y += correlations[i][j] * weights[j] * peaks[j][1];
            }
            xx += weights[i] * peaks[i][0] * x;
            xy += weights[i] * peaks[i][0] * y;
            yy += weights[i] * peaks[i][1] * y;
        }
        return new Peak(xx, xy, yy);
    }
}
