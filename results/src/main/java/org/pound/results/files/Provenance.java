package org.pound.results.files;

import java.util.List;
import java.util.Optional;
import org.pound.results.sheet.Table;

/**
 * What reproduces a result.
 *
 * @param version Pound's
 * @param sources the model first, then every other file that was read
 * @param commit none outside a repository
 */
public record Provenance(String version, List<Source> sources, Optional<CommitStamp> commit) {
    public Provenance {
        sources = sources.stream().distinct().toList();
    }

    public Provenance(String version, List<Source> sources) {
        this(version, sources, Optional.empty());
    }

    public Provenance at(Optional<CommitStamp> other) {
        return new Provenance(version, sources, other);
    }

    /** A file by its path from the model's folder, so that results do not depend on where the model is kept. */
    public record Source(String file, String sha256) {
    }

    /** The name of the model's file. */
    public String model() {
        return sources.isEmpty() ? "" : sources.get(0).file();
    }

    /** Its keys in JSON, which stand among those of an answer. */
    public record Keys(String pound_version, List<Source> sources,
            @Json.OmittedIfEmpty Optional<CommitStamp.Keys> git) {
        public Provenance read() {
            return new Provenance(pound_version, sources, git.map(CommitStamp.Keys::read));
        }
    }

    public Keys keys() {
        return new Keys(version, sources, commit.map(CommitStamp::keys));
    }

    public Table table() {
        Table.Builder table = Table.facts("Made by Pound " + version + " from these files (SHA-256)");
        sources.forEach(source -> table.row(source.file(), source.sha256()));
        return table.build();
    }
}
