package org.pound.dsl.source;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 30;
    private static final int MOST_COMPARED = 200;
    private static final int LONGEST_WORD = 100;

    private Spelling() {
    }

    /** The known word within about one slip in three letters, whatever its case. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        if (word.length() > LONGEST_WORD || known.size() > MOST_COMPARED) {
            return Optional.empty();
        }
        return known.stream().filter(other -> !other.equals(word))
                .filter(other -> distance(word, other) <= Math.max(1, word.length() / 3))
                .min(Comparator.comparingInt(other -> distance(word, other)));
    }

    /** "did you mean X?", or else the choices. */
    public static String advice(String word, Collection<String> known) {
        return nearest(word, known).map(near -> "did you mean " + near + "?").orElse("use " + choices(known));
    }

    public static List<Fix> fixes(String word, Collection<String> known) {
        return nearest(word, known).map(Fix::replacement).stream().toList();
    }

    /** Such as "a, b or c". */
    public static String choices(Collection<String> words) {
        List<String> list = words.stream().distinct().toList();
        if (list.size() > MOST_LISTED) {
            return String.join(", ", list.subList(0, MOST_LISTED)) + ", ...";
        }
        int last = list.size() - 1;
        return last <= 0 ? String.join("", list) : String.join(", ", list.subList(0, last)) + " or " + list.get(last);
    }

    /** The edit distance, in which swapping two neighbours counts as one slip. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
