package org.pound.engine.motion.record;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Tells a spectrum from an earthquake, which it resembles when its periods are evenly spaced. */
final class Spectral {
    /** A heading of periods or frequencies. */
    static final Pattern ABSCISSA = Pattern.compile("(?i)(?<![a-z])(?<!sampling.|sample.)(?:per[ií]od[eoi]?s?|"
            + "p[ée]riodes?|periyot|freq[a-z]*+|frecuencia|fréquence|frekans)(?![a-z])|^f ?[(\\[_]hz|^tn(?![a-z])");
    private static final Pattern ORDINATE = Pattern.compile("(?i)(?<![a-z])(?:p?sa|sae|psv|fas|pseudo|fourier|"
            + "spectr(?:um|a|al)(?![ -]?(?:match|compat)))(?![a-z])");
    /** Fewer values than this may keep one sign by chance. */
    private static final int FEWEST = 8;

    private Spectral() {
    }

    static boolean namesOrdinate(String heading) {
        return ORDINATE.matcher(heading).find();
    }

    /** Whether the values stay above zero once they have left it, as no ground's acceleration does. */
    static boolean staysPositive(double[] values) {
        double[] rest = Arrays.stream(values).dropWhile(value -> value == 0).toArray();
        int end = rest.length;
        while (end > 0 && rest[end - 1] == 0) {
            end--;
        }
        // A pulse comes back to zero and stays; a spectrum may only round to it at its very end.
        boolean pulse = end < rest.length && rest[end - 1] > 0.01 * Arrays.stream(rest).max().orElse(0);
        return end >= FEWEST && !pulse && Arrays.stream(rest, 0, end).allMatch(value -> value > 0)
                && Arrays.stream(rest).anyMatch(value -> value != rest[0]);
    }

    static RecordException refusal(int line, String sign) {
        return new RecordException(line, "this is a spectrum, not an earthquake: " + sign + "; name the file in a "
                + "'spectrum' block, and shake the model with an earthquake 'matched to' it").ofOtherQuantity();
    }
}
