package org.pound.dsl.ui.editor;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.pound.dsl.source.Lines;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;

/** Indents a new line like the one before, and one step more after an opening brace. */
public final class Indenter implements IAutoEditStrategy {
    private static final String STEP = "    ";

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        String text = document.get();
        Lines lines = new Lines(text);
        String line = text.substring(command.offset - lines.column(command.offset), command.offset);
        if (Arrays.asList(document.getLegalLineDelimiters()).contains(command.text)) {
            command.text += line.substring(0, line.length() - line.stripLeading().length())
                    + (line.strip().endsWith("{") ? STEP : "");
        } else if ("}".equals(command.text) && line.isBlank() && line.endsWith(STEP)) {
            List<Token> open = Tokens.openBraces(Tokens.code(text.substring(0, command.offset)));
            command.text = (open.isEmpty() ? "" : lines.indentation(open.get(open.size() - 1).offset())) + "}";
            command.offset -= line.length();
            command.length += line.length();
        }
    }
}
