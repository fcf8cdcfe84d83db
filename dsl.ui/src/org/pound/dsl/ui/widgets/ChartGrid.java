package org.pound.dsl.ui.widgets;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.pound.results.draw.ChartFrame;

/** Lays charts out in as many columns as fit. Charts against time stay under each other, so that their times align. */
final class ChartGrid extends Layout {
    private static final int LEAST_WIDTH = 290;
    /** The least heights of a plot, without its title, axes and legend. */
    private static final int TIMED_HEIGHT = 100;
    private static final int ROUND_HEIGHT = 300;
    private static final int HEIGHT = 140;

    private final boolean timed;

    ChartGrid(boolean timed) {
        this.timed = timed;
    }

    @Override
    protected Point computeSize(Composite grid, int widthHint, int heightHint, boolean flush) {
        int width = widthHint == SWT.DEFAULT ? LEAST_WIDTH : widthHint;
        int usual = timed && grid.getChildren().length > 1 ? TIMED_HEIGHT : HEIGHT;
        int height = Stream.of(grid.getChildren()).map(canvas -> ((ChartCanvas) canvas).chart())
                .mapToInt(chart -> ChartFrame.heightFor(chart, width / columns(grid, width),
                        chart.polar() ? ROUND_HEIGHT : usual))
                .max().orElse(0);
        return new Point(width, rows(grid, width) * height);
    }

    @Override
    protected void layout(Composite grid, boolean flush) {
        Point size = grid.getSize();
        int columns = columns(grid, size.x);
        int width = size.x / columns;
        int height = size.y / rows(grid, size.x);
        Control[] charts = grid.getChildren();
        for (int i = 0; i < charts.length; i++) {
            charts[i].setBounds(i % columns * width, i / columns * height, width, height);
        }
    }

    private int columns(Composite grid, int width) {
        return timed ? 1 : Math.max(1, Math.min(grid.getChildren().length, width / LEAST_WIDTH));
    }

    private int rows(Composite grid, int width) {
        return Math.max(1, (grid.getChildren().length + columns(grid, width) - 1) / columns(grid, width));
    }
}
