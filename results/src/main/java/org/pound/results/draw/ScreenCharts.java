package org.pound.results.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PolarPlot;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.AbstractRenderer;
import org.jfree.chart.renderer.DefaultPolarItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;

/** A chart as a JFreeChart, for the screen. Its plot is an XYPlot, or a PolarPlot for a polar chart. */
public final class ScreenCharts {
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Color GRID = new Color(0xE2E2E2);
    private static final Shape DOT = new Ellipse2D.Double(-2.5, -2.5, 5, 5);
    private static final Stroke SOLID = new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    private static final Stroke DASHED = new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1,
            new float[] {6, 4}, 0);
    private static final int SPOKE_DEGREES = 30;

    private ScreenCharts() {
    }

    public static JFreeChart of(Chart chart) {
        JFreeChart drawn = new JFreeChart(chart.title(), TEXT.deriveFont(Font.BOLD, 13),
                chart.polar() ? polar(chart) : cartesian(chart), chart.series().size() > 1);
        drawn.setBackgroundPaint(Color.WHITE);
        return drawn;
    }

    private static Plot cartesian(Chart chart) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        style(renderer, chart);
        for (int i = 0; i < chart.series().size(); i++) {
            Series.Style style = chart.series().get(i).style();
            renderer.setSeriesLinesVisible(i, style != Series.Style.DOTS);
            renderer.setSeriesShapesVisible(i, style == Series.Style.DOTS || style == Series.Style.MARKED);
        }
        ValueAxis x = axis(chart.x());
        if (chart.x().equals(Axis.TIME)) {
            x.setLowerMargin(0);
            x.setUpperMargin(0);
        }
        XYPlot plot = new XYPlot(data(chart), x, axis(chart.y()), renderer);
        // Background series are listed first, and so are drawn first.
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        return plot;
    }

    private static Plot polar(Chart chart) {
        DefaultPolarItemRenderer renderer = new DefaultPolarItemRenderer();
        renderer.setConnectFirstAndLastPoint(false);
        renderer.setShapesVisible(false);
        style(renderer, chart);
        PolarPlot plot = new PolarPlot(data(chart), axis(chart.y()), renderer);
        plot.setCounterClockwise(true);
        plot.setAngleOffset(0);
        plot.setAngleTickUnit(new NumberTickUnit(SPOKE_DEGREES));
        plot.setAngleGridlinePaint(Color.LIGHT_GRAY);
        plot.setRadiusGridlinePaint(Color.LIGHT_GRAY);
        plot.setRadiusMinorGridlinesVisible(false);
        return plot;
    }

    private static void style(AbstractRenderer renderer, Chart chart) {
        for (int i = 0; i < chart.series().size(); i++) {
            renderer.setSeriesPaint(i, new Color(Palette.of(chart, i)));
            renderer.setSeriesStroke(i, chart.series().get(i).style() == Series.Style.LIMIT ? DASHED : SOLID);
            renderer.setSeriesShape(i, DOT);
            renderer.setSeriesVisibleInLegend(i, Palette.inLegend(chart, i));
        }
    }

    private static XYSeriesCollection data(Chart chart) {
        XYSeriesCollection data = new XYSeriesCollection();
        Set<String> keys = new HashSet<>();
        for (Series series : chart.series()) {
            String key = series.name();
            while (!keys.add(key)) {
                key += " ";
            }
            XYSeries points = new XYSeries(key, false, true);
            for (int i = 0; i < series.size(); i++) {
                if (chart.x().shows(series.x(i))) {
                    points.add(series.x(i), chart.y().shows(series.y(i)) ? series.y(i) : Double.NaN, false);
                }
            }
            data.addSeries(points);
        }
        return data;
    }

    private static ValueAxis axis(Axis axis) {
        DecimalFormat format = new DecimalFormat("0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT));
        ValueAxis drawn;
        if (axis.scale() == Axis.Scale.LOGARITHMIC) {
            LogAxis logarithmic = new LogAxis(axis.label());
            logarithmic.setNumberFormatOverride(format);
            logarithmic.setTickUnit(new NumberTickUnit(1, format, 9));
            logarithmic.setMinorTickMarksVisible(true);
            drawn = logarithmic;
        } else {
            NumberAxis linear = new NumberAxis(axis.label());
            linear.setAutoRangeIncludesZero(axis.scale() == Axis.Scale.FROM_ZERO);
            linear.setNumberFormatOverride(format);
            drawn = linear;
        }
        drawn.setLabelFont(TEXT);
        drawn.setTickLabelFont(TEXT);
        return drawn;
    }
}
