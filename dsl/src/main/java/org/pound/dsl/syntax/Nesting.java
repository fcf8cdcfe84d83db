package org.pound.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;

/**
 * A keyword that is not allowed at a place, but would be in a block that could be opened there.
 *
 * @param blocks the words that open the blocks between the place and the keyword, outermost first
 */
public record Nesting(List<String> blocks, Keyword keyword) {
    /** All such keywords of a place. */
    public static List<Nesting> below(Expected place) {
        List<Nesting> found = new ArrayList<>();
        collect(List.of(), place.keywordElements(), found);
        List<String> allowed = place.keywords();
        return found.stream().filter(nesting -> !allowed.contains(nesting.word())).toList();
    }

    public String word() {
        return keyword.getValue();
    }

    /** Such as "a floor of a building". */
    public String describe() {
        String place = "";
        for (String block : blocks) {
            place = ("aeiou".indexOf(block.charAt(0)) < 0 ? "a " : "an ") + block
                    + (place.isEmpty() ? "" : " of " + place);
        }
        return place;
    }

    /** The keyword in its blocks, followed by some text. «Words» mark what the user is to fill in. */
    public String wrapped(String rest) {
        StringBuilder text = new StringBuilder();
        for (String block : blocks) {
            text.append(block).append(switch (block) {
                case "floor" -> " «1»";
                case "foundation", "soil" -> "";
                case "study" -> " «Name» of «Main»";
                default -> " «Name»";
            }).append(" { ");
        }
        return text + word() + " " + rest + " }".repeat(blocks.size());
    }

    private static void collect(List<String> outer, List<Keyword> allowed, List<Nesting> found) {
        for (Keyword opener : allowed) {
            if (GrammarUtil.containingRule(opener).getAlternatives() instanceof Group rule
                    && first(rule).findFirst().orElse(null) == opener) {
                List<Keyword> inner = rule.getElements().stream().dropWhile(part -> !(part instanceof Keyword brace
                        && brace.getValue().equals("{"))).skip(1).limit(1).flatMap(Nesting::first).toList();
                List<String> blocks = Stream.concat(outer.stream(), Stream.of(opener.getValue())).toList();
                if (Character.isLetter(opener.getValue().charAt(0))) {
                    inner.forEach(keyword -> found.add(new Nesting(blocks, keyword)));
                    collect(blocks, inner, found);
                }
            }
        }
    }

    /** The keywords with which a part of the grammar may begin. */
    private static Stream<Keyword> first(AbstractElement part) {
        if (part instanceof Alternatives choice) {
            return choice.getElements().stream().flatMap(Nesting::first);
        }
        if (part instanceof Group group) {
            return group.getElements().stream().filter(each -> !(each instanceof Action)).limit(1)
                    .flatMap(Nesting::first);
        }
        if (part instanceof Assignment assignment) {
            return first(assignment.getTerminal());
        }
        if (part instanceof RuleCall call) {
            return first(call.getRule().getAlternatives());
        }
        return part instanceof Keyword keyword ? Stream.of(keyword) : Stream.empty();
    }
}
