package org.pound.engine.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pound.engine.solver.internal.run.Rattling;

/**
 * Under the impulse law, slabs that rattle against each other can move chaotically, so that a change too small to
 * matter moves some of the results. This measures by how much, by repeating the run.
 */
public final class Chatter {
    /** A run with more impacts than this takes too long to be made twice. */
    private static final int MOST_TO_REPEAT = 10_000;
    /** The share by which the repeat is stronger, and that by which a figure may move without being named. */
    private static final double NUDGE = 1e-4;
    private static final double NOTICED = 0.01;
    /** A peak below this, in SI, is rounding error. */
    private static final double NEGLIGIBLE = 1e-9;

    private Chatter() {
    }

    /**
     * The same result, whose warning of chatter also names the figures that moved when the run was repeated under
     * slightly stronger shaking. A run that does not chatter, is not shaken or has very many impacts is not repeated.
     */
    public static RunResult measured(Solver solver, Analysis analysis, RunResult result, Progress progress) {
        Optional<String> general = Rattling.warning(result.joints(), result.impacts());
        if (general.isEmpty() || analysis.shaking().isEmpty() || result.impacts().size() > MOST_TO_REPEAT) {
            return result;
        }
        Shaking shaking = analysis.shaking().orElseThrow();
        RunResult repeat;
        try {
            repeat = solver.run(analysis.withShaking(shaking.withScale(shaking.scale() * (1 + NUDGE))), false,
                    progress);
        } catch (AnalysisException failed) {
            // The run itself stands, and so does its general warning.
            return result;
        }
        List<String> moved = moved(result, repeat);
        String measured = Rattling.lead(result.joints(), result.impacts()).orElseThrow() + (moved.isEmpty()
                ? ", which can keep the number of impacts, their impulses, and the peak twists and accelerations from "
                        + "being reproducible; here, shaking 0.01 % stronger moved none of the peaks by 1 %"
                : ", so some figures are not reproducible: shaking only 0.01 % stronger moved "
                        + String.join(", ", moved) + ", and other changes as small may move them further")
                + Rattling.SAFE;
        return new RunResult(result.duration(), result.buildings(), result.joints(), result.impacts(), result.energy(),
                result.warnings().stream().map(each -> each.equals(general.get()) ? measured : each).toList(),
                result.histories(), result.devices(), result.struckColumns(), result.instability());
    }

    private static List<String> moved(RunResult one, RunResult other) {
        List<String> moved = new ArrayList<>();
        add(moved, "the number of impacts", change(one.impacts().size(), other.impacts().size()));
        add(moved, "the largest impulse", change(largestImpulse(one), largestImpulse(other)));
        add(moved, "sway", one, other, peaks -> Math.max(peaks.u(), peaks.v()));
        add(moved, "twist", one, other, FloorPeaks::rotation);
        add(moved, "drift", one, other, FloorPeaks::drift);
        add(moved, "shear", one, other, FloorPeaks::shear);
        add(moved, "acceleration", one, other, FloorPeaks::acceleration);
        return moved;
    }

    private static double largestImpulse(RunResult result) {
        return result.impacts().stream().mapToDouble(Impact::impulse).max().orElse(0);
    }

    private static void add(List<String> moved, String name, RunResult one, RunResult other,
            ToDoubleFunction<FloorPeaks> figure) {
        double[] changes = IntStream.range(0, one.buildings().size()).mapToDouble(
                i -> change(largest(one.buildings().get(i), figure), largest(other.buildings().get(i), figure)))
                .toArray();
        int worst = IntStream.range(0, changes.length).reduce((a, b) -> changes[b] > changes[a] ? b : a).orElseThrow();
        add(moved, "the peak " + name + " of " + one.buildings().get(worst).name(), changes[worst]);
    }

    private static double largest(BuildingResult building, ToDoubleFunction<FloorPeaks> figure) {
        return building.floors().stream().map(FloorResult::peaks).mapToDouble(figure).max().orElseThrow();
    }

    private static double change(double one, double other) {
        return Math.abs(other - one) / Math.max(NEGLIGIBLE, one);
    }

    private static void add(List<String> moved, String figure, double change) {
        if (change > NOTICED) {
            moved.add(String.format(Locale.ROOT, "%s by %.0f %%", figure, 100 * change));
        }
    }
}
