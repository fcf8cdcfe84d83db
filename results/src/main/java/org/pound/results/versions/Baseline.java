package org.pound.results.versions;

import java.util.List;
import java.util.Optional;

/**
 * The commit that a model is compared with.
 *
 * @param renamedFrom the model's path in the repository then, if it had another
 * @param differing those of today's files that the commit lacks or holds otherwise
 * @param borrowed the inputs that the commit did not give, and which were taken as they are today
 */
public record Baseline(String id, String shortId, String author, String date, String subject,
        Optional<String> renamedFrom, List<String> differing, List<String> borrowed) {
    public Baseline {
        differing = List.copyOf(differing);
        borrowed = List.copyOf(borrowed);
    }

    /** Its keys in JSON. */
    record Keys(String commit, String author, String date, String subject, Optional<String> renamed_from,
            List<String> differing, List<String> taken_from_today) {
    }

    Keys keys() {
        return new Keys(id, author, date, subject, renamedFrom, differing, borrowed);
    }
}
