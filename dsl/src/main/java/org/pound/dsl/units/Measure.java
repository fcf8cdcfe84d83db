package org.pound.dsl.units;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pound.engine.motion.IntensityMeasures;

/** A unit's size in SI and its powers of length, mass, time and angle. A percentage counts as a base of its own. */
record Measure(double size, double length, double mass, double time, double angle, double percent) {
    static final Measure ONE = new Measure(1, 0, 0, 0, 0, 0);
    private static final Pattern FACTOR = Pattern.compile("([*/]?)([\\p{L}%°]+)(?:\\^([-+]?[\\d.]+)|([234²³]))?");
    private static final Pattern FRACTION = Pattern.compile("\\^\\(([-+]?\\d(?:\\.\\d+)?)(?:/([1-9]))?\\)");
    /** Other spellings that have one meaning, after the usual one. */
    private static final List<String> SPELLINGS = List.of("s sec secs seconds", "kN KN", "kPa KPa", "ft foot feet",
            "in inch inches", "t tonne tonnes", "m metre metres meter meters", "deg degree degrees");
    private static final Map<String, Measure> KNOWN = known();

    /** Reads a unit such as {@code kip*s^2/in}, from left to right. */
    static Optional<Measure> parse(String written) {
        String unit = FRACTION.matcher(written.replace('·', '*')).replaceAll(power -> "^" + (power.group(2) == null
                ? power.group(1) : Double.parseDouble(power.group(1)) / Integer.parseInt(power.group(2))));
        Matcher matcher = FACTOR.matcher(unit);
        Measure product = ONE;
        int done = 0;
        while (done < unit.length()) {
            if (!matcher.region(done, unit.length()).lookingAt() || matcher.group(1).isEmpty() != (done == 0)
                    || !KNOWN.containsKey(matcher.group(2))) {
                return Optional.empty();
            }
            double power = 1;
            if (matcher.group(4) != null) {
                power = Character.getNumericValue(matcher.group(4).charAt(0));
            } else if (matcher.group(3) != null) {
                if (!matcher.group(3).matches("[-+]?\\d(\\.\\d+)?")) {
                    return Optional.empty();
                }
                power = Double.parseDouble(matcher.group(3));
            }
            product = product.times(KNOWN.get(matcher.group(2)), matcher.group(1).equals("/") ? -power : power);
            done = matcher.end();
        }
        return done > 0 && product.size > 1e-30 && product.size < 1e30 ? Optional.of(product) : Optional.empty();
    }

    boolean sameDimension(Measure other) {
        return length == other.length && mass == other.mass && time == other.time && angle == other.angle
                && percent == other.percent;
    }

    /** Whether it is a force over some power of a velocity. */
    boolean isViscous() {
        return mass == 1 && time > -2 && Math.abs(length + time + 1) < 1e-9 && angle == 0 && percent == 0;
    }

    private Measure times(Measure other, double power) {
        return new Measure(size * StrictMath.pow(other.size, power), length + other.length * power,
                mass + other.mass * power, time + other.time * power, angle + other.angle * power,
                percent + other.percent * power);
    }

    private Measure scaled(double factor) {
        return new Measure(size * factor, length, mass, time, angle, percent);
    }

    private static Map<String, Measure> known() {
        double gravity = IntensityMeasures.GRAVITY;
        Measure metre = new Measure(1, 1, 0, 0, 0, 0);
        Measure kilogram = new Measure(1, 0, 1, 0, 0, 0);
        Measure second = new Measure(1, 0, 0, 1, 0, 0);
        Measure radian = new Measure(1, 0, 0, 0, 1, 0);
        Measure acceleration = metre.times(second, -2);
        Measure newton = kilogram.times(acceleration, 1);
        Measure inch = metre.scaled(0.0254);
        Measure foot = metre.scaled(0.3048);
        Measure pound = newton.scaled(0.45359237 * gravity);
        Measure kip = pound.scaled(1000);
        Map<String, Measure> known = new HashMap<>();
        Map<String, Double> prefixes = Map.ofEntries(Map.entry("", 1.0), Map.entry("u", 1e-6),
                Map.entry("\u00B5", 1e-6),
                Map.entry("\u03BC", 1e-6), Map.entry("m", 1e-3), Map.entry("c", 1e-2), Map.entry("d", 1e-1),
                Map.entry("da", 1e1), Map.entry("k", 1e3), Map.entry("M", 1e6), Map.entry("G", 1e9),
                Map.entry("T", 1e12));
        Map.of("m", metre, "s", second, "N", newton, "Pa", newton.times(metre, -2), "rad", radian).forEach(
                (name, base) -> prefixes.forEach((prefix, factor) -> known.put(prefix + name, base.scaled(factor))));
        known.putAll(Map.of("kg", kilogram, "t", kilogram.scaled(1e3), "Mg", kilogram.scaled(1e3),
                "kt", kilogram.scaled(1e6), "min", second.scaled(60), "deg", radian.scaled(Math.PI / 180),
                "°", radian.scaled(Math.PI / 180), "%", new Measure(0.01, 0, 0, 0, 0, 1)));
        known.putAll(Map.of("g", acceleration.scaled(gravity), "gal", acceleration.scaled(0.01),
                "Gal", acceleration.scaled(0.01), "kgf", newton.scaled(gravity), "tf", newton.scaled(1e3 * gravity)));
        known.putAll(Map.of("in", inch, "ft", foot, "lb", pound, "lbf", pound, "kip", kip, "kips", kip,
                "slug", pound.times(second, 2).times(foot, -1)));
        known.putAll(Map.of("psi", pound.times(inch, -2), "ksi", kip.times(inch, -2), "psf", pound.times(foot, -2),
                "ksf", kip.times(foot, -2)));
        SPELLINGS.stream().map(words -> List.of(words.split(" ")))
                .forEach(words -> words.forEach(word -> known.put(word, known.get(words.get(0)))));
        return Map.copyOf(known);
    }
}
