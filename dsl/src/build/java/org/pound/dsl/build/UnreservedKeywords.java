package org.pound.dsl.build;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.XtextFactory;
import org.eclipse.xtext.xtext.generator.XtextGeneratorLanguage;

/** Makes every keyword usable as a name, by adding it to the grammar's innermost rule of names before generating. */
public class UnreservedKeywords extends XtextGeneratorLanguage {
    private static final String INNERMOST = "ContactName";

    @Override
    public void initialize(Grammar grammar) {
        AbstractRule name = GrammarUtil.findRuleForName(grammar, INNERMOST);
        Alternatives choices = XtextFactory.eINSTANCE.createAlternatives();
        choices.getElements().add(name.getAlternatives());
        name.setAlternatives(choices);
        for (String word : unlisted(grammar)) {
            Keyword keyword = XtextFactory.eINSTANCE.createKeyword();
            keyword.setValue(word);
            choices.getElements().add(keyword);
        }
        super.initialize(grammar);
    }

    /** The keywords that are words, but for those that a rule of names lists itself, as Name does 'none'. */
    private static SortedSet<String> unlisted(Grammar grammar) {
        SortedSet<String> words = new TreeSet<>(GrammarUtil.getAllKeywords(grammar));
        words.removeIf(word -> !Character.isLetter(word.charAt(0)));
        grammar.getRules().stream().filter(rule -> rule.getName().endsWith("Name"))
                .map(GrammarUtil::containedKeywords).flatMap(List::stream)
                .forEach(listed -> words.remove(listed.getValue()));
        return words;
    }
}
