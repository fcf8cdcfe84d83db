package org.pound.dsl.source;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.pound.dsl.model.Model;

/** The file that a model's elements were parsed from, as scoping, the generator and the validators see it. */
public interface Source {
    /** The file that holds an element. */
    static Source of(EObject element) {
        return Attached.find(element, Source.class);
    }

    /** The file that a path in a model means. Either slash separates folders, on every system. */
    static Path resolve(EObject element, String written) {
        return of(element).path().resolveSibling(written.replace('\\', '/'));
    }

    Path path();

    String text();

    /** The digest of the file as it was read, or of the text in UTF-8 if it came from an editor. */
    String sha256();

    Lines lines();

    /** The model, which has holes where the text has a syntax error. */
    Model model();

    Imports imports();

    /** All problems, in the order of the text. A validator may ask this of an imported file only. */
    List<Problem> problems();

    default boolean hasErrors() {
        return problems().stream().anyMatch(Problem::isError);
    }
}
