package org.pound.dsl.ui.session;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.pound.engine.solver.Analysis;
import org.pound.results.run.ModelResults;

/**
 * The results that the views show.
 *
 * @param model the model's file, unless these are saved results whose model was not found
 * @param analyses by case, what was run, with the buildings where its gaps put them; empty for saved results
 */
public record Shown(ModelResults results, Optional<Path> model, Map<String, Analysis> analyses) {
    public Shown {
        analyses = Map.copyOf(analyses);
    }
}
