package org.pound.results.draw;

import java.util.ArrayList;
import java.util.List;
import org.pound.engine.geometry.Point;

/**
 * One line of text in a drawing.
 *
 * @param at a point of its baseline
 * @param anchor the share of its length that comes before that point
 */
public record Lettering(String text, Point at, double anchor, Kind kind) {
    /** The colour as 0xRRGGBB, and the pixels from one line to the next. */
    public static final int COLOUR = 0x222222;
    static final int LINE = 17;
    static final double START = 0;
    static final double MIDDLE = 0.5;
    static final double END = 1;

    /** How it is set. */
    public enum Kind {
        PLAIN(12),
        /** In bold. */
        TITLE(13),
        /** Read from below. */
        UPRIGHT(12);

        private final int size;

        Kind(int size) {
            this.size = size;
        }

        /** The size of the font in pixels. */
        public int size() {
            return size;
        }

        /** The pixels that a text takes in a wide sans-serif font. No font is asked, so none has to be installed. */
        double width(String text) {
            return size * (this == TITLE ? 1.13 : 1) * text.codePoints().mapToDouble(Kind::ems).sum();
        }

        private static double ems(int letter) {
            if (" .,:;'()/-fijlrtI".indexOf(letter) >= 0) {
                return 0.35;
            }
            return letter >= 0x2E80 || "mwMW%".indexOf(letter) >= 0 ? 1 : Character.isUpperCase(letter) ? 0.72 : 0.63;
        }

        /** A text broken into lines of at most a width, at spaces where it can be. */
        List<String> wrapped(String text, double width) {
            List<String> lines = new ArrayList<>();
            String rest = text.strip();
            while (!rest.isEmpty()) {
                int end = rest.offsetByCodePoints(0, 1);
                while (end < rest.length() && width(rest.substring(0, rest.offsetByCodePoints(end, 1))) <= width) {
                    end = rest.offsetByCodePoints(end, 1);
                }
                int space = rest.lastIndexOf(' ', end);
                end = end < rest.length() && space > 0 ? space : end;
                lines.add(rest.substring(0, end));
                rest = rest.substring(end).strip();
            }
            return lines;
        }
    }
}
