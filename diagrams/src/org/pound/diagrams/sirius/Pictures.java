package org.pound.diagrams.sirius;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pound.engine.motion.text.Hashes;

/**
 * The nodes' pictures as files outside the user's project. Sirius caches a picture by its path, so each is named by its
 * content.
 */
final class Pictures {
    /** The first segment of their paths. */
    static final String PREFIX = "pound-plan-pictures";

    private final Path folder;
    private final String owner;
    private final Set<String> written = new HashSet<>();

    /** The owner keeps one editor's files apart from another's. */
    Pictures(Path folder, String owner) {
        this.folder = folder;
        this.owner = owner;
    }

    private String name(String picture) {
        return owner + "-" + Hashes.sha256(picture.getBytes(StandardCharsets.UTF_8)).substring(0, 24) + ".svg";
    }

    String pathOf(String picture) {
        String name = name(picture);
        try {
            if (written.add(name)) {
                Files.writeString(folder.resolve(name), picture);
            }
        } catch (IOException failure) {
            written.remove(name);
            throw new UncheckedIOException(failure);
        }
        return "/" + PREFIX + "/" + name;
    }

    /** Deletes the files of all pictures but these. */
    void keepOnly(List<Mark> marks) throws IOException {
        Set<String> needed = marks.stream().map(mark -> name(mark.picture())).collect(Collectors.toSet());
        for (String name : List.copyOf(written)) {
            if (!needed.contains(name)) {
                written.remove(name);
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }
}
