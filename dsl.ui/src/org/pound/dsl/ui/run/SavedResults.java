package org.pound.dsl.ui.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IEditorLauncher;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.session.Shown;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.workspace.Projects;
import org.pound.results.run.ModelResults;
import org.pound.results.run.ResultFolder;

/** Saves the shown results as a folder, and opens such a folder again, by command or from its results.json. */
public final class SavedResults extends AbstractHandler implements IEditorLauncher {
    @Override
    public Object execute(ExecutionEvent event) {
        if (event.getCommand().getId().endsWith(".openResults")) {
            choose("Open the Results in a Folder").ifPresent(SavedResults::read);
        } else {
            ResultSession.get().shown().ifPresentOrElse(shown -> shown.model()
                    .map(SavedResults::folderOf)
                    .or(() -> choose("Save the Results in a Folder"))
                    .ifPresent(folder -> save(folder, shown.results())),
                    () -> Ui.refuse("Save Results", "There are no results yet. Run a case first."));
        }
        return null;
    }

    @Override
    public void open(IPath file) {
        read(file.toPath().getParent());
    }

    /** Where a model's results go: beside it, under a name that the wizard's .gitignore covers. */
    static Path folderOf(Path model) {
        return model.resolveSibling(model.getFileName() + "-results");
    }

    private static Optional<Path> choose(String title) {
        DirectoryDialog dialog = new DirectoryDialog(Ui.page().getWorkbenchWindow().getShell());
        dialog.setText(title);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    private static void save(Path folder, ModelResults results) {
        Ui.job("Saving results", monitor -> {
            try {
                ResultFolder.write(folder, results);
                Projects.reveal(folder);
            } catch (IOException failure) {
                Ui.refuse("Save Results", failure.getMessage());
            }
        }).schedule();
    }

    /** The model is sought beside the folder, to tell whether the results are stale. */
    public static void read(Path folder) {
        Ui.job("Opening results", monitor -> {
            try {
                ModelResults results = ResultFolder.read(folder);
                Optional<Path> model = Optional.of(folder.resolveSibling(results.provenance().model()))
                        .filter(Files::isRegularFile);
                Ui.later(() -> RunCommands.show(new Shown(results, model, Map.of())));
            } catch (IOException | InvalidPathException failure) {
                Ui.refuse("Open Results", failure.getMessage());
            }
        }).schedule();
    }
}
