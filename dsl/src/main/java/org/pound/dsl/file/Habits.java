package org.pound.dsl.file;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.dsl.file.Habit.Advice;
import org.pound.dsl.file.Habit.Found;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Fix;
import org.pound.dsl.source.Problem;
import org.pound.dsl.source.Spelling;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.units.Dimension;
import org.pound.engine.contact.Law;
import org.pound.engine.motion.text.Figures;

/** What engineers type, and how Pound spells it. A syntax error that is one of these gets that spelling as its fix. */
final class Habits {
    private static final String ANY = "";
    private static final String UNIT = "([\\p{L}%][\\p{L}\\d/*^²]*+)";
    private static final String INCHES = "(?:(\\d{1,9}+(?:\\.\\d{1,9}+)?)(?!/))?"
            + "(?:[\\x20-]?(\\d{1,3})/([1-9]\\d{0,2}))?";
    private static final List<Habit> ALL = List.of(
            new Habit("floor", "\\bweight # " + UNIT, Habits::weight),
            new Habit(ANY, "\\( # (\\p{L}++)? , # (\\p{L}++)? \\)", Habits::point),
            new Habit("case", "\\bspectrum\\s++(\\w++)(?!\\s*+\\{)", found -> found.say("a case needs an earthquake, "
                    + "not a spectrum; use 'separation Check { spectrum " + found.group(1) + " }', or an earthquake "
                    + "'matched to " + found.group(1) + "'")),
            new Habit(ANY, "\\^(\\d)/([1-9])", found -> found.write("a power is a decimal, as in N/m^1.5",
                    "^" + figure(found.number(1) / found.number(2)))),
            new Habit(ANY, "# (?:['’′]|ft\\b) -? " + INCHES + " (?:\"|''|[”″]|in\\b)?", Habits::feet),
            new Habit(ANY, "(?=\\d)()" + INCHES + " (\"|[”″]|\\p{L}++)", Habits::fraction),
            new Habit(ANY, "(?:# [x×*·] )?10 (?:\\^|\\*\\*) \\(?([-+]?\\d{1,2})\\)?", found -> found.write("a power of "
                    + "ten is written with e", (found.group(1).isEmpty() ? "1" : found.group(1)) + "e"
                    + found.group(2))),
            new Habit("contact", "\\blaw\\s++\"?(\\p{L}++(?:[-–\\x20]\\p{L}++){0,2}+)\"?", Habits::law),
            new Habit("building|case", "\\b(?:floors?|stor(?:e?ys?|ies))\\s++(\\d{1,3}) (?:-|–|to|\\.\\.\\.?|:) "
                    + "(\\d{1,3})", found -> found.write("floors are a range", "floors " + found.group(1) + ".."
                    + found.group(2))),
            new Habit("building|case", "\\bfloors?\\s++(\\d{1,3}(?: (?:,|and) \\d{1,3})++)", Habits::floors),
            new Habit("building|earthquake", "\\bfrequency # (?i:hz)", found -> found.number(1) <= 0 ? Optional.empty()
                    : found.write("Pound takes the period", "period " + figure(1 / found.number(1)) + " s")),
            new Habit("floor", "\\b(mass|height|stiffness) \\[?((?:[\\d.]++ [\\p{L}/]*+ ,[\\x20\\t]?)++ [\\d.]++) \\]? "
                    + UNIT, Habits::valueForEach),
            new Habit(ANY, "(?<!\\p{L})(\\p{L}++)[-.](\\p{L}[\\p{L}\\d/*^²-]*+)", Habits::product),
            new Habit("building", "\\bdamping\\s++rayleigh # %(?!\\s*+in\\s++modes)( at # s (?:and|,) # s)?",
                    found -> found.write("Rayleigh damping is fitted in two modes, which are named by their numbers",
                            "damping rayleigh " + found.group(1) + " % in modes 1 and 3")),
            new Habit("building", "\\bdamping\\s++none", found -> found.write("no damping is a ratio of zero",
                    "damping modal 0 %")),
            new Habit("building", "\\bdamping\\s++#( %)?", found -> found.write("damping is 'modal' or 'rayleigh'",
                    "damping modal " + (found.group(2).isEmpty() && found.number(1) < 1 ? figure(100 * found.number(1))
                            : found.group(1)) + " %")),
            new Habit("contact", "\\brestitution # %", found -> found.write("restitution is a plain number",
                    "restitution " + figure(found.number(1) / 100))),
            new Habit("contact", "\\bgap\\b", found -> found.say("a contact has no gap; the outlines set it, or a "
                    + "case's 'gap 50 mm between A and B'")),
            new Habit("floor", "\\bstiffness # " + UNIT + " across # " + UNIT, found -> found.say("a storey's "
                    + "'stiffness' is the same both ways; for two, share them among springs, as in 'spring at (0, 0) "
                    + "(10, 10) stiffness " + figure(found.number(1) / 2) + " " + found.group(2) + " across "
                    + figure(found.number(3) / 2) + " " + found.group(4) + "'")),
            new Habit(ANY, "\\b(building|wall|contact|earthquake|case|suite|spectrum)\\s++(\"[^\"\\r\\n]++\"|"
                    + "[\\p{L}\\d_]++(?:[-.\\x20][\\p{L}\\d_]++){0,4}+)(?=\\s*+\\{)", Habits::name),
            new Habit("case|separation", "\\bdirection\\s++([-+]?)([xyXY])\\b", found -> found.write("a direction is "
                    + "an angle from x", "direction " + (("-".equals(found.group(1)) ? 180 : 0)
                    + ("y".equalsIgnoreCase(found.group(2)) ? 90 : 0)) + " deg")),
            new Habit("case", "\\bintegrator\\s++(?i:newmark)(\\s++step\\b)?", found -> found.write("Newmark's average "
                    + "acceleration is the α method with alpha 0", "integrator alpha 0 step"
                    + (found.group(1).isEmpty() ? " 0.002 s" : ""))),
            new Habit("earthquake", "\\bcycles #", Habits::cycles),
            new Habit("earthquake", "\\bphase\\b", found -> found.say("Pound's sine has no phase, and starts from "
                    + "zero; for another start, give the motion as a 'file'")));

