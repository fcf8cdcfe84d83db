package org.pound.dsl.ui.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.session.Ui;
import org.pound.engine.motion.text.Figures;
import org.pound.results.draw.ChartDrawing;
import org.pound.results.draw.ChartFrame;
import org.pound.results.draw.ChartSvg;
import org.pound.results.draw.Span;
import org.pound.results.files.Csv;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;

/**
 * One chart. Dragging zooms to a box, Ctrl and the wheel zoom about the pointer, and a double click shows all again.
 * The pointer shows the nearest value, and a click moves the time cursor where the chart has one.
 */
public final class ChartCanvas extends Canvas {
    private static final int LEAST_DRAG = 6;
    private static final int NEAR = 40;
    private static final int LEAST_SIZE = 40;
    private static final int PICTURE_WIDTH = 900;
    private static final int PICTURE_HEIGHT = 500;
    private static final Color INK = new Color(30, 30, 30);
    private static final Color CURSOR = new Color(213, 94, 0);

    private record Request(int width, int height, Optional<ChartFrame.Zoom> zoom) {
    }

    private final Chart chart;
    private final boolean timed;
    private final Job drawing = Ui.job("Drawing a chart", monitor -> draw());
    private volatile Request request;
    private Optional<ChartFrame.Zoom> zoom = Optional.empty();
    private ChartFrame drawn;
    private Image image;
    private Point pointer;
    private Point dragStart;

