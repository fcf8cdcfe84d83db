package org.pound.dsl.syntax;

/** A word, number, sign or comment of a model's text. */
public record Token(Kind kind, int offset, String text) {
    /** The part that a token plays, which is also what it is coloured by. */
    public enum Kind { KEYWORD, NAME, NUMBER, UNIT, STRING, COMMENT, PUNCTUATION, OTHER }

    public int end() {
        return offset + text.length();
    }

    public boolean is(String sign) {
        return text.equals(sign);
    }

    public boolean isWord() {
        return Character.isLetter(text.charAt(0)) || text.charAt(0) == '_';
    }
}
