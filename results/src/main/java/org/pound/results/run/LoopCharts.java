package org.pound.results.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pound.engine.solver.Histories;
import org.pound.engine.solver.Loop;
import org.pound.engine.solver.Table;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;

/** Force against deformation, for a case's links, dampers, isolators and yielding storeys. */
public final class LoopCharts {
    /** A direction that moves less than this share of the other has no loop worth drawing. */
    private static final double SLIGHT = 0.01;

    private LoopCharts() {
    }

    /** None if the run kept no histories. */
    public static List<Loop> loops(CaseResult run) {
        return run.result().histories().map(Histories::loops).orElse(List.of());
    }

    /** A section with the charts of at most so many loops, or nothing if there are none. */
    public static List<Block> section(CaseResult run, int most) {
        List<Loop> loops = loops(run);
        List<Block> blocks = new ArrayList<>(loops.isEmpty() ? List.of() : List.of(new Block.Heading("Force loops")));
        if (loops.size() > most) {
            blocks.add(new Block.Paragraph("The first " + most + " of " + loops.size() + " are drawn. The workbench "
                    + "draws any other."));
        }
        loops.stream().limit(most).forEach(loop -> blocks.addAll(of(loop)));
        return blocks;
    }

    public static String name(Loop loop) {
        return switch (loop.kind()) {
            case LINK -> "Link " + loop.name();
            case DAMPER -> "Busiest damper of " + loop.name() + ", in storey " + loop.floor();
            case ISOLATORS -> "Isolators of " + loop.name();
            case STOREY -> "Storey " + loop.floor() + " of " + loop.name();
        };
    }

    /** A chart for each direction in which it moves, and for isolators that move both ways the slab's path. */
    public static List<Chart> of(Loop loop) {
        Table table = loop.table();
        if (loop.kind() == Loop.Kind.LINK || loop.kind() == Loop.Kind.DAMPER) {
            return List.of(chart(loop, 0, "Force", loop.kind() == Loop.Kind.LINK ? "Lengthening" : "Drift", ""));
        }
        boolean isolators = loop.kind() == Loop.Kind.ISOLATORS;
        double[] reach = IntStream.range(0, table.width() / 2)
                .mapToDouble(axis -> Arrays.stream(table.column(2 * axis)).map(Math::abs).max().orElse(0)).toArray();
        double most = Arrays.stream(reach).max().orElse(0);
        List<Chart> charts = new ArrayList<>(IntStream.range(0, reach.length)
                .filter(axis -> reach[axis] >= SLIGHT * most).mapToObj(axis -> chart(loop, axis, "Shear",
                        isolators ? "Displacement" : "Drift", axis == 0 ? " along x" : " along y")).toList());
        if (isolators && charts.size() > 1) {
            charts.add(new Chart(name(loop) + ": path of the slab's centre", Axis.of("Along x", "mm"),
                    Axis.of("Along y", "mm"), List.of(new Series(name(loop), Series.Style.LINE, table.column(0),
                            table.column(2)).times(1e3, 1e3))));
        }
        return charts;
    }

    private static Chart chart(Loop loop, int axis, String force, String deformation, String direction) {
        return Chart.prefixed(name(loop) + ": " + (force + " against " + deformation).toLowerCase(Locale.ROOT)
                + direction, Axis.of(deformation, "mm"), force, "N", List.of(new Series(name(loop), Series.Style.LINE,
                        loop.table().column(2 * axis), loop.table().column(2 * axis + 1)).times(1e3, 1)));
    }
}
