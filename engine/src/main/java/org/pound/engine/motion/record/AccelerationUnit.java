package org.pound.engine.motion.record;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units in which records give acceleration. */
public enum AccelerationUnit {
    G("g", 9.80665),
    METRES("m/s^2", 1),
    CENTIMETRES("cm/s^2", 0.01),
    MILLIMETRES("mm/s^2", 0.001),
    INCHES("in/s^2", 0.0254),
    FEET("ft/s^2", 0.3048),
    PERCENT_G("%g", 0.0980665),
    TENTH_G("g/10", 0.980665),
    MILLI_G("mg", 9.80665e-3),
    MICRO_G("ug", 9.80665e-6);

    private static final String SQUARED = "(?: ?/ ?s(?:ec)?(?: ?(?:\\^|\\*\\*)? ?[2²]| ?[/*] ?s(?:ec)?|s)"
            + "|[ .·*]?s(?:\\^?-2|⁻²)|_s_?2|ps2)";
    private static final Pattern LENGTH_PER_SQUARE = Pattern.compile("(mm|cm|m|in|inch|ft)" + SQUARED);
    private static final Pattern NAMED = Pattern.compile(
            "(?<![a-z/])((?:mm|cms?|m|inch|in|ft)" + SQUARED + "|gals?)"
            + "(?![a-z\\d])|(?:[(\\[_]|\\bin |\\bunits?(?: of| are| is)?[ :=,;\t]+|\\bacc[a-z.]*[ ,:]+|^|[,;\t])"
            + " ?(g/10|% ?g|[mu]?g)(?:'?s)?"
            + "(?![a-z\\d/*:\\\\]| ?=|-[a-z\\d]|\\. ?[a-z]\\.|(?<=^g|\tg)\\.? [a-z])");
    /** A Windows path, which may hold blanks; any other path; or the name of a file. */
    private static final Pattern PATH = Pattern.compile("(?i)(?:(?<![a-z])[a-z]:[\\\\/]|\\\\\\\\)"
            + "(?:[^\t,;]*?\\.[a-z]\\w{1,3}(?![\\w\\\\])|[^\t,;]*+)|(?<![^\\s\"=:])[~.]{0,2}/[\\w.-]++/\\S*+"
            + "|(?<![^\\s\"=:,;(])[^\\s\"=:,;(]+\\.(?:txt|dat|csv|[avd]t2|acc|asc|xlsx?|out|th|smc|v[12]|eq|prn)\\b");
    private static final String ANY = "(?<![a-z])(?:(?:mm|cm|m|inch|in|ft)" + SQUARED + "|gals?|g)(?![a-z\\d])";
    private static final String FACTOR = "(?:10 ?(?:\\^|\\*\\*)? ?[-+⁻]?[\\d¹²³]|\\d*\\.?\\d++(?:e[-+]?\\d++)?)";
    private static final String TEN =
            "(?:0?\\.0*+1|10++|1(?:\\.0*+)?e[-+]?\\d++|1/10++|10 ?(?:\\^|\\*\\*)? ?[-⁻]?[\\d¹²³])";
    private static final Pattern MULTIPLIED = Pattern.compile(
            "(?<![a-z\\d])[x×*] ?" + FACTOR + "[ )\\](\\[*]{0,3}" + ANY
            + "|(?:[(\\[]|\\bin |units?(?: of)?[ :=]++)" + TEN + " ?[x×*]? ?" + ANY
            + "|" + ANY + "[ )\\](\\[]{0,3}(?:[x×*]|(?<!g)/|/(?!10(?!\\d))) ?" + FACTOR + "(?!\\.\\d* ?s)");
    private static final Pattern AFTER_NUMBER = Pattern.compile("(?:^|[ =:(])[-+]?[\\d.,]*\\d ?$");

    private final String symbol;
    private final double inSi;

    AccelerationUnit(String symbol, double inSi) {
        this.symbol = symbol;
        this.inSi = inSi;
    }

    public String symbol() {
        return symbol;
    }

    /** One of this unit in m/s². */
    public double inSi() {
        return inSi;
    }

    /** The unit that a word names, in any usual spelling: m/s2, m/s^2, m/s², M/SEC/SEC, gal. */
    public static Optional<AccelerationUnit> parse(String word) {
        String lower = word.strip().toLowerCase(Locale.ROOT).replaceFirst("^cms/", "cm/");
        Matcher length = LENGTH_PER_SQUARE.matcher(lower);
        String spelt = length.matches() ? length.group(1).replace("inch", "in") + "/s^2"
                : lower.replace(" ", "").replaceFirst("^gals?$", "cm/s^2");
        return Arrays.stream(values()).filter(unit -> unit.symbol.equals(spelt)).findFirst();
    }

    static String withoutPaths(String text) {
        return PATH.matcher(text).replaceAll(" ");
    }

    /** Whether a text puts a factor on a unit, as "x0.1 gal" and "cm/s2 x 10" do. */
    static boolean isMultipliedIn(String text) {
        return MULTIPLIED.matcher(text.toLowerCase(Locale.ROOT)).find();
    }

    /** The unit that a heading or a title names, if it names just one. The unit of a figure in it does not count. */
    public static Optional<AccelerationUnit> namedIn(String text) {
        String lower = withoutPaths(text).toLowerCase(Locale.ROOT).replace('\uFF08', '(').replace('\uFF09', ')');
        Set<AccelerationUnit> found = EnumSet.noneOf(AccelerationUnit.class);
        Matcher matcher = NAMED.matcher(lower);
        while (matcher.find()) {
            int group = matcher.start(1) >= 0 ? 1 : 2;
            if (!AFTER_NUMBER.matcher(lower.substring(0, matcher.start(group))).find()) {
                parse(matcher.group(group)).ifPresent(found::add);
            }
        }
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }
}
