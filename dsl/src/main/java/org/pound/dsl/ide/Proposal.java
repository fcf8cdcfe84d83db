package org.pound.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pound.dsl.source.Edit;

/**
 * One choice of a completion.
 *
 * @param edit replaces what has been typed of it; in a template, «words» mark what the user is to fill in
 */
public record Proposal(Kind kind, String label, String detail, Edit edit) {
    /** What is proposed, in the order of a list of proposals. */
    public enum Kind { UNIT, REFERENCE, FILE, FOLDER, KEYWORD, TEMPLATE }

    private static final Pattern FIELD = Pattern.compile("«([^»]*)»");

    /** The text to insert, without the marks of its fields. */
    public String plainText() {
        return kind == Kind.TEMPLATE ? FIELD.matcher(edit.text()).replaceAll("$1") : edit.text();
    }

    /** The stretches of {@link #plainText} that the user is to fill in, each with its first content. */
    public List<Edit> fields() {
        List<Edit> fields = new ArrayList<>();
        Matcher field = FIELD.matcher(edit.text());
        while (kind == Kind.TEMPLATE && field.find()) {
            fields.add(new Edit(field.start() - 2 * fields.size(), field.group(1).length(), field.group(1)));
        }
        return fields;
    }
}
