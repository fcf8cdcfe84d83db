package org.pound.diagrams.plan;

import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Ink;
import org.pound.results.plan.Layer;
import org.pound.results.plan.Layout;
import org.pound.results.plan.PlanDrawing;
import org.pound.results.plan.Pose;
import org.pound.results.plan.Viewport;

/** A site's lowest level, fitted to the control, to look at and not to edit. */
public final class PlanPreview extends Canvas {
    /** The labels of more gaps than this would hide the outlines. */
    private static final int MOST_GAPS = 12;

    private Optional<Layout> plan = Optional.empty();

    public PlanPreview(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
        SwtPainter.setFont(this);
        addPaintListener(event -> {
            SwtPainter painter = new SwtPainter(event.gc, this);
            Point size = new Point(getClientArea().width, getClientArea().height);
            plan.ifPresentOrElse(shown -> new PlanDrawing(shown, 1, Viewport.fitting(shown.bounds(), size.x(),
                    size.y()), Pose.REST).withoutHandles().only(shown.gapsAt(1).size() > MOST_GAPS ? Set.of()
                    : Set.of(Layer.values())).draw(painter),
                    () -> painter.text("No plan yet", size.times(0.5), true, Ink.TEXT));
        });
    }

    public void show(Optional<Layout> other) {
        plan = other;
        redraw();
    }

    public Optional<Layout> plan() {
        return plan;
    }
}
