package org.pound.results.answers;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.assessment.EquivalentLoop;
import org.pound.engine.contact.ImpactTrace;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;
import org.pound.results.sheet.Table;
import org.pound.results.sheet.Words;

/** The elliptical loops that are equivalent to a bench's impacts, as in Naderpour, Khatami and Barros's figure 2. */
final class BenchEllipses {
    private static final int POINTS = 120;
    private static final List<Double> PHASES = IntStream.rangeClosed(0, POINTS).mapToObj(i -> 2 * Math.PI * i / POINTS)
            .toList();

    private BenchEllipses() {
    }

    static List<Table> table(Map<String, EquivalentLoop> loops) {
        double stiffness = loops.values().stream().mapToDouble(EquivalentLoop::stiffness).max().orElse(0);
        double dashpot = loops.values().stream().mapToDouble(EquivalentLoop::dashpot).max().orElse(0);
        String dashpotUnit = " (" + Words.prefix(dashpot) + "N*s/m)";
        Table.Builder table = Table.of("Equivalent ellipses: the spring and dashpot that lose the same energy",
                "Contact", "Secant stiffness (" + Words.prefix(stiffness) + "N/m)", "Damping (ratio)",
                "Dashpot" + dashpotUnit, "Rate-independent" + dashpotUnit);
        loops.forEach((name, loop) -> table.row(name, loop.stiffness() / Words.prefixFactor(stiffness),
                Cell.fixed(loop.ratio(), 4), loop.dashpot() / Words.prefixFactor(dashpot),
                loop.rateIndependentDashpot() / Words.prefixFactor(dashpot)));
        return table.unlessEmpty();
    }

    static Chart chart(String name, EquivalentLoop loop, ImpactTrace impact) {
        return Chart.prefixed("Equivalent ellipse of " + name, Axis.of("Indentation", "mm"), "Force", "N", Stream.of(
                new Series("The impact", Series.Style.BACKGROUND, impact.indentations(), impact.forces()),
                Series.of("Spring", Series.Style.LINE, new double[] {-loop.amplitude(), loop.amplitude()},
                        indentation -> loop.stiffness() * indentation),
                Series.of("Both", Series.Style.LINE, PHASES, loop::indentation, loop::force),
                Series.of("Dashpot", Series.Style.LINE, PHASES, loop::indentation, loop::dashpotForce))
                .map(series -> series.times(1e3, 1)).toList());
    }
}
