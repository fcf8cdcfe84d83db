package org.pound.results.plan;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pound.engine.geometry.Point;
import org.pound.results.draw.Markup;

/** Paints into an SVG picture on light paper. Text stays text. */
public final class SvgPainter implements Painter {
    /** How a picture of Pound's begins, so that one can be told from a file that Pound did not write. */
    public static final String MARK = "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"pound-plan\"";

    private final StringBuilder body = new StringBuilder();
    private double down;

    /** Paints what follows further down the picture. */
    public void moveDown(double pixels) {
        down += pixels;
    }

    @Override
    public void area(List<List<Point>> rings, Ink ink) {
        path(rings.stream().filter(ring -> !ring.isEmpty()).map(ring -> steps(ring) + "Z")
                .collect(Collectors.joining()),
                ink, ink.fill());
    }

    @Override
    public void line(List<Point> points, Ink ink) {
        path(steps(points), ink, 0);
    }

    @Override
    public void text(String text, Point at, boolean centred, Ink ink) {
        body.append(String.format(Locale.ROOT, "<text x=\"%.1f\" y=\"%.1f\" fill=\"#%06x\"%s>%s</text>\n", at.x(),
                at.y() + down + 4, ink.colour(false), centred ? " text-anchor=\"middle\"" : "", Markup.escape(text)));
    }

    private void path(String steps, Ink ink, double fill) {
        String colour = String.format(Locale.ROOT, "#%06x", ink.colour(false));
        body.append("<path d=\"").append(steps).append("\" stroke=\"").append(colour).append("\" stroke-width=\"")
                .append(ink.width()).append(ink.dashed() ? "\" stroke-dasharray=\"5 4" : "").append("\" fill=\"")
                .append(fill == 0 ? "none" : colour + "\" fill-rule=\"evenodd\" fill-opacity=\"" + fill)
                        .append("\"/>\n");
    }

    private String steps(List<Point> points) {
        return points.stream().map(point -> String.format(Locale.ROOT, "%.2f %.2f", point.x(), point.y() + down))
                .collect(Collectors.joining("L", "M", ""));
    }

    /** The picture, as one element that can stand alone or inside HTML. */
    public String picture(String title, int width, int height) {
        return MARK + " width=\"" + width + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height
                + "\" font-family=\"sans-serif\" font-size=\"12\" stroke-linejoin=\"round\">\n<title>"
                + Markup.escape(title) + "</title>\n" + body + "</svg>\n";
    }
}
