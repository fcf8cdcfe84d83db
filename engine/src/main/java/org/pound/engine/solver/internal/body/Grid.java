package org.pound.engine.solver.internal.body;

import java.util.List;
import java.util.Optional;
import org.pound.engine.geometry.Point;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.AnalysisException;
import org.pound.engine.solver.Integrator;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Link;
import org.pound.engine.structure.Modes;
import org.pound.engine.structure.Site;

/**
 * The even steps at which all buildings meet in time. They divide the record's, so the load is linear in each.
 *
 * @param perSample the steps in one interval of the record
 */
public record Grid(double step, int count, int perSample) {
    /** Radians that the first mode, and any mode with much of the mass, may turn through in a step. */
    private static final double FIRST_MODE_TURN = 0.5;
    private static final double HEAVY_MODE_TURN = 1.6;
    private static final double HEAVY_SHARE = 0.02;
    /** Seconds. A mode too fast for this step follows the ground all but statically. */
    private static final double FINEST = 0.001;
    private static final double COARSEST = 0.02;
    /** Seconds by which a time lag may be rounded to a whole number of steps. */
    private static final double LAG_ROUNDING = 2.5e-4;
    private static final int FINER = 8;
    private static final int MOST_STEPS = 50_000_000;

    public static Grid of(Analysis analysis) {
        double seconds = analysis.seconds();
        double interval = analysis.shaking().map(shaking -> shaking.first().step()).orElse(seconds);
        double longest = analysis.integrator() instanceof Integrator.Alpha alpha ? alpha.step() : resolving(analysis);
        double parts = Math.ceil(interval / longest - 1e-9);
        while (!fitsLags(analysis, interval / parts)) {
            parts++;
        }
        double count = Math.ceil(seconds * parts / interval - 1e-6);
        if (Math.max(count, parts) > MOST_STEPS) {
            throw new AnalysisException("the case would take more than 50 million steps; shorten it, or lengthen the "
                    + "step of its record or its integrator");
        }
        return new Grid(interval / parts, Math.max(1, (int) count), (int) parts);
    }

    private static double resolving(Analysis analysis) {
        double step = COARSEST;
        for (Building building : analysis.site().buildings()) {
            Modes modes = building.modes();
            step = Math.min(step, FIRST_MODE_TURN / modes.frequency(0));
            double heavy = analysis.initialStates().isEmpty() ? HEAVY_SHARE * building.mass() : 0;
            for (int mode = modes.count() - 1; mode > 0 && modes.frequency(mode) * step > HEAVY_MODE_TURN; mode--) {
                Point share = new Point(modes.participation(mode, Point.X), modes.participation(mode, Point.Y));
                step = share.dot(share) >= heavy ? HEAVY_MODE_TURN / modes.frequency(mode) : step;
            }
        }
        boolean jolted = analysis.contact().isPresent() || !analysis.initialStates().isEmpty();
        return analysis.site().links().stream().filter(link -> jolted)
                .mapToDouble(link -> HEAVY_MODE_TURN / ringing(link, analysis.site()))
                .reduce(Math.max(FINEST, step), Math::min);
    }

    /** The circular frequency at which a link rings between its two slabs after a blow; zero if it is overdamped. */
    private static double ringing(Link link, Site site) {
        double mobility = 0;
        for (String name : List.of(link.first(), link.second())) {
            Building building = site.buildings().get(site.indexOf(name));
            double[] weights = link.stretching(building);
            for (int i = 0; i < weights.length; i++) {
                mobility += weights[i] * weights[i] / building.modes().mass(i);
            }
        }
        return link.damping() * link.damping() * mobility > 4 * link.stiffness() ? 0
                : Math.sqrt(link.stiffness() * mobility);
    }

    private static boolean fitsLags(Analysis analysis, double step) {
        return analysis.shaking().stream().flatMap(shaking -> shaking.lags().values().stream())
                .allMatch(lag -> Math.abs(Math.IEEEremainder(lag, step)) <= LAG_ROUNDING);
    }

    /** The same span in shorter steps, unless they would be too many. */
    public Optional<Grid> finer() {
        return Optional.of(new Grid(step / FINER, count * FINER, perSample * FINER))
                .filter(finer -> step > FINEST / FINER && Math.max(count, perSample) <= MOST_STEPS / FINER);
    }

    /** The same steps, ending with the first that reaches a time. */
    public Grid until(double seconds) {
        return new Grid(step, (int) Math.max(1, Math.min(count, Math.ceil(seconds / step - 1e-6))), perSample);
    }

    public double time(int index) {
        return index * step;
    }
}
