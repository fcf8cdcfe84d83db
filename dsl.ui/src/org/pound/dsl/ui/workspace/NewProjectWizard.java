package org.pound.dsl.ui.workspace;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.pound.dsl.ui.session.ActiveModel;

/** Makes a project from an example. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    public static final String ID = "org.pound.dsl.ui.newProject";

    private final Page page = new Page();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Pound Project");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        String model = page.example.getText();
        IProject project = page.getProjectHandle();
        try {
            Projects.create(project, page.useDefaults() ? null : page.getLocationURI(), Examples.filesOf(model));
        } catch (CoreException failure) {
            page.setErrorMessage(failure.getMessage());
            return false;
        }
        Projects.show(project.getFile(model));
        return true;
    }

    private static final class Page extends WizardNewProjectCreationPage {
        private Combo example;

        Page() {
            super("project");
            setTitle("Pound Project");
            setDescription("Start from an example, ready for Git.");
            setInitialProjectName("Site");
        }

        @Override
        public void createControl(Composite parent) {
            super.createControl(parent);
            Composite area = new Composite((Composite) getControl(), SWT.NONE);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
            GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
            new Label(area, SWT.NONE).setText("&Example:");
            example = new Combo(area, SWT.READ_ONLY);
            example.setItems(Examples.files().stream().filter(ActiveModel::isModel).toArray(String[]::new));
            Label description = new Label(area, SWT.WRAP);
            GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(400, 70).applyTo(description);
            example.addListener(SWT.Modify,
                    event -> description.setText(Examples.description(example.getText()).replace("&", "&&")));
            example.select(0);
        }
    }
}
