package org.pound.results.sheet;

import java.util.List;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.text.Figures;

/** Quantities and lists as they stand in a sentence. */
public final class Words {
    private Words() {
    }

    public static String length(double metres) {
        return Math.abs(metres) >= 10 ? Figures.of(metres, 4) + " m"
                : Figures.of(metres * 1000, Math.abs(metres) >= 0.1 ? 4 : 3) + " mm";
    }

    /** A length that must be provided, rounded up to a tenth of a millimetre so that building to it is safe. */
    public static String needed(double metres) {
        return Figures.of(neededMillimetres(metres), 8) + " mm";
    }

    public static double neededMillimetres(double metres) {
        return Math.ceil(metres * 1e4 - 1e-6) / 10 + 0.0;
    }

    public static String force(double newtons) {
        return prefixed(newtons, "N");
    }

    /** A value with the prefix k, M or G that suits it. */
    public static String prefixed(double value, String unit) {
        return Figures.of(value / prefixFactor(value), 3) + " " + prefix(value) + unit;
    }

    public static String prefix(double value) {
        return List.of("", "k", "M", "G").get(thousands(value));
    }

    public static double prefixFactor(double value) {
        return Math.pow(1000, thousands(value));
    }

    private static int thousands(double value) {
        return (int) Math.max(0, Math.min(3, Math.log10(Math.abs(value)) / 3));
    }

    public static String seconds(double value) {
        return Figures.of(value, 4) + " s";
    }

    public static String inG(double acceleration) {
        return Figures.of(acceleration / IntensityMeasures.GRAVITY, 3) + " g";
    }

    public static String percent(double share) {
        return Figures.of(100 * share, 3) + " %";
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** "A", "A and B", "A, B and C". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1 ? String.join("", items) : String.join(", ", items.subList(0, last)) + " and "
                + items.get(last);
    }
}
