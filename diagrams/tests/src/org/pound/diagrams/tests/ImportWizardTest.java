package org.pound.diagrams.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.pound.diagrams.plan.PlanPreview;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.tests.WorkbenchTestBase;

class ImportWizardTest extends WorkbenchTestBase {
    private static final String MAP = """
            <osm><node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.0001"/><node id="3" lat="0.0001" lon="0"/>
            <node id="4" lat="0" lon="-0.0001"/>
            <way id="7"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="1"/><tag k="building" v="yes"/></way>
            <way id="8"><nd ref="1"/><nd ref="4"/><nd ref="3"/><nd ref="1"/><tag k="building" v="yes"/></way></osm>
            """;

    @Test
    void aMapIsPreviewedAsksForItsGapAndReplacesNoFileUnasked() throws CoreException, IOException {
        IFile map = write("street.osm", MAP.getBytes(StandardCharsets.UTF_8));
        Path model = write("street.pound", "// mine".getBytes(StandardCharsets.UTF_8)).getLocation().toPath();
        IWorkbenchWizard wizard = PlatformUI.getWorkbench().getImportWizardRegistry()
                .findWizard("org.pound.diagrams.import").createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(map));
        WizardDialog dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        try {
            PlanPreview preview = find(dialog.getShell(), PlanPreview.class).get(0);
            waitUntil("the preview", () -> preview.plan().isPresent());
            assertFalse(wizard.canFinish());
            assertTrue(dialog.getCurrentPage().getErrorMessage().contains("'Gap'"));
            find(dialog.getShell(), Text.class).stream().filter(text -> text.getMessage().contains("20 mm"))
                    .forEach(text -> text.setText("30 mm"));
            waitUntil("the model", wizard::canFinish);
            assertEquals(0.03, preview.plan().orElseThrow().gapsAt(1).get(0).width(), 2e-4);
            answerDialog("Replace File", shell -> assertTrue(words(shell).contains("exists already")));
            assertFalse(wizard.performFinish());
            assertEquals("// mine", Files.readString(model));
            answerDialog("Replace File", shell -> find(shell, Button.class).stream()
                    .filter(button -> button.getText().contains("Replace")).forEach(shell::setDefaultButton));
            assertTrue(wizard.performFinish());
        } finally {
            dialog.close();
        }
        waitUntil("the editor", () -> Ui.page().getActiveEditor() != null);
        assertTrue(document().get().contains("building B8 {"));
    }
}
