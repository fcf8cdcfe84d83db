package org.pound.dsl.ui.widgets;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.pound.engine.geometry.Point;
import org.pound.results.draw.ChartDrawing;
import org.pound.results.draw.Lettering;
import org.pound.results.draw.Stroke;

/** Copies a chart's drawing into an image. Call it on the UI thread. */
final class ChartImage {
    static final Color PAPER = new Color(255, 255, 255);
    /** A long line is stroked in pieces of so many points: the time to stroke one grows faster than its length. */
    private static final int PIECE = 64;

    private ChartImage() {
    }

    /** An image with so many pixels to each of the drawing's. The caller disposes it. */
    static Image of(Device device, ChartDrawing drawing, int scale) {
        return new Image(device, (gc, width, height) -> paint(gc, drawing, scale), scale * drawing.frame().width(),
                scale * drawing.frame().height());
    }

    static ImageData pixels(Device device, ChartDrawing drawing, int scale) {
        Image image = of(device, drawing, scale);
        try {
            return image.getImageData();
        } finally {
            image.dispose();
        }
    }

    /** This alone may be called on any thread. */
    static byte[] png(ImageData pixels) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {pixels};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }

    private static void paint(GC gc, ChartDrawing drawing, int scale) {
        gc.setBackground(PAPER);
        gc.fillRectangle(0, 0, scale * drawing.frame().width(), scale * drawing.frame().height());
        gc.setAntialias(SWT.ON);
        Transform scaled = new Transform(gc.getDevice(), scale, 0, 0, scale, 0, 0);
        gc.setTransform(scaled);
        drawing.strokes().forEach(stroke -> stroke(gc, stroke));
        gc.setForeground(colour(Lettering.COLOUR));
        for (Lettering.Kind kind : Lettering.Kind.values()) {
            Font font = font(gc.getDevice(), kind);
            gc.setFont(font);
            drawing.lettering().stream().filter(each -> each.kind() == kind).forEach(each -> write(gc, each, scale));
            gc.setFont(null);
            font.dispose();
        }
        gc.setTransform(null);
        scaled.dispose();
    }

    private static void stroke(GC gc, Stroke stroke) {
        List<Point> points = stroke.points();
        float width = (float) stroke.width();
        gc.setForeground(colour(stroke.colour()));
        gc.setBackground(colour(stroke.colour()));
        if (stroke.kind() == Stroke.Kind.DOTS) {
            for (Point at : points) {
                Path dot = new Path(gc.getDevice());
                dot.addArc((float) at.x() - width / 2, (float) at.y() - width / 2, width, width, 0, 360);
                gc.fillPath(dot);
                dot.dispose();
            }
            return;
        }
        boolean dashed = stroke.kind() == Stroke.Kind.DASHED;
        gc.setLineAttributes(new LineAttributes(width, SWT.CAP_FLAT, SWT.JOIN_ROUND));
        gc.setLineDash(dashed ? new int[] {Stroke.DASH, Stroke.SPACE} : null);
        // SWT moves a line of an odd width by half a pixel, which the drawing has done already.
        float shift = (int) width % 2 == 1 ? 0.5f : 0;
        int piece = dashed ? points.size() : PIECE;
        for (int start = 0; start < points.size() - 1; start += piece) {
            Path path = new Path(gc.getDevice());
            path.moveTo((float) points.get(start).x() - shift, (float) points.get(start).y() - shift);
            points.subList(start + 1, Math.min(points.size(), start + piece + 1))
                    .forEach(point -> path.lineTo((float) point.x() - shift, (float) point.y() - shift));
            gc.drawPath(path);
            path.dispose();
        }
    }

    private static void write(GC gc, Lettering lettering, int scale) {
        Transform place = new Transform(gc.getDevice(), scale, 0, 0, scale, 0, 0);
        place.translate(Math.round(lettering.at().x()), Math.round(lettering.at().y()));
        if (lettering.kind() == Lettering.Kind.UPRIGHT) {
            place.rotate(-90);
        }
        gc.setTransform(place);
        gc.drawString(lettering.text(), (int) Math.round(-lettering.anchor() * gc.stringExtent(lettering.text()).x),
                -gc.getFontMetrics().getAscent() - gc.getFontMetrics().getLeading(), true);
        gc.setTransform(null);
        place.dispose();
    }

    private static Font font(Device device, Lettering.Kind kind) {
        FontData system = device.getSystemFont().getFontData()[0];
        return new Font(device, system.getName(), Math.round(kind.size() * 72f / device.getDPI().y),
                kind == Lettering.Kind.TITLE ? SWT.BOLD : SWT.NORMAL);
    }

    private static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
