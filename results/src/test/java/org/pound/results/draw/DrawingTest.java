package org.pound.results.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pound.engine.geometry.Point;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Series;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;

class DrawingTest {
    private static final String HOSTILE = "<script>alert('x')</script> & \"q\" \u001B[2J";
    /** The colour of a chart's first series. */
    private static final String FIRST = "#0072b2";

    private static Chart alone(Series.Style style, double... ys) {
        return new Chart("Drift", Axis.TIME, Axis.of("Drift", "mm"),
                List.of(new Series("A", style, IntStream.range(0, ys.length).asDoubleStream().toArray(), ys)));
    }

    private static List<List<Point>> lines(String svg) {
        return values(svg, "polyline");
    }

    private static List<List<Point>> dots(String svg) {
        return values(svg, "path");
    }

    private static List<List<Point>> values(String svg, String tag) {
        ReadChart read = new ReadChart(svg);
        return read.pixels(tag, FIRST).stream()
                .map(line -> line.stream().map(at -> read.values(at, x -> x)).toList()).toList();
    }

    /** Places are written to a tenth of a pixel, which on these axes is less than 0.01. */
    private static void assertDrawn(List<List<Point>> expected, List<List<Point>> drawn) {
        assertEquals(expected.stream().map(List::size).toList(), drawn.stream().map(List::size).toList(),
                drawn.toString());
        for (int line = 0; line < expected.size(); line++) {
            for (int i = 0; i < expected.get(line).size(); i++) {
                assertEquals(0, expected.get(line).get(i).distance(drawn.get(line).get(i)), 0.01, drawn.toString());
            }
        }
    }

    private static Chart chart(String title, double... ys) {
        return new Chart(title, Axis.TIME, Axis.of(title, "mm"), List.of(
                new Series(title, Series.Style.LINE, IntStream.range(0, ys.length).asDoubleStream().toArray(), ys),
                Series.level("limit", 0, 1, 0)));
    }

    @Test
    void textStaysTextInEveryForm() {
        Sheet sheet = new Sheet(HOSTILE, Sheet.Tone.BAD, HOSTILE, List.of(new Block.Warning(HOSTILE),
                Table.of(HOSTILE, HOSTILE).row(HOSTILE).build(), chart(HOSTILE, 1, 2)));
        assertFalse(SheetHtml.of(sheet).contains("<script"));
        assertTrue(SheetHtml.of(sheet).contains("<td>&lt;script&gt;alert(&#39;x&#39;)&lt;/script&gt; &amp; &quot;q"));
        assertFalse(SheetText.of(sheet).contains("\u001B"));
        assertTrue(SheetText.of(sheet).contains("<script>alert('x')</script> & \"q\""));
        ReadChart read = new ReadChart(ChartSvg.of(sheet.charts().get(0)));
        String plain = HOSTILE.replace('\u001B', ' ');
        assertEquals(plain, read.all("title").get(0).getTextContent());
        assertTrue(read.texts().containsAll(List.of(plain, plain + " (mm)")), read.texts().toString());
    }

    @Test
    void aLongHistoryIsThinnedButKeepsItsSpike() {
        double[] ys = new double[200_000];
        ys[123_457] = 10;
        String svg = ChartSvg.of(alone(Series.Style.LINE, ys));
        assertTrue(svg.length() < 50_000);
        Point top = Collections.max(lines(svg).get(0), Comparator.comparingDouble(Point::y));
        // A place is written to a tenth of a pixel, and a pixel is 245 samples wide and 0.06 high.
        assertEquals(123_457, top.x(), 25);
        assertEquals(10, top.y(), 0.01);
    }

    @Test
    void anEmptySeriesLeavesItsTitleAndAxes() {
        String svg = ChartSvg.of(alone(Series.Style.LINE));
        assertTrue(new ReadChart(svg).texts().containsAll(List.of("Drift", "Time (s)", "Drift (mm)", "0", "1")), svg);
        assertEquals(List.of(), lines(svg));
        assertEquals(List.of(), dots(svg));
        assertFalse(svg.contains("NaN"));
    }

    @Test
    void aFlatSeriesIsALevelLineAtItsValue() {
        for (double level : new double[] {0, 5, -5}) {
            assertDrawn(List.of(List.of(new Point(0, level), new Point(1, level))),
                    lines(ChartSvg.of(alone(Series.Style.LINE, level, level))));
        }
    }

    @Test
    void aBrokenSeriesIsNotJoinedAcrossItsBreaksAndALonePointIsADot() {
        String svg = ChartSvg.of(alone(Series.Style.LINE, 1, 2, Double.NaN, 3, Double.POSITIVE_INFINITY, 4, 1));
        assertDrawn(List.of(List.of(new Point(0, 1), new Point(1, 2)), List.of(new Point(5, 4), new Point(6, 1))),
                lines(svg));
        assertDrawn(List.of(List.of(new Point(3, 3))), dots(svg));
    }

