package org.pound.engine.assessment;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.Hermite;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.BuildingHistory;
import org.pound.engine.solver.JointResult;
import org.pound.engine.solver.LevelGap;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Solver;

/** The free sway under a record, from time histories. */
final class RecordSway implements FreeSway {
    /** The closure is not the same in a direction and its opposite, so the whole circle is tried. */
    private static final int DIRECTIONS = 24;
    /** Three halvings of 15° leave the worst direction within 1°, and its closure within 0.02 %. */
    private static final int HALVINGS = 3;

    private final Solver solver;
    private final Analysis analysis;
    private final Shaking shaking;
    private final RunResult result;
    private final Progress progress;
    private final Map<Integer, List<JointResult>> byDirection = new HashMap<>();

    RecordSway(Solver solver, Analysis base, Shaking shaking, Progress progress) {
        this.solver = solver;
        this.analysis = base.withContact(Optional.empty()).withShaking(shaking);
        this.shaking = shaking;
        this.progress = progress;
        result = solver.run(analysis, true, progress);
    }

    @Override
    public List<JointResult> joints() {
        return result.joints();
    }

    @Override
    public Worst worst(JointResult joint, LevelGap level) {
        int coarse = 1 << HALVINGS;
        int circle = DIRECTIONS * coarse;
        Map<Integer, Double> closures = new LinkedHashMap<>();
        IntConsumer attempt = notch -> closures.put(notch, byDirection.computeIfAbsent(notch, key -> solver.run(
                analysis.withShaking(shaking.withDirection(2 * Math.PI * key / circle)), false, progress).joints())
                .stream().filter(other -> other.first().equals(joint.first()) && other.second().equals(joint.second()))
                .flatMap(other -> other.levels().stream()).filter(other -> other.elevation() == level.elevation())
                .mapToDouble(LevelGap::requiredGap).findFirst().orElse(0));
        IntStream.range(0, DIRECTIONS).forEach(i -> attempt.accept(i * coarse));
        int best = Collections.max(closures.keySet(), Comparator.comparingDouble(closures::get));
        for (int step = coarse / 2; step >= 1; step /= 2) {
            attempt.accept((best + step) % circle);
            attempt.accept((best + circle - step) % circle);
            best = Collections.max(closures.keySet(), Comparator.comparingDouble(closures::get));
        }
        return closures.get(best) > level.requiredGap() * (1 + 1e-9)
                ? new Worst(closures.get(best), 2 * Math.PI * best / circle)
                : new Worst(level.requiredGap(), shaking.direction());
    }

    /** Where the velocity changes sign between two samples, the peak lies between them. */
    @Override
    public double peak(int building, int floor, Point at, Point direction) {
        BuildingHistory history = result.histories().orElseThrow().free().get(building);
        double[] times = history.displacement().times();
        double[] u = history.ofPoint(history.displacement(), floor, at, direction);
        double[] v = history.ofPoint(history.velocity(), floor, at, direction);
        double peak = Math.abs(u[0]);
        for (int i = 1; i < u.length; i++) {
            peak = Math.max(peak, Math.abs(u[i]));
            if (v[i - 1] * v[i] < 0) {
                double h = times[i] - times[i - 1];
                peak = Math.max(peak, Math.abs(Hermite.at(u[i - 1], v[i - 1] * h, u[i], v[i] * h,
                        v[i - 1] / (v[i - 1] - v[i]))));
            }
        }
        return peak;
    }

    @Override
    public double groundAcceleration() {
        return Math.abs(shaking.scale())
                * Math.max(shaking.first().peak(), shaking.second().map(Accelerogram::peak).orElse(0.0));
    }

    @Override
    public List<String> warnings() {
        return result.warnings();
    }
}
