package org.pound.dsl.importing.draft;

/**
 * A building of a map, or a layer of a drawing, that the user may pick.
 *
 * @param name the value of the option that picks it
 */
public record Choice(String name, String description) {
    public Choice {
        name = Notes.plain(name);
        description = Notes.plain(description);
    }
}
