package org.pound.dsl.source;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;

/** Where in the text an element of a model stands. */
public final class Places {
    private Places() {
    }

    /**
     * The text of an element's feature. Without one it is the element's name, the head of its block, or else the
     * whole element.
     */
    public static ITextRegion of(EObject element, EStructuralFeature feature) {
        EStructuralFeature shown = feature != null ? feature : element.eClass().getEStructuralFeature("name");
        List<INode> nodes = shown == null ? List.of() : NodeModelUtils.findNodesForFeature(element, shown);
        if (!nodes.isEmpty()) {
            return nodes.get(nodes.size() - 1).getTextRegion();
        }
        ICompositeNode node = NodeModelUtils.findActualNodeFor(element);
        if (node == null) {
            return ITextRegion.EMPTY_REGION;
        }
        return brace(element, "{").<ITextRegion>map(open -> new TextRegion(node.getOffset(),
                open.getEndOffset() - node.getOffset())).orElse(node.getTextRegion());
    }

    /** The opening or closing brace of an element's own block. */
    public static Optional<INode> brace(EObject element, String brace) {
        ICompositeNode node = NodeModelUtils.findActualNodeFor(element);
        if (node != null) {
            for (INode child : node.getLeafNodes()) {
                if (child.getGrammarElement() instanceof Keyword keyword && keyword.getValue().equals(brace)
                        && NodeModelUtils.findActualSemanticObjectFor(child) == element) {
                    return Optional.of(child);
                }
            }
        }
        return Optional.empty();
    }

    /** The edit that adds a property at the end of an element's block, laid out like the block. */
    public static Optional<Edit> addition(EObject element, String property) {
        return brace(element, "}").map(close -> {
            String text = Source.of(element).text();
            Lines lines = Source.of(element).lines();
            int end = close.getOffset();
            while (Character.isWhitespace(text.charAt(end - 1))) {
                end--;
            }
            if (lines.line(end) == lines.line(close.getOffset())) {
                return new Edit(end, close.getOffset() - end, (text.charAt(end - 1) == '{' ? " " : "  ") + property
                        + " ");
            }
            return new Edit(end, 0, lines.separator() + lines.indentation(close.getOffset()) + "    " + property);
        });
    }

    /** An element as it is written, on one line and without comments. */
    public static String text(EObject element) {
        INode node = NodeModelUtils.getNode(element);
        return node == null ? "" : NodeModelUtils.getTokenText(node);
    }
}
