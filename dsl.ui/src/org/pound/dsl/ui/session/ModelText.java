package org.pound.dsl.ui.session;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.source.SourceFiles;
import org.pound.engine.motion.text.DecodedText;

/**
 * The text of an open model at one moment. Take it on any thread, and parse it on any thread.
 *
 * @param saved whether the file holds this text
 */
public record ModelText(Path path, String text, boolean saved) {
    public static ModelText of(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        return new ModelText(buffer == null ? Path.of("untitled.pound") : path(buffer), document.get(),
                buffer != null && !buffer.isDirty());
    }

    public static Path path(IFileBuffer buffer) {
        File local;
        try {
            local = buffer.getFileStore() == null ? null : buffer.getFileStore().toLocalFile(EFS.NONE, null);
        } catch (CoreException elsewhere) {
            local = null;
        }
        return local == null ? Path.of("untitled.pound") : local.toPath();
    }

    public ModelFile parse() {
        return ModelFile.parse(path, text);
    }

    /** Like {@link #parse}, but a saved model is known by the digest of its file, as on the command line. */
    public ModelFile parseAsSaved() {
        try {
            return saved && DecodedText.of(SourceFiles.bytes(path)).text().equals(text) ? ModelFile.read(path)
                    : parse();
        } catch (IOException gone) {
            return parse();
        }
    }
}
