package org.pound.engine.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pound.engine.motion.text.Figures;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.BuildingHistory;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Shaking;

/**
 * The response to a sine once its start has died away, taken as the peaks of the last fifth of the shaking.
 *
 * @param sways for each building, the largest displacement of any floor's centre; NaN if it was not checked
 * @param force the largest of any impact; NaN under the impulse law
 * @param peaks those on each side, for a building between walls, unless they were not checked
 * @param estimate Tran and Kasai's, for a site and a contact in its scope
 * @param warnings why a figure is missing, or is not steady
 */
public record SteadyResponse(List<Double> sways, double force, Optional<WalledSite.Peaks> peaks,
        Optional<WalledOscillator.Estimate> estimate, List<String> warnings) {
    private static final double SHARE = 0.2;
    /** A response is steady if its peak differs by no more than this share from that of the fifth before. */
    private static final double SETTLED = 0.01;
    /** A subharmonic repeats only every second cycle. */
    private static final int LEAST_CYCLES = 2;
    /** So many samples a cycle find a sine's peak within 0.3 %. */
    private static final int LEAST_SAMPLES = 40;

    public SteadyResponse {
        sways = List.copyOf(sways);
        warnings = List.copyOf(warnings);
    }

    /** Of a run that kept its histories. The amplitude is the sine's own, before the case's scale and direction. */
    public static SteadyResponse of(Analysis analysis, RunResult run, double amplitude, double period) {
        double from = start(analysis);
        double to = end(analysis);
        boolean seen = isResolved(run, period);
        List<String> warnings = new ArrayList<>(doubt(analysis, run, period).stream().toList());
        Optional<WalledSite.Peaks> peaks = Optional.empty();
        Optional<WalledOscillator.Estimate> estimate = Optional.empty();
        if (WalledSite.fits(analysis.site())) {
            peaks = seen ? Optional.of(WalledSite.elastic(analysis.site()).peaks(run, from, to)) : peaks;
            Shaking shaking = analysis.shaking().orElseThrow();
            try {
                estimate = Optional.of(WalledSite.of(analysis).oscillator()
                        .underHarmonic(amplitude * shaking.scale() * StrictMath.cos(shaking.direction()), period));
            } catch (IllegalArgumentException refusal) {
                warnings.add("there is no estimate: " + refusal.getMessage());
            }
        }
        return new SteadyResponse(run.histories().orElseThrow().buildings().stream()
                .map(building -> seen ? sway(building, from, to) : Double.NaN).toList(),
                run.impacts().stream().filter(each -> each.time() + each.duration() >= from && each.time() <= to)
                        .mapToDouble(impact -> impact.peakForce().orElse(Double.NaN)).max().orElse(0),
                peaks, estimate, warnings);
    }

    /** The time from which the response counts as steady. */
    public static double start(Analysis analysis) {
        return (1 - SHARE) * end(analysis);
    }

    /** A case may outlast its motion, and what comes after that is no steady state. */
    public static double end(Analysis analysis) {
        return Math.min(analysis.seconds(), analysis.shaking().orElseThrow().first().duration());
    }

    /** Why the last part of a run under a sine of this period cannot be taken as its steady response. */
    public static Optional<String> doubt(Analysis analysis, RunResult run, double period) {
        double from = start(analysis);
        double to = end(analysis);
        if (!isResolved(run, period)) {
            return Optional.of("the steady displacement is not checked, since the histories of so long a run keep too "
                    + "few samples of each cycle; shorten the sine");
        }
        if (to - from < LEAST_CYCLES * period) {
            return Optional.of("the sine lasts " + Figures.of(to / period, 3) + " cycles, too few for a steady "
                    + "response; lengthen it");
        }
        double change = run.histories().orElseThrow().buildings().stream()
                .mapToDouble(building -> Math.abs(sway(building, from, to) / sway(building, 2 * from - to, from) - 1))
                .filter(Double::isFinite).max().orElse(0);
        return change <= SETTLED ? Optional.empty() : Optional.of("the response is not steady: its peak in the last "
                + "fifth of the sine differs by " + Figures.of(100 * change, 2) + " % from that of the fifth before; "
                + "lengthen the sine, though pounding that loses little may never settle");
    }

    private static boolean isResolved(RunResult run, double period) {
        return run.histories().orElseThrow().thinning()
                .filter(thinning -> thinning.interval() * LEAST_SAMPLES > period).isEmpty();
    }

    private static double sway(BuildingHistory building, double from, double to) {
        double[] times = building.displacement().times();
        double most = 0;
        for (int floor = 1; floor <= building.centres().size(); floor++) {
            double[] u = building.ofFloor(building.displacement(), floor, 0);
            double[] v = building.ofFloor(building.displacement(), floor, 1);
            for (int i = 0; i < times.length; i++) {
                most = times[i] >= from && times[i] <= to ? Math.max(most, u[i] * u[i] + v[i] * v[i]) : most;
            }
        }
        return Math.sqrt(most);
    }
}
