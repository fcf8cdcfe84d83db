package org.pound.dsl.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.pound.dsl.source.Lines;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;

/** Lines that an editor may fold away: a block or a comment. Both lines count from 0 and are included. */
public record Fold(int firstLine, int lastLine) {
    public static List<Fold> of(String text) {
        Lines lines = new Lines(text);
        List<Fold> folds = new ArrayList<>();
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : Tokens.of(text)) {
            if (token.is("{")) {
                open.push(token);
            } else if (token.is("}") && !open.isEmpty()) {
                folds.add(new Fold(lines.line(open.pop().offset()), lines.line(token.offset())));
            } else if (token.kind() == Token.Kind.COMMENT) {
                folds.add(new Fold(lines.line(token.offset()), lines.line(token.end() - 1)));
            }
        }
        return folds.stream().filter(fold -> fold.lastLine > fold.firstLine).distinct()
                .sorted(Comparator.comparingInt(Fold::firstLine)).toList();
    }
}
