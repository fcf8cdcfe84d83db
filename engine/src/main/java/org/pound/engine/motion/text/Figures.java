package org.pound.engine.motion.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same under every locale. */
public final class Figures {
    private static final int SMALLEST_PLAIN = -5;
    private static final int LARGEST_PLAIN = 8;

    private Figures() {
    }

    /** At most six significant figures, with no trailing zeros. */
    public static String of(double value) {
        return of(value, 6);
    }

    /** At most so many significant figures, with no trailing zeros. */
    public static String of(double value, int figures) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(figures)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= SMALLEST_PLAIN && exponent <= LARGEST_PLAIN ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
