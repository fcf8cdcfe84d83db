package org.pound.dsl.ui;

import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.pound.dsl.syntax.Expected;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.workspace.ModelChecker;

/** Starts what must run before any Pound view is open. */
public final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
        ModelChecker.get().start();
        Ui.later(ActiveModel::get);
        if (Platform.getProduct() != null && Platform.getProduct().getId().startsWith(Ui.BUNDLE)) {
            Ui.later(ReadyMade::start);
        }
        // Loads the parser for completion now, so that the first one is as quick as the rest.
        Expected.at("", 0);
    }
}
