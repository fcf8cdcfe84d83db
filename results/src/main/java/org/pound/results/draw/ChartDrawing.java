package org.pound.results.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;

/**
 * The one renderer of charts. It gives strokes and lettering on white paper, which a report and a window each copy as
 * they are. It needs no fonts or screen, so the same chart gives the same drawing on every machine.
 */
public final class ChartDrawing {
    private static final int GRID = 0xE2E2E2;
    private static final int RULE = 0x999999;
    private static final int SPOKE_DEGREES = 30;
    private static final int RING_STEP_DEGREES = 4;
    /** Between two spokes, where the rings' figures stand. */
    private static final int FIGURES_DEGREES = 75;
    /** Pixels from the middle of a figure down to its baseline. */
    private static final int BASELINE = 4;
    /** Pixels by which a line may pass the plot, so that one along its edge is kept. */
    private static final Point OVERHANG = new Point(2, 2);
    /** With more dots than this, each is smaller. */
    private static final int MANY_DOTS = 200;

    private final ChartFrame frame;
    private final Chart chart;
    private final Bounds plot;
    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Lettering> lettering = new ArrayList<>();

    /** Takes time in proportion to the number of points. */
    public ChartDrawing(ChartFrame frame) {
        this.frame = frame;
        chart = frame.chart();
        plot = frame.plot();
        int baseline = 0;
        for (String line : ChartFrame.title(chart, frame.width())) {
            baseline += Lettering.LINE;
            lettering.add(new Lettering(line, new Point(ChartFrame.MARGIN, baseline), Lettering.START,
                    Lettering.Kind.TITLE));
        }
        if (chart.polar()) {
            polarGrid();
        } else {
            grid();
        }
        IntStream.range(0, chart.series().size()).boxed()
                .sorted(Comparator.comparing(i -> chart.series().get(i).style() != Series.Style.BACKGROUND))
                .forEach(this::series);
        ChartFrame.keys(chart, frame.width()).forEach(this::key);
    }

    public ChartFrame frame() {
        return frame;
    }

    /** In the order in which they are drawn. */
    public List<Stroke> strokes() {
        return Collections.unmodifiableList(strokes);
    }

    /** It is drawn over the strokes. */
    public List<Lettering> lettering() {
        return Collections.unmodifiableList(lettering);
    }

    private void grid() {
        double left = plot.low().x();
        double right = plot.high().x();
        double top = plot.low().y();
        double bottom = plot.high().y();
        double written = Double.NEGATIVE_INFINITY;
        for (double tick : frame.xs().ticks()) {
            double x = frame.across(tick);
            double half = Lettering.Kind.PLAIN.width(Ruler.label(tick)) / 2;
            rule(tick == 0 ? RULE : GRID, new Point(x, top), new Point(x, bottom));
            if (x - half > written + BASELINE && x + half <= frame.width()) {
                text(Ruler.label(tick), new Point(x, bottom + 15), Lettering.MIDDLE);
                written = x + half;
            }
        }
        written = Double.POSITIVE_INFINITY;
        for (double tick : frame.ys().ticks()) {
            double y = frame.down(tick);
            rule(tick == 0 ? RULE : GRID, new Point(left, y), new Point(right, y));
            if (y <= written - Lettering.Kind.PLAIN.size()) {
                text(Ruler.label(tick), new Point(left - 6, y + BASELINE), Lettering.END);
                written = y;
            }
        }
        rule(RULE, plot.low(), new Point(right, top), plot.high(), new Point(left, bottom), plot.low());
        text(chart.x().label(), new Point((left + right) / 2, bottom + 33), Lettering.MIDDLE);
        // A name that is longer than the plot is high runs on downward, clear of the title.
        double middle = Math.max((top + bottom) / 2, top - 6 + Lettering.Kind.UPRIGHT.width(chart.y().label()) / 2);
        lettering.add(new Lettering(chart.y().label(), new Point(14, middle), Lettering.MIDDLE,
                Lettering.Kind.UPRIGHT));
    }

