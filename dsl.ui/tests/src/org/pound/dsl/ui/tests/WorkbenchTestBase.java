package org.pound.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.Ui;
import org.pound.dsl.ui.workspace.ModelChecker;
import org.pound.dsl.ui.workspace.Projects;

/** Gives each test an empty project, the means to act as a user, and a check that the error log stays empty. */
public abstract class WorkbenchTestBase {
    private static final long PATIENCE_MILLISECONDS = 40_000;
    private static final String PERSPECTIVE = "org.pound.dsl.ui.perspective";

    private final List<String> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status.toString());
        }
    };
    private IProject project;

    @BeforeEach
    protected final void startClean() throws CoreException {
        Platform.addLogListener(log);
        PlatformUI.getWorkbench().showPerspective(PERSPECTIVE, Ui.page().getWorkbenchWindow());
        ModelChecker.get().start();
        settle();
        Ui.page().closeAllEditors(false);
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("Test");
        Projects.create(project, null, List.of());
    }

    @AfterEach
    protected final void endClean() throws CoreException {
        settle();
        Ui.page().closeAllEditors(false);
        settle();
        project.delete(true, true, null);
        settle();
        Platform.removeLogListener(log);
        assertEquals(List.of(), logged, "the error log");
    }

    protected final IProject project() {
        return project;
    }

    /** Writes a file of the project, without opening it. */
    protected final IFile write(String name, byte[] content) throws CoreException {
        IFile file = project.getFile(name);
        if (file.exists()) {
            file.setContents(new ByteArrayInputStream(content), true, false, null);
        } else {
            file.create(new ByteArrayInputStream(content), true, null);
        }
        return file;
    }

    /** Writes a model and opens it, which makes it the active model. */
    protected final ITextEditor open(String name, String text) throws CoreException {
        return open(write(name, text.getBytes(StandardCharsets.UTF_8)));
    }

    protected static ITextEditor open(IFile file) throws CoreException {
        ITextEditor editor = (ITextEditor) IDE.openEditor(Ui.page(), file);
        settle();
        return editor;
    }

    /** The text of a shipped example. */
    protected final String example(String name) throws CoreException {
        Projects.create(project, null, List.of(name));
        return project.getFile(name).readString();
    }

    /** The active model's document. */
    protected static IDocument document() {
        return ActiveModel.get().document().orElseThrow();
    }

    /** Replaces the first occurrence of a text in the active model, and leaves the cursor after the new text. */
    protected static void type(String old, String replacement) throws BadLocationException {
        int offset = document().get().indexOf(old);
        document().replace(offset, old.length(), replacement);
        ActiveModel.get().editor().orElseThrow().selectAndReveal(offset + replacement.length(), 0);
    }

    /** Executes one of Pound's commands, such as "run", and does not wait for its job. */
    protected static void command(String name) throws CommandException {
        Ui.page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(Ui.BUNDLE + "." + name, null);
    }

    /** Handles events until all of Pound's jobs have ended and their results are on the screen. */
    protected static void settle() {
        for (int round = 0; round < 2; round++) {
            waitUntil("the jobs end", () -> Job.getJobManager().find(Ui.JOBS).length == 0);
            handleEvents();
        }
    }

    protected static void waitUntil(String what, BooleanSupplier condition) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLISECONDS;
        for (handleEvents(); !condition.getAsBoolean(); handleEvents()) {
            assertTrue(System.currentTimeMillis() < deadline, "gave up waiting until " + what);
            LockSupport.parkNanos(10_000_000);
        }
    }

    private static void handleEvents() {
        boolean more = true;
        while (more) {
            more = Display.getCurrent().readAndDispatch();
        }
    }

    /** Brings a view to the front, and returns the control that holds it. */
    protected static Composite view(String id) {
        IViewPart view = Ui.reveal(id);
        settle();
        return view.getSite().getService(Composite.class);
    }

    /** The visible controls of a kind in a control, at any depth. */
    protected static <T> List<T> find(Control root, Class<T> kind) {
        List<T> found = new ArrayList<>();
        if (kind.isInstance(root)) {
            found.add(kind.cast(root));
        }
        if (root instanceof Composite composite) {
            Stream.of(composite.getChildren()).filter(Control::getVisible)
                    .forEach(child -> found.addAll(find(child, kind)));
        }
        return found;
    }

    /** All that the labels in a control say. */
    protected static String words(Control root) {
        return find(root, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
    }

    protected static void mouse(Control control, int type, int x, int y) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = type == SWT.MouseMove ? 0 : 1;
        control.notifyListeners(type, event);
    }

    /** Chooses an item in whichever drop-down list of a control offers it. */
    protected static void choose(Control root, String item) {
        Combo combo = find(root, Combo.class).stream().filter(each -> each.indexOf(item) >= 0).findFirst()
                .orElseThrow();
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** Fills in the next dialog with a title as soon as it opens, and presses its default button. */
    protected static void answerDialog(String title, Consumer<Shell> fill) {
        Display.getCurrent().timerExec(100, () -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getText().equals(title)).findFirst()
                .ifPresentOrElse(shell -> {
                    fill.accept(shell);
                    shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                }, () -> answerDialog(title, fill)));
    }
}
