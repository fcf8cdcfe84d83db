package org.pound.dsl.file;

import java.util.List;
import java.util.Optional;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Fix;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Lines;
import org.pound.dsl.source.Problem;
import org.pound.dsl.source.Spelling;
import org.pound.dsl.syntax.Expected;
import org.pound.dsl.syntax.Nesting;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;

/** Explains a keyword that stands outside the block to which it belongs, such as a frame outside a floor. */
final class Misplaced {
    private Misplaced() {
    }

    static Optional<Problem> explain(ModelFile file, List<Token> tokens, int index, Expected expected) {
        Token word = tokens.get(index);
        List<Nesting> homes = Nesting.below(expected).stream().filter(nesting -> word.is(nesting.word())).toList();
        if (homes.isEmpty()) {
            return Optional.empty();
        }
        String message = "'" + word.text() + "' belongs inside "
                + Spelling.choices(homes.stream().map(Nesting::describe).toList()) + ", as in "
                + homes.get(0).wrapped("...").replaceAll("[«»]", "");
        return Optional.of(file.problem(true, IssueCodes.SYNTAX, message, word.offset(), word.text().length(),
                homes.get(0).blocks().equals(List.of("floor")) ? intoFloor(file, tokens, index) : List.of()));
    }

    /** Moves the word's line into the floor block above it. A new block would replace that one's members. */
    private static List<Fix> intoFloor(ModelFile file, List<Token> tokens, int index) {
        Lines lines = file.lines();
        String text = file.text();
        int start = tokens.get(index).offset();
        int lineStart = start - lines.column(start);
        int end = lines.offset(lines.line(start), Integer.MAX_VALUE);
        int close = index - 1;
        while (close > 0 && !tokens.get(close).is("}") && !tokens.get(close).is("{")) {
            close--;
        }
        String line = text.substring(start, end);
        List<Token> open = Tokens.openBraces(tokens.subList(0, close));
        if (!tokens.get(close).is("}") || open.isEmpty() || !text.substring(lineStart, start).isBlank()
                || line.matches(".*([{}]|/\\*).*")) {
            return List.of();
        }
        int brace = open.get(open.size() - 1).offset();
        String header = text.substring(lines.offset(lines.line(brace), 0), brace).replaceFirst(".*\\{", "").strip();
        int closing = tokens.get(close).offset();
        int from = lines.offset(lines.line(closing), 0);
        String indent = lines.indentation(brace);
        String moved = indent + "    " + line + lines.separator();
        if (!text.substring(from, closing).isBlank()) {
            from = tokens.get(close - 1).end();
            moved = lines.separator() + moved + indent;
        } else {
            moved += indent;
        }
        String between = text.substring(closing, lines.offset(lines.line(start) - 1, Integer.MAX_VALUE));
        String comment = text.substring(from, closing);
        return List.of(new Fix("Move into " + (header.isEmpty() ? "the floor above" : header),
                new Edit(from, end - from, comment.stripTrailing() + moved + between)));
    }
}
