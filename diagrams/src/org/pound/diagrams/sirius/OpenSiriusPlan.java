package org.pound.diagrams.sirius;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.Ui;

/** The command "Open Sirius plan", for the .pound file that is selected, or else the model that is being edited. */
public final class OpenSiriusPlan extends AbstractHandler {
    private static final String TITLE = "Open Sirius plan";

    @Override
    public Object execute(ExecutionEvent event) {
        if (!Sirius.isInstalled()) {
            Ui.later(() -> MessageDialog.openInformation(Ui.page().getWorkbenchWindow().getShell(), TITLE,
                    "This needs Sirius Desktop " + Sirius.VERSION + ", which is not installed here.\n\n"
                            + "In an Eclipse IDE, choose Help > Install New Software, install Sirius from the "
                            + "release's own update "
                            + "site, and install Pound from its update site. The Plan view edits the same plan "
                            + "without Sirius."));
            return null;
        }
        IFile file = Adapters.adapt(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class);
        try {
            if (file != null && ActiveModel.isModel(file.getName())) {
                IDE.openEditor(Ui.page(), file);
            }
            ActiveModel.get().editor().ifPresentOrElse(SiriusPlan::open, () -> Ui.refuse(TITLE,
                    "Open or select a .pound file first."));
        } catch (PartInitException failure) {
            Ui.refuse(TITLE, failure.getMessage());
        }
        return null;
    }
}
