package org.pound.engine.assessment.internal.sway;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.Hermite;
import org.pound.engine.solver.Analysis;
import org.pound.engine.solver.Instability;
import org.pound.engine.solver.Progress;
import org.pound.engine.solver.RunResult;
import org.pound.engine.solver.Shaking;
import org.pound.engine.solver.Solver;
import org.pound.engine.structure.Building;
import org.pound.engine.structure.Site;

/**
 * The response of a building whose modes alone do not give it, or of some that are linked. The solver runs them without
 * their neighbours, once for each direction that is asked for, or if they are linear along x and along y.
 */
final class SolvedRuns {
    private final Solver solver = new Solver();
    private final Analysis alone;
    private final Timeline timeline;
    private final Progress progress;
    private final List<String> warnings;
    private final List<Instability> instabilities;
    /** By direction; then by building, degree of freedom and sample. */
    private final Map<Long, List<double[][]>> runs = new HashMap<>();

    /** It adds to the two lists. The warnings are kept from one run, since those of others differ only in figures. */
    SolvedRuns(Analysis whole, Site group, Timeline timeline, Progress progress, List<String> warnings,
            List<Instability> instabilities) {
        this.warnings = warnings;
        this.instabilities = instabilities;
        this.timeline = timeline;
        this.progress = progress;
        Shaking shaking = whole.shaking().orElseThrow();
        Map<String, Double> lags = group.buildings().stream()
                .collect(Collectors.toMap(Building::name, building -> timeline.lag(building) * timeline.step));
        alone = new Analysis(group, Optional.of(new Shaking(shaking.first(), shaking.second(), shaking.scale(), 0,
                lags)), Optional.empty(),
                OptionalDouble.of(Math.min(Analysis.LONGEST, timeline.time(timeline.samples - 1))), whole.integrator(),
                whole.initialStates().stream().filter(state -> lags.containsKey(state.building())).toList());
    }

    /** The history of the group's building with a number. */
    History history(int building, boolean linear) {
        return new History() {
            @Override
            public boolean superposes() {
                return linear;
            }

            @Override
            public boolean reverses() {
                return alone.initialStates().isEmpty();
            }

            @Override
            public void addTo(double[] series, int freedom, double factor, double direction) {
                if (linear) {
                    Point unit = Point.direction(direction);
                    History.add(series, factor * unit.x(), along(0).get(building)[freedom]);
                    History.add(series, factor * unit.y(), along(Math.PI / 2).get(building)[freedom]);
                } else {
                    long halfTurns = reverses() ? (long) Math.floor(direction / Math.PI + 1e-9) : 0;
                    History.add(series, halfTurns % 2 == 0 ? factor : -factor,
                            along(direction - halfTurns * Math.PI).get(building)[freedom]);
                }
            }
        };
    }

    private List<double[][]> along(double direction) {
        return runs.computeIfAbsent(Math.round(direction * 1e8), key -> run(direction));
    }

    private List<double[][]> run(double direction) {
        RunResult result = solver.run(alone.withShaking(alone.shaking().orElseThrow().withDirection(direction)), true,
                progress);
        result.instability().ifPresent(instabilities::add);
        if (warnings.isEmpty() && direction == 0) {
            warnings.addAll(result.warnings());
        }
        return result.histories().orElseThrow().free().stream().map(history -> {
            double[] times = history.displacement().times();
            return IntStream.range(0, history.displacement().width()).mapToObj(freedom -> resampled(times,
                    history.displacement().column(freedom), history.velocity().column(freedom)))
                    .toArray(double[][]::new);
        }).toList();
    }

    private double[] resampled(double[] times, double[] u, double[] v) {
        double[] series = new double[timeline.samples];
        int i = 1;
        for (int sample = 0; sample < series.length; sample++) {
            double time = timeline.time(sample);
            while (i < times.length - 1 && times[i] <= time) {
                i++;
            }
            double h = times[i] - times[i - 1];
            series[sample] = time >= times[i] ? u[i]
                    : Hermite.at(u[i - 1], v[i - 1] * h, u[i], v[i] * h, (time - times[i - 1]) / h);
        }
        return series;
    }
}
