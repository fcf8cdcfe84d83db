package org.pound.results.answers;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pound.engine.assessment.ImpactBench;
import org.pound.engine.contact.ImpactTrace;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.NumberTable;
import org.pound.engine.motion.text.TextException;
import org.pound.results.sheet.Series;

/** A measured force history in SI, whose times count from first touch. */
public record MeasuredForce(Series history) {
    private static final Pattern TIME_UNIT = Pattern.compile("[(\\[_ ](s|sec|ms|us|µs|μs)[)\\]]?(?: |$)");
    private static final Pattern FORCE_UNIT = Pattern.compile("[(\\[_ ](N|kN|KN|MN|lbf|kips?)[)\\]]?(?: |$)");
    private static final Map<String, Double> UNITS = Map.ofEntries(Map.entry("s", 1.0), Map.entry("sec", 1.0),
            Map.entry("ms", 1e-3), Map.entry("us", 1e-6), Map.entry("µs", 1e-6), Map.entry("μs", 1e-6), Map.entry("N",
            1.0),
            Map.entry("kN", 1e3), Map.entry("KN", 1e3), Map.entry("MN", 1e6), Map.entry("lbf", 4.4482216152605),
            Map.entry("kip", 4448.2216152605), Map.entry("kips", 4448.2216152605));

    /** Reads two columns whose headings name their units. */
    public static MeasuredForce read(byte[] bytes) throws TextException {
        NumberTable table = new NumberTable(Lines.of(bytes)).requireFullRows();
        Matcher time = TIME_UNIT.matcher(table.headings().get(0));
        Matcher force = FORCE_UNIT.matcher(table.headings().get(table.columns() - 1));
        if (table.columns() != 2 || !time.find() || !force.find()) {
            throw new TextException(table.line(0), "a measured history needs two columns under headings with units, "
                    + "such "
                    + "as 'time (ms), force (kN)'");
        }
        double[] times = table.column(0);
        for (int i = 1; i < times.length; i++) {
            if (!(times[i] > times[i - 1])) {
                throw new TextException(table.line(i), "the times must rise from row to row");
            }
        }
        DoubleSummaryStatistics range = Arrays.stream(table.column(1)).summaryStatistics();
        if (!(range.getMax() > Math.abs(range.getMin()))) {
            throw new TextException(0, "the measured force must be positive in compression");
        }
        return new MeasuredForce(new Series("Measured", Series.Style.LIMIT, times, table.column(1))
                .times(UNITS.get(time.group(1)), UNITS.get(force.group(1))));
    }

    double errorOf(ImpactTrace trace) {
        return ImpactBench.normalisedError(trace, IntStream.range(0, history.size()).mapToDouble(history::x).toArray(),
                IntStream.range(0, history.size()).mapToDouble(history::y).toArray());
    }
}
