package org.pound.dsl.file;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Fix;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Problem;
import org.pound.dsl.syntax.Token;

/**
 * A way in which engineers write something that the grammar spells otherwise. It is looked for only where the parser
 * has stopped, so it never changes what a sound model means.
 *
 * @param blocks a pattern for the keyword of the innermost block in which it occurs
 */
record Habit(String blocks, Pattern form, Function<Found, Optional<Advice>> advice) {
    /** How far to either side of an error a habit may reach, in characters. */
    private static final int REACH = 300;

    /** A match in a model's text, with the braces that are open there, and the code after it. */
    record Found(ModelFile file, MatchResult match, List<Token> open, List<Token> rest) {
        String group(int number) {
            return Optional.ofNullable(match.group(number)).orElse("");
        }

        double number(int group) {
            return group(group).isEmpty() ? 0 : Double.parseDouble(group(group));
        }

        /** The text before the innermost open brace on its line, such as "floors 1..3". */
        String header() {
            int brace = open.isEmpty() ? 0 : open.get(open.size() - 1).offset();
            String line = file.text().substring(Math.max(brace - REACH, brace - file.lines().column(brace)), brace);
            return line.substring(Math.max(line.lastIndexOf('{'), line.lastIndexOf('}')) + 1).strip();
        }

        /** Says what is wrong, shows the right spelling, and offers it in place of the match. */
        Optional<Advice> write(String reason, String spelling) {
            return Optional.of(new Advice(reason + "; write '" + spelling + "'", List.of(new Fix("Change to "
                    + spelling, new Edit(match.start(), match.end() - match.start(), spelling)))));
        }

        Optional<Advice> say(String message) {
            return Optional.of(new Advice(message, List.of()));
        }
    }

    record Advice(String message, List<Fix> fixes) {
    }

    /** In a form, # stands for a number, as a group, and a blank for any blanks. */
    Habit(String blocks, String form, Function<Found, Optional<Advice>> advice) {
        this(blocks, Pattern.compile(form.replace(" ", "[ \\t]*+")
                .replace("#", "([-+]?(?:\\d{1,20}+(?:\\.\\d{1,20}+)?|\\.\\d{1,20}+)(?:[eE][-+]?\\d{1,2})?)")), advice);
    }

    /** The problem, if this habit covers the place where the parser stopped, or ends just before it. */
    Optional<Problem> explain(ModelFile file, List<Token> tokens, int index, List<Token> open) {
        int at = tokens.get(Math.min(index, tokens.size() - 1)).offset();
        int lastEnd = index == 0 ? 0 : tokens.get(index - 1).end();
        return form.matcher(file.text()).region(Math.max(0, at - REACH), Math.min(file.text().length(), at + REACH))
                .useTransparentBounds(true).results().filter(match -> match.start() <= at && match.end() >= lastEnd
                        && tokens.stream().anyMatch(token -> token.offset() == match.start()))
                .map(match -> new Found(file, match, open, tokens.subList(Math.min(index, tokens.size()),
                        tokens.size())))
                .filter(found -> found.header().matches("(?s)(?:" + blocks + ").*"))
                .flatMap(found -> advice.apply(found).stream().map(own -> file.problem(true, IssueCodes.SYNTAX,
                        own.message(), found.match().start(), found.match().end() - found.match().start(),
                        own.fixes()))).findFirst();
    }
}
