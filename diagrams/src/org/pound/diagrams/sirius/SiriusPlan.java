package org.pound.diagrams.sirius;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pound.dsl.plan.Handle;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.ModelFile;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.session.Ui;
import org.pound.engine.geometry.Point;

/** Keeps one Sirius editor in step with one text editor. All but the parsing happens on the UI thread. */
final class SiriusPlan implements Projection.Gestures {
    private static final String TITLE = "Sirius plan";
    private static final String BUNDLE = "org.pound.diagrams";
    private static final long TYPING_PAUSE_MILLISECONDS = 200;
    private static final Map<ITextEditor, SiriusPlan> OPEN = new HashMap<>();

    private final ITextEditor text;
    private final IDocument document;
    private final Path folder;
    private final Pictures pictures;
    private final Sirius sirius;
    private final Projection projection;
    private final IEditorPart editor;
    private final Job reading = Ui.job("Drawing the Sirius plan", monitor -> read());
    private final Deque<Runnable> cleanUps = new ArrayDeque<>();
    private LevelSheet sheet;
    private List<Mark> marks;
    private Optional<String> notice = Optional.empty();
    private Point click = Point.ORIGIN;
    /** Where the mouse button was released after a drag, until that event has been handled. */
    private Optional<Point> drop = Optional.empty();
    private boolean settling;
    private boolean closed;

    private SiriusPlan(ITextEditor text, IDocument document, SitePlan plan) throws IOException {
        this.text = text;
        this.document = document;
        Path state = Platform.getStateLocation(Platform.getBundle(BUNDLE)).toPath();
        folder = Files.createTempDirectory(state, "plan");
        pictures = new Pictures(state, String.valueOf(folder.getFileName()));
        Sirius.register(BUNDLE + "/sirius/plan.odesign", Pictures.PREFIX, state);
        Resource empty = new XMIResourceImpl(URI.createFileURI(folder.resolve("plan.xmi").toString()));
        empty.getContents().add(Projection.create("Level"));
        empty.save(Map.of());
        sirius = new Sirius(folder.resolve("plan.aird"), folder.resolve("plan.xmi"));
        projection = new Projection(sirius.root(), this);
        sheet = new LevelSheet(plan, plan.usualLevel(), Optional.empty());
        marks = sheet.marks(notice);
        sirius.change(() -> projection.show(marks));
        editor = sirius.open("Plan of " + text.getEditorInput().getName());
    }

    /** Opens the plan of a text editor's model, or brings it to the front. */
    static void open(ITextEditor text) {
        if (OPEN.containsKey(text)) {
            text.getSite().getPage().activate(OPEN.get(text).editor);
            return;
        }
        IDocument document = text.getDocumentProvider().getDocument(text.getEditorInput());
        ModelFile file = ModelText.of(document).parse();
        if (file.hasSyntaxErrors()) {
            Ui.refuse(TITLE, syntaxError(file));
            return;
        }
        try {
            SiriusPlan plan = new SiriusPlan(text, document, SitePlan.sketch(file));
            OPEN.put(text, plan);
            plan.connect();
        } catch (IOException | IllegalStateException failure) {
            Ui.log(failure);
            Ui.refuse(TITLE, "The plan cannot be opened: " + failure.getMessage());
        }
    }

    private static String syntaxError(ModelFile file) {
        return "The text has a syntax error on line " + file.problems().get(0).line() + ". Mend it to edit the plan.";
    }

    private void connect() {
        place();
        followText();
        followMouse();
        followClosing();
        sirius.notation().eAdapters().add(new EContentAdapter() {
            @Override
            public void notifyChanged(Notification notification) {
                super.notifyChanged(notification);
                if (!notification.isTouch()) {
                    settleSoon();
                }
            }
        });
        TextCommands.lend(text, editor);
        reading.schedule();
    }

