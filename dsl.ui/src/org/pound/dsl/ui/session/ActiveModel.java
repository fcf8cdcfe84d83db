package org.pound.dsl.ui.session;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.pound.dsl.source.Edit;

/** The .pound editor that was on top last. It stays the active model while the user works in views or other files. */
public final class ActiveModel {
    private static final String EDITING_KEYS = "org.pound.dsl.ui.editing";
    private static final String RUNNING_KEYS = "org.pound.dsl.ui.running";
    private static final ActiveModel INSTANCE = new ActiveModel();

    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final Set<IWorkbenchPart> withKeys = Collections.newSetFromMap(new WeakHashMap<>());
    private ITextEditor editor;
    private boolean following;

    private ActiveModel() {
    }

    public static ActiveModel get() {
        if (!INSTANCE.following) {
            INSTANCE.following = true;
            INSTANCE.followWindows();
        }
        return INSTANCE;
    }

    public static boolean isModel(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".pound");
    }

    public Optional<ITextEditor> editor() {
        return Optional.ofNullable(editor).filter(open -> open.getDocumentProvider() != null);
    }

    public Optional<IDocument> document() {
        return editor().map(open -> open.getDocumentProvider().getDocument(open.getEditorInput()));
    }

    /** The offset of the text cursor. */
    public int caret() {
        return editor().map(open -> ((ITextSelection) open.getSelectionProvider().getSelection()).getOffset())
                .orElse(0);
    }

    /** The listener hears when another editor, another file or none becomes the active model. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Applies edits as one step of undo, unless the user declines to make a read-only file writable. */
    public void apply(List<Edit> edits) {
        if (edits.isEmpty() || editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
            return;
        }
        IDocument document = document().orElseThrow();
        IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        try {
            for (Edit edit : edits.stream().sorted(Comparator.comparingInt(Edit::offset).reversed()).toList()) {
                document.replace(edit.offset(), edit.length(), edit.text());
            }
        } catch (BadLocationException stale) {
            throw new IllegalStateException(stale);
        } finally {
            target.endCompoundChange();
        }
    }

    private void followWindows() {
        Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows()).forEach(this::follow);
        PlatformUI.getWorkbench().addWindowListener(new IWindowListener() {
            @Override
            public void windowOpened(IWorkbenchWindow window) {
                follow(window);
            }

            @Override
            public void windowActivated(IWorkbenchWindow window) {
                follow(window);
            }

            @Override
            public void windowDeactivated(IWorkbenchWindow window) {
            }

            @Override
            public void windowClosed(IWorkbenchWindow window) {
            }
        });
    }

    private final IPartListener2 parts = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            consider(part.getPart(false));
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            consider(part.getPart(false));
        }

        @Override
        public void partOpened(IWorkbenchPartReference part) {
            if (editor == null) {
                consider(part.getPart(false));
            }
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
            if (editor != null && part.getPart(false) == editor) {
                change(editor);
            }
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            if (editor != null && part.getPart(false) == editor) {
                change(null);
            }
        }
    };

    private void follow(IWorkbenchWindow window) {
        window.getPartService().addPartListener(parts);
        if (window.getActivePage() != null) {
            consider(window.getActivePage().getActiveEditor());
        }
    }

    private void consider(IWorkbenchPart part) {
        if (part != editor && part instanceof ITextEditor text && isModel(text.getEditorInput().getName())) {
            giveKeys(text, List.of(EDITING_KEYS, RUNNING_KEYS));
            change(text);
        } else if (part != null && part.getSite().getId().startsWith("org.pound.")) {
            giveKeys(part, List.of(RUNNING_KEYS));
        }
    }

    private void giveKeys(IWorkbenchPart part, List<String> contexts) {
        if (withKeys.add(part)) {
            contexts.forEach(part.getSite().getService(IContextService.class)::activateContext);
        }
    }

    private void change(ITextEditor other) {
        editor = other;
        listeners.forEach(Runnable::run);
    }
}
