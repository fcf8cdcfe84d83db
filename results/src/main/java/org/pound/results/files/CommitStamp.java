package org.pound.results.files;

import java.util.List;
import org.pound.results.sheet.Words;

/**
 * The commit that was checked out when a result was made.
 *
 * @param differing the model and its inputs, as far as the commit lacks them or holds them otherwise
 */
public record CommitStamp(String id, List<String> differing) {
    public CommitStamp {
        differing = List.copyOf(differing);
    }

    /** Its keys in JSON. */
    public record Keys(String commit, @Json.Derived boolean modified, List<String> differing) {
        CommitStamp read() {
            return new CommitStamp(commit, differing);
        }
    }

    public Keys keys() {
        return new Keys(id, !differing.isEmpty(), differing);
    }

    public String inWords() {
        return id + (differing.isEmpty() ? ", which holds the model and its inputs as they were run"
                : ", but " + Words.list(differing) + " differed from it");
    }
}
