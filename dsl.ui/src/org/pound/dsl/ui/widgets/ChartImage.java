package org.pound.dsl.ui.widgets;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.PolarPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.pound.results.draw.ScreenCharts;
import org.pound.results.sheet.Chart;

/**
 * A chart drawn by JFreeChart. Draw it off the UI thread.
 *
 * @param area where the data lie, in the canvas's points
 * @param axes the spans of x and y; empty for a polar chart
 */
record ChartImage(ImageData pixels, Rectangle2D area, List<Span> axes) {
    /** Takes the spans to show, or none for all the data, and the pixels to a point. */
    static ChartImage of(Chart chart, int width, int height, double density, List<Span> zoom) {
        JFreeChart drawn = ScreenCharts.of(chart);
        if (drawn.getPlot() instanceof XYPlot plot && !zoom.isEmpty()) {
            plot.getDomainAxis().setRange(zoom.get(0).low(), zoom.get(0).high());
            plot.getRangeAxis().setRange(zoom.get(1).low(), zoom.get(1).high());
        }
        if (drawn.getPlot() instanceof PolarPlot plot) {
            // The radius's label would lie across the curves.
            drawn.addSubtitle(new TextTitle(plot.getAxis().getLabel(), plot.getAxis().getLabelFont()));
            plot.getAxis().setLabel(null);
        }
        BufferedImage image = new BufferedImage((int) (width * density), (int) (height * density),
                BufferedImage.TYPE_3BYTE_BGR);
        ChartRenderingInfo layout = new ChartRenderingInfo(null);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(density, density);
        drawn.draw(graphics, new Rectangle2D.Double(0, 0, width, height), layout);
        graphics.dispose();
        ImageData pixels = new ImageData(image.getWidth(), image.getHeight(), 24,
                new PaletteData(0xFF, 0xFF00, 0xFF0000), 1,
                ((DataBufferByte) image.getRaster().getDataBuffer()).getData());
        return new ChartImage(pixels, layout.getPlotInfo().getDataArea(), drawn.getPlot() instanceof XYPlot plot
                ? List.of(Span.of(plot.getDomainAxis()), Span.of(plot.getRangeAxis())) : List.of());
    }

    boolean holds(int x, int y) {
        return !axes.isEmpty() && area.contains(x, y);
    }

    double shareX(double x) {
        return (x - area.getMinX()) / area.getWidth();
    }

    double shareY(double y) {
        return (area.getMaxY() - y) / area.getHeight();
    }

    double screenX(double value) {
        return area.getMinX() + axes.get(0).shareOf(value) * area.getWidth();
    }

    double screenY(double value) {
        return area.getMaxY() - axes.get(1).shareOf(value) * area.getHeight();
    }
}
