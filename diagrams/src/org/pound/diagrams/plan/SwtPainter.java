package org.pound.diagrams.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Control;
import org.pound.dsl.ui.session.Ui;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Ink;
import org.pound.results.plan.Painter;

/** Paints a plan on a control. */
final class SwtPainter implements Painter {
    private static final int[] DASHES = {5, 4};

    private final GC gc;
    private final Map<Ink, Color> colours = new HashMap<>();

    /** Starts with blank paper. */
    SwtPainter(GC gc, Control control) {
        this.gc = gc;
        Stream.of(Ink.values()).forEach(ink -> colours.put(ink, colour(ink, control)));
        gc.setAntialias(SWT.ON);
        gc.setFillRule(SWT.FILL_EVEN_ODD);
        gc.setBackground(colours.get(Ink.PAPER));
        gc.fillRectangle(0, 0, control.getSize().x, control.getSize().y);
    }

    /** Gives a control the font that the drawing's spacing is made for. */
    static void setFont(Control control) {
        Font font = FontDescriptor.createFrom(control.getFont())
                .setHeight(Math.round(12 * 72f / control.getDisplay().getDPI().y)).createFont(control.getDisplay());
        control.setFont(font);
        control.addDisposeListener(event -> font.dispose());
    }

    /** An ink's colour on a control's theme. */
    static Color colour(Ink ink, Control control) {
        int colour = ink.colour(Ui.isDark(control.getParent()));
        return new Color(colour >> 16, colour >> 8 & 0xFF, colour & 0xFF);
    }

    @Override
    public void area(List<List<Point>> rings, Ink ink) {
        paint(rings, true, ink);
    }

    @Override
    public void line(List<Point> points, Ink ink) {
        paint(List.of(points), false, ink);
    }

    private void paint(List<List<Point>> chains, boolean closed, Ink ink) {
        Path path = new Path(gc.getDevice());
        for (List<Point> chain : chains) {
            for (int i = 0; i < chain.size(); i++) {
                if (i == 0) {
                    path.moveTo((float) chain.get(i).x(), (float) chain.get(i).y());
                } else {
                    path.lineTo((float) chain.get(i).x(), (float) chain.get(i).y());
                }
            }
            if (closed && !chain.isEmpty()) {
                path.close();
            }
        }
        if (closed && ink.fill() > 0) {
            gc.setBackground(colours.get(ink));
            gc.setAlpha((int) (255 * ink.fill()));
            gc.fillPath(path);
            gc.setAlpha(255);
        }
        if (ink.width() > 0) {
            gc.setForeground(colours.get(ink));
            gc.setLineAttributes(new LineAttributes((float) ink.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND));
            gc.setLineDash(ink.dashed() ? DASHES : null);
            gc.drawPath(path);
        }
        path.dispose();
    }

    @Override
    public void text(String text, Point at, boolean centred, Ink ink) {
        if (Math.abs(at.x()) + Math.abs(at.y()) < Short.MAX_VALUE) {
            int width = centred ? gc.stringExtent(text).x : 0;
            gc.setForeground(colours.get(ink));
            gc.drawString(text, (int) Math.round(at.x() - width / 2.0),
                    (int) Math.round(at.y() - gc.getFontMetrics().getHeight() / 2.0), true);
        }
    }
}
