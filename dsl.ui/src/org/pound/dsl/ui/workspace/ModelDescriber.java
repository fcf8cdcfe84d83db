package org.pound.dsl.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.pound.dsl.source.Limits;
import org.pound.dsl.source.SourceFiles;
import org.pound.dsl.ui.session.ModelText;
import org.pound.engine.motion.text.DecodedText;

/** Tells the workbench a model's encoding, so that it reads and saves the file as the command line does. */
public final class ModelDescriber implements IContentDescriber {
    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description != null) {
            DecodedText text = DecodedText.of(contents.readNBytes(Limits.FILE_BYTES));
            byte[] mark = text.encode("");
            Optional<byte[]> known = Stream.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16LE,
                    IContentDescription.BOM_UTF_16BE).filter(each -> Arrays.equals(each, mark)).findFirst();
            known.ifPresent(each -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, each));
            if (known.isEmpty() && description.isRequested(IContentDescription.CHARSET)) {
                description.setProperty(IContentDescription.CHARSET, text.charset().name());
            }
        }
        return VALID;
    }

    /**
     * The Platform saves in the default encoding unless a file has a mark or a stated one. So this states the encoding
     * of an open file that has neither, and withdraws that once another program has converted the file.
     */
    static void keepEncoding(ITextFileBuffer buffer) {
        try {
            DecodedText text = DecodedText.of(SourceFiles.bytes(ModelText.path(buffer)));
            String found = text.charset().name();
            boolean usual = text.byteOrderMark() || found.equals("UTF-8");
            boolean mayBeOurs = Set.of("windows-1252", "ISO-8859-1", "UTF-16LE", "UTF-16BE")
                    .contains(String.valueOf(buffer.getEncoding()));
            if (mayBeOurs && !usual) {
                buffer.setEncoding(found);
            } else if (mayBeOurs && !found.equals(buffer.getEncoding())) {
                buffer.setEncoding(null);
            }
        } catch (IOException unreadable) {
            return;
        }
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
