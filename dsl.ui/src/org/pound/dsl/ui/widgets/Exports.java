package org.pound.dsl.ui.widgets;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.pound.dsl.source.SourceFiles;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.session.Ui;
import org.pound.results.files.Disk;

/** Saves what a view shows to a file of the user's choice, whole or not at all. */
public final class Exports {
    private Exports() {
    }

    static void item(Menu menu, String label, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(label);
        item.addListener(SWT.Selection, event -> action.run());
    }

    static void text(Control owner, String title, String extension, Supplier<String> content) {
        bytes(owner, title, extension, () -> content.get().getBytes(StandardCharsets.UTF_8));
    }

    static void bytes(Control owner, String title, String extension, Supplier<byte[]> content) {
        FileDialog dialog = new FileDialog(owner.getShell(), SWT.SAVE);
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(new String[] {"*." + extension});
        dialog.setFileName((title.isBlank() ? "table" : title.replaceAll("[^\\p{L}\\d]+", "-")) + "." + extension);
        ActiveModel.get().document().map(document -> ModelText.of(document).path().toAbsolutePath().getParent())
                .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        String chosen = dialog.open();
        if (chosen != null) {
            Ui.job("Exporting " + chosen, monitor -> write(Path.of(chosen), content.get())).schedule();
        }
    }

    private static void write(Path file, byte[] bytes) {
        try {
            if (Files.exists(file)) {
                SourceFiles.replace(file, bytes);
            } else {
                Files.write(file, bytes);
            }
        } catch (IOException failure) {
            Ui.refuse("Export", Disk.explained(file, failure).getMessage());
        }
    }
}
