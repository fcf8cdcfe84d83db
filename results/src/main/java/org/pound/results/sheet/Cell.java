package org.pound.results.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.pound.engine.motion.text.Figures;

/**
 * One cell of a table.
 *
 * @param value the number that the text rounds, for sorting and export; NaN for a cell of text
 * @param alarming whether the cell reports a shortfall or a danger
 */
public record Cell(String text, double value, boolean alarming) {
    /** Stands for a figure that does not exist. */
    public static final Cell NONE = of("-");
    private static final int FIGURES = 4;
    /** Rounding as a saved figure is rounded makes a result print alike before and after it is saved. */
    private static final MathContext SAVED = new MathContext(12);

    public static Cell of(String text) {
        return new Cell(text, Double.NaN, false);
    }

    /** A number to four figures, or {@link #NONE} if it is not finite. */
    public static Cell of(double value) {
        return Double.isFinite(value) ? new Cell(Figures.of(value, FIGURES), value, false) : NONE;
    }

    /** A number with so many decimals, so that a column lines up. */
    public static Cell fixed(double value, int decimals) {
        return Double.isFinite(value) ? new Cell(
                BigDecimal.valueOf(value).round(SAVED).setScale(decimals, RoundingMode.HALF_UP).toPlainString(), value,
                false)
                : NONE;
    }

    public static Cell alarm(String text) {
        return new Cell(text, Double.NaN, true);
    }

    public Cell alarmingIf(boolean condition) {
        return new Cell(text, value, condition);
    }

    public boolean isNumber() {
        return !Double.isNaN(value);
    }
}