    private Habits() {
    }

    static Optional<Problem> explain(ModelFile file, List<Token> tokens, int index, List<Token> open) {
        return ALL.stream().flatMap(habit -> habit.explain(file, tokens, index, open).stream()).findFirst();
    }

    private static String figure(double value) {
        return Figures.of(value, 9);
    }

    private static Optional<Advice> weight(Found found) {
        return found.write("a floor has a mass, which is its weight over g", "mass " + found.group(1) + " "
                + found.group(2) + (Dimension.MASS.fits(found.group(2)) ? "" : "/g"));
    }

    private static Optional<Advice> point(Found found) {
        String own = Optional.ofNullable(found.file().model().getLengthUnit()).orElse("m");
        String y = found.group(4).isEmpty() ? found.group(2) : found.group(4);
        String x = found.group(2).isEmpty() ? y : found.group(2);
        if (!Stream.of(own, x, y).allMatch(Dimension.LENGTH::fits)) {
            return Optional.empty();
        }
        double size = Dimension.LENGTH.size(own);
        return found.write("coordinates are bare numbers in " + own + ", which 'coordinates in ft' at the top of the "
                + "file would change", "(" + Figures.of(found.number(1) * Dimension.LENGTH.size(x) / size, 12) + ", "
                + Figures.of(found.number(3) * Dimension.LENGTH.size(y) / size, 12) + ")");
    }

    private static double inches(Found found) {
        return found.number(2) + (found.group(3).isEmpty() ? 0 : found.number(3) / found.number(4));
    }

    private static Optional<Advice> feet(Found found) {
        String written = found.match().group();
        boolean marked = written.matches(".*(?:\"|''|[”″]|in)");
        if (inches(found) == 0 ? written.contains("ft") && !marked : !marked || found.number(1) < 0) {
            return Optional.empty();
        }
        return found.write("a length is one number and one unit", Figures.of(found.number(1) + inches(found) / 12)
                + " ft").map(advice -> keepingBlank(advice, written));
    }

    /** A match that took in the blank after it gives it back. */
    private static Advice keepingBlank(Advice advice, String written) {
        Fix fix = advice.fixes().get(0);
        return new Advice(advice.message(), List.of(new Fix(fix.label(), new Edit(fix.edit().offset(),
                written.stripTrailing().length(), fix.edit().text()))));
    }

    private static Optional<Advice> fraction(Found found) {
        boolean word = Character.isLetter(found.group(5).charAt(0));
        return word && found.group(3).isEmpty() ? Optional.empty() : found.write("a quantity is a decimal and a unit",
                figure(inches(found)) + " " + (word ? found.group(5) : "in"));
    }

