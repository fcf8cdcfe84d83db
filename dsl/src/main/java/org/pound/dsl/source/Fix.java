package org.pound.dsl.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A quick fix: an edit that cures a problem, and its label in a menu. */
public record Fix(String label, Edit edit) {
    /** Stands for the place of the problem itself, where the finder of a problem does not know its offset. */
    private static final int AT_PROBLEM = -1;
    private static final int FIELDS = 4;

    /** Replaces the text that the problem marks. */
    public static Fix replacement(String text) {
        return new Fix("Change to " + text, new Edit(AT_PROBLEM, 0, text));
    }

    /** Packs fixes into the data of an Xtext issue. */
    public static String[] encode(List<Fix> fixes) {
        return fixes.stream().flatMap(fix -> Stream.of(fix.label, String.valueOf(fix.edit.offset()),
                String.valueOf(fix.edit.length()), fix.edit.text())).toArray(String[]::new);
    }

    /** Unpacks the fixes of an issue at a place. */
    public static List<Fix> decode(String[] data, int offset, int length) {
        List<Fix> fixes = new ArrayList<>();
        for (int i = 0; data != null && i + FIELDS <= data.length; i += FIELDS) {
            Edit edit = new Edit(Integer.parseInt(data[i + 1]), Integer.parseInt(data[i + 2]), data[i + 3]);
            fixes.add(new Fix(data[i], edit).at(offset, length));
        }
        return fixes;
    }

    /** This fix, for a problem at a place. */
    public Fix at(int offset, int length) {
        return edit.offset() == AT_PROBLEM ? new Fix(label, new Edit(offset, length, edit.text())) : this;
    }
}
