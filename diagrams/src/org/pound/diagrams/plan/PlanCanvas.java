package org.pound.diagrams.plan;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.engine.geometry.Bounds;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Ink;
import org.pound.results.plan.Painter;
import org.pound.results.plan.PlanDrawing;
import org.pound.results.plan.Pose;
import org.pound.results.plan.Viewport;

/** The plan on the screen, with its zoom and pan. None of that touches the text. */
public final class PlanCanvas extends Canvas {
    private static final double ZOOM_STEP = 1.25;

    private final PlanState state;
    private final PlanInput input;
    /** Where the user has zoomed or panned to. With nothing, the plan is fitted. */
    private Optional<Viewport> chosen = Optional.empty();
    /** What stays on the screen while a line about a syntax error takes some of its room. */
    private Optional<Viewport> held = Optional.empty();
    private Optional<Path> shownFile = Optional.empty();

    PlanCanvas(Composite parent, PlanState state, Runnable typeValue) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        this.state = state;
        input = new PlanInput(this, state, typeValue);
        SwtPainter.setFont(this);
        addListener(SWT.Paint, event -> paint(new SwtPainter(event.gc, this)));
        addListener(SWT.MouseWheel, event -> zoom(Integer.signum(event.count), new Point(event.x, event.y)));
        state.listen(() -> {
            state.plan().map(plan -> plan.file().path()).filter(path -> !shownFile.equals(Optional.of(path)))
                    .ifPresent(path -> {
                shownFile = Optional.of(path);
                chosen = Optional.empty();
            });
            redraw();
        });
    }

    /** What is shown, and at what scale. */
    public Viewport viewport() {
        double width = Math.max(1, getSize().x);
        double height = Math.max(1, getSize().y);
        if (held.isPresent()) {
            return held.get().resized(width, height).panned(new Point(0, (held.get().height() - height) / 2));
        }
        return chosen.map(view -> view.resized(width, height)).orElseGet(() -> Viewport.fitting(
                state.plan().map(SitePlan::bounds).orElse(new Bounds(Point.ORIGIN, Point.ORIGIN)), width, height));
    }

    /** The plan that is drawn: during a drag, as it would be if the pointer were released. */
    public Optional<SitePlan> shown() {
        return input.preview().or(state::plan);
    }

    /** Keeps the plan's scale and place as they are now, or lets it be fitted again. */
    void holdStill(boolean still) {
        held = still ? held.or(() -> Optional.of(viewport())) : Optional.empty();
    }

    void show(Viewport view) {
        held = Optional.empty();
        chosen = Optional.of(view);
        redraw();
    }

    void fit() {
        held = Optional.empty();
        chosen = Optional.empty();
        redraw();
    }

    void zoom(int steps, Point about) {
        show(viewport().zoomed(Math.pow(ZOOM_STEP, steps), about));
    }

    private void paint(Painter painter) {
        Optional<SitePlan> shown = shown();
        if (shown.isEmpty()) {
            painter.text(ActiveModel.get().editor().isEmpty() ? "Open a .pound file to see its plan." : "",
                    new Point(getSize().x / 2.0, getSize().y / 2.0), true, Ink.FAINT);
            return;
        }
        Pose pose = state.pose(shown.get());
        PlanDrawing drawing = new PlanDrawing(shown.get(), Math.min(state.level(), shown.get().levels().size()),
                viewport(), pose);
        drawing.draw(painter);
        state.selected().stream().filter(handle -> !pose.moves())
                .forEach(handle -> drawing.highlight(painter, handle));
        input.paint(painter);
    }
}
