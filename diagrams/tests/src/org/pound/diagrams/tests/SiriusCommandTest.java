package org.pound.diagrams.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.pound.diagrams.sirius.Sirius;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.tests.WorkbenchTestBase;

class SiriusCommandTest extends WorkbenchTestBase {
    @Test
    void withoutSiriusTheCommandSaysHowToInstallIt() throws CommandException {
        assertFalse(Sirius.isInstalled(), "the target platform has no Sirius");
        List<String> said = new ArrayList<>();
        answerDialog("Open Sirius plan", shell -> said.add(words(shell)));
        Ui.page().getWorkbenchWindow().getService(IHandlerService.class)
                .executeCommand("org.pound.diagrams.openSiriusPlan", null);
        waitUntil("the dialog has been answered", () -> !said.isEmpty());
        assertTrue(said.get(0).contains("Sirius Desktop " + Sirius.VERSION) && said.get(0)
                .contains("Install New Software"), said.get(0));
    }
}
