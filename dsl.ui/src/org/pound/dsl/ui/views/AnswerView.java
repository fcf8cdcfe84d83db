package org.pound.dsl.ui.views;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.part.ViewPart;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.widgets.Banner;
import org.pound.dsl.ui.widgets.SheetPanel;
import org.pound.results.files.Provenance;
import org.pound.results.sheet.Sheet;

/** The last answer that was asked for, whatever its sheet holds: a gap, an estimate, a study or the impact bench. */
public final class AnswerView extends ViewPart {
    public static final String ID = "org.pound.dsl.ui.answer";

    private final Consumer<ResultSession.Change> listener = change -> markIfStale();
    private Banner notice;
    private Link open;
    private SheetPanel panel;
    private BooleanSupplier stale = () -> false;
    private Optional<Path> page = Optional.empty();

    /** Brings the view to the front with a sheet, what that was computed from, and any web page that goes with it. */
    public static void show(Sheet sheet, Path model, Provenance sources, Optional<Path> page) {
        AnswerView view = (AnswerView) Ui.reveal(ID);
        view.setContentDescription(model.getFileName() + ": " + sheet.title());
        view.stale = () -> ResultSession.get().isStale(model, sources);
        view.page = page;
        view.open.setVisible(page.isPresent());
        ((GridData) view.open.getLayoutData()).exclude = page.isEmpty();
        view.markIfStale();
        view.panel.show(() -> sheet);
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        notice = new Banner(parent);
        open = new Link(parent, SWT.NONE);
        open.setText("<a>Open it in the browser</a>");
        open.setVisible(false);
        open.addListener(SWT.Selection, event -> page.ifPresent(file -> Program.launch(file.toString())));
        GridDataFactory.fillDefaults().indent(8, 8).exclude(true).applyTo(open);
        panel = new SheetPanel(parent, false);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(panel);
        panel.say("Ask for a required gap, an estimate or a study in the Pound menu.");
        ResultSession.get().addListener(listener);
    }

    private void markIfStale() {
        notice.show(Banner.Kind.WARNING, stale.getAsBoolean() ? ResultView.STALE : "");
    }

    @Override
    public void setFocus() {
        panel.setFocus();
    }

    @Override
    public void dispose() {
        ResultSession.get().removeListener(listener);
        super.dispose();
    }
}
