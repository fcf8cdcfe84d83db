package org.pound.dsl.ui.widgets;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.session.Ui;
import org.pound.engine.motion.text.Figures;
import org.pound.results.draw.ChartSvg;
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
    private static final Color WHITE = new Color(255, 255, 255);
    private static final Color INK = new Color(30, 30, 30);
    private static final Color CURSOR = new Color(213, 94, 0);

    private record Request(int width, int height, double density, List<Span> zoom) {
    }

    private final Chart chart;
    private final boolean timed;
    private final Job drawing = Ui.job("Drawing a chart", monitor -> draw());
    private volatile Request request;
    private List<Span> zoom = List.of();
    private ChartImage drawn;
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
        addListener(SWT.MouseDown, event -> dragStart = event.button == 1 && drawn != null
                && drawn.holds(event.x, event.y) ? new Point(event.x, event.y) : null);
        addListener(SWT.MouseMove, event -> point(new Point(event.x, event.y)));
        addListener(SWT.MouseExit, event -> point(null));
        addListener(SWT.MouseUp, this::release);
        addListener(SWT.MouseDoubleClick, event -> {
            dragStart = null;
            zoomTo(List.of());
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
        return Optional.ofNullable(drawn).filter(shown -> !shown.axes().isEmpty())
                .map(shown -> new Point((int) Math.round(shown.screenX(x)), (int) Math.round(shown.screenY(y))));
    }

    private Menu menu() {
        Menu menu = new Menu(this);
        Exports.item(menu, "Show All", () -> zoomTo(List.of()));
        Exports.item(menu, "Export as CSV...", () -> Exports.text(this, chart.title(), "csv",
                () -> Csv.of(chart.asTable())));
        Exports.item(menu, "Export as SVG...", () -> Exports.text(this, chart.title(), "svg",
                () -> ChartSvg.of(chart)));
        Exports.item(menu, "Export as PNG...", () -> {
            List<Span> shown = zoom;
            Exports.bytes(this, chart.title(), "png", () -> {
                ImageLoader loader = new ImageLoader();
                loader.data = new ImageData[] {ChartImage.of(chart, PICTURE_WIDTH, PICTURE_HEIGHT, 2, shown).pixels()};
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                loader.save(bytes, SWT.IMAGE_PNG);
                return bytes.toByteArray();
            });
        });
        return menu;
    }

    private void zoomTo(List<Span> spans) {
        zoom = spans;
        request();
    }

    private void request() {
        Point size = getSize();
        if (Math.min(size.x, size.y) >= LEAST_SIZE) {
            request = new Request(size.x, size.y, Math.max(1, getMonitor().getZoom() / 100.0), zoom);
            drawing.schedule();
        }
    }

    private void draw() {
        Request asked = request;
        ChartImage fresh = ChartImage.of(chart, asked.width, asked.height, asked.density, asked.zoom);
        Ui.later(() -> {
            if (!isDisposed()) {
                drawn = fresh;
                replaceImage(new Image(getDisplay(), fresh.pixels()));
                redraw();
            }
        });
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
        Span x = drawn.axes().get(0);
        Span y = drawn.axes().get(1);
        if (wide || tall) {
            zoomTo(List.of(wide ? x.part(drawn.shareX(from.x), drawn.shareX(event.x)) : x,
                    tall ? y.part(drawn.shareY(from.y), drawn.shareY(event.y)) : y));
        } else if (timed) {
            ResultSession.get().setTime(x.at(drawn.shareX(event.x)));
        }
    }

    private void wheel(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0 && drawn != null && drawn.holds(event.x, event.y)) {
            double factor = event.count > 0 ? 0.8 : 1.25;
            double share = drawn.shareX(event.x);
            zoomTo(List.of(drawn.axes().get(0).part(share * (1 - factor), share + (1 - share) * factor),
                    drawn.axes().get(1)));
            event.doit = false;
        }
    }

    private void paint(GC gc) {
        Point size = getSize();
        gc.setBackground(WHITE);
        gc.fillRectangle(0, 0, size.x, size.y);
        if (drawn == null) {
            return;
        }
        gc.drawImage(image, 0, 0, drawn.pixels().width, drawn.pixels().height, 0, 0, size.x, size.y);
        int cursor = timed ? (int) Math.round(drawn.screenX(ResultSession.get().time())) : -1;
        if (drawn.holds(cursor, (int) drawn.area().getCenterY())) {
            gc.setForeground(CURSOR);
            gc.drawLine(cursor, (int) drawn.area().getMinY(), cursor, (int) drawn.area().getMaxY());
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
        if (drawn == null || !drawn.holds(x, y)) {
            return Optional.empty();
        }
        Optional<Sample> best = Optional.empty();
        double least = NEAR * NEAR;
        for (Series series : chart.series()) {
            for (int i = 0; i < series.size(); i++) {
                double across = drawn.screenX(series.x(i)) - x;
                double down = drawn.screenY(series.y(i)) - y;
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
