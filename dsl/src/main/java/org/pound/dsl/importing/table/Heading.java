package org.pound.dsl.importing.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pound.dsl.units.Dimension;

/** What a column holds, by the words of its heading. The first that fits is taken. */
enum Heading {
    OTHER("(?:.* )?(?:total|cumulative|sum|cent(?:re|er)|inertia|moment|rotational|torsional|ratio|shear|drift)(?: "
            + ".*)?"),
    STIFFNESS_Y("(?:.* )?(?:stiff(?:ness)?|k) ?y(?: .*)?|y (?:direction )?stiffness", Dimension.STIFFNESS),
    STIFFNESS("(?:.* )?(?:stiff(?:ness)?(?: ?x)?|steifigkeit|rigidez|rigidezza|raideur)(?: .*)?|k(?: ?[xi])?",
            Dimension.STIFFNESS),
    MASS_Y("mass ?[yz]|u[yz]"),
    MASS("(?:.* )?(?:mass(?: ?x)?|masse|masa|massa|weight|peso|gewicht|poids)(?: .*)?|[mw](?: ?i)?|ux", Dimension.MASS),
    ELEVATION("(?:.* )?(?:elevation|elev|cota|quota)(?: .*)?|z|height above .*", Dimension.LENGTH),
    HEIGHT("(?:.* )?(?:height|höhe|hoehe|geschosshöhe|altura|altezza|hauteur)(?: .*)?|h(?: ?[is])?", Dimension.LENGTH),
    WIDTH("(?:plan )?(?:width|length x|size x|lx|bx)", Dimension.LENGTH),
    DEPTH("(?:plan )?(?:depth|length y|size y|ly|by)", Dimension.LENGTH),
    BUILDING("(?:building|block|tower|edificio|gebäude)(?: name| id)?"),
    STOREY("(?:stor(?:e?y|ies|eys)|floor|level|name|piso|nivel|piano|geschoss|[ée]tage|no|n)(?: name| no| number| "
            + "id)?");

    private static final Pattern BRACKETED = Pattern.compile("(.*?)[(\\[]([^()\\[\\]]*)[)\\]]\\s*");
    private static final Pattern TRAILING = Pattern.compile("(?i)(.+?)(?:[ ,_]+(?:in )?| / )"
            + "((?:[kmg]?n|kips?|lbf?|t|tf|tonf|kgf)(?:[-*· ]s\\^?[2²])?(?:/|_per_|_)(?:[cm]?m|in|ft)"
            + "|[cm]?m|ft|in|kg|t|tonnes?|tons?|tf|tonf|kgf|[km]?n|kips?|lbf?)");
    /** Spellings that have one meaning in a table of storeys, in lower case. */
    private static final Map<String, String> SPELLINGS = Map.of("kn", "kN", "mn", "MN", "gn", "GN", "n", "N", "tonf",
            "tf", "tonne", "t", "tonnes", "t", "mg", "Mg", "feet", "ft", "sec", "s");

    private final Pattern words;
    private final List<Dimension> dimension;

    Heading(String words, Dimension... dimension) {
        this.words = Pattern.compile(words);
        this.dimension = List.of(dimension);
    }

    /** A heading's name and its unit, which may be empty. */
    private static String[] parts(String heading) {
        String text = heading.substring(0, Math.min(heading.length(), 100)).replace('（', '(').replace('）', ')');
        for (Pattern form : List.of(BRACKETED, TRAILING)) {
            Matcher matcher = form.matcher(text);
            if (matcher.matches()) {
                return new String[] {matcher.group(1), matcher.group(2).strip()};
            }
        }
        return new String[] {text, ""};
    }

    static Heading of(String heading) {
        String name = parts(heading)[0].replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]+", " ").strip();
        Heading kind = Arrays.stream(values()).filter(each -> each.words.matcher(name).matches()).findFirst()
                .orElse(OTHER);
        return kind == STOREY && ELEVATION.size(unit(heading)).isPresent() ? ELEVATION
                : kind == MASS_Y ? OTHER : kind;
    }

    static String unit(String heading) {
        return parts(heading)[1];
    }

    Optional<Dimension> dimension() {
        return dimension.stream().findFirst();
    }

    /** The size of a unit in SI, if it fits. A weight stands for its mass. */
    OptionalDouble size(String written) {
        String unit = Pattern.compile("[a-z]+").matcher(written.toLowerCase(Locale.ROOT).replaceAll("_per_|_", "/")
                .replaceAll("\\s*/\\s*", "/").replaceFirst("^([kmg]) n", "$1n").replaceAll("[-·. ]+", "*"))
                .replaceAll(word -> SPELLINGS.getOrDefault(word.group(), word.group()));
        return dimension.stream().flatMap(own -> (this == MASS ? List.of(unit, unit + "/g") : this == STIFFNESS
                || this == STIFFNESS_Y ? List.of(unit.replaceFirst("^t/", "tf/")) : List.of(unit)).stream()
                .filter(own::fits).map(own::size)).mapToDouble(Double::doubleValue).findFirst();
    }
}
