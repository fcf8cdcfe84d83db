package org.pound.diagrams.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.workspace.Projects;

/** Writes a model from a map, ETABS models, a drawing or a table, and opens it. */
public final class ImportWizard extends Wizard implements IImportWizard {
    public static final String ID = "org.pound.diagrams.import";

    private ImportPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import Buildings");
        List<Path> selected = Stream.of(selection.toArray()).map(each -> Adapters.adapt(each, IFile.class))
                .filter(Objects::nonNull).filter(file -> !ActiveModel.isModel(file.getName())).map(IFile::getLocation)
                .filter(Objects::nonNull).map(IPath::toPath).toList();
        page = new ImportPage(selected);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path target = page.target();
        boolean exists = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
        if (exists && new MessageDialog(getShell(), "Replace File", null, target + " exists already. Replace it?",
                MessageDialog.QUESTION, 1, "&Replace", "&Keep").open() != 0) {
            return false;
        }
        try {
            page.imported().write(target, exists);
        } catch (IOException failure) {
            page.setErrorMessage(failure.getMessage());
            return false;
        }
        Projects.open(target);
        return true;
    }
}
