package org.pound.engine.solver.internal.watch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pound.engine.solver.Impact;
import org.pound.engine.solver.JointHistory;
import org.pound.engine.solver.Table;

/** Merges the openings of one level of a joint, known at the grid steps, with its impacts, known in between. */
final class LevelHistory {
    private LevelHistory() {
    }

    /** Takes the two opening columns of a {@link JointHistory}, and gives its whole table. */
    static Table of(Table openings, List<Impact> impacts) {
        List<Table> traces = impacts.stream().map(impact -> impact.trace()
                .map(trace -> new Table(trace.times(), new double[][] {trace.indentations(), trace.forces()}))
                .orElseGet(() -> new Table(new double[] {impact.time()}, new double[2][1]))).toList();
        double[] times = DoubleStream.concat(Arrays.stream(openings.times()), traces.stream().map(Table::times)
                .flatMapToDouble(own -> DoubleStream.concat(Arrays.stream(own),
                        DoubleStream.of(Math.max(0, own[0] - 1e-7), own[own.length - 1] + 1e-7))))
                .sorted().distinct().toArray();
        double[][] columns = new double[3][times.length];
        Arrays.setAll(columns[JointHistory.OPENING], t -> openings.at(JointHistory.OPENING, times[t]));
        Arrays.setAll(columns[JointHistory.FREE_OPENING], t -> openings.at(JointHistory.FREE_OPENING, times[t]));
        boolean[] touching = new boolean[times.length];
        for (Table trace : traces) {
            double[] own = trace.times();
            int last = Arrays.binarySearch(times, own[own.length - 1]);
            for (int t = Math.max(0, Arrays.binarySearch(times, own[0]) - 1); t <= last + 1; t++) {
                boolean inside = times[t] >= own[0] && t <= last;
                double opening = inside ? 0 - trace.at(0, times[t]) : 0;
                columns[JointHistory.OPENING][t] = touching[t] ? Math.min(columns[JointHistory.OPENING][t], opening)
                        : opening;
                columns[JointHistory.FORCE][t] += inside ? trace.at(1, times[t]) : 0;
                touching[t] = true;
            }
        }
        return new Table(times, columns);
    }
}
