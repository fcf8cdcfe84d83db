package org.pound.dsl.importing.draft;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What an import has to say. All of it goes into the model's comments; facts and warnings are shown as well. */
public final class Notes {
    private static final int MOST_NAMED = 12;
    private static final int LONGEST_NAME = 80;
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]+");

    private final Set<String> facts = new LinkedHashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Takes a sentence. */
    public void tell(String fact) {
        facts.add(plain(fact));
    }

    /** Takes a sentence. */
    public void assume(String assumption) {
        assumptions.add(plain(assumption));
    }

    /** Takes a clause, as a diagnostic does. */
    public void warn(String warning) {
        warnings.add(plain(warning));
    }

    /** Warns of some things, if there are any, and names the first of them. */
    public void warn(String warning, Collection<String> names) {
        if (!names.isEmpty()) {
            warn(warning + ": " + list(names));
        }
    }

    public static String list(Collection<String> names) {
        return names.stream().limit(MOST_NAMED).map(Notes::brief).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    /** A name from a file, cut to a length that a message can bear. */
    public static String brief(String name) {
        return plain(name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name);
    }

    /** Text with nothing in it that could end a comment's line or steer a terminal. */
    public static String plain(String text) {
        return UNSAFE.matcher(text).replaceAll(" ").strip();
    }

    public List<String> facts() {
        return List.copyOf(facts);
    }

    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
