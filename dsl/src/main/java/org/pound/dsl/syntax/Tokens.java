package org.pound.dsl.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.pound.dsl.PoundLanguage;
import org.pound.dsl.parser.antlr.internal.InternalPoundLexer;
import org.pound.dsl.syntax.Token.Kind;

/** Splits a text into tokens with the grammar's lexer. It needs no parse, so it is quick enough for every key. */
public final class Tokens {
    /** The first word of each is followed by a name everywhere else. */
    private static final Set<String> PHRASES = Set.of("wall from", "case over");
    /** The keywords that the grammar always follows with a name. A keyword after one of them is that name. */
    private static final Set<String> BEFORE_NAME = keywordsBeforeNames();

    private Tokens() {
    }

    /** All tokens but white space. */
    public static List<Token> of(String text) {
        InternalPoundLexer lexer = new InternalPoundLexer(new ANTLRStringStream(text));
        List<Token> tokens = new ArrayList<>();
        Token previous = new Token(Kind.OTHER, 0, " ");
        for (var next = lexer.nextToken(); next.getType() != CommonToken.EOF; next = lexer.nextToken()) {
            CommonToken lexed = (CommonToken) next;
            int end = Math.min(text.length(), lexed.getStopIndex() + 1);
            if (lexed.getType() == InternalPoundLexer.RULE_WS || end <= lexed.getStartIndex()) {
                continue;
            }
            String written = text.substring(lexed.getStartIndex(), end);
            Token token = new Token(kind(lexed.getType(), written, previous), lexed.getStartIndex(), written);
            tokens.add(token);
            if (token.kind() != Kind.COMMENT) {
                previous = token;
            }
        }
        return tokens;
    }

    /** The tokens that the parser sees. */
    public static List<Token> code(String text) {
        return of(text).stream().filter(token -> token.kind() != Kind.COMMENT).toList();
    }

    /** The braces that are still open after some tokens, outermost first. */
    public static List<Token> openBraces(List<Token> tokens) {
        List<Token> open = new ArrayList<>();
        for (Token token : tokens) {
            if (token.is("{")) {
                open.add(token);
            } else if (token.is("}") && !open.isEmpty()) {
                open.remove(open.size() - 1);
            }
        }
        return open;
    }

    private static Kind kind(int type, String text, Token previous) {
        boolean inUnit = previous.kind() == Kind.UNIT;
        boolean unitMayBegin = previous.kind() == Kind.NUMBER || inUnit && (previous.is("*") || previous.is("/"));
        return switch (type) {
            case InternalPoundLexer.RULE_ML_COMMENT, InternalPoundLexer.RULE_SL_COMMENT -> Kind.COMMENT;
            case InternalPoundLexer.RULE_STRING -> Kind.STRING;
            case InternalPoundLexer.RULE_NUMBER, InternalPoundLexer.RULE_RANGE ->
                inUnit && "^(/".contains(previous.text()) ? Kind.UNIT : Kind.NUMBER;
            case InternalPoundLexer.RULE_ID -> unitMayBegin || previous.is("in") ? Kind.UNIT : Kind.NAME;
            case InternalPoundLexer.RULE_ANY_OTHER, CommonToken.INVALID_TOKEN_TYPE -> Kind.OTHER;
            default -> {
                if (unitMayBegin && (text.equals("in") || text.equals("%")) || inUnit && "*/^".contains(text)) {
                    yield Kind.UNIT;
                }
                // The brackets of a power, as in m^(3/2).
                if (inUnit && (text.equals("(") && previous.is("^") || text.equals(")") && !previous.isWord())) {
                    yield Kind.UNIT;
                }
                if (!Character.isLetter(text.charAt(0))) {
                    yield Kind.PUNCTUATION;
                }
                boolean named = previous.kind() == Kind.KEYWORD && BEFORE_NAME.contains(previous.text())
                        && !PHRASES.contains(previous.text() + " " + text);
                yield named && !text.equals("none") ? Kind.NAME : Kind.KEYWORD;
            }
        };
    }

    private static Set<String> keywordsBeforeNames() {
        Set<String> always = new HashSet<>();
        Set<String> notAlways = new HashSet<>();
        for (Keyword keyword : GrammarUtil.containedKeywords(PoundLanguage.grammar())) {
            if (Expected.isInName(keyword) || beginsPhrase(keyword)) {
                continue;
            }
            boolean beforeName = false;
            if (keyword.eContainer() instanceof Group group) {
                int next = group.getElements().indexOf(keyword) + 1;
                beforeName = next < group.getElements().size() && isName(group.getElements().get(next));
            }
            (beforeName ? always : notAlways).add(keyword.getValue());
        }
        always.removeAll(notAlways);
        return always;
    }

    private static boolean beginsPhrase(Keyword keyword) {
        AbstractElement own = keyword.eContainer() instanceof Assignment assignment ? assignment : keyword;
        return own.eContainer() instanceof Group group && group.getElements().size() > 1
                && group.getElements().get(0) == own && group.getElements().get(1) instanceof Keyword next
                && PHRASES.contains(keyword.getValue() + " " + next.getValue());
    }

    private static boolean isName(AbstractElement element) {
        if (element instanceof Alternatives alternatives) {
            return alternatives.getElements().stream().anyMatch(Tokens::isName);
        }
        return element instanceof Assignment assignment && (assignment.getTerminal() instanceof CrossReference
                || assignment.getTerminal() instanceof RuleCall call && Expected.isName(call.getRule()));
    }
}
