package org.pound.results.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of so many equal, consecutive parts of a study, counted from 1. */
public record Shard(int index, int count) {
    /** The whole study. */
    public static final Shard WHOLE = new Shard(1, 1);
    private static final Pattern FORM = Pattern.compile("(\\d{1,7})/(\\d{1,7})");

    public Shard {
        if (index < 1 || index > count) {
            throw new IllegalArgumentException("a shard is I/N with I from 1 to N, such as 3/16");
        }
    }

    /** Reads I/N. */
    public static Shard parse(String text) {
        Matcher matcher = FORM.matcher(text);
        return matcher.matches() ? new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)))
                : new Shard(0, 0);
    }

    /** The first of its runs, counted from 0. */
    public int from(int runs) {
        return (int) ((long) runs * (index - 1) / count);
    }

    /** The run after its last. */
    public int to(int runs) {
        return (int) ((long) runs * index / count);
    }
}
