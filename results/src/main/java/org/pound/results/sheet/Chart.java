package org.pound.results.sheet;

import java.util.List;

/** Series on two axes. In a polar chart x is the angle in degrees, anticlockwise from the right, and y the radius. */
public record Chart(String title, Axis x, Axis y, List<Series> series, boolean polar) implements Block {
    public Chart {
        series = List.copyOf(series);
    }

    public Chart(String title, Axis x, Axis y, List<Series> series) {
        this(title, x, y, series, false);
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
