package org.pound.results.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;

/** Where the parts of a chart lie, and where its values fall. Places are in pixels, with y downward. */
public final class ChartFrame {
    static final int MARGIN = 8;
    /** The pixels of a key's sample of its line, and from there to its name. */
    static final int SAMPLE = 20;
    static final int BESIDE = 6;
    /** Charts that stand under each other share this margin, so that their times align. */
    private static final int LEFT = 62;
    private static final int RIGHT = 22;
    private static final int ABOVE_PLOT = 13;
    private static final int BELOW_PLOT = 42;
    private static final int LEAST_PLOT = 20;
    /** Pixels for the angles round a polar plot. */
    private static final int RIM = 24;
    /** The least pixels, roughly, from one tick to the next. */
    private static final int TICK_ACROSS = 75;
    private static final int TICK_DOWN = 30;

    private final Chart chart;
    private final int width;
    private final int height;
    private final Bounds plot;
    private final Ruler xs;
    private final Ruler ys;

    /** The spans that a zoomed chart shows. */
    public record Zoom(Span x, Span y) {
    }

    /** A series' entry in the legend. Rows count from 0. */
    record Key(int series, double left, int row) {
    }

    /** A polar chart takes no zoom. */
    public ChartFrame(Chart chart, int width, int height, Optional<Zoom> zoom) {
        this.chart = chart;
        this.width = width;
        this.height = height;
        int top = top(chart, width);
        int tall = Math.max(LEAST_PLOT, height - heightFor(chart, width, 0));
        int down = chart.polar() ? 4 : Math.max(2, Math.min(5, tall / TICK_DOWN));
        ys = zoom.map(spans -> Ruler.along(spans.y, down))
                .orElseGet(() -> Ruler.over(chart.y(), values(false), down, false));
        double widest = ys.ticks().stream().map(Ruler::label).mapToDouble(Lettering.Kind.PLAIN::width).max().orElse(0);
        int left = (int) Math.max(LEFT, Math.ceil(widest) + Lettering.LINE + MARGIN);
        int wide = Math.max(LEAST_PLOT, width - left - RIGHT);
        plot = chart.polar() ? new Bounds(new Point(MARGIN, top), new Point(width - MARGIN, top + tall))
                : new Bounds(new Point(left, top), new Point(left + wide, top + tall));
        int across = Math.max(3, Math.min(10, (int) Math.round((double) wide / TICK_ACROSS)));
        boolean snug = chart.x().scale() != Axis.Scale.FROM_ZERO && chart.series().stream()
                .noneMatch(each -> each.style() == Series.Style.DOTS || each.style() == Series.Style.MARKED);
        xs = zoom.map(spans -> Ruler.along(spans.x, across))
                .orElseGet(() -> Ruler.over(chart.x(), values(true), across, snug));
    }

    /** The height of a whole chart, with its title and legend, whose plot is to be so high. */
    public static int heightFor(Chart chart, int width, int plotHeight) {
        int rows = keys(chart, width).stream().mapToInt(key -> key.row + 1).max().orElse(0);
        return top(chart, width) + plotHeight + below(chart) + rows * Lettering.LINE + MARGIN / 2;
    }

    private static int top(Chart chart, int width) {
        return title(chart, width).size() * Lettering.LINE + ABOVE_PLOT;
    }

    /** The pixels from the plot to the legend. */
    static int below(Chart chart) {
        return chart.polar() ? RIM : BELOW_PLOT;
    }

    static List<String> title(Chart chart, int width) {
        return Lettering.Kind.TITLE.wrapped(chart.title(), width - 2 * MARGIN);
    }

    static List<Key> keys(Chart chart, int width) {
        List<Key> keys = new ArrayList<>();
        double left = 2 * MARGIN;
        int row = 0;
        for (int i = 0; i < chart.series().size(); i++) {
            if (Palette.inLegend(chart, i)) {
                double length = SAMPLE + BESIDE + Lettering.Kind.PLAIN.width(chart.series().get(i).name());
                if (left + length > width && !keys.isEmpty()) {
                    left = 2 * MARGIN;
                    row++;
                }
                keys.add(new Key(i, left, row));
                left += length + 2 * MARGIN;
            }
        }
        return keys;
    }

    private DoubleStream values(boolean x) {
        return chart.series().stream()
                .flatMapToDouble(each -> IntStream.range(0, each.size()).mapToDouble(x ? each::x : each::y));
    }

    public Chart chart() {
        return chart;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The box in which the series are drawn. */
    public Bounds plot() {
        return plot;
    }

    /** The spans that are shown. */
    public Zoom shown() {
        return new Zoom(xs.span(), ys.span());
    }

    Ruler xs() {
        return xs;
    }

    Ruler ys() {
        return ys;
    }

    /** Where a pair of values lies. */
    public Point place(double x, double y) {
        return chart.polar() ? polar(x, radius() * ys.span().shareOf(y)) : new Point(across(x), down(y));
    }

    double across(double x) {
        return plot.low().x() + plot.size().x() * xs.span().shareOf(x);
    }

    double down(double y) {
        return plot.high().y() - plot.size().y() * ys.span().shareOf(y);
    }

    double radius() {
        return Math.max(1, Math.min(plot.size().x() / 2 - MARGIN, plot.size().y() / 2) - RIM);
    }

    /** The place so many pixels from the middle of the plot. */
    Point polar(double degrees, double pixels) {
        double angle = Math.toRadians(degrees);
        return plot.low().toward(plot.high(), 0.5)
                .plus(new Point(StrictMath.cos(angle), -StrictMath.sin(angle)).times(pixels));
    }

    /** Whether a place lies on the plot of a chart that is not polar. */
    public boolean holds(Point place) {
        return !chart.polar() && plot.distance(new Bounds(place, place)) == 0;
    }

    /** How far along each axis a place is, from 0 at its low end to 1 at its high end. */
    public Point shares(Point place) {
        return new Point((place.x() - plot.low().x()) / plot.size().x(),
                (plot.high().y() - place.y()) / plot.size().y());
    }
}
