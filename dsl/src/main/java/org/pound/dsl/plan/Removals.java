package org.pound.dsl.plan;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Lines;

/** Takes an element out of the text without leaving a hole. */
final class Removals {
    private Removals() {
    }

    /** Removes the element's lines if it has them to itself, and otherwise the element and the blanks before it. */
    static Edit of(ModelFile file, EObject element) {
        INode node = NodeModelUtils.getNode(element);
        String text = file.text();
        Lines lines = file.lines();
        int from = node.getOffset();
        while (from > 0 && (text.charAt(from - 1) == ' ' || text.charAt(from - 1) == '\t')) {
            from--;
        }
        int next = lines.offset(lines.line(node.getEndOffset()) + 1, 0);
        if (lines.column(from) > 0) {
            boolean touching = node.getEndOffset() < text.length()
                    && !Character.isWhitespace(text.charAt(node.getEndOffset()));
            return new Edit(from, node.getEndOffset() - from, touching ? " " : "");
        }
        if (!text.substring(node.getEndOffset(), next).isBlank()) {
            int to = node.getEndOffset();
            while (text.charAt(to) == ' ') {
                to++;
            }
            return new Edit(node.getOffset(), to - node.getOffset(), "");
        }
        int afterNext = lines.offset(lines.line(next) + 1, 0);
        boolean betweenBlankLines = from > 0 && text.substring(next, afterNext).isBlank()
                && text.substring(lines.offset(lines.line(from) - 1, 0), from).isBlank();
        return new Edit(from, (betweenBlankLines ? afterNext : next) - from, "");
    }
}
