package org.pound.dsl.formatting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.nodemodel.INode;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.source.Edit;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;

/**
 * Lays a model out. The author chooses the line breaks and may align properties in columns; the formatter sets the
 * indentation, the spacing within a property, and at most one blank line in a row.
 */
public final class PoundFormatter {
    private static final String INDENT = "    ";
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private final ModelFile file;
    private final List<Edit> edits = new ArrayList<>();
    private int depth;

    private PoundFormatter(ModelFile file) {
        this.file = file;
    }

    /** The formatted text. One with a syntax error is returned as it is. */
    public static String format(ModelFile file) {
        return Edit.apply(file.text(), edits(file));
    }

    /** The smallest edits that format a text, in order, so that an editor keeps its cursor and its folds. */
    public static List<Edit> edits(ModelFile file) {
        return file.hasSyntaxErrors() ? List.of() : new PoundFormatter(file).run();
    }

    private List<Edit> run() {
        Set<Integer> starts = propertyStarts();
        List<Token> tokens = Tokens.of(file.text());
        Token previous = null;
        for (Token token : tokens) {
            if (token.is("}")) {
                depth--;
            }
            int from = previous == null ? 0 : previous.offset() + visible(previous).length();
            String gap = file.text().substring(from, token.offset());
            replace(from, token.offset(), previous == null ? "" : gap(gap, previous, token,
                    starts.contains(token.offset())));
            if (token.is("{")) {
                depth++;
            }
            previous = token;
        }
        replace(previous == null ? 0 : previous.offset() + visible(previous).length(), file.text().length(),
                previous == null ? "" : file.lines().separator());
        return edits;
    }

    private static String visible(Token token) {
        return token.text().stripTrailing();
    }

    private String gap(String written, Token before, Token after, boolean startsProperty) {
        boolean free = startsProperty || after.kind() == Token.Kind.COMMENT || after.is("{") || after.is("}");
        long breaks = LINE_END.matcher(written).results().count();
        if (breaks > 0) {
            boolean blankLine = breaks > 1 && !before.is("{") && !after.is("}");
            return file.lines().separator().repeat(blankLine ? 2 : 1) + INDENT.repeat(free ? depth : depth + 1);
        }
        if (free && !before.is("{")) {
            return written.isEmpty() || !written.matches(" +") ? " " : written;
        }
        boolean withinUnit = before.kind() == Token.Kind.UNIT && after.kind() == Token.Kind.UNIT
                && ("*/^".contains(before.text()) || "*/^".contains(after.text()));
        boolean joins = before.kind() != Token.Kind.COMMENT && (withinUnit || before.is("(") || after.is(")")
                || after.is(",") || before.is("..") || after.is(".."));
        return joins ? "" : " ";
    }

    private void replace(int from, int to, String text) {
        if (!file.text().substring(from, to).equals(text)) {
            edits.add(new Edit(from, to - from, text));
        }
    }

    /** The offsets at which a declaration or a property begins: the choices that a block of the grammar repeats. */
    private Set<Integer> propertyStarts() {
        Set<Integer> starts = new HashSet<>();
        for (INode node : file.rootNode().getAsTreeIterable()) {
            if (node.getGrammarElement() instanceof AbstractElement element
                    && (beginsProperty(element) || opensNamelessBlock(element))) {
                starts.add(node.getOffset());
            }
        }
        return starts;
    }

    /** The node of a block such as a foundation has its rule's action, and not the call that makes it a property. */
    private static boolean opensNamelessBlock(AbstractElement element) {
        return element instanceof Action && element.eContainer() instanceof Group rule && rule.getElements().size() > 2
                && rule.getElements().get(2) instanceof Keyword brace && brace.getValue().equals("{");
    }

    private static boolean beginsProperty(AbstractElement element) {
        EObject parent = element.eContainer();
        if (parent instanceof Alternatives choices && GrammarUtil.isMultipleCardinality(choices)) {
            return !(choices.eContainer() instanceof Group group) || group.eContainer() instanceof ParserRule rule
                    && (rule.getName().equals("Model") || GrammarUtil.containedKeywords(rule).stream()
                            .anyMatch(keyword -> keyword.getValue().equals("{")));
        }
        boolean first = !(parent instanceof Group group) || group.getElements().get(0) == element;
        return first && parent instanceof AbstractElement outer && beginsProperty(outer);
    }
}
