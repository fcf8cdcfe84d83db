package org.pound.dsl.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.pound.dsl.file.ModelFile;
import org.pound.results.files.Disk;

/**
 * A model that has no errors, and is not yet written.
 *
 * @param facts sentences on what was read
 * @param warnings clauses on what the user must look at
 */
public record Imported(ModelFile model, List<Path> sources, List<String> facts, List<String> warnings) {
    /** Writes the model whole or not at all. It never replaces a file that it came from. */
    public void write(Path target, boolean replace) throws IOException {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            for (Path source : sources) {
                if (Files.exists(target) && Files.isSameFile(source, target)) {
                    throw new IOException(target + " is the file to import; choose another name for the model");
                }
            }
            if (!replace) {
                throw new IOException(target + " exists already; choose another name, or add --force to replace it");
            }
        }
        Disk.replace(target, "", Disk.Content.of(model.text()));
    }
}
