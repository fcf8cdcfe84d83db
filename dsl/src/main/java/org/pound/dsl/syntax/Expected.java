package org.pound.dsl.syntax;

import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.pound.dsl.PoundIdeSetup;
import org.pound.dsl.contentassist.antlr.PoundParser;
import org.pound.dsl.source.Spelling;

/** What the grammar allows at a place in a text. Completion offers it, and a syntax error lists it. */
public final class Expected {
    private static final Injector EDITOR = new PoundIdeSetup().createInjector();

    static {
        // With log4j left at its default, Xtext would compose debugging output for every step of the parser.
        if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
            Logger.getLogger("org.eclipse.xtext").setLevel(Level.WARN);
        }
    }

    private final Set<AbstractElement> elements = new LinkedHashSet<>();

    private Expected() {
    }

    /** What may follow the text before an offset, which must not be inside a token. */
    public static Expected at(String text, int offset) {
        Expected expected = new Expected();
        String before = currentDeclaration(text.substring(0, offset));
        EDITOR.getInstance(FollowElementComputer.class).computeFollowElements(
                EDITOR.getInstance(PoundParser.class).getFollowElements(before + "\n", true), expected.elements::add);
        return expected;
    }

    /** Drops the declarations that are complete: they cost time, and an error in them would mislead the parser. */
    private static String currentDeclaration(String text) {
        int start = 0;
        int depth = 0;
        for (Token token : Tokens.code(text)) {
            if (token.is("{")) {
                depth++;
            } else if (token.is("}") && depth > 0 && --depth == 0) {
                start = token.end();
            }
        }
        return text.substring(start);
    }

    /** Whether a rule of the grammar is one of those that list the words that a name may be. */
    public static boolean isName(AbstractRule rule) {
        return rule.getName().endsWith("Name");
    }

    static boolean isInName(AbstractElement element) {
        return isName(GrammarUtil.containingRule(element));
    }

    /** The keywords and signs, as parts of the grammar. Those that could only be a name or a unit are left out. */
    public List<Keyword> keywordElements() {
        return ofKind(Keyword.class).filter(keyword -> !isInName(keyword)
                && !GrammarUtil.containingRule(keyword).getName().startsWith("Unit")).toList();
    }

    public List<String> keywords() {
        return keywordElements().stream().map(Keyword::getValue).distinct().toList();
    }

    /** The features that the next token may set. */
    public List<Assignment> assignments() {
        return ofKind(Assignment.class).toList();
    }

    /** The kinds of declaration whose names may come next. */
    public List<EClass> references() {
        return assignments().stream().map(Assignment::getTerminal).filter(CrossReference.class::isInstance)
                .map(terminal -> (EClass) ((CrossReference) terminal).getType().getClassifier()).distinct().toList();
    }

    /** The rules that the next token may be assigned from. */
    private Stream<AbstractRule> rules() {
        return assignments().stream().map(Assignment::getTerminal).filter(RuleCall.class::isInstance)
                .map(terminal -> ((RuleCall) terminal).getRule());
    }

    public boolean allowsRule(String name) {
        return rules().anyMatch(rule -> rule.getName().equals(name));
    }

    private boolean allowsNumber() {
        return allowsRule("NUMBER") || allowsRule("Count") || allowsRule("FloorRange");
    }

    private boolean allowsName() {
        return !references().isEmpty() || rules().anyMatch(Expected::isName);
    }

    /** Whether a token may come next. */
    public boolean allows(Token token) {
        return keywords().contains(token.text()) || switch (token.kind()) {
            case NUMBER -> token.text().contains("..") ? allowsRule("FloorRange") : allowsNumber();
            case STRING -> allowsRule("STRING");
            case NAME, KEYWORD -> allowsName();
            case UNIT -> allowsRule("Unit");
            default -> false;
        };
    }

    /** Such as "a number, 'at' or '}'". */
    public String describe() {
        List<String> choices = new ArrayList<>();
        if (allowsNumber()) {
            choices.add(allowsRule("FloorRange") ? "a floor's number or a range such as 1..7" : "a number");
        }
        if (allowsRule("STRING")) {
            choices.add("text in double quotes");
        }
        if (allowsName()) {
            choices.add("a name");
        }
        if (allowsRule("Unit")) {
            choices.add("a unit");
        }
        keywords().forEach(keyword -> choices.add(keyword.equals("(") ? "a point such as (0, 0)" : "'" + keyword
                + "'"));
        return choices.isEmpty() ? "something else" : Spelling.choices(choices);
    }

    private <T> Stream<T> ofKind(Class<T> kind) {
        return elements.stream().filter(kind::isInstance).map(kind::cast);
    }
}
