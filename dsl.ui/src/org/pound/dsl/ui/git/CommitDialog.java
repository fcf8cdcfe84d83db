package org.pound.dsl.ui.git;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.git.Changes;
import org.pound.dsl.git.GitFolder;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.Ui;

/** Commits the files that the user ticks. It stays open, with its message, if the commit is refused. */
final class CommitDialog extends Dialog {
    private static final String TITLE = "Commit";

    private final Path root;
    private final String branch;
    private final Map<Path, Changes.Kind> changes;
    private final Set<Path> proposed;
    private final Optional<Changes.Author> known;
    private Text message;
    private Text name;
    private Text email;
    private Table files;

    private CommitDialog(Path root, String branch, Map<Path, Changes.Kind> changes, Set<Path> proposed,
            Optional<Changes.Author> known) {
        super(Ui.page().getWorkbenchWindow().getShell());
        this.root = root;
        this.branch = branch;
        this.changes = changes;
        this.proposed = proposed;
        this.known = known;
    }

    static void open(Path place) {
        if (!IDE.saveAllEditors(new IResource[] {ResourcesPlugin.getWorkspace().getRoot()}, true)) {
            return;
        }
        GitJob.start(TITLE, place, folder -> {
            Path root = folder.root();
            Map<Path, Changes.Kind> changes = new Changes(folder).under(root);
            if (changes.isEmpty()) {
                return () -> MessageDialog.openInformation(Ui.page().getWorkbenchWindow().getShell(), TITLE,
                        "There is nothing to commit in " + root + ".");
            }
            String branch = folder.branch();
            Set<Path> proposed = proposed(changes);
            Optional<Changes.Author> author = new Changes(folder).author();
            return () -> new CommitDialog(root, branch, changes, proposed, author).open();
        });
    }

    /** What Git knows already, new models, and whatever those models read. Any other new file may be private. */
    private static Set<Path> proposed(Map<Path, Changes.Kind> changes) {
        Set<Path> proposed = new HashSet<>();
        changes.forEach((file, kind) -> {
            boolean model = ActiveModel.isModel(file.toString());
            if (model || kind != Changes.Kind.NEW || file.endsWith(".gitignore")) {
                proposed.add(file);
            }
            if (model) {
                proposed.addAll(inputs(file));
            }
        });
        return proposed;
    }

    private static List<Path> inputs(Path model) {
        try {
            ModelFile file = ModelFile.read(model);
            file.problems();
            return file.generator().inputFiles().stream().map(input -> GitFolder.located(input.path())).toList();
        } catch (IOException deleted) {
            return List.of();
        }
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(TITLE);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        new Label(area, SWT.NONE).setText("What did you change, and why?");
        message = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).hint(560, 80).applyTo(message);
        message.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        Label place = new Label(area, SWT.WRAP);
        place.setText(("Files to commit to " + branch + ", in " + root).replace("&", "&&"));
        GridDataFactory.fillDefaults().hint(560, SWT.DEFAULT).applyTo(place);
        files = new Table(area, SWT.BORDER | SWT.CHECK);
        GridDataFactory.fillDefaults().grab(true, true).hint(560, 180).applyTo(files);
        changes.forEach((file, kind) -> {
            TableItem item = new TableItem(files, SWT.NONE);
            item.setText(root.relativize(file) + "  [" + kind.name().toLowerCase(Locale.ROOT) + "]");
            item.setData(file);
            item.setChecked(proposed.contains(file));
        });
        Composite author = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(author);
        GridDataFactory.fillDefaults().applyTo(author);
        name = field(author, "Your name", known.map(Changes.Author::name));
        email = field(author, "E-mail", known.map(Changes.Author::email));
        Stream.of(message, name, email).forEach(each -> each.addListener(SWT.Modify, event -> enable()));
        files.addListener(SWT.Selection, event -> enable());
        return area;
    }

    private static Text field(Composite parent, String label, Optional<String> value) {
        new Label(parent, SWT.NONE).setText(label);
        Text field = new Text(parent, SWT.BORDER);
        field.setText(value.orElse(""));
        field.setMessage("required");
        GridDataFactory.fillDefaults().grab(true, false).hint(150, SWT.DEFAULT).applyTo(field);
        return field;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText(TITLE);
        enable();
    }

    private List<Path> ticked() {
        return Stream.of(files.getItems()).filter(TableItem::getChecked).map(item -> (Path) item.getData()).toList();
    }

    private void enable() {
        getButton(OK).setEnabled(!ticked().isEmpty() && Stream.of(message, name, email)
                .noneMatch(each -> each.getText().isBlank()));
    }

    @Override
    protected void okPressed() {
        List<Path> ticked = ticked();
        String words = message.getText().replace("\r\n", "\n");
        Changes.Author author = new Changes.Author(name.getText().strip(), email.getText().strip());
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try (GitFolder folder = GitFolder.around(root)) {
                    new Changes(folder).commit(ticked, words, author);
                } catch (IOException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
            super.okPressed();
        } catch (InvocationTargetException failure) {
            MessageDialog.openError(getShell(), "Not Committed", "Not committed: " + failure.getCause().getMessage());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        GitWatch.changed();
    }
}
