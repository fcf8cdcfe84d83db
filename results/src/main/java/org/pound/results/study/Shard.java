package org.pound.results.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pound.results.sheet.Words;

/** One of so many equal, consecutive parts of a study, counted from 1. */
public record Shard(int index, int count) {
    /** The whole study. */
    public static final Shard WHOLE = new Shard(1, 1);
    private static final int MOST_LISTED = 20;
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

    Path file(Path folder, String stem) {
        return folder.resolve(stem + ".shard-" + index + "-of-" + count);
    }

    /** The one whole set of shards in a folder, of the work that the words name, such as "study Gaps". */
    static List<Shard> allIn(Path folder, String stem, String work) throws IOException {
        Pattern form = Pattern.compile(Pattern.quote(stem) + "\\.shard-\\d+-of-([1-9]\\d{0,6})");
        List<Integer> counts;
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            counts = files.map(file -> form.matcher(String.valueOf(file.getFileName()))).filter(Matcher::matches)
                    .map(match -> Integer.parseInt(match.group(1))).distinct().sorted().toList();
        }
        if (counts.size() != 1) {
            throw new IOException(counts.isEmpty() ? folder + " holds no shard of " + work
                    + "; run them with --shard first"
                    : folder + " holds shards of " + Words.list(counts.stream().map(String::valueOf).toList())
                            + " parts; keep one set");
        }
        List<Shard> shards = IntStream.rangeClosed(1, counts.get(0)).mapToObj(i -> new Shard(i, counts.get(0)))
                .toList();
        List<String> missing = shards.stream().filter(shard -> !Files.exists(shard.file(folder, stem)))
                .map(shard -> shard.index() + "/" + shard.count()).limit(MOST_LISTED).toList();
        if (!missing.isEmpty()) {
            throw new IOException(work + " lacks shard " + Words.list(missing) + " in " + folder
                    + "; run what is missing");
        }
        return shards;
    }
}
