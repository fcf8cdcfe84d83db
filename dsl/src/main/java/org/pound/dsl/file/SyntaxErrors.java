package org.pound.dsl.file;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.pound.dsl.source.Fix;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Problem;
import org.pound.dsl.source.Spelling;
import org.pound.dsl.syntax.Expected;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;

/** Replaces the parser's messages with ones that say what was found and what would be right. */
final class SyntaxErrors {
    private SyntaxErrors() {
    }

    /** Words the first error of a file. Later ones are mostly its echoes. */
    static Problem explain(ModelFile file, INode node) {
        SyntaxErrorMessage error = node.getSyntaxErrorMessage();
        List<Token> tokens = Tokens.code(file.text());
        if (IssueCodes.BAD_NUMBER.equals(error.getIssueCode()) && node.getText().matches("(?s).*\\d\\.?")) {
            return file.problem(true, IssueCodes.BAD_NUMBER, error.getMessage(), node.getOffset(), node.getLength(),
                    List.of());
        }
        String[] place = error.getIssueData();
        int stop = place == null || place.length == 0 ? node.getOffset() : Integer.parseInt(place[0]);
        int index = 0;
        while (index < tokens.size() && tokens.get(index).end() <= stop) {
            index++;
        }
        // A parser that looks ahead stops at the first word of a phrase, though a later word is the wrong one.
        while (index < tokens.size() && Expected.at(file.text(), tokens.get(index).offset()).allows(tokens.get(index))
                && tokens.get(index).offset() < (long) stop + 200) {
            index++;
        }
        if (tokens.isEmpty()) {
            return file.problem(true, IssueCodes.SYNTAX, "this is not the text of a model", 0, 0, List.of());
        }
        Token shown = tokens.get(Math.min(index, tokens.size() - 1));
        boolean atEnd = index == tokens.size();
        Expected expected = Expected.at(file.text(), atEnd ? shown.end() : shown.offset());
        List<String> keywords = expected.keywords();
        boolean startsDeclaration = Expected.at("", 0).keywords().contains(shown.text());
        List<Token> open = Tokens.openBraces(tokens.subList(0, index));
        Optional<Problem> habit = Habits.explain(file, tokens, index, open);
        if (habit.isPresent()) {
            return habit.get();
        }
        Optional<Problem> misplaced = atEnd || startsDeclaration ? Optional.empty()
                : Misplaced.explain(file, tokens, index, expected);
        if (misplaced.isPresent()) {
            return misplaced.get();
        }
        String message;
        List<Fix> fixes = List.of();
        if (!open.isEmpty() && keywords.contains("}") && (atEnd || startsDeclaration)) {
            message = "the { on line " + (file.lines().line(open.get(open.size() - 1).offset()) + 1)
                    + " is not closed; add a } " + (atEnd ? "at the end" : "before this " + shown.text());
        } else if (atEnd) {
            message = "the file ends too early; expected " + expected.describe();
        } else if (shown.kind() == Token.Kind.OTHER && shown.text().startsWith("\"")) {
            message = "this text in quotes is not closed; add a \" on the same line";
        } else if (shown.kind() == Token.Kind.OTHER && shown.text().startsWith("/*")) {
            message = "this comment is not closed; add */";
        } else if (shown.isWord() && Spelling.nearest(shown.text(), keywords).isPresent()) {
            message = "unexpected " + quoted(shown) + "; " + Spelling.advice(shown.text(), keywords);
            fixes = Spelling.fixes(shown.text(), keywords);
        } else {
            message = "unexpected " + quoted(shown) + "; " + hint(tokens, index).orElse("expected "
                    + expected.describe());
        }
        return file.problem(true, IssueCodes.SYNTAX, message, shown.offset(), shown.text().length(), fixes);
    }

    /** The cure for habits from other languages. */
    private static Optional<String> hint(List<Token> tokens, int index) {
        Token found = tokens.get(index);
        boolean inNumber = index > 0 && index + 1 < tokens.size() && tokens.get(index - 1).kind() == Token.Kind.NUMBER
                && tokens.get(index + 1).kind() == Token.Kind.NUMBER && tokens.get(index + 1).offset() == found.end();
        return Optional.ofNullable(switch (found.text()) {
            case "," -> inNumber ? "write numbers with a decimal point and no separator of thousands" : null;
            case ";", "=", ":" -> "leave it out: properties are written like 'mass 75 t'";
            case "#" -> "a comment begins with //";
            case "'", "\u201C", "\u201D" -> "put text in plain double quotes";
            default -> null;
        });
    }

    private static String quoted(Token token) {
        String text = token.text();
        if (text.chars().anyMatch(Character::isISOControl)) {
            return String.format("character U+%04X", (int) text.charAt(0));
        }
        return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
    }
}