    private void followText() {
        IDocumentListener listener = new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {
                reading.cancel();
            }

            @Override
            public void documentChanged(DocumentEvent event) {
                reading.schedule(TYPING_PAUSE_MILLISECONDS);
            }
        };
        document.addDocumentListener(listener);
        cleanUps.add(() -> document.removeDocumentListener(listener));
    }

    /** A filter hears of the mouse before Sirius does, which is how a drag is told from Arrange All. */
    private void followMouse() {
        Control canvas = sirius.canvas();
        Display display = canvas.getDisplay();
        Listener filter = event -> {
            if (event.widget == canvas && event.button == 1) {
                Point at = sirius.toDiagram(event.x, event.y);
                if (event.type == SWT.MouseDown) {
                    click = at;
                } else if (!at.equals(click)) {
                    drop = Optional.of(at);
                    settleSoon();
                }
            }
        };
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            display.addFilter(type, filter);
            cleanUps.add(() -> display.removeFilter(type, filter));
        }
    }

    /** The plan closes with its text, and before the workbench could remember it for a next start. */
    private void followClosing() {
        IWorkbenchPage page = editor.getSite().getPage();
        IPartListener2 parts = new IPartListener2() {
            @Override
            public void partClosed(IWorkbenchPartReference part) {
                if (part.getPart(false) == text || part.getPart(false) == editor) {
                    Ui.later(SiriusPlan.this::close);
                }
            }

            @Override
            public void partInputChanged(IWorkbenchPartReference part) {
                if (part.getPart(false) == text) {
                    Ui.later(SiriusPlan.this::close);
                }
            }
        };
        IWorkbenchListener shutdown = new IWorkbenchListener() {
            @Override
            public boolean preShutdown(IWorkbench workbench, boolean forced) {
                close();
                return true;
            }

            @Override
            public void postShutdown(IWorkbench workbench) {
                // All is closed by then.
            }
        };
        page.addPartListener(parts);
        PlatformUI.getWorkbench().addWorkbenchListener(shutdown);
        cleanUps.add(() -> page.removePartListener(parts));
        cleanUps.add(() -> PlatformUI.getWorkbench().removeWorkbenchListener(shutdown));
        cleanUps.add(() -> page.closeEditor(editor, false));
    }

    private void close() {
        if (closed) {
            return;
        }
        closed = true;
        OPEN.remove(text);
        reading.cancel();
        cleanUps.forEach(Runnable::run);
        sirius.close();
        try (Stream<Path> files = Files.list(folder)) {
            pictures.keepOnly(List.of());
            for (Path file : files.toList()) {
                Files.delete(file);
            }
            Files.delete(folder);
        } catch (IOException failure) {
            Ui.log(failure);
        }
    }

    private void read() {
        ModelFile file = ModelText.of(document).parse();
        Optional<SitePlan> plan = file.hasSyntaxErrors() ? Optional.empty() : Optional.of(SitePlan.of(file));
        Optional<String> why = plan.isPresent() ? Optional.empty() : Optional.of(syntaxError(file));
        Ui.later(() -> {
            if (!closed && file.text().equals(document.get())) {
                notice = why;
                show(plan.map(fresh -> new LevelSheet(fresh, fresh.levelNear(sheet.plan().elevation(sheet.level())),
                        Optional.of(sheet.view()))).orElse(sheet));
            }
        });
    }

    private void show(LevelSheet fresh) {
        Set<List<Object>> known = marks.stream().map(Mark::key).collect(Collectors.toSet());
        sheet = fresh;
        marks = sheet.marks(notice);
        sirius.change(() -> {
            projection.show(marks);
            sirius.refresh();
        });
        place();
        if (!known.containsAll(marks.stream().map(Mark::key).toList())) {
            // Sirius selects every new node a moment later, and the next drag would move them all.
            Ui.later(() -> {
                if (!closed) {
                    sirius.deselect();
                }
            });
        }
        try {
            pictures.keepOnly(marks);
        } catch (IOException failure) {
            Ui.log(failure);
        }
    }

    private void place() {
        sirius.change(() -> new Nodes(sirius.notation(), projection).place(sirius.notation(), marks));
        sirius.save();
    }

    private void settleSoon() {
        if (!settling) {
            settling = true;
            Ui.later(this::settle);
        }
    }

    /** Writes a drag into the text. Whatever else moved a node is taken back. */
    private void settle() {
        Optional<Point> dropped = drop;
        drop = Optional.empty();
        try {
            if (closed || editor.getSite().getPage().getReference(editor) == null) {
                return;
            }
            Nodes nodes = new Nodes(sirius.notation(), projection);
            Map<Handle, Point> shifts = dropped.map(at -> nodes.anyResized() ? sheet.grabbed(click, at)
                    : nodes.shifts(at.minus(click)))
                    .orElse(Map.of());
            if (!shifts.isEmpty()) {
                rewrite(() -> sheet.dragged(shifts));
            }
            if (!nodes.areInPlace() || editor.isDirty()) {
                place();
            }
        } finally {
            settling = false;
        }
    }

    @Override
    public void edit(BiFunction<LevelSheet, Point, List<Edit>> edit) {
        // A tool runs inside a transaction of Sirius's, which must end before the projection changes.
        Ui.later(() -> rewrite(() -> Edit.apply(sheet.plan().file().text(), edit.apply(sheet, click))));
    }

    /** Changes the text as one step of its undo, and shows the new geometry at once. */
    private void rewrite(Supplier<String> change) {
        if (closed) {
            return;
        }
        String old = document.get();
        try {
            if (!old.equals(sheet.plan().file().text())) {
                throw new IllegalArgumentException(notice.orElse("the text has changed since it was drawn; try again"));
            }
            ModelFile fresh = ModelFile.parse(sheet.plan().file().path(), change.get());
            SitePlan plan = SitePlan.sketch(fresh);
            if (!fresh.text().equals(old)) {
                TextCommands.replace(text, fresh.text());
            }
            if (fresh.text().equals(document.get())) {
                show(new LevelSheet(plan, plan.levelNear(sheet.plan().elevation(sheet.level())),
                        Optional.of(sheet.view())));
                reading.schedule();
            }
        } catch (IllegalArgumentException refusal) {
            refuse(refusal);
        }
    }

    private static void refuse(IllegalArgumentException refusal) {
        String reason = refusal.getMessage();
        Ui.refuse(TITLE, "Nothing was changed: " + reason.substring(0, 1).toLowerCase(Locale.ROOT)
                + reason.substring(1));
    }

    @Override
    public void showLevel(ToIntFunction<LevelSheet> level) {
        Ui.later(() -> {
            try {
                if (!closed) {
                    show(new LevelSheet(sheet.plan(), level.applyAsInt(sheet), Optional.of(sheet.view())));
                }
            } catch (IllegalArgumentException refusal) {
                refuse(refusal);
            }
        });
    }

    @Override
    public LevelSheet sheet() {
        return sheet;
    }

    @Override
    public String pathOf(String picture) {
        return pictures.pathOf(picture);
    }
}
