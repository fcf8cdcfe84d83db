package org.pound.results.sheet;

import java.util.List;
import java.util.stream.IntStream;

/** Series on two axes. In a polar chart x is the angle in degrees, anticlockwise from the right, and y the radius. */
public record Chart(String title, Axis x, Axis y, List<Series> series, boolean polar) implements Block {
    public Chart {
        series = List.copyOf(series);
    }

    public Chart(String title, Axis x, Axis y, List<Series> series) {
        this(title, x, y, series, false);
    }

    /** A chart whose y unit takes the prefix k, M or G that suits its values, which are in that unit without one. */
    public static Chart prefixed(String title, Axis x, String name, String unit, List<Series> series) {
        double largest = series.stream().flatMapToDouble(each -> IntStream.range(0, each.size()).mapToDouble(each::y))
                .filter(Double::isFinite).map(Math::abs).max().orElse(0);
        return new Chart(title, x, Axis.of(name, Words.prefix(largest) + unit),
                series.stream().map(each -> each.times(1, 1 / Words.prefixFactor(largest))).toList());
    }

    /** Every point as a row, for export. */
    public Table asTable() {
        Table.Builder table = Table.of(title, "Series", x.label(), y.label());
        for (Series each : series) {
            for (int i = 0; i < each.size(); i++) {
                table.row(each.name(), each.x(i), each.y(i));
            }
        }
        return table.build();
    }
}
