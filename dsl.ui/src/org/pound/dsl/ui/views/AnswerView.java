package org.pound.dsl.ui.views;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.widgets.SheetPanel;
import org.pound.results.sheet.Sheet;

/** The last answer that was asked for: a gap, an estimate, a study or the impact bench. */
public final class AnswerView extends ViewPart {
    public static final String ID = "org.pound.dsl.ui.answer";

    private SheetPanel panel;

    /** Brings the view to the front with a sheet in it. */
    public static AnswerView show(Sheet sheet) {
        AnswerView view = (AnswerView) Ui.reveal(ID);
        view.setContentDescription(sheet.title());
        view.panel.show(() -> sheet);
        return view;
    }

    @Override
    public void createPartControl(Composite parent) {
        panel = new SheetPanel(parent, false);
        panel.say("Ask for a required gap, an estimate or a study in the Pound menu.");
    }

    @Override
    public void setFocus() {
        panel.setFocus();
    }
}
