package org.pound.results.study;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pound.results.files.FileNames;
import org.pound.results.files.Json;

/** A study's name, and the stem with which its files begin. */
public record StudyName(String name, String stem) {
    /** The stem depends on all the model's studies, so it is the same whichever of them are run. */
    public static StudyName among(String name, List<String> studies) {
        return new StudyName(name, FileNames.distinct(studies).get(studies.indexOf(name)));
    }

    /** Tells whoever looks for NAME.csv, if the table is not there. */
    Optional<String> warning() {
        return stem.equals(name) ? Optional.empty() : Optional.of("the table of study " + name + " is " + stem
                + ".csv, because " + (stem.equals(FileNames.safe(name)) ? "not every system allows its name for a file"
                        : "some systems would take " + name + ".csv for another study's file")
                + "; rename the study to choose its file");
    }

    /** Refuses a folder in which a study of another name, from another model or an earlier one, has these files. */
    void requireFree(Path folder) throws IOException {
        List<String> holders;
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            holders = files.filter(file -> FileNames.alike(String.valueOf(file.getFileName()), stem + ".json"))
                    .sorted().flatMap(file -> holder(file).stream()).toList();
        }
        if (!holders.isEmpty() && !holders.contains(name)) {
            throw new IOException(folder + " holds the results of study " + holders.get(0) + ", which those of study "
                    + name + " would replace, here or where letter case is ignored; move them, or write somewhere "
                    + "else");
        }
    }

    private record Holder(Optional<String> study) {
    }

    private static Optional<String> holder(Path file) {
        try {
            return Json.bind(Json.read(file), Holder.class).study();
        } catch (IOException | JsonParseException notPounds) {
            return Optional.empty();
        }
    }
}
