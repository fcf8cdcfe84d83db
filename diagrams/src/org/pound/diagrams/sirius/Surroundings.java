package org.pound.diagrams.sirius;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.session.Ui;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Layer;

/** Keeps a diagram's {@link Look} in step with its editor's size, the layers that are chosen, and the last run. */
final class Surroundings extends AdapterImpl {
    private static final int RESIZE_PAUSE_MILLISECONDS = 150;
    /** Pixels: the sheet's least size, and what it leaves of the editor so that no scroll bar appears. */
    private static final int LEAST_SIZE = 200;
    private static final int BORDER = 24;
    private static final String LAYERS = "activatedLayers";

    private final Sirius sirius;
    private final Control canvas;
    private final Consumer<UnaryOperator<Look>> change;
    private final Consumer<ResultSession.Change> results;

    Surroundings(Sirius sirius, Supplier<SitePlan> plan, Consumer<UnaryOperator<Look>> change) {
        this.sirius = sirius;
        this.change = change;
        canvas = sirius.canvas();
        Runnable fit = this::fit;
        canvas.addListener(SWT.Resize, event -> canvas.getDisplay().timerExec(RESIZE_PAUSE_MILLISECONDS, fit));
        fit();
        sirius.diagram().eAdapters().add(this);
        results = what -> {
            if (what == ResultSession.Change.RESULT || what == ResultSession.Change.STATE) {
                Ui.later(() -> change.accept(look -> look.withStrikes(Strike.of(plan.get()))));
            }
        };
        ResultSession.get().addListener(results);
    }

    private void fit() {
        if (!canvas.isDisposed()) {
            change.accept(look -> look.withSize(new Point(Math.max(LEAST_SIZE, canvas.getSize().x - BORDER),
                    Math.max(LEAST_SIZE, canvas.getSize().y - BORDER))));
        }
    }

    @Override
    public void notifyChanged(Notification notification) {
        if (notification.getFeature() instanceof EReference changed && changed.getName().equals(LAYERS)) {
            Ui.later(() -> change.accept(look -> look.withLayers(layers())));
        }
    }

    private Set<Layer> layers() {
        List<Object> names = Features.list(sirius.diagram(), LAYERS).stream().map(layer -> Features.get(layer, "name"))
                .toList();
        return Stream.of(Layer.values()).filter(layer -> names.stream()
                .anyMatch(name -> layer.name().equalsIgnoreCase((String) name))).collect(Collectors.toSet());
    }

    void dispose() {
        ResultSession.get().removeListener(results);
    }
}
