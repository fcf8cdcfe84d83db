package org.pound.results.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;
import org.xml.sax.InputSource;

class DrawingTest {
    private static final String HOSTILE = "<script>alert('x')</script> & \"q\" \u001B[2J";

    private static Chart chart(String title, double... ys) {
        return new Chart(title, Axis.TIME, Axis.of(title, "mm"), List.of(
                new Series(title, Series.Style.LINE, IntStream.range(0, ys.length).asDoubleStream().toArray(), ys),
                Series.level("limit", 0, 1, 0)));
    }

    @Test
    void textStaysTextInEveryForm() throws Exception {
        Sheet sheet = new Sheet(HOSTILE, Sheet.Tone.BAD, HOSTILE, List.of(new Block.Warning(HOSTILE),
                Table.of(HOSTILE, HOSTILE).row(HOSTILE).build(), chart(HOSTILE, 1, 2)));
        assertFalse(SheetHtml.of(sheet).contains("<script"));
        assertFalse(SheetText.of(sheet).contains("\u001B"));
        assertEquals(HOSTILE.replace('\u001B', ' '), DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(new InputSource(new StringReader(ChartSvg.of(sheet.charts().get(0)))))
                .getElementsByTagName("title").item(0).getTextContent());
    }

    @Test
    void aLongHistoryIsThinnedButKeepsItsSpike() {
        double[] ys = new double[200_000];
        ys[123_457] = 10;
        String svg = ChartSvg.of(chart("spike", ys));
        assertTrue(svg.length() < 50_000);
        assertTrue(svg.contains(",32.0 "), "a point at the top of the plot");
    }

    @Test
    void emptyFlatAndBrokenSeriesAreDrawn() {
        for (double[] ys : new double[][] {{}, {0, 0}, {5, 5}, {1, Double.NaN, 2}}) {
            assertFalse(ChartSvg.of(chart("c", ys)).contains("NaN"));
        }
    }

    @Test
    void aTableAlignsNumbersToTheRightWithUnitsBelowTheHeadings() {
        assertEquals("T\n  Name   Gap\n        (mm)\n  A      1.5\n  B      120\n",
                SheetText.of(Table.of("T", "Name", "Gap (mm)").row("A", 1.5).row("B", 120).build()));
    }

    @Test
    void theScreenChartHoldsTheSameFigures() {
        XYPlot plot = ScreenCharts.of(chart("Drift", 1, 7)).getXYPlot();
        assertEquals(7, plot.getDataset().getYValue(0, 1));
        assertEquals("Drift (mm)", plot.getRangeAxis().getLabel());
    }
}