    @Test
    void theStyleSaysWhetherPointsAreJoinedOrDotted() {
        List<List<Point>> both = List.of(List.of(new Point(0, 1), new Point(1, 7)));
        for (Series.Style style : List.of(Series.Style.LINE, Series.Style.MARKED, Series.Style.DOTS)) {
            String svg = ChartSvg.of(alone(style, 1, 7));
            assertDrawn(style == Series.Style.DOTS ? List.of() : both, lines(svg));
            assertDrawn(style == Series.Style.LINE ? List.of() : both, dots(svg));
        }
    }

    @Test
    void aLimitIsDashedAndTheLegendNamesEachSeries() {
        ReadChart read = new ReadChart(ChartSvg.of(chart("Drift", 1, 7)));
        assertEquals(List.of("#444444", "#444444"), read.all("polyline").stream()
                .filter(line -> line.hasAttribute("stroke-dasharray")).map(line -> line.getAttribute("stroke"))
                .toList(), "the line, and its sample in the legend");
        List<String> texts = read.texts();
        assertEquals(List.of("Drift", "limit"), texts.subList(texts.size() - 2, texts.size()));
    }

    @Test
    void aLogarithmicAxisSpacesDecadesEvenlyAndLeavesOutZero() {
        ReadChart read = new ReadChart(ChartSvg.of(new Chart("Spectrum", Axis.logarithmic("Period", "s"),
                Axis.of("Sa", "g"), List.of(new Series("", Series.Style.LINE, new double[] {0, 0.01, 0.1, 10},
                        new double[] {4, 1, 3, 2})))));
        assertDrawn(List.of(List.of(new Point(-2, 1), new Point(-1, 3), new Point(1, 2))),
                List.of(read.pixels("polyline", FIRST).get(0).stream().map(at -> read.values(at, Math::log10))
                        .toList()));
    }

    @Test
    void aPolarChartTurnsAnticlockwiseFromTheRight() {
        List<Point> drawn = new ReadChart(ChartSvg.of(new Chart("Gap", Axis.of("Direction", "deg"),
                Axis.of("Gap", "mm"), List.of(new Series("", Series.Style.LINE, new double[] {0, 0, 90},
                        new double[] {0, 40, 20})), true))).pixels("polyline", FIRST).get(0);
        double radius = drawn.get(1).x() - drawn.get(0).x();
        assertTrue(radius > 100, drawn.toString());
        assertEquals(0, drawn.get(1).distance(drawn.get(0).plus(new Point(radius, 0))), 0.1);
        assertEquals(0, drawn.get(2).distance(drawn.get(0).plus(new Point(0, -radius / 2))), 0.1);
    }

    @Test
    void aZoomCutsALineWhereItLeavesThePlotAndLabelsTheCloserTicks() {
        ChartFrame frame = new ChartFrame(alone(Series.Style.MARKED, 0, 10, 0, 10), 900, 500,
                Optional.of(new ChartFrame.Zoom(new Span(0, 2, false), new Span(0, 5, false))));
        String svg = ChartSvg.of(new ChartDrawing(frame));
        // A line runs on for two pixels beyond the plot.
        double top = 5 + 2 * 5 / frame.plot().size().y();
        double end = 2 + 2 * 2 / frame.plot().size().x();
        assertDrawn(List.of(List.of(Point.ORIGIN, new Point(top / 10, top)),
                List.of(new Point(2 - top / 10, top), new Point(2, 0), new Point(end, 10 * (end - 2)))), lines(svg));
        assertDrawn(List.of(List.of(Point.ORIGIN, new Point(2, 0))), dots(svg));

        Span close = new Span(1, 1.000001, false);
        assertTrue(new ReadChart(ChartSvg.of(new ChartDrawing(new ChartFrame(frame.chart(), 900, 500,
                Optional.of(new ChartFrame.Zoom(close, close)))))).texts().contains("1.0000004"));
    }

    @Test
    void aLongTitleIsWrappedAboveThePlot() {
        String title = "The displacement of the roof of the taller building, with and without its neighbour";
        ChartFrame frame = new ChartFrame(chart(title, 1, 7), 300, 300, Optional.empty());
        List<Lettering> lines = new ChartDrawing(frame).lettering().stream()
                .filter(each -> each.kind() == Lettering.Kind.TITLE).toList();
        assertEquals(title, String.join(" ", lines.stream().map(Lettering::text).toList()));
        assertEquals(3, lines.size());
        assertTrue(lines.get(2).at().y() < frame.plot().low().y());
    }

    @Test
    void aTableAlignsNumbersToTheRightWithUnitsBelowTheHeadings() {
        assertEquals("T\n  Name   Gap\n        (mm)\n  A      1.5\n  B      120\n",
                SheetText.of(Table.of("T", "Name", "Gap (mm)").row("A", 1.5).row("B", 120).build()));
    }
}
