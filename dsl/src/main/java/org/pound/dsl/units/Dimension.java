package org.pound.dsl.units;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pound.dsl.source.Limits;
import org.pound.dsl.source.Spelling;
import org.pound.engine.contact.Law;

/**
 * A kind of quantity, with the units that are offered for it. The grammar has a rule of the same name for each, which
 * is how validation and completion know what a number measures.
 */
public enum Dimension {
    LENGTH("a length", "m", "cm", "mm", "ft", "in"),
    MASS("a mass", "t", "kg", "kip*s^2/in", "kip*s^2/ft"),
    TIME("a time", "s", "ms"),
    ANGLE("an angle", "deg", "rad"),
    RATIO("a ratio", "%"),
    FORCE("a force", "kN", "MN", "N", "kip"),
    STIFFNESS("a stiffness", "MN/m", "kN/m", "GN/m", "N/m", "kN/mm", "kip/in", "kip/ft"),
    HERTZ_STIFFNESS("a Hertz stiffness", "N/m^1.5", "kN/m^1.5", "MN/m^1.5", "GN/m^1.5", "kip/in^1.5"),
    DASHPOT("a dashpot", "kN*s/m", "MN*s/m", "N*s/m", "kip*s/in"),
    MODULUS("a modulus", "GPa", "MPa", "N/mm^2", "kN/m^2", "ksi", "psi"),
    INERTIA("a rotational inertia", "t*m^2", "kg*m^2", "kip*s^2*in"),
    SECOND_MOMENT("a second moment of area", "m^4", "cm^4", "mm^4", "in^4"),
    VELOCITY("a velocity", "m/s", "cm/s", "mm/s", "ft/s", "in/s"),
    ANGULAR_VELOCITY("an angular velocity", "rad/s", "deg/s"),
    ACCELERATION("an acceleration", "g", "m/s^2", "cm/s^2", "gal", "ft/s^2", "in/s^2"),
    ROTATIONAL_STIFFNESS("a rotational stiffness", "GN*m/rad", "MN*m/rad", "kN*m/rad", "kip*ft/rad", "kip*in/rad"),
    ROTATIONAL_DASHPOT("a rotational dashpot", "GN*m*s/rad", "MN*m*s/rad", "kN*m*s/rad", "kip*ft*s/rad"),
    DENSITY("a density", "t/m^3", "kg/m^3", "slug/ft^3"),
    /** A force over any power of a velocity. The damper's exponent says which. */
    DAMPER_CONSTANT("a damper's constant", "MN*s/m", "kN*s/m", "kip*s/in", "MN*s^0.5/m^0.5", "kN*s^0.5/m^0.5",
            "kip*s^0.5/in^0.5");

    private final String noun;
    private final List<String> units;
    private final Measure measure;

    Dimension(String noun, String... units) {
        this.noun = noun;
        this.units = List.of(units);
        measure = Measure.parse(units[0]).orElseThrow();
    }

    /**
     * The dimensions that a unit in the grammar may have: one, or two where the contact law decides. A quantity's unit
     * goes by the name of its rule, and any other by the name of its feature, such as {@code forceUnit}.
     */
    public static List<Dimension> ofUnit(String ruleName, String feature) {
        String rule = feature.equals("unit") ? ruleName : feature.replace("Unit", "");
        if (rule.equals("ContactStiffness")) {
            return List.of(STIFFNESS, HERTZ_STIFFNESS);
        }
        return Arrays.stream(values()).filter(d -> d.name().replace("_", "").equalsIgnoreCase(rule)).toList();
    }

    /** What the stiffness of a contact law measures. */
    public static Dimension ofStiffness(Law law) {
        return law.hertzian() ? HERTZ_STIFFNESS : STIFFNESS;
    }

    /** With its article, such as "an angle". */
    public String noun() {
        return noun;
    }

    /** The usual units, the most usual first. Any other unit of the same dimension is accepted too. */
    public List<String> units() {
        return units;
    }

    public boolean fits(String unit) {
        return unit != null && Measure.parse(unit).filter(this == DAMPER_CONSTANT ? Measure::isViscous
                : measure::sameDimension).isPresent();
    }

    /** The power of the velocity in a unit that fits {@link #DAMPER_CONSTANT}. */
    public static double exponentOf(String unit) {
        return Measure.parse(unit).orElseThrow().time() + 2;
    }

    /** Whether a quantity in one known unit can be given in another. */
    public static boolean converts(String unit, String other) {
        return Measure.parse(unit).orElseThrow().sameDimension(Measure.parse(other).orElseThrow());
    }

    /** The size of a unit in SI. Throws an {@link IllegalArgumentException} for the user if it does not fit. */
    public double size(String unit) {
        if (!fits(unit)) {
            throw new IllegalArgumentException(complaint(unit));
        }
        return Measure.parse(unit).orElseThrow().size();
    }

    /** Reads a quantity such as "100 MN/m" into SI. Throws an {@link IllegalArgumentException} for the user. */
    public double parse(String quantity) {
        Matcher matcher = Pattern.compile("\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)([^,]*)")
                .matcher(quantity);
        if (!matcher.matches() || Math.abs(Double.parseDouble(matcher.group(1))) > Limits.LARGEST_NUMBER) {
            throw new IllegalArgumentException("'" + quantity + "' is not " + noun + "; write a number and a unit, "
                    + "such as '2.5 " + units.get(0) + "'");
        }
        String unit = matcher.group(2).replace(" ", "");
        return Double.parseDouble(matcher.group(1)) * size(unit.isEmpty() ? null : unit);
    }

    /** Says why a unit, or the lack of one, will not do, and lists those that fit. */
    public String complaint(String unit) {
        String cure = "; use " + Spelling.choices(units);
        if (unit == null) {
            return noun + " needs a unit" + cure;
        }
        if (Measure.parse(unit).isEmpty()) {
            return "there is no unit " + unit + "; for " + noun + cure.substring(1);
        }
        return Arrays.stream(values()).filter(other -> other.fits(unit)).findFirst()
                .map(other -> unit + " measures " + other.noun + ", but this is " + noun)
                .orElse(unit + " does not measure " + noun) + cure;
    }
}
