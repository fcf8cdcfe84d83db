package org.pound.results.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pound.engine.motion.text.Figures;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;

/** A chart as SVG. It needs no fonts or screen to draw, so the same chart gives the same bytes on every machine. */
public final class ChartSvg {
    private static final int WIDE = 900;
    private static final int NARROW = 440;
    private static final int LEFT = 62;
    private static final int RIGHT = 22;
    private static final int TOP = 32;
    private static final int BELOW = 44;
    private static final int LINE_HEIGHT = 17;
    private static final double LETTER_WIDTH = 6.6;
    private static final int SPOKE_DEGREES = 30;
    private static final String GRID = "#e2e2e2";

    private final Chart chart;
    private final StringBuilder svg = new StringBuilder();
    private final int width;
    private final int plotWidth;
    private final int plotHeight;
    private final Ruler xs;
    private final Ruler ys;

    private ChartSvg(Chart chart, boolean wide) {
        this.chart = chart;
        width = wide ? WIDE : NARROW;
        plotWidth = width - LEFT - RIGHT;
        plotHeight = chart.polar() ? 320 : chart.x().equals(Axis.TIME) ? 170 : wide ? 360 : 240;
        boolean dotted = chart.series().stream()
                .anyMatch(each -> each.style() == Series.Style.DOTS || each.style() == Series.Style.MARKED);
        xs = Ruler.over(chart.x(), values(true), wide ? 10 : 5, !dotted && chart.x().scale() != Axis.Scale.FROM_ZERO);
        ys = Ruler.over(chart.y(), values(false), chart.polar() ? 4 : 5, false);
    }

    /** An svg element, which is also a whole SVG file. */
    public static String of(Chart chart) {
        return new ChartSvg(chart, true).draw();
    }

    /** Histories take the width of a page; other charts stand two abreast. */
    static boolean isWide(Chart chart) {
        return chart.x().equals(Axis.TIME);
    }

    static String onPage(Chart chart) {
        return new ChartSvg(chart, isWide(chart)).draw();
    }

    private DoubleStream values(boolean x) {
        return chart.series().stream()
                .flatMapToDouble(each -> IntStream.range(0, each.size()).mapToDouble(x ? each::x : each::y));
    }

    private String draw() {
        svg.append("<text x=\"8\" y=\"17\" font-size=\"13\" font-weight=\"600\"")
                .append(chart.title().length() * 7.3 > width - 16 ? " textLength=\"" + (width - 16)
                        + "\" lengthAdjust=\"spacingAndGlyphs\">" : ">")
                .append(Markup.escape(chart.title())).append("</text>\n");
        if (chart.polar()) {
            polarGrid();
        } else {
            grid();
        }
        IntStream.range(0, chart.series().size()).boxed()
                .sorted(Comparator.comparing(i -> chart.series().get(i).style() != Series.Style.BACKGROUND))
                .forEach(this::series);
        int height = legend();
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" font-family=\"sans-serif\" font-size=\"12\" "
                + "fill=\"#222\"><title>" + Markup.escape(chart.title()) + "</title>\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + svg + "</svg>\n";
    }

    private void grid() {
        int bottom = TOP + plotHeight;
        for (double tick : xs.ticks()) {
            double x = LEFT + plotWidth * xs.share(tick);
            line(x, TOP, x, bottom, tick == 0 ? "#999" : GRID);
            text(x, bottom + 15, "middle", Figures.of(tick, 5));
        }
        for (double tick : ys.ticks()) {
            double y = bottom - plotHeight * ys.share(tick);
            line(LEFT, y, LEFT + plotWidth, y, tick == 0 ? "#999" : GRID);
            text(LEFT - 6, y + 4, "end", Figures.of(tick, 5));
        }
        svg.append("<rect x=\"" + LEFT + "\" y=\"" + TOP + "\" width=\"" + plotWidth + "\" height=\"" + plotHeight
                + "\" fill=\"none\" stroke=\"#999\"/>\n");
        text(LEFT + plotWidth / 2.0, bottom + 33, "middle", chart.x().label());
        svg.append("<g transform=\"rotate(-90)\">");
        text(-(TOP + plotHeight / 2.0), 14, "middle", chart.y().label());
        svg.append("</g>\n");
    }

