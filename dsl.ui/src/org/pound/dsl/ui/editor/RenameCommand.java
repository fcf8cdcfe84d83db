package org.pound.dsl.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.ide.Names;
import org.pound.dsl.ide.Rename;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.scoping.Declarations;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.session.Ui;

/** Asks for a new name, and gives it to a declaration in all the models that see it. */
final class RenameCommand {
    private static final int MOST_LISTED = 10;

    private RenameCommand() {
    }

    /** Returns whether there is a name at the cursor. */
    static boolean run(ModelFile active, int caret) {
        Map<Path, String> open = new HashMap<>();
        FileEdits.buffers().forEach(buffer -> open.put(ModelText.path(buffer), buffer.getDocument().get()));
        ModelFile file = ModelFile.parse(active.path(), active.text(), open);
        Optional<Declaration> named = Names.declarationAt(file, caret);
        named.ifPresent(declaration -> ask(new Rename(file, declaration, models(), open), declaration));
        return named.isPresent();
    }

    private static void ask(Rename rename, Declaration declaration) {
        List<Path> files = rename.files();
        String reach = files.size() == 1 ? "" : "This changes and saves " + files.size() + " files: "
                + files.stream().limit(MOST_LISTED).map(path -> "" + path.getFileName())
                        .collect(Collectors.joining(", ")) + (files.size() > MOST_LISTED ? ", ..." : ".") + "\n\n";
        InputDialog dialog = new InputDialog(Ui.page().getWorkbenchWindow().getShell(), "Rename",
                reach.replace("&", "&&") + "New name of " + Declarations.describe(declaration) + ":",
                declaration.getName(), name -> rename.objection(name).orElse(null));
        if (dialog.open() != Window.OK || dialog.getValue().equals(declaration.getName())
                || rename.objection(dialog.getValue()).isPresent()) {
            return;
        }
        List<Rename.Change> changes = rename.changes(dialog.getValue());
        if (changes.size() > 1) {
            FileEdits.perform("Rename " + declaration.getName(), changes);
        } else if (ActiveModel.get().document().filter(text -> text.get().equals(changes.get(0).text())).isPresent()) {
            ActiveModel.get().apply(changes.get(0).edits());
        }
    }

    private static List<Path> models() {
        List<Path> models = new ArrayList<>();
        try {
            ResourcesPlugin.getWorkspace().getRoot().accept(proxy -> {
                if (proxy.getType() == IResource.FILE && ActiveModel.isModel(proxy.getName())) {
                    Optional.ofNullable(proxy.requestResource().getLocation())
                            .ifPresent(location -> models.add(location.toPath()));
                }
                return !proxy.isDerived();
            }, IResource.NONE);
        } catch (CoreException failure) {
            Ui.log(failure);
        }
        return models;
    }
}
