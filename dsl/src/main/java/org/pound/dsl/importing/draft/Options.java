package org.pound.dsl.importing.draft;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.pound.dsl.source.Limits;
import org.pound.dsl.units.Dimension;
import org.pound.engine.motion.text.Figures;

/** The options of one import, as typed. It remembers which were asked for, so that none is ignored in silence. */
public final class Options {
    private static final double USUAL_STOREY = 3;
    /** kg/m² of each floor, as SimCenter's regional models take it after Lu and others (2014). */
    private static final double USUAL_MASS = 1000;

    private final Map<Setting, List<String>> stated = new EnumMap<>(Setting.class);
    private final Set<Setting> used = EnumSet.noneOf(Setting.class);

    /** Refuses a value that makes no sense with an {@link IllegalArgumentException} for the user. */
    public Options(Map<Setting, List<String>> typed) {
        typed.forEach((option, values) -> {
            if (!values.isEmpty()) {
                stated.put(option, values.stream().map(String::strip).toList());
            }
        });
        stated.forEach((option, values) -> values.forEach(value -> {
            try {
                parse(option, value);
            } catch (IllegalArgumentException wrong) {
                throw new IllegalArgumentException(option.flag() + ": " + wrong.getMessage(), wrong);
            }
        }));
    }

    private static double[] parse(Setting option, String text) {
        return switch (option) {
            case GAP -> within(Dimension.LENGTH.parse(text), 0, 2, " m");
            case REACH -> within(Dimension.LENGTH.parse(text), 0, 1000, " m");
            case STOREY_HEIGHT -> within(Dimension.LENGTH.parse(text), 0.01, 100, " m");
            case PERIOD -> within(Dimension.TIME.parse(text), 0.01, 20, " s");
            case UNIT -> new double[] {Dimension.LENGTH.size(text)};
            case STOREYS -> within(text.matches("\\d{1,6}") ? Integer.parseInt(text) : 0, 1, Limits.FLOORS, "");
            case MASS -> {
                if (!text.matches(".*/ ?m(\\^?2|²)")) {
                    throw new IllegalArgumentException("write a mass for each square metre, such as '1.2 t/m^2'");
                }
                yield within(Dimension.MASS.parse(text.substring(0, text.lastIndexOf('/'))), 1, 1e5, " kg/m^2");
            }
            case AREA -> numbers(text, 4, 4, "two corners in the map's coordinates, such as "
                    + "-2.553,51.457,-2.552,51.458");
            case ORIGIN -> numbers(text, 2, 2, "a point in the map's coordinates, such as -2.553,51.458");
            case AT -> numbers(text, 2, 3, "x,y in metres, or x,y,degrees, such as 15.05,0");
            case SIZE -> Arrays.stream(numbers(text.replaceAll("\\s*[x×]\\s*", ","), 2, 2, "metres along x and y, such "
                    + "as 20x12")).map(side -> within(side, 0.01, 1000, " m")[0]).toArray();
            case BUILDING, HEIGHTS, LAYER -> new double[0];
        };
    }

    private static double[] within(double value, double least, double most, String unit) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException("it must be " + (unit.isEmpty() ? "a whole number " : "") + "from "
                    + Figures.of(least) + " to " + Figures.of(most) + unit);
        }
        return new double[] {value};
    }

    private static double[] numbers(String text, int fewest, int most, String form) {
        String[] parts = text.replaceAll("[()]", "").strip().split("\\s*,\\s*|\\s+");
        if (parts.length < fewest || parts.length > most
                || !Arrays.stream(parts).allMatch(part -> part.matches("[-+]?\\d{1,8}(\\.\\d+)?"))) {
            throw new IllegalArgumentException("write " + form);
        }
        return Arrays.stream(parts).mapToDouble(Double::parseDouble).toArray();
    }

    public List<String> texts(Setting option) {
        used.add(option);
        return stated.getOrDefault(option, List.of());
    }

    /** The numbers of each use of an option, in SI. */
    public List<double[]> each(Setting option) {
        return texts(option).stream().map(text -> parse(option, text)).toList();
    }

    public Optional<double[]> numbers(Setting option) {
        return each(option).stream().findFirst();
    }

    public OptionalDouble number(Setting option) {
        return each(option).stream().mapToDouble(values -> values[0]).findFirst();
    }

    public double storeyHeight() {
        return number(Setting.STOREY_HEIGHT).orElse(USUAL_STOREY);
    }

    /** In kg/m². */
    public double massPerArea() {
        return number(Setting.MASS).orElse(USUAL_MASS);
    }

    /** What was stated and never asked for. */
    public List<Setting> unused() {
        return stated.keySet().stream().filter(option -> !used.contains(option)).toList();
    }
}
