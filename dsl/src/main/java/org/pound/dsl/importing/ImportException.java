package org.pound.dsl.importing;

import java.nio.file.Path;
import org.pound.dsl.importing.draft.Notes;

/** An import that is refused. The message gives the cause and the cure. */
public final class ImportException extends Exception {
    private static final long serialVersionUID = 1L;
    private final String place;
    private final String briefPlace;

    ImportException(Path file, int line, String message) {
        super(Notes.plain(message));
        place = file + (line > 0 ? ":" + line + ":1" : "");
        briefPlace = file.getFileName() + (line > 0 ? ", line " + line : "");
    }

    /** The file's name alone, and the line. */
    public String briefPlace() {
        return briefPlace;
    }

    /** The file, with the line if there is one. */
    public String place() {
        return place;
    }
}