    /** Takes whether the chart belongs to the shown result, and so follows its time cursor. */
    ChartCanvas(Composite parent, Chart chart, boolean ofResult) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.chart = chart;
        timed = ofResult && chart.x().equals(Axis.TIME);
        Consumer<ResultSession.Change> follow = change -> redraw();
        ResultSession.get().addListener(follow);
        addListener(SWT.Dispose, event -> {
            ResultSession.get().removeListener(follow);
            drawing.cancel();
            replaceImage(null);
        });
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> request());
        addListener(SWT.MouseDown, event -> dragStart = event.button == 1 && isOnPlot(event.x, event.y)
                ? new Point(event.x, event.y) : null);
        addListener(SWT.MouseMove, event -> point(new Point(event.x, event.y)));
        addListener(SWT.MouseExit, event -> point(null));
        addListener(SWT.MouseUp, this::release);
        addListener(SWT.MouseDoubleClick, event -> {
            dragStart = null;
            zoomTo(Optional.empty());
        });
        addListener(SWT.MouseVerticalWheel, this::wheel);
        setMenu(menu());
    }

    public Chart chart() {
        return chart;
    }

    /** The value nearest to a place on the canvas, in words; empty if none is near. */
    public String valueAt(int x, int y) {
        return nearest(x, y).map(this::describe).orElse("");
    }

    /** Where on the canvas a pair of values lies; none until the chart is drawn. */
    public Optional<Point> placeOf(double x, double y) {
        return Optional.ofNullable(drawn).map(frame -> frame.place(x, y))
                .map(place -> new Point((int) Math.round(place.x()), (int) Math.round(place.y())));
    }

    /** What is shown, as it is exported to PNG. */
    public ImageData picture() {
        return ChartImage.pixels(getDisplay(),
                new ChartDrawing(new ChartFrame(chart, PICTURE_WIDTH, PICTURE_HEIGHT, zoom)), 2);
    }

    private Menu menu() {
        Menu menu = new Menu(this);
        Exports.item(menu, "Show All", () -> zoomTo(Optional.empty()));
        Exports.item(menu, "Export as CSV...", () -> Exports.text(this, chart.title(), "csv",
                () -> Csv.of(chart.asTable())));
        Exports.item(menu, "Export as SVG...", () -> Exports.text(this, chart.title(), "svg",
                () -> ChartSvg.of(chart)));
        Exports.item(menu, "Export as PNG...", () -> {
            ImageData pixels = picture();
            Exports.bytes(this, chart.title(), "png", () -> ChartImage.png(pixels));
        });
        return menu;
    }

    private void zoomTo(Optional<ChartFrame.Zoom> spans) {
        zoom = spans;
        request();
    }

    private void request() {
        Point size = getSize();
        if (Math.min(size.x, size.y) >= LEAST_SIZE) {
            request = new Request(size.x, size.y, zoom);
            drawing.schedule();
        }
    }

    private void draw() {
        Request asked = request;
        ChartDrawing fresh = new ChartDrawing(new ChartFrame(chart, asked.width, asked.height, asked.zoom));
        Ui.later(() -> {
            if (!isDisposed() && asked == request) {
                drawn = fresh.frame();
                int density = Math.max(1, (int) Math.ceil(getMonitor().getZoom() / 100.0));
                replaceImage(ChartImage.of(getDisplay(), fresh, density));
                redraw();
            }
        });
    }

    private boolean isOnPlot(int x, int y) {
        return drawn != null && drawn.holds(new org.pound.engine.geometry.Point(x, y));
    }

    private org.pound.engine.geometry.Point shares(int x, int y) {
        return drawn.shares(new org.pound.engine.geometry.Point(x, y));
    }

    private void replaceImage(Image other) {
        if (image != null) {
            image.dispose();
        }
        image = other;
    }

    private void point(Point at) {
        pointer = at;
        redraw();
    }

    private void release(Event event) {
        Point from = dragStart;
        dragStart = null;
        if (from == null) {
            return;
        }
        boolean wide = Math.abs(event.x - from.x) >= LEAST_DRAG;
        boolean tall = Math.abs(event.y - from.y) >= LEAST_DRAG;
        Span x = drawn.shown().x();
        Span y = drawn.shown().y();
        var start = shares(from.x, from.y);
        var end = shares(event.x, event.y);
        if (wide || tall) {
            zoomTo(Optional.of(new ChartFrame.Zoom(wide ? x.part(start.x(), end.x()) : x,
                    tall ? y.part(start.y(), end.y()) : y)));
        } else if (timed) {
            ResultSession.get().setTime(x.at(end.x()));
        }
    }

    private void wheel(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0 && isOnPlot(event.x, event.y)) {
            double factor = event.count > 0 ? 0.8 : 1.25;
            double share = shares(event.x, event.y).x();
            Span x = drawn.shown().x().part(share * (1 - factor), share + (1 - share) * factor);
            zoomTo(Optional.of(new ChartFrame.Zoom(x, drawn.shown().y())));
            event.doit = false;
        }
    }

    private void paint(GC gc) {
        Point size = getSize();
        gc.setBackground(ChartImage.PAPER);
        gc.fillRectangle(0, 0, size.x, size.y);
        if (drawn == null) {
            return;
        }
        gc.drawImage(image, 0, 0, image.getBounds().width, image.getBounds().height, 0, 0, drawn.width(),
                drawn.height());
        int edge = (int) drawn.plot().low().y();
        int cursor = timed ? placeOf(ResultSession.get().time(), 0).orElseThrow().x : -1;
        if (isOnPlot(cursor, edge)) {
            gc.setForeground(CURSOR);
            gc.drawLine(cursor, edge, cursor, (int) drawn.plot().high().y());
        }
        gc.setForeground(INK);
        if (pointer != null && dragStart != null) {
            gc.drawRectangle(dragStart.x, dragStart.y, pointer.x - dragStart.x, pointer.y - dragStart.y);
        } else if (pointer != null) {
            nearest(pointer.x, pointer.y).ifPresent(sample -> {
                Point at = placeOf(sample.series.x(sample.index), sample.series.y(sample.index)).orElseThrow();
                String text = describe(sample);
                Point extent = gc.textExtent(text);
                int left = Math.max(0, Math.min(at.x + 10, size.x - extent.x - 8));
                int top = at.y - extent.y - 12 > 0 ? at.y - extent.y - 12 : at.y + 12;
                gc.drawOval(at.x - 3, at.y - 3, 6, 6);
                gc.fillRectangle(left, top, extent.x + 6, extent.y + 4);
                gc.drawRectangle(left, top, extent.x + 6, extent.y + 4);
                gc.drawText(text, left + 3, top + 2, true);
            });
        }
    }

    private record Sample(Series series, int index) {
    }

    private Optional<Sample> nearest(int x, int y) {
        if (!isOnPlot(x, y)) {
            return Optional.empty();
        }
        Optional<Sample> best = Optional.empty();
        double least = NEAR * NEAR;
        for (Series series : chart.series()) {
            for (int i = 0; i < series.size(); i++) {
                var place = drawn.place(series.x(i), series.y(i));
                double across = place.x() - x;
                double down = place.y() - y;
                if (across * across + down * down <= least) {
                    least = across * across + down * down;
                    best = Optional.of(new Sample(series, i));
                }
            }
        }
        return best;
    }

    private String describe(Sample sample) {
        return (chart.series().size() > 1 ? sample.series.name() + "\n" : "")
                + (Figures.of(sample.series.y(sample.index), 4) + " " + chart.y().unit()).strip() + " at "
                + (Figures.of(sample.series.x(sample.index), 5) + " " + chart.x().unit()).strip();
    }
}
