package org.pound.dsl.source;

import java.util.Comparator;
import java.util.List;

/** The replacement of a stretch of text. */
public record Edit(int offset, int length, String text) {
    /** Applies edits that do not overlap, each placed in the original text. */
    public static String apply(String original, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits.stream().sorted(Comparator.comparingInt(Edit::offset)).toList()) {
            result.append(original, done, edit.offset).append(edit.text);
            done = edit.offset + edit.length;
        }
        return result.append(original, done, original.length()).toString();
    }
}
