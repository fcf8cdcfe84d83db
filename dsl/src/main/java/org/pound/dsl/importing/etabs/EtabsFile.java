package org.pound.dsl.importing.etabs;

import static org.pound.engine.motion.IntensityMeasures.GRAVITY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pound.dsl.importing.draft.Notes;
import org.pound.engine.geometry.Point;
import org.pound.engine.motion.text.Lines;
import org.pound.engine.motion.text.TextException;

/** The statements of an .e2k or .$et file by keyword, with its units, storeys and points. */
final class EtabsFile {
    static final int MOST_STATEMENTS = 150_000;
    private static final int MOST_WORDS = 3_000_000;
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"?|[^\\s\"]++");
    /** How many names tell one object from another. An object's lines are joined. */
    private static final Map<String, Integer> NAMES = Map.of("STORY", 1, "MATERIAL", 1, "FRAMESECTION", 1, "SHELLPROP",
            1, "POINT", 1, "LINE", 1, "AREA", 1, "POINTASSIGN", 2, "LINEASSIGN", 2, "AREAASSIGN", 2);
    private static final Set<String> LISTED = Set.of("UNITS", "LOADPATTERN", "LOADCASE", "MASSSOURCE", "MASSSOURCELOAD",
            "MASSOPTIONS", "POINTLOAD", "LINELOAD", "AREALOAD", "SHELLUNIFORMLOADSET", "LINKASSIGN", "TENDONASSIGN",
            "LINECURVEDATA", "AREACURVEDATA", "TOWER", "END");
    private static final Map<String, Double> FORCES = Map.of("N", 1.0, "KN", 1e3, "MN", 1e6, "KGF", GRAVITY, "KG",
            GRAVITY, "TONF", 1e3 * GRAVITY, "TON", 1e3 * GRAVITY, "LB", 0.45359237 * GRAVITY, "KIP",
            453.59237 * GRAVITY);
    private static final Map<String, Double> LENGTHS = Map.of("M", 1.0, "CM", 0.01, "MM", 0.001, "MICRON", 1e-6, "IN",
            0.0254, "FT", 0.3048);

    /** A place in space, in metres. */
    record Spot(Point plan, double z) {
        double distance(Spot other) {
            return Math.hypot(plan.distance(other.plan), z - other.z);
        }

        Spot toward(Spot other, double share) {
            return new Spot(plan.toward(other.plan, share), z + (other.z - z) * share);
        }
    }

    private final Map<String, Map<String, Statement>> statements = new HashMap<>();
    private final Map<String, Integer> storeys = new HashMap<>();
    private final List<Statement> fromTop;
    private final double[] elevations;
    private final double force;
    private final double length;

    EtabsFile(Lines lines) throws TextException {
        read(lines);
        Statement units = all("UNITS").stream().findFirst().orElseThrow(() -> new TextException(0, "the file has no "
                + "UNITS line; export the model from ETABS as an .e2k text file"));
        force = FORCES.getOrDefault(upper(units.at(0)), 0.0);
        length = LENGTHS.getOrDefault(upper(units.at(1)), 0.0);
        if (force * length == 0) {
            throw units.fault("the units '" + Notes.brief(units.at(0) + " " + units.at(1)) + "' are unknown");
        }
        fromTop = List.copyOf(all("STORY"));
        if (fromTop.size() < 2 || all("END").isEmpty() && all("LOADPATTERN").isEmpty() && all("LOADCASE").isEmpty()) {
            throw new TextException(lines.size(), "the file lacks its storeys or is cut short; export the model from "
                    + "ETABS again");
        }
        if (all("TOWER").size() > 1) {
            throw new TextException(all("TOWER").iterator().next().line(), "the model has several towers; export each "
                    + "as a model of its own, and import them together");
        }
        elevations = new double[fromTop.size()];
        for (int i = fromTop.size() - 1; i >= 0; i--) {
            Statement storey = fromTop.get(i);
            boolean base = i == fromTop.size() - 1;
            if (base ? storey.has("HEIGHT") : !(storey.number("HEIGHT", 0) > 0)) {
                throw storey.fault("the storeys must run from the top, each with a HEIGHT, down to a base with none");
            }
            elevations[i] = base ? storey.number("ELEV", 0) * length
                    : elevations[i + 1] + storey.number("HEIGHT", 0) * length;
            storeys.put(upper(storey.at(0)), i);
        }
    }

    static String upper(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    private void read(Lines lines) throws TextException {
        Map<String, String> known = new HashMap<>();
        int count = 0;
        int wordCount = 0;
        boolean comments = false;
        for (int i = 0; i < lines.size(); i++) {
            Matcher word = WORD.matcher(lines.get(i));
            String keyword = word.find() ? upper(word.group()) : "";
            comments = "STARTCOMMENTS".equals(keyword) || comments && !"ENDCOMMENTS".equals(keyword);
            if (comments || !NAMES.containsKey(keyword) && !LISTED.contains(keyword)) {
                continue;
            }
            ArrayList<String> words = new ArrayList<>();
            while (word.find() && wordCount++ < MOST_WORDS) {
                String own = word.group();
                own = !own.startsWith("\"") ? upper(own)
                        : own.length() > 1 && own.endsWith("\"") ? own.substring(0, own.length() - 1) : own;
                words.add(known.size() < MOST_STATEMENTS ? known.computeIfAbsent(own, same -> same)
                        : known.getOrDefault(own, own));
            }
            if (++count > MOST_STATEMENTS || wordCount >= MOST_WORDS) {
                throw new TextException(0, "the model has more than the limit of " + MOST_STATEMENTS + " lines of "
                        + "objects and loads, or " + MOST_WORDS + " words in them; import a table of its storeys");
            }
            words.trimToSize();
            Statement own = new Statement(i + 1, words);
            int names = NAMES.getOrDefault(keyword, 0);
            statements.computeIfAbsent(keyword, any -> new LinkedHashMap<>()).merge(names == 0 ? String.valueOf(i)
                    : upper(own.at(0) + (names == 2 ? "\n" + own.at(1) : "")), own, (first, further) -> {
                        first.words().addAll(further.words().subList(Math.min(names, words.size()), words.size()));
                        return first;
                    });
        }
    }

    Collection<Statement> all(String keyword) {
        return statements.getOrDefault(keyword, Map.of()).values();
    }

    Optional<Statement> find(String keyword, String... names) {
        return Optional.ofNullable(statements.getOrDefault(keyword, Map.of()).get(upper(String.join("\n", names))));
    }

    /** The object that another statement names. */
    Statement named(String keyword, String name, Statement user) throws TextException {
        return find(keyword, name).orElseThrow(() -> user.fault("there is no " + keyword + " '" + Notes.brief(name)
                + "'"));
    }

    /** A point at the storey that an assignment names, or so many storeys below it. Its third number is a drop. */
    Spot spot(String name, Statement assignment, double below) throws TextException {
        Statement point = named("POINT", name, assignment);
        Integer storey = storeys.get(upper(assignment.at(1)));
        if (storey == null || below < 0 || storey + below >= elevations.length) {
            throw assignment.fault("there is no storey '" + Notes.brief(assignment.at(1)) + "', or none below it");
        }
        return new Spot(new Point(point.numberAt(1), point.numberAt(2)).times(length),
                elevations[storey + (int) below] - (point.words().size() > 3 ? point.numberAt(3) * length : 0));
    }

    double base() {
        return elevations[elevations.length - 1];
    }

    /** The elevations of the storeys above the base, by name and from the top. */
    Map<String, Double> storeys() {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int i = 0; i < elevations.length - 1; i++) {
            named.put(fromTop.get(i).at(0), elevations[i]);
        }
        return named;
    }

    /** Newtons in the file's unit. */
    double force() {
        return force;
    }

    /** Metres in the file's unit. */
    double length() {
        return length;
    }
}