    private static Optional<Advice> law(Found found) {
        List<String> laws = Stream.of(Law.values()).map(Law::keyword).toList();
        String[] words = found.group(1).toLowerCase(Locale.ROOT).split("[-– ]");
        for (int count = words.length; count > 0; count--) {
            String joined = String.join("_", Arrays.copyOf(words, count));
            Optional<String> law = laws.contains(joined) ? Optional.of(joined) : Spelling.nearest(joined, laws);
            boolean quoted = found.match().group().endsWith("\"");
            if (law.isPresent() && (count > 1 || quoted)) {
                int length = quoted ? found.match().end() : found.match().start(1) + joined.length();
                return Optional.of(new Advice("a law's name is one word; write 'law " + law.get() + "'",
                        List.of(new Fix("Change to " + law.get(), new Edit(found.match().start(),
                                length - found.match().start(), "law " + law.get())))));
            }
        }
        return Optional.empty();
    }

    private static Optional<Advice> floors(Found found) {
        int[] listed = Stream.of(found.group(1).split("\\D+")).mapToInt(Integer::parseInt).toArray();
        return IntStream.range(0, listed.length).allMatch(i -> listed[i] == listed[0] + i)
                ? found.write("floors are a range", "floors " + listed[0] + ".." + listed[listed.length - 1])
                : found.say("floors are a range such as 1..3; give those that do not follow each other a block each");
    }

    /** The first value stays, and each other goes into a block for its floor. */
    private static Optional<Advice> valueForEach(Found found) {
        List<MatchResult> values = Pattern.compile("([\\d.]+)\\s*([\\p{L}/]*)").matcher(found.group(2)).results()
                .toList();
        Matcher range = Pattern.compile("floors?\\s+(\\d{1,3})\\s*\\.\\.\\s*(\\d{1,3})").matcher(found.header());
        if (found.match().group().matches("[^\\[]*\\d,\\d[^\\[]*") || !range.matches()) {
            return Optional.empty();
        }
        List<String> each = values.stream().map(value -> found.group(1) + " " + value.group(1) + " "
                + (value.group(2).isEmpty() ? found.group(3) : value.group(2))).toList();
        int first = Integer.parseInt(range.group(1));
        int last = Integer.parseInt(range.group(2));
        String message = "a block gives one " + found.group(1) + " to all its floors; a later block overrides it, as "
                + "in 'floor " + last + " { " + each.get(each.size() - 1) + " }'";
        Optional<Token> close = found.rest().stream().filter(token -> token.is("}")).findFirst();
        if (close.isEmpty() || each.size() != last - first + 1 || close.get().offset() < found.match().end()) {
            return found.say(message);
        }
        String newLine = found.file().lines().separator()
                + found.file().lines().indentation(found.open().get(found.open().size() - 1).offset());
        String blocks = IntStream.range(1, each.size()).filter(i -> !each.get(i).equals(each.get(0)))
                .mapToObj(i -> newLine + "floor " + (first + i) + " { " + each.get(i) + " }")
                .collect(Collectors.joining());
        return Optional.of(new Advice(message, List.of(new Fix("Give each floor its block", new Edit(found.match()
                .start(), close.get().end() - found.match().start(), each.get(0) + found.file().text()
                .substring(found.match().end(), close.get().end()) + blocks)))));
    }

    private static Optional<Advice> product(Found found) {
        String unit = found.group(1) + "*" + found.group(2).replace('-', '*');
        return Stream.of(Dimension.values()).anyMatch(dimension -> dimension.fits(unit))
                ? found.write("units are multiplied with *", unit) : Optional.empty();
    }

    private static Optional<Advice> name(Found found) {
        String word = found.group(2).replaceAll("[^\\p{L}\\d_]+", "_").replaceAll("^_|_$", "");
        String name = word.matches("\\d.*|") ? "B" + word : word;
        return name.equals(found.group(2)) || !found.open().isEmpty() ? Optional.empty() : found.write("a name is one "
                + "word of letters, digits and _, with no quotes, and starts with no digit", found.group(1) + " "
                + name);
    }

    private static Optional<Advice> cycles(Found found) {
        int end = found.rest().stream().filter(token -> token.is("}")).mapToInt(Token::offset).findFirst()
                .orElse(found.match().end());
        Matcher period = Pattern.compile("\\bperiod\\s+(\\d{1,9}(?:\\.\\d+)?)\\s*s\\b").matcher(found.file().text())
                .region(found.open().get(0).offset(), end);
        return period.find() ? found.write("a sine lasts for its duration", "duration "
                + figure(found.number(1) * Double.parseDouble(period.group(1))) + " s")
                : found.say("a sine lasts for its duration; write the cycles times the period, as in 'duration 2 s'");
    }
}
