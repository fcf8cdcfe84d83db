package org.pound.diagrams.sirius;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.plan.SitePlan;
import org.pound.dsl.source.Edit;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.session.Ui;
import org.pound.engine.geometry.Point;
import org.pound.results.plan.Handle;

/** Keeps one Sirius editor in step with one text editor. All but the parsing happens on the UI thread. */
final class SiriusPlan implements Projection.Gestures {
    private static final String TITLE = "Sirius plan";
    private static final String BUNDLE = "org.pound.diagrams";
    private static final long TYPING_PAUSE_MILLISECONDS = 200;
    private static final Map<ITextEditor, SiriusPlan> OPEN = new HashMap<>();

    private final ITextEditor text;
    private final IDocument document;
    private final Scratch scratch;
    private final Sirius sirius;
    private final Projection projection;
    private final IEditorPart editor;
    private final Job reading = Ui.job("Drawing the Sirius plan", monitor -> read());
    private final Deque<Runnable> cleanUps = new ArrayDeque<>();
    private LevelSheet sheet;
    private List<Mark> marks;
    private Optional<String> notice = Optional.empty();
    /** What the deletion that is under way has been asked to delete so far. */
    private final List<Mark> doomed = new ArrayList<>();
    private final Pointer pointer;
    private Nodes nodes;
    private boolean settling;
    private boolean closed;

    private SiriusPlan(ITextEditor text, IDocument document, SitePlan plan) throws IOException, CoreException {
        this.text = text;
        this.document = document;
        scratch = new Scratch();
        sirius = new Sirius(scratch.session(), scratch.model());
        projection = new Projection(sirius.root(), this);
        sheet = new LevelSheet(plan, plan.usualLevel(), Look.USUAL);
        marks = sheet.marks(notice);
        scratch.show(marks, () -> sirius.change(() -> projection.show(marks)));
        editor = sirius.open("Plan of " + text.getEditorInput().getName());
        pointer = new Pointer(sirius, this::aim, this::settleSoon);
        cleanUps.add(pointer::dispose);
    }

    /** Opens the plan of a text editor's model, or brings it to the front. */
    static void open(ITextEditor text) {
        if (OPEN.containsKey(text)) {
            showLayout(text);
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
            Sirius.register(BUNDLE + "/sirius/plan.odesign");
            showLayout(text);
            SiriusPlan plan = new SiriusPlan(text, document, SitePlan.sketch(file));
            OPEN.put(text, plan);
            plan.connect();
        } catch (IOException | CoreException | IllegalStateException failure) {
            if (!(failure.getCause() instanceof ReflectiveOperationException)) {
                Ui.log(failure);
            }
            Ui.refuse(TITLE, "The plan cannot be opened: " + failure.getMessage());
        }
    }

    private static void showLayout(ITextEditor text) {
        text.getSite().getPage().setPerspective(PlatformUI.getWorkbench().getPerspectiveRegistry()
                .findPerspectiveWithId(SiriusPerspective.ID));
    }

    private static String syntaxError(ModelFile file) {
        return "The text has a syntax error on line " + file.problems().get(0).line() + ". Mend it to edit the plan.";
    }

