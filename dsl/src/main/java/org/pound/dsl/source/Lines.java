package org.pound.dsl.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between offsets and lines of a text with any line ends. Lines and columns count from 0 here. */
public final class Lines {
    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        starts = IntStream.rangeClosed(0, text.length()).filter(i -> i == 0 || text.charAt(i - 1) == '\n'
                || text.charAt(i - 1) == '\r' && (i == text.length() || text.charAt(i) != '\n')).toArray();
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    public int column(int offset) {
        return offset - starts[line(offset)];
    }

    /** The offset of a position, or of the end of its line where the line is shorter. */
    public int offset(int line, int column) {
        if (line >= starts.length) {
            return text.length();
        }
        int offset = starts[Math.max(0, line)];
        int wanted = (int) Math.min(text.length(), (long) offset + column);
        while (offset < wanted && text.charAt(offset) != '\n' && text.charAt(offset) != '\r') {
            offset++;
        }
        return offset;
    }

    /** The blanks that begin the line of an offset. */
    public String indentation(int offset) {
        int start = starts[line(offset)];
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    /** The line end that the text uses first. */
    public String separator() {
        if (starts.length == 1) {
            return "\n";
        }
        return text.startsWith("\r\n", starts[1] - 2) ? "\r\n" : text.substring(starts[1] - 1, starts[1]);
    }
}