    private void polarGrid() {
        double[] centre = polar(0, 0);
        for (int angle = 0; angle < 360; angle += SPOKE_DEGREES) {
            double[] rim = polar(angle, 1);
            double[] label = polar(angle, 1.13);
            line(centre[0], centre[1], rim[0], rim[1], GRID);
            text(label[0], label[1] + 4, "middle", angle + "°");
        }
        for (double tick : ys.ticks()) {
            svg.append("<circle cx=\"" + number(centre[0]) + "\" cy=\"" + number(centre[1]) + "\" r=\""
                    + number(polar(0, ys.share(tick))[0] - centre[0]) + "\" fill=\"none\" stroke=\"#ccc\"/>\n");
            double[] label = polar(75, ys.share(tick));
            text(label[0], label[1] + 10, "middle", tick == 0 ? "" : Figures.of(tick));
        }
        text(width / 2.0, TOP + plotHeight + 26, "middle", chart.y().label() + " by "
                + chart.x().name().toLowerCase(Locale.ROOT));
    }

    private double[] polar(double degrees, double share) {
        double radius = (plotHeight / 2.0 - 24) * share;
        return new double[] {width / 2.0 + radius * StrictMath.cos(Math.toRadians(degrees)),
            TOP + plotHeight / 2.0 - radius * StrictMath.sin(Math.toRadians(degrees))};
    }

    private void series(int index) {
        Series series = chart.series().get(index);
        List<double[]> run = new ArrayList<>();
        for (int i = 0; i <= series.size(); i++) {
            if (i < series.size() && chart.x().shows(series.x(i)) && chart.y().shows(series.y(i))) {
                double up = ys.share(series.y(i));
                run.add(chart.polar() ? polar(series.x(i), up)
                        : new double[] {LEFT + plotWidth * xs.share(series.x(i)), TOP + plotHeight * (1 - up)});
            } else {
                stroke(run, index);
                run.clear();
            }
        }
    }

    private void stroke(List<double[]> points, int index) {
        Series.Style style = chart.series().get(index).style();
        String colour = String.format(Locale.ROOT, "#%06x", Palette.of(chart, index));
        if (style != Series.Style.DOTS && points.size() > 1) {
            svg.append("<polyline fill=\"none\" stroke-linejoin=\"round\" stroke=\"" + colour + "\" stroke-width=\""
                    + (chart.x().equals(Axis.TIME) ? "1" : "1.6") + (style == Series.Style.LIMIT
                    ? "\" stroke-dasharray=\"6 4"
                    : "")
                    + "\" points=\"");
            thinned(points).forEach(point -> svg.append(number(point[0])).append(',').append(number(point[1]))
                    .append(' '));
            svg.append("\"/>\n");
        }
        if (style == Series.Style.DOTS || style == Series.Style.MARKED || points.size() == 1) {
            svg.append("<path stroke-linecap=\"round\" stroke=\"" + colour + "\" stroke-width=\""
                    + (points.size() > 200 ? 3 : 6) + "\" d=\"");
            points.stream().map(point -> "M" + number(point[0]) + " " + number(point[1]) + "h0").distinct()
                    .forEach(svg::append);
            svg.append("\"/>\n");
        }
    }

    /** Of the points that follow each other within one pixel's width, keeps the highest and the lowest. */
    private static List<double[]> thinned(List<double[]> points) {
        List<double[]> kept = new ArrayList<>();
        int start = 0;
        while (start < points.size()) {
            int low = start;
            int high = start;
            int end = start;
            for (; end < points.size() && (int) points.get(end)[0] == (int) points.get(start)[0]; end++) {
                low = points.get(end)[1] < points.get(low)[1] ? end : low;
                high = points.get(end)[1] > points.get(high)[1] ? end : high;
            }
            IntStream.of(start, low, high, end - 1).sorted().distinct().forEach(i -> kept.add(points.get(i)));
            start = end;
        }
        return kept;
    }

    /** Draws the legend in rows, and gives the height of the whole chart. */
    private int legend() {
        double x = width;
        int y = TOP + plotHeight + BELOW - 8;
        for (int i = 0; i < chart.series().size(); i++) {
            if (Palette.inLegend(chart, i)) {
                Series series = chart.series().get(i);
                double length = 42 + LETTER_WIDTH * series.name().length();
                if (x + length > width + 10) {
                    x = LEFT - 30;
                    y += LINE_HEIGHT;
                }
                stroke(series.style() == Series.Style.DOTS ? List.of(new double[] {x + 10, y - 4})
                        : List.of(new double[] {x, y - 4}, new double[] {x + 20, y - 4}), i);
                text(x + 27, y, "start", series.name());
                x += length;
            }
        }
        return y + 10;
    }

    private void line(double x1, double y1, double x2, double y2, String colour) {
        svg.append("<path d=\"M" + number(x1) + " " + number(y1) + "L" + number(x2) + " " + number(y2) + "\" stroke=\""
                + colour + "\"/>\n");
    }

    private void text(double x, double y, String anchor, String text) {
        svg.append("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" text-anchor=\"" + anchor + "\">"
                + Markup.escape(text) + "</text>\n");
    }

    private static String number(double value) {
        return Double.toString(Math.round(value * 10) / 10.0);
    }
}
