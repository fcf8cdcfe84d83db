package org.pound.results.sheet;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.text.Figures;

/**
 * The US customary unit that stands for a metric one. The inch is 25.4 mm and the pound 0.45359237 kg, by definition.
 *
 * @param size how many of the metric unit it holds
 */
record Conversion(String unit, double size) {
    private static final double INCH = 0.0254;
    private static final double FOOT = 12 * INCH;
    private static final double POUND = 0.45359237 * IntensityMeasures.GRAVITY;
    private static final Map<String, Conversion> CUSTOMARY = customary();
    private static final String NUMBER = "-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?";
    private static final Pattern NUMBERS = Pattern.compile(NUMBER);
    /** Quoted text, or else numbers that share a unit, as in "2 to 3 mm". */
    private static final Pattern QUANTITY = Pattern.compile("\"[^\"]*\"|(?<!\\p{L})'[^']*'|(?<![\\p{L}\\w./\\\\-])"
            + "(needs |needed )?(" + NUMBER + "(?: to " + NUMBER + ")?) (" + CUSTOMARY.keySet().stream()
                    .sorted(Comparator.comparingInt(String::length).reversed()).map(Pattern::quote)
                    .collect(Collectors.joining("|")) + ")(?![\\p{L}\\p{N}_/*^]|\\.\\w)");

    static Conversion none(String metric) {
        return new Conversion(metric, 1);
    }

    /** A unit that serves everywhere, such as s or g, stands for itself. */
    static Conversion toCustomary(String metric) {
        return CUSTOMARY.getOrDefault(metric, none(metric));
    }

    private static Map<String, Conversion> customary() {
        Map<String, Conversion> units = new HashMap<>(Map.of("mm", new Conversion("in", 1000 * INCH),
                "m", new Conversion("ft", FOOT), "m²", new Conversion("ft²", FOOT * FOOT),
                "m/s", new Conversion("in/s", INCH), "m/s^2", new Conversion("in/s^2", INCH),
                "kg", new Conversion("lbf*s^2/in", POUND / INCH), "t", new Conversion("kip*s^2/in", POUND / INCH),
                "t m²", new Conversion("kip*s^2*in", POUND * INCH)));
        add(units, "N", "lbf", "kip", POUND);
        add(units, "N*s", "lbf*s", "kip*s", POUND);
        add(units, "N*s/m", "lbf*s/in", "kip*s/in", POUND / INCH);
        add(units, "N/m", "lbf/in", "kip/in", POUND / INCH);
        add(units, "N/m^1.5", "lbf/in^1.5", "kip/in^1.5", POUND / Math.pow(INCH, 1.5));
        add(units, "N*m/rad", "lbf*ft/rad", "kip*ft/rad", POUND * FOOT);
        add(units, "N*m*s/rad", "lbf*ft*s/rad", "kip*ft*s/rad", POUND * FOOT);
        units.put("kg/m^3", new Conversion("slug/ft^3", POUND / Math.pow(FOOT, 4)));
        add(units, "J", "lbf*ft", "kip*ft", POUND * FOOT);
        add(units, "Pa", "psi", "ksi", POUND / (INCH * INCH));
        return Map.copyOf(units);
    }

    /** Every multiple of the metric unit becomes the large one, which is a thousand of the small. */
    private static void add(Map<String, Conversion> units, String metric, String small, String large, double size) {
        units.put(metric, new Conversion(small, size));
        Map.of("k", 1.0, "M", 1e3, "G", 1e6).forEach((prefix, thousands) -> units.put(prefix + metric,
                new Conversion(large, size / thousands)));
    }

    /** Each quantity keeps its number of figures, and at least three; a length that is needed is rounded up. */
    static String restated(String sentence) {
        return QUANTITY.matcher(sentence).replaceAll(found -> Matcher.quoteReplacement(restated(found)));
    }

    private static String restated(MatchResult found) {
        if (found.group(3) == null) {
            return found.group();
        }
        Conversion to = CUSTOMARY.get(found.group(3));
        String lead = found.group(1) == null ? "" : found.group(1);
        return lead + NUMBERS.matcher(found.group(2)).replaceAll(number -> {
            BigDecimal stated = new BigDecimal(number.group());
            return !lead.isEmpty() && found.group(3).equals("mm")
                    ? Figures.of(Units.US.roundedUp(stated.doubleValue() / 1000), 8)
                    : Figures.of(stated.doubleValue() / to.size(), Math.max(3, Math.min(5, stated.precision())));
        }) + " " + to.unit();
    }
}
