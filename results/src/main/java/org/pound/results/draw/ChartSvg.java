package org.pound.results.draw;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Chart;

/** Copies a chart's drawing into SVG. */
public final class ChartSvg {
    private static final int WIDE = 900;
    private static final int NARROW = 440;

    private ChartSvg() {
    }

    /** An svg element, which is also a whole SVG file. */
    public static String of(Chart chart) {
        return of(chart, true);
    }

    /** Histories take the width of a page; other charts stand two abreast. */
    static boolean isWide(Chart chart) {
        return chart.x().equals(Axis.TIME);
    }

    static String onPage(Chart chart) {
        return of(chart, isWide(chart));
    }

    private static String of(Chart chart, boolean wide) {
        int width = wide ? WIDE : NARROW;
        int plotHeight = chart.polar() ? 320 : isWide(chart) ? 170 : wide ? 360 : 240;
        return of(new ChartDrawing(new ChartFrame(chart, width, ChartFrame.heightFor(chart, width, plotHeight),
                Optional.empty())));
    }

    public static String of(ChartDrawing drawing) {
        ChartFrame frame = drawing.frame();
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\""
                + frame.width() + "\" height=\"" + frame.height() + "\" viewBox=\"0 0 " + frame.width() + " "
                + frame.height() + "\" font-family=\"sans-serif\" font-size=\"" + Lettering.Kind.PLAIN.size()
                + "\" fill=\"" + colour(Lettering.COLOUR) + "\"><title>" + Markup.escape(frame.chart().title())
                + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
                + "<g fill=\"none\" stroke-linejoin=\"round\">\n");
        drawing.strokes().forEach(stroke -> svg.append(element(stroke)));
        svg.append("</g>\n");
        drawing.lettering().forEach(lettering -> svg.append(element(lettering)));
        return svg.append("</svg>\n").toString();
    }

    private static String element(Stroke stroke) {
        String pen = " stroke=\"" + colour(stroke.colour()) + "\" stroke-width=\"" + stroke.width() + "\"";
        Stream<String> points = stroke.points().stream().map(point -> number(point.x()) + "," + number(point.y()));
        if (stroke.kind() == Stroke.Kind.DOTS) {
            return "<path" + pen + " stroke-linecap=\"round\" d=\""
                    + points.distinct().map(point -> "M" + point + "h0").collect(Collectors.joining()) + "\"/>\n";
        }
        String dashes = " stroke-dasharray=\"" + Stroke.DASH + " " + Stroke.SPACE + "\"";
        return "<polyline" + pen + (stroke.kind() == Stroke.Kind.DASHED ? dashes : "") + " points=\""
                + points.collect(Collectors.joining(" ")) + "\"/>\n";
    }

    private static String element(Lettering lettering) {
        String x = number(lettering.at().x());
        String y = number(lettering.at().y());
        String anchor = lettering.anchor() == Lettering.START ? "start"
                : lettering.anchor() == Lettering.END ? "end" : "middle";
        String setting = switch (lettering.kind()) {
            case PLAIN -> "";
            case TITLE -> " font-size=\"" + lettering.kind().size() + "\" font-weight=\"600\"";
            case UPRIGHT -> " transform=\"rotate(-90 " + x + " " + y + ")\"";
        };
        return "<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\"" + setting + ">"
                + Markup.escape(lettering.text()) + "</text>\n";
    }

    private static String colour(int rgb) {
        return "#" + Integer.toHexString(1 << 24 | rgb).substring(1);
    }

    private static String number(double value) {
        return Double.toString(Math.round(value * 10) / 10.0);
    }
}
