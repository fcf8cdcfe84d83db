package org.pound.dsl.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.pound.dsl.ide.OutlineEntry;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.session.Ui;

/** The Outline view's page for a model. */
public final class ModelOutline extends ContentOutlinePage implements IDocumentListener {
    private static final long PAUSE_MILLISECONDS = 200;
    private static final Map<String, String> ICONS = Map.ofEntries(Map.entry("building", "building"),
            Map.entry("wall", "wall"), Map.entry("floor", "floor"), Map.entry("floors", "floor"),
            Map.entry("foundation", "floor"), Map.entry("link", "gap"), Map.entry("contact", "impact"),
            Map.entry("earthquake", "motion"), Map.entry("case", "run"), Map.entry("suite", "motion"),
            Map.entry("separation", "gap"), Map.entry("impact", "impact"));

    private final ITextEditor editor;
    private final IDocument document;
    private final Job update = Ui.job("Outlining the model", monitor -> update());

    private ModelOutline(ITextEditor editor) {
        this.editor = editor;
        document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    /** Gives the editor of a model its outline. */
    public static final class Factory implements IAdapterFactory {
        @Override
        public <T> T getAdapter(Object object, Class<T> type) {
            return object instanceof ITextEditor text && text.getDocumentProvider() != null
                    && ActiveModel.isModel(text.getEditorInput().getName()) ? type.cast(new ModelOutline(text)) : null;
        }

        @Override
        public Class<?>[] getAdapterList() {
            return new Class<?>[] {IContentOutlinePage.class};
        }
    }

    /** The icon for what a keyword declares. */
    static Image icon(String keyword) {
        return Ui.icon(ICONS.getOrDefault(keyword, "answer"));
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setContentProvider(new Entries());
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                entry -> ((OutlineEntry) entry).kind() + " " + ((OutlineEntry) entry).name(),
                entry -> icon(((OutlineEntry) entry).kind())));
        tree.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof OutlineEntry entry) {
                editor.selectAndReveal(entry.head().getOffset(), entry.head().getLength());
            }
        });
        document.addDocumentListener(this);
        update.schedule();
    }

    private void update() {
        List<OutlineEntry> entries = OutlineEntry.of(ModelText.of(document).parse());
        Ui.later(() -> {
            if (!getControl().isDisposed()) {
                Set<String> expanded = Stream.of(getTreeViewer().getExpandedElements())
                        .map(entry -> ((OutlineEntry) entry).name()).collect(Collectors.toSet());
                getTreeViewer().setInput(entries);
                getTreeViewer().setExpandedElements(entries.stream().filter(entry -> expanded.contains(entry.name()))
                        .toArray());
            }
        });
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        update.schedule(PAUSE_MILLISECONDS);
    }

    @Override
    public void dispose() {
        document.removeDocumentListener(this);
        super.dispose();
    }

    private static final class Entries implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object entry) {
            return ((OutlineEntry) entry).children().toArray();
        }

        @Override
        public Object getParent(Object entry) {
            return null;
        }

        @Override
        public boolean hasChildren(Object entry) {
            return !((OutlineEntry) entry).children().isEmpty();
        }
    }
}
