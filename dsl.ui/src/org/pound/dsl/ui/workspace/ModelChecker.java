package org.pound.dsl.ui.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.session.ResultSession;
import org.pound.dsl.ui.session.Ui;
import org.pound.results.files.Provenance;

/**
 * Keeps the problems of every model up to date, in one background job: of open ones as they are typed, and of closed
 * ones too. A model is checked again when its text or a file that it names has changed. It needs no project nature.
 */
public final class ModelChecker {
    private static final ModelChecker INSTANCE = new ModelChecker();
    private static final long PAUSE_MILLISECONDS = 150;

    /** What a model's problems were found from: its text or its file's stamp, and the stamp of each file it names. */
    private record Basis(Object source, Map<Path, Object> inputs) {
        boolean holdsFor(Object now) {
            return source.equals(now) && inputs.entrySet().stream()
                    .allMatch(input -> stamp(input.getKey()).equals(input.getValue()));
        }
    }

    private final Job job = Ui.job("Checking models", this::checkAll);
    private final Map<Object, Basis> checked = new ConcurrentHashMap<>();
    private final Set<IDocument> watched = Collections.newSetFromMap(new WeakHashMap<>());
    private final IDocumentListener typing = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            schedule();
        }
    };
    private boolean started;

    private ModelChecker() {
    }

    public static ModelChecker get() {
        return INSTANCE;
    }

    public synchronized void start() {
        if (started) {
            return;
        }
        started = true;
        ResourcesPlugin.getWorkspace().addResourceChangeListener(event -> schedule(), IResourceChangeEvent.POST_CHANGE);
        Ui.later(() -> {
            // A check that is still waiting would find the workspace closed.
            Display.getCurrent().disposeExec(job::cancel);
            // A record outside the workspace changes while the user is in another program.
            Display.getCurrent().addFilter(SWT.Activate, event -> schedule());
            ActiveModel.get().addListener(this::watchActiveModel);
            watchActiveModel();
        });
    }

    private void watchActiveModel() {
        ActiveModel.get().document().filter(watched::add).ifPresent(document -> {
            document.addDocumentListener(typing);
            Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document)).ifPresent(buffer ->
                    Ui.job("Reading the encoding", monitor -> ModelDescriber.keepEncoding(buffer)).schedule());
        });
        schedule();
    }

    private void schedule() {
        if (!PlatformUI.getWorkbench().isClosing()) {
            job.schedule(PAUSE_MILLISECONDS);
        }
    }

    private void checkAll(IProgressMonitor monitor) throws CoreException {
        Map<Path, ITextFileBuffer> open = new HashMap<>();
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        Stream.of(buffers.getFileStoreFileBuffers(), buffers.getFileBuffers()).flatMap(Stream::of).forEach(buffer -> {
            if (buffer instanceof ITextFileBuffer text && ActiveModel.isModel(ModelText.path(text).toString())) {
                open.put(ModelText.path(text), text);
            }
        });
        List<IFile> files = new ArrayList<>();
        ResourcesPlugin.getWorkspace().getRoot().accept(proxy -> {
            if (proxy.getType() == IResource.FILE && ActiveModel.isModel(proxy.getName())
                    && proxy.requestResource() instanceof IFile file && file.getLocation() != null) {
                files.add(file);
            }
            return !proxy.isDerived();
        }, IResource.NONE);
        files.sort(Comparator.comparing(file -> !open.containsKey(location(file))));
        Map<Path, ITextFileBuffer> outside = new HashMap<>(open);
        files.forEach(file -> outside.remove(location(file)));
        checked.keySet().removeIf(key -> key instanceof IFile ? !files.contains(key) : !outside.containsKey(key));
        outside.forEach((path, buffer) -> check(path, path, buffer, model -> Markers.annotate(buffer, model)));
        for (IFile file : files) {
            if (monitor.isCanceled()) {
                return;
            }
            check(file, location(file), open.get(location(file)), model -> Markers.mark(file, model));
        }
    }

    private void check(Object key, Path path, ITextFileBuffer buffer, Consumer<ModelFile> publish) {
        ModelText text = buffer == null ? null : new ModelText(path, buffer.getDocument().get(), !buffer.isDirty());
        Object source = text == null ? stamp(path) : text;
        Basis basis = checked.get(key);
        if (basis != null && basis.holdsFor(source)) {
            return;
        }
        ModelFile model;
        try {
            model = text == null ? ModelFile.read(path) : text.parseAsSaved();
        } catch (IOException unreadable) {
            // Opening the file says why.
            return;
        }
        Map<Path, Object> inputs = new HashMap<>();
        named(model).forEach(input -> inputs.put(input, stamp(input)));
        model.problems();
        model.generator().inputFiles().forEach(input -> inputs.putIfAbsent(input.path(), stamp(input.path())));
        if (buffer == null || buffer.getDocument().get().equals(model.text())) {
            publish.accept(model);
            checked.put(key, new Basis(source, inputs));
            Provenance now = model.provenance();
            Ui.later(() -> ResultSession.get().modelChanged(path, now));
        }
    }

    /** Each path in quotes and its folder, so that a file that is missing or bad now is noticed when it changes. */
    private static List<Path> named(ModelFile model) {
        List<Path> paths = new ArrayList<>();
        for (Token token : Tokens.code(model.text())) {
            if (token.kind() == Token.Kind.STRING) {
                String written = token.text().replace("\"", "").replace('\\', '/');
                try {
                    paths.add(model.path().resolveSibling(written.replaceFirst("[^/]*[*?].*", ".")));
                } catch (InvalidPathException noPath) {
                    continue;
                }
            }
        }
        return paths;
    }

    private static Path location(IFile file) {
        return file.getLocation() == null ? Path.of("") : file.getLocation().toPath();
    }

    private static Object stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(attributes.lastModifiedTime(), attributes.size());
        } catch (IOException missing) {
            return List.of();
        }
    }
}