    private void connect() {
        place();
        followText();
        cleanUps.add(new Surroundings(sirius, () -> sheet.plan(), this::look)::dispose);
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

    private void look(UnaryOperator<Look> change) {
        Look changed = closed ? sheet.look() : change.apply(sheet.look());
        if (!changed.equals(sheet.look())) {
            draw(sheet.with(changed));
        }
    }

    /** Nodes are rectangles, so a click on a slab's or the sheet's is handed to what is really drawn there. */
    private void aim(Point pixel) {
        Optional<Handle> drawn = sheet.at(pixel).stream().findFirst();
        sirius.redirect(nodes.views(mark -> mark.kind().compareTo(Mark.Kind.EDGE) <= 0), drawn.flatMap(
                handle -> nodes.views(mark -> mark.handle().equals(drawn)).stream().findFirst()));
    }

    /** Sirius names its throwaway file in the window's title, where the model's name belongs. */
    private void retitle() {
        if (!closed) {
            Shell window = editor.getSite().getShell();
            window.setText(window.getText().replace(editor.getTitleToolTip(), "Plan of " + text.getTitleToolTip()));
        }
    }

    /** The plan closes with its text, and before the workbench could remember it for a next start. */
    private void followClosing() {
        IWorkbenchPage page = editor.getSite().getPage();
        IPartListener2 parts = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                Ui.later(SiriusPlan.this::retitle);
            }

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
        try {
            scratch.delete();
        } catch (CoreException failure) {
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
                LevelSheet fresh = plan.map(sheet::with).orElse(sheet);
                draw(fresh.with(fresh.look().withStrikes(Strike.of(fresh.plan()))));
            }
        });
    }

    private void draw(LevelSheet fresh) {
        boolean edited = !fresh.plan().file().text().equals(sheet.plan().file().text());
        Set<List<Object>> known = marks.stream().map(Mark::key).collect(Collectors.toSet());
        sheet = fresh;
        marks = sheet.marks(notice);
        try {
            scratch.show(marks, () -> sirius.change(() -> {
                projection.show(marks);
                sirius.refresh();
            }));
            if (edited) {
                scratch.forgetErrors();
            }
        } catch (CoreException failure) {
            Ui.log(failure);
        }
        place();
        if (!known.containsAll(marks.stream().map(Mark::key).toList())) {
            // Sirius selects every new node a moment later, and the next drag would move them all.
            Ui.later(() -> {
                if (!closed) {
                    sirius.deselect();
                }
            });
        }
        projection.tellListeners();
    }

    private void place() {
        nodes = new Nodes(sirius.notation(), projection);
        sirius.change(() -> nodes.place(sirius.notation(), marks));
        sirius.save();
        retitle();
    }

    private void settleSoon() {
        if (!settling) {
            settling = true;
            Ui.later(this::settle);
        }
    }

    /** Writes a drag into the text. Whatever else moved a node is taken back. */
    private void settle() {
        Optional<Point> dropped = pointer.takeDrop();
        try {
            if (closed || editor.getSite().getPage().getReference(editor) == null) {
                return;
            }
            nodes = new Nodes(sirius.notation(), projection);
            dropped.map(at -> at.minus(pointer.click())).ifPresent(shift -> {
                List<Handle> dragged = dragged(shift);
                if (!dragged.isEmpty()) {
                    rewrite(() -> sheet.dragged(dragged, shift));
                }
            });
            if (!nodes.areInPlace() || editor.isDirty()) {
                place();
            }
        } finally {
            settling = false;
        }
    }

    /** A selected node's frame and resize handles cover what is under them, and a drag of those means that. */
    private List<Handle> dragged(Point shift) {
        List<Mark> moved = nodes.dragged(shift);
        if (nodes.anyResized()) {
            return sheet.grabbed(pointer.click()).stream().toList();
        }
        return moved.size() == 1 && moved.get(0).kind() == Mark.Kind.SLAB
                ? sheet.at(pointer.click()).stream().limit(1).toList()
                : moved.stream().flatMap(mark -> mark.handle().stream()).toList();
    }

    @Override
    public void edit(BiFunction<LevelSheet, Point, List<Edit>> edit) {
        // A tool runs inside a transaction of Sirius's, which must end before the projection changes.
        Ui.later(() -> rewrite(() -> edit.apply(sheet, pointer.click())));
    }

    /** Sirius asks for each selected node in turn, all before the next event. */
    @Override
    public void remove(Mark mark) {
        doomed.add(mark);
        if (doomed.size() == 1) {
            Ui.later(() -> {
                List<Mark> all = List.copyOf(doomed);
                doomed.clear();
                rewrite(() -> sheet.remove(all));
            });
        }
    }

    /** Changes the text as one step of its undo, and shows the new geometry at once. */
    private void rewrite(Supplier<List<Edit>> change) {
        if (closed) {
            return;
        }
        String old = document.get();
        try {
            if (!old.equals(sheet.plan().file().text())) {
                throw new IllegalArgumentException(notice.orElse("the text has changed since it was drawn; try again"));
            }
            ModelFile fresh = ModelFile.parse(sheet.plan().file().path(), Edit.apply(old, change.get()));
            SitePlan plan = SitePlan.sketch(fresh);
            if (!fresh.text().equals(old)) {
                TextCommands.replace(text, fresh.text());
            }
            if (fresh.text().equals(document.get())) {
                draw(sheet.with(plan));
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
    public void show(UnaryOperator<LevelSheet> change) {
        Ui.later(() -> {
            try {
                if (!closed) {
                    draw(change.apply(sheet));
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
        return scratch.pathOf(picture);
    }
}