    /** A thin upright or level line, on the middle of its pixels so that it is sharp. */
    private void rule(int colour, Point... points) {
        strokes.add(new Stroke(Stroke.Kind.SOLID, colour, 1, Stream.of(points)
                .map(point -> new Point(Math.floor(point.x()) + 0.5, Math.floor(point.y()) + 0.5)).toList()));
    }

    private void polarGrid() {
        Point down = new Point(0, BASELINE);
        for (int angle = 0; angle < 360; angle += SPOKE_DEGREES) {
            strokes.add(new Stroke(Stroke.Kind.SOLID, GRID, 1,
                    List.of(frame.polar(0, 0), frame.polar(angle, frame.radius()))));
            text(angle + "°", frame.polar(angle, frame.radius() + 18).plus(down), Lettering.MIDDLE);
        }
        for (double tick : frame.ys().ticks()) {
            strokes.add(new Stroke(Stroke.Kind.SOLID, GRID, 1, IntStream.rangeClosed(0, 360 / RING_STEP_DEGREES)
                    .mapToObj(step -> frame.place(step * RING_STEP_DEGREES, tick)).toList()));
            if (tick != 0) {
                text(Ruler.label(tick), frame.place(FIGURES_DEGREES, tick).plus(down.times(2.5)), Lettering.MIDDLE);
            }
        }
        text(chart.y().label() + " by " + chart.x().name().toLowerCase(Locale.ROOT),
                new Point(frame.width() / 2.0, plot.high().y() + 15), Lettering.MIDDLE);
    }

    private void series(int index) {
        Series series = chart.series().get(index);
        List<Point> run = new ArrayList<>();
        for (int i = 0; i <= series.size(); i++) {
            if (i < series.size() && chart.x().shows(series.x(i)) && chart.y().shows(series.y(i))) {
                run.add(frame.place(series.x(i), series.y(i)));
            } else {
                unbroken(run, index);
                run.clear();
            }
        }
    }

    /** A point that stands alone between two breaks is a dot, whatever the style. */
    private void unbroken(List<Point> run, int index) {
        Series.Style style = chart.series().get(index).style();
        Bounds box = new Bounds(plot.low().minus(OVERHANG), plot.high().plus(OVERHANG));
        if (style != Series.Style.DOTS) {
            Polylines.clipped(run, box).forEach(piece -> line(Polylines.thinned(piece), index));
        }
        if (style == Series.Style.DOTS || style == Series.Style.MARKED || run.size() == 1) {
            dots(run.stream().filter(point -> box.distance(new Bounds(point, point)) == 0).toList(), index);
        }
    }

    private void line(List<Point> points, int index) {
        boolean limit = chart.series().get(index).style() == Series.Style.LIMIT;
        strokes.add(new Stroke(limit ? Stroke.Kind.DASHED : Stroke.Kind.SOLID, Palette.of(chart, index),
                chart.x().equals(Axis.TIME) ? 1 : 1.6, points));
    }

    private void dots(List<Point> points, int index) {
        if (!points.isEmpty()) {
            strokes.add(new Stroke(Stroke.Kind.DOTS, Palette.of(chart, index), points.size() > MANY_DOTS ? 3 : 6,
                    points));
        }
    }

    private void key(ChartFrame.Key key) {
        Series series = chart.series().get(key.series());
        Point start = new Point(key.left(),
                plot.high().y() + ChartFrame.below(chart) + key.row() * Lettering.LINE + 7.5);
        Point sample = new Point(ChartFrame.SAMPLE, 0);
        if (series.style() != Series.Style.DOTS) {
            line(List.of(start, start.plus(sample)), key.series());
        }
        if (series.style() == Series.Style.DOTS || series.style() == Series.Style.MARKED) {
            dots(List.of(start.plus(sample.times(0.5))), key.series());
        }
        text(series.name(), start.plus(sample).plus(new Point(ChartFrame.BESIDE, BASELINE)), Lettering.START);
    }

    private void text(String text, Point at, double anchor) {
        lettering.add(new Lettering(text, at, anchor, Lettering.Kind.PLAIN));
    }
}
