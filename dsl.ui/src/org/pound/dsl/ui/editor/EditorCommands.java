package org.pound.dsl.ui.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.formatting.PoundFormatter;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Lines;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.session.Ui;

/** The commands on a model's text: format, toggle comment, rename and go to the declaration. */
public final class EditorCommands extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        ActiveModel active = ActiveModel.get();
        active.document().map(document -> ModelText.of(document).parse()).ifPresentOrElse(file -> {
            switch (event.getCommand().getId().substring(Ui.BUNDLE.length() + 1)) {
                case "format" -> format(file);
                case "toggleComment" -> toggleComment(file);
                case "rename" -> {
                    if (!RenameCommand.run(file, active.caret())) {
                        tell("Put the cursor on a name to rename it.");
                    }
                }
                default -> Definitions.at(file, active.caret()).ifPresentOrElse(IHyperlink::open,
                        () -> tell("There is no name or file at the cursor."));
            }
        }, () -> Ui.refuse("Pound", "Open a .pound model first."));
        return null;
    }

    private static void format(ModelFile file) {
        if (file.hasSyntaxErrors()) {
            tell("Mend the syntax error before formatting.");
        }
        ActiveModel.get().apply(PoundFormatter.edits(file));
    }

    private static void toggleComment(ModelFile file) {
        ITextSelection selection = (ITextSelection) ActiveModel.get().editor().orElseThrow().getSelectionProvider()
                .getSelection();
        Lines lines = file.lines();
        List<Integer> starts = IntStream.rangeClosed(selection.getStartLine(), selection.getEndLine())
                .map(line -> lines.offset(line, 0)).map(start -> start + lines.indentation(start).length())
                .filter(start -> start < lines.offset(lines.line(start), Integer.MAX_VALUE)).boxed().toList();
        boolean commented = starts.stream().allMatch(start -> file.text().startsWith("//", start));
        int column = starts.stream().mapToInt(lines::column).min().orElse(0);
        ActiveModel.get().apply(starts.stream().map(start -> commented
                ? new Edit(start, file.text().startsWith("// ", start) ? 3 : 2, "")
                : new Edit(lines.offset(lines.line(start), column), 0, "// ")).toList());
    }

    private static void tell(String message) {
        ActiveModel.get().editor().map(editor -> editor.getAdapter(IEditorStatusLine.class))
                .ifPresent(line -> line.setMessage(true, message, null));
    }
}
